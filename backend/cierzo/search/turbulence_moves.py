"""The change in turbulence when one turbine comes or goes.

A turbine's stress is the share of its class's room above the ambient turbulence that wakes take up. Each pair counts
at its worst speed, and none hides another, so a stress of 1 is on the safe side of the exact check.
"""

import math
from typing import NamedTuple

import numpy as np

from cierzo.energy import turbulence
from cierzo.energy.turbulence import CHECKED_MS, REACH_DIAMETERS, VIEW_DEG, WOEHLER_EXPONENT
from cierzo.errors import InputError
from cierzo.numeric import Array, inner_kernel
from cierzo.search.options import Options
from cierzo.search.state import Spot, Turbines
from cierzo.study.problem import Problem
from cierzo.study.raster import sample_points
from cierzo.turbines.curves import TurbineType

_STEPS = 1000
_MARGIN = 1.01


class Stresses(NamedTuple):
    """`table` is empty unless turbulence is a limit."""

    table: Array  # [source, target option, step of distance]: the stress if the wind always blew from one to the other
    reach_m: Array  # [source]
    upwind: Array  # [whole degree of bearing]: how often a turbine there is upwind


def room_in_class(problem: Problem, kind: TurbineType) -> Array:
    """[speed]: σ¹⁰ that the class allows, less that of the ambient turbulence."""
    if kind.turbulence_class is None:
        raise InputError(f'search.limit_turbulence needs the turbulence_class of "{kind.name}", such as A.')
    intensities = turbulence.REFERENCE_INTENSITY[kind.turbulence_class], problem.resource.turbulence
    allowed, ambient = (turbulence.normal_sigma_ms(each, CHECKED_MS) ** WOEHLER_EXPONENT for each in intensities)
    return allowed - ambient


def _pair(problem: Problem, source: TurbineType, target: TurbineType) -> Array:
    apart = np.arange(_STEPS)[:, None] * REACH_DIAMETERS / _STEPS
    ambient_ms = turbulence.normal_sigma_ms(problem.resource.turbulence, CHECKED_MS)
    waked_ms = turbulence.wake_sigma_ms(CHECKED_MS, source.ct_at(CHECKED_MS), apart, ambient_ms)
    stress = (waked_ms**WOEHLER_EXPONENT - ambient_ms**WOEHLER_EXPONENT) / np.maximum(
        room_in_class(problem, target), 1e-9
    )
    return _MARGIN * stress[:, turbulence.is_checked(target)].max(axis=1)


def stresses_of(problem: Problem, options: Options) -> Stresses:
    if not problem.study.search.limit_turbulence:
        return Stresses(np.empty((0, 0, 0)), np.empty(0), np.empty(0))
    sources = np.append(options.kind, np.arange(len(problem.types), len(problem.all_types)))
    pairs = np.array([[_pair(problem, source, target) for target in problem.types] for source in problem.all_types])
    points = sample_points(problem.land.boundary, 12)
    roses = problem.resource.share_by_degree(points, np.full(len(points), options.hub_height_m.mean()))
    first_deg, last_deg = np.arange(361.0) - VIEW_DEG / 2, np.arange(1.0, 362) + VIEW_DEG / 2
    views = [turbulence.share_up_to(rose, last_deg) - turbulence.share_up_to(rose, first_deg) for rose in roses]
    table = np.ascontiguousarray(pairs[sources][:, options.kind])
    return Stresses(table, 1.0001 * REACH_DIAMETERS * problem.diameter_m[sources], np.max(views, axis=0))


@inner_kernel
def _stress(stresses: Stresses, source: int, target: int, east_m: float, north_m: float) -> float:
    """On a target from a source that lies so far east and north of it."""
    share = math.sqrt(east_m**2 + north_m**2) / stresses.reach_m[source]
    if share >= 1:
        return 0.0
    upwind = stresses.upwind[int(math.degrees(math.atan2(east_m, north_m)) % 360)]
    return float(upwind * stresses.table[source, target, int(share * _STEPS)])


@inner_kernel
def change_stress(
    stresses: Stresses, stress: Array, turbines: Turbines, neighbours: Turbines, spot: Spot, sign: float, keep: bool
) -> float:
    """Σ ln(stress) over the turbines that exceed 1, once one has come (sign 1) or gone (−1)."""
    own, excess = 0.0, 0.0
    for other in range(turbines.size[0]):
        east_m, north_m, option = spot.x - turbines.x[other], spot.y - turbines.y[other], turbines.option[other]
        after = stress[other] + sign * _stress(stresses, spot.option, option, east_m, north_m)
        own += _stress(stresses, option, spot.option, -east_m, -north_m)
        excess += math.log(after) if after > 1 else 0.0
        if keep:
            stress[other] = after
    for other in range(neighbours.size[0]):
        east_m, north_m = neighbours.x[other] - spot.x, neighbours.y[other] - spot.y
        own += _stress(stresses, neighbours.option[other], spot.option, east_m, north_m)
    stress[turbines.size[0]] = own
    return excess + (math.log(max(own, 1.0)) if sign > 0 else 0.0)
