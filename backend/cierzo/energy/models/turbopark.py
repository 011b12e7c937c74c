"""The Gaussian TurbOPark of Nygaard and others (2022), with a mirror wake under the ground.

The wake grows as dσ/dx = A·I(x). I is the ambient turbulence with Frandsen's added turbulence, which fades, so the
wakes of a large farm reach far.
"""

from typing import NamedTuple

from cierzo.energy.curves import Curves
from cierzo.energy.flow import Farm, Flow, Inflow, Reach, Rules, Source, Sweep, Target, march, squared_offset_m2, survey
from cierzo.energy.lanes import WIDTH, load, log, maximum, minimum, sqrt, store
from cierzo.energy.models.shapes import REACH_SIGMAS, bell, bell_terms
from cierzo.numeric import Array, lean_kernel, template_kernel

_CT_LIMIT = 0.96


class TurbOPark(NamedTuple):
    k: float  # A
    turbulence: float


@template_kernel
def _prepare(model: TurbOPark, source: Source) -> Reach:
    epsilon, beta, widest = source.first, source.second, 0.0
    for speed in range(0, len(epsilon), WIDTH):
        root = sqrt(1.0 - minimum(load(source.ct, speed), _CT_LIMIT))
        store(epsilon, speed, 0.25 * sqrt((1.0 + root) / (2.0 * root)))
        store(beta, speed, (0.8 * model.turbulence) / sqrt(maximum(load(source.ct, speed), 1e-12)))
    for width in epsilon:
        widest = max(widest, width)
    # The added turbulence, at most 1 / (1.5 + 0.8·x/D), sums to less than 2.5 + 0.025·x/D.
    start_m = 2 * source.radius_m * (widest + 2.5 * model.k)
    return Reach(REACH_SIGMAS * start_m, REACH_SIGMAS * model.k * (model.turbulence + 0.025), 0.0)


@template_kernel
def _cast(model: TurbOPark, source: Source, target: Target, deficit: Array) -> None:
    diameter_m, alpha = 2 * source.radius_m, 1.5 * model.turbulence
    at_rotor = (1 + alpha**2) ** 0.5
    direct_m2 = squared_offset_m2(source, target)
    mirrored_m2 = target.across_m**2 + (target.height_m + source.hub_height_m) ** 2
    terms = bell_terms(target.radius_m, 0.25 * diameter_m + model.k * model.turbulence * target.along_m)
    for speed in range(0, len(deficit), WIDTH):
        beta = load(source.second, speed)
        there = alpha + beta * (target.along_m / diameter_m)
        root = sqrt(there * there + 1.0)
        integral = root - at_rotor - log((root + 1.0) * (alpha / (at_rotor + 1)) / there)
        sigma = load(source.first, speed) + integral * (model.k * model.turbulence) / beta
        per_variance = (1 / diameter_m**2) / (sigma * sigma)
        axis = 1.0 - sqrt(maximum(1.0 - load(source.ct, speed) * per_variance * (diameter_m**2 / 8), 0.0))
        direct = bell(per_variance, direct_m2, target.radius_m, terms)
        mirrored = bell(per_variance, mirrored_m2, target.radius_m, terms)
        store(deficit, speed, axis * sqrt(direct * direct + mirrored * mirrored))


@lean_kernel
def solve(model: TurbOPark, farm: Farm, curves: Curves, inflow: Inflow, rules: Rules, sweep: Sweep, flow: Flow) -> None:
    march(_prepare, _cast, model, farm, curves, inflow, rules, sweep, flow)


@lean_kernel
def sample(model: TurbOPark, source: Source, targets: Array, deficits: Array) -> None:
    survey(_prepare, _cast, model, source, targets, deficits)
