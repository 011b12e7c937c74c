"""What the parts of a farm cost."""

import math
from collections.abc import Sequence

import numpy as np
from scipy.interpolate import make_interp_spline

from cierzo.numeric import Array
from cierzo.study.land import Land
from cierzo.study.money import Costs, GridLineCost, SubstationCost
from cierzo.turbines.curves import TurbineType

_REFERENCE_KW_PER_M2 = 0.3
_REFERENCE_HUB_M = 100.0


def _shares(kind: TurbineType, hub_height_m: float) -> tuple[float, float]:
    """Machine and tower. Of the reference turbine 55 % goes with the rating, 30 % with the rotor, 15 % is tower."""
    rotor = _REFERENCE_KW_PER_M2 * math.pi / 4 * kind.rotor_diameter_m**2 / kind.rated_kw
    return 0.55 + 0.30 * rotor, 0.15 * rotor * (hub_height_m / _REFERENCE_HUB_M) ** 2


def turbine_prices(kind: TurbineType, hub_height_m: float, costs: Costs) -> tuple[float, float]:
    """Of machine and tower. They are smooth in rotor and height, so that a search finds no step to exploit."""
    whole = costs.turbine_per_kw * kind.rated_kw
    if kind.price is not None:
        whole = kind.price / sum(_shares(kind, kind.hub_heights_m[0]))
    machine, tower = (whole * share for share in _shares(kind, hub_height_m))
    if costs.towers:
        height_m, per_kw = np.array([(row.hub_height_m, row.cost_per_kw) for row in costs.towers]).T
        line = make_interp_spline(height_m, per_kw, k=min(len(height_m) - 1, 1))
        tower = kind.rated_kw * max(float(line(max(hub_height_m, height_m[0]))), 0)
    return machine, tower


def paid_share(costs: Costs, turbines: int) -> float:
    """Of the list price, for an order of so many."""
    if (discount := costs.volume_discount) is None:
        return 1.0
    return 1 + discount.percent / 100 * math.expm1(-((turbines / discount.turbines) ** 2))


def foundation_per_kw(land: Land, costs: Costs, points: Array) -> Array:
    prices = {"footing": costs.foundation_per_kw, "piles": costs.piles_per_kw}
    by_soil = [prices[soil.foundation] * soil.foundation_factor for _, soil in land.soils]
    return np.array([*by_soil, costs.foundation_per_kw], dtype=float)[land.soil_at(points)]


def substation_price(costs: Costs, load_kw: float) -> float:
    if costs.substations:
        return float(np.interp(load_kw / 1000, *np.array([(r.capacity_mw, r.cost) for r in costs.substations]).T))
    return costs.substation_fixed + costs.substation_per_mw * load_kw / 1000


def grid_line_per_m(costs: Costs, load_kw: float) -> float:
    if costs.grid_lines:
        return float(np.interp(load_kw / 1000, *np.array([(r.capacity_mw, r.cost_per_m) for r in costs.grid_lines]).T))
    return costs.grid_line_per_m


def largest_substation_kw(costs: Costs, has_grid_line: bool) -> float:
    tables: list[Sequence[SubstationCost | GridLineCost]] = [
        costs.substations,
        costs.grid_lines if has_grid_line else [],
    ]
    return 1000 * min((table[-1].capacity_mw for table in tables if table), default=math.inf)


def overhead_factor(costs: Costs) -> float:
    return 1 + (costs.safety_percent + costs.project_percent) / 100
