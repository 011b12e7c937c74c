"""A farm's energy together with the mean products of its turbines' powers, on which Joule losses depend."""

from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from cierzo.energy.annual import AnnualEnergy, annual, solve_flow, some_directions
from cierzo.energy.curves import Curves, pack_curves, row_at
from cierzo.energy.flow import Farm, Inflow
from cierzo.energy.wakes import WakeModel
from cierzo.numeric import Array, Indices, kernel
from cierzo.turbines.curves import TurbineType

_VALUES_AT_ONCE = 1_000_000


@dataclass(frozen=True)
class Production:
    energy: AnnualEnergy
    # [turbine, turbine]: the year's mean of Pᵢ·Pⱼ after wakes. Its sum over a group is that group's mean square power.
    products_kw2: Array


@kernel
def _weighted_power_kw(
    curves: Curves, kind: Indices, hub_ms: Array, sectors: Indices, weight: Array, root_probability: Array
) -> Array:
    """[turbine, direction, speed]: the power at `hub_ms` [direction, turbine, speed], by the root of its chance."""
    power_kw = np.empty((len(kind), len(hub_ms), hub_ms.shape[2]))
    for turbine in range(len(kind)):
        rows, first_row = curves.rows[kind[turbine]], curves.first_row[kind[turbine]]
        own = min(turbine, root_probability.shape[1] - 1)
        for direction in range(len(hub_ms)):
            root_weight, sector = np.sqrt(weight[direction]), sectors[direction]
            for speed in range(hub_ms.shape[2]):
                u = hub_ms[direction, turbine, speed]
                row, chance = row_at(rows, first_row, u), root_weight * root_probability[sector, own, speed]
                power_kw[turbine, direction, speed] = chance * (rows[row, 1] + rows[row, 2] * u)
    return power_kw


def farm_production(
    farm: Farm, types: Sequence[TurbineType], inflow: Inflow, wake: WakeModel, counted: int
) -> Production:
    directions, kind = len(inflow.direction_deg), farm.kind[:counted]
    step = max(_VALUES_AT_ONCE // max(len(farm.x) * len(inflow.speed_ms), 1), 1)
    waked_kw, products_kw2 = np.empty((directions, len(farm.x))), np.zeros((counted, counted))
    # Over a resource grid each turbine has its own probabilities, and a pair takes the geometric mean of theirs.
    root_probability = np.sqrt(np.maximum(inflow.probability[:, :counted], 0))
    for first in range(0, directions, step):
        part = some_directions(inflow, slice(first, first + step))
        waked_kw[first : first + step], hub_ms = solve_flow(farm, types, part, wake, speeds_kept=True)
        if counted:
            power_kw = _weighted_power_kw(pack_curves(types), kind, hub_ms, part.sector, part.weight, root_probability)
            by_case_kw = power_kw.reshape(counted, -1)
            products_kw2 += by_case_kw @ by_case_kw.T
    return Production(annual(farm, types, inflow, waked_kw, counted), products_kw2)
