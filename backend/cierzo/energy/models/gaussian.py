"""Bastankhah and Porté-Agel (2014): δ = (1 − √(1 − Ct·D²/8σ²))·exp(−r²/2σ²), with σ = kx + εD."""

from typing import NamedTuple

from cierzo.energy.curves import Curves
from cierzo.energy.flow import Farm, Flow, Inflow, Reach, Rules, Source, Sweep, Target, march, squared_offset_m2, survey
from cierzo.energy.lanes import WIDTH, load, maximum, minimum, repeat, sqrt, store
from cierzo.energy.models.shapes import REACH_SIGMAS, bell, bell_terms
from cierzo.numeric import Array, lean_kernel, template_kernel

# β grows without bound as Ct nears 1.
_CT_LIMIT_IN_BETA = 0.899


class Gaussian(NamedTuple):
    k: float
    epsilon: float  # 0 means 0.2·√β


@template_kernel
def _prepare(model: Gaussian, source: Source) -> Reach:
    start_m, diameter_m, widest_m = source.first, 2 * source.radius_m, 0.0
    for speed in range(0, len(start_m), WIDTH):
        root = sqrt(1.0 - minimum(load(source.ct, speed), _CT_LIMIT_IN_BETA))
        epsilon = repeat(model.epsilon) if model.epsilon > 0 else 0.2 * sqrt((1.0 + root) / (2.0 * root))
        store(start_m, speed, epsilon * diameter_m)
    for width_m in start_m:
        widest_m = max(widest_m, width_m)
    return Reach(REACH_SIGMAS * widest_m, REACH_SIGMAS * model.k, 0.0)


@template_kernel
def _cast(model: Gaussian, source: Source, target: Target, deficit: Array) -> None:
    grown_m, offset_m2 = model.k * target.along_m, squared_offset_m2(source, target)
    terms = bell_terms(target.radius_m, grown_m + 2 * source.radius_m * (model.epsilon or 0.2))
    for speed in range(0, len(deficit), WIDTH):
        sigma_m = load(source.first, speed) + grown_m
        per_variance = 1.0 / (sigma_m * sigma_m)
        axis = 1.0 - sqrt(maximum(1.0 - load(source.ct, speed) * per_variance * (source.radius_m**2 / 2), 0.0))
        store(deficit, speed, axis * bell(per_variance, offset_m2, target.radius_m, terms))


@lean_kernel
def solve(model: Gaussian, farm: Farm, curves: Curves, inflow: Inflow, rules: Rules, sweep: Sweep, flow: Flow) -> None:
    march(_prepare, _cast, model, farm, curves, inflow, rules, sweep, flow)


@lean_kernel
def sample(model: Gaussian, source: Source, targets: Array, deficits: Array) -> None:
    survey(_prepare, _cast, model, source, targets, deficits)
