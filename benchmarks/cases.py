"""The published layout problems as ordinary studies."""

import numpy as np
import shapely

from benchmarks.plain_scores import IEA37, mosetti_wind
from tests.support.references import iea37_turbine
from tests.support.samples import box, study


def _cases(directions, speeds, probability):
    return {"cases": {"direction_deg": directions, "speed_ms": speeds, "probability": probability.tolist()}}


def iea37(name, sides=16_384, **search):
    case = IEA37[name]
    counts = {"min_turbines": case.turbines, "max_turbines": case.turbines}
    return study(
        site={"boundary": shapely.geometry.mapping(case.land(sides))},
        wind=_cases(*case.wind()),
        turbines={"A": iea37_turbine(case.rated_kw, case.diameter_m, case.rated_ms)},
        wake={"model": "gaussian", "epsilon": 8**-0.5},
        search={"objective": "energy", "min_spacing_diameters": 2, **counts, **search},
    )


def mosetti(case, **search):
    """Its cost per power is the LCOE of a farm that has no other costs or losses."""
    speed_ms, centres = np.linspace(0, 18, 3601), np.arange(100, 2000, 200)
    curves = {"speed_ms": speed_ms.tolist(), "power_kw": (0.3 * speed_ms**3).tolist(), "ct": [0.88] * len(speed_ms)}
    cells = {"type": "MultiPoint", "coordinates": [[x, y] for x in centres for y in centres]}
    discount = {"percent": 100 / 3, "turbines": 0.00174**-0.5}
    return study(
        site={"candidates": [{"geometry": cells}]},
        wind=_cases(*mosetti_wind(case)),
        turbines={"A": {"rotor_diameter_m": 40, "hub_heights_m": [60], **curves}},
        wake={"model": "jensen", "roughness_m": 0.3, "expanded_radius": True, "rotor": "hub"},
        losses={"electrical_percent": 0},
        costs={"total_per_mw": 1e6, "volume_discount": discount, "running_per_kw_year": 0, "decommissioning_per_kw": 0},
        search={"objective": "lcoe", "min_spacing_diameters": 5, **search},
    )


def grid_of_sites(columns, rows, price_per_mwh=50, wake=(), **search):
    """Synthetic, in the manner of the published integer programme: sites 3 D apart, and wind from eight directions."""
    sites = {"type": "MultiPoint", "coordinates": [[300 * x, 300 * y] for x in range(columns) for y in range(rows)]}
    speed_ms = np.arange(4, 26, 2)
    by_speed = -np.diff(np.exp(-((np.arange(3, 27, 2) / 8.5) ** 2)))
    probability = np.outer([0.10, 0.17, 0.20, 0.13, 0.11, 0.09, 0.12, 0.08], by_speed)
    return study(
        site={"boundary": box(0, 0, 300 * columns, 300 * rows), "candidates": [{"geometry": sites}]},
        wind=_cases(list(range(0, 360, 45)), speed_ms.tolist(), probability),
        wake={"model": "jensen", **dict(wake)},
        losses={"electrical_percent": 0},
        costs={"total_per_mw": 1.4e6},
        finance={"price_per_mwh": price_per_mwh},
        search={"method": "milp", **search},
    )
