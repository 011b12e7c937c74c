"""Jensen's top hat (Katic, Højstrup and Jensen, 1986): δ = (1 − √(1−Ct))·(D / (D + 2kx))² × share of the rotor hit.

The modified Park model takes that share by width instead of by area.
"""

import math
from typing import NamedTuple

from cierzo.energy.curves import Curves
from cierzo.energy.flow import Farm, Flow, Inflow, Reach, Rules, Source, Sweep, Target, march, squared_offset_m2, survey
from cierzo.energy.lanes import WIDTH, load, sqrt, store
from cierzo.energy.models.shapes import overlap_fraction
from cierzo.numeric import Array, lean_kernel, template_kernel

# The expanded radius grows without bound as Ct nears 1.
_CT_LIMIT_IN_EXPANSION = 0.96


class Jensen(NamedTuple):
    k: float
    roughness_m: float  # if above 0, k = 0.5 / ln(hub height / roughness)
    is_expanded: bool  # the wake starts at r·√((1−a)/(1−2a)), not at the rotor's own radius
    by_width: bool


@template_kernel
def _growth(model: Jensen, source: Source) -> float:
    return 0.5 / math.log(source.hub_height_m / model.roughness_m) if model.roughness_m > 0 else model.k


@template_kernel
def _prepare(model: Jensen, source: Source) -> Reach:
    start, start_radius_m, widest_m = source.first, source.second, source.radius_m
    for speed in range(0, len(start), WIDTH):
        store(start, speed, 1.0 - sqrt(1.0 - load(source.ct, speed)))
    if model.is_expanded:
        for speed in range(len(start)):
            induction = (1 - math.sqrt(1 - min(source.ct[speed], _CT_LIMIT_IN_EXPANSION))) / 2
            start_radius_m[speed] = source.radius_m * math.sqrt((1 - induction) / (1 - 2 * induction))
            widest_m = max(widest_m, start_radius_m[speed])
    return Reach(widest_m, _growth(model, source), 0.0)


@lean_kernel
def _dilution(model: Jensen, start_m: float, wake_m: float, rotor_m: float, offset_m: float) -> float:
    if model.by_width and rotor_m > 0:
        hit = max(min(wake_m, offset_m + rotor_m) - max(-wake_m, offset_m - rotor_m), 0.0) / (2 * rotor_m)
    else:
        hit = overlap_fraction(wake_m, rotor_m, offset_m)
    return (start_m / wake_m) ** 2 * hit


@template_kernel
def _cast(model: Jensen, source: Source, target: Target, deficit: Array) -> None:
    grown_m, offset_m = _growth(model, source) * target.along_m, math.sqrt(squared_offset_m2(source, target))
    if model.is_expanded:
        for speed in range(len(deficit)):
            start_m = source.second[speed]
            deficit[speed] = source.first[speed] * _dilution(
                model, start_m, start_m + grown_m, target.radius_m, offset_m
            )
    else:
        dilution = _dilution(model, source.radius_m, source.radius_m + grown_m, target.radius_m, offset_m)
        for speed in range(0, len(deficit), WIDTH):
            store(deficit, speed, load(source.first, speed) * dilution)


@lean_kernel
def solve(model: Jensen, farm: Farm, curves: Curves, inflow: Inflow, rules: Rules, sweep: Sweep, flow: Flow) -> None:
    march(_prepare, _cast, model, farm, curves, inflow, rules, sweep, flow)


@lean_kernel
def sample(model: Jensen, source: Source, targets: Array, deficits: Array) -> None:
    survey(_prepare, _cast, model, source, targets, deficits)
