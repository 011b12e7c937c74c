"""G. C. Larsen's first-order wake (2009), taken at a point.

Its radius grows as Rw = R₀·(1 + x/x₀)^⅓, and δ = 35/18·Ct·(R/Rw)²·(1 − (r/Rw)^1.5)². R₀ is the expanded radius, and
x₀ follows from the measured radius at 9.6 diameters, which depends on thrust and ambient turbulence.
"""

from typing import NamedTuple

from cierzo.energy.curves import Curves
from cierzo.energy.flow import Farm, Flow, Inflow, Reach, Rules, Source, Sweep, Target, march, squared_offset_m2, survey
from cierzo.energy.lanes import WIDTH, exp, load, log, maximum, minimum, sqrt, store
from cierzo.numeric import Array, lean_kernel, template_kernel

_CT_LIMIT_IN_EXPANSION = 0.96


class Larsen(NamedTuple):
    turbulence: float


@template_kernel
def _prepare(model: Larsen, source: Source) -> Reach:
    start_m, per_origin_m, diameter_m = source.first, source.second, 2 * source.radius_m
    for speed in range(0, len(start_m), WIDTH):
        ct = minimum(load(source.ct, speed), _CT_LIMIT_IN_EXPANSION)
        fitted = 0.435449861 * exp(0.797853685 * ct * ct - 0.124807893 * ct + 0.136821858)
        expanded_m = source.radius_m * sqrt((1.0 / sqrt(1.0 - ct) + 1.0) * 0.5)
        growth = fitted * ((15.6298 * model.turbulence + 1) * diameter_m) / expanded_m
        store(start_m, speed, expanded_m)
        store(per_origin_m, speed, maximum(growth * growth * growth - 1.0, 0.0) * (1 / (9.6 * diameter_m)))
    widest_m, fastest = 0.0, 0.0
    for speed in range(len(start_m)):
        widest_m, fastest = max(widest_m, start_m[speed]), max(fastest, start_m[speed] ** 3 * per_origin_m[speed])
    # The radius is concave in x, so it lies under its tangent at 15 diameters.
    at_m = 15 * diameter_m
    radius_m = (widest_m**3 + fastest * at_m) ** (1 / 3)
    slope = fastest / (3 * radius_m**2)
    return Reach(radius_m - slope * at_m, slope, 0.0)


@template_kernel
def _cast(model: Larsen, source: Source, target: Target, deficit: Array) -> None:
    offset_m = squared_offset_m2(source, target) ** 0.5
    for speed in range(0, len(deficit), WIDTH):
        shrink = exp(log(1.0 + load(source.second, speed) * target.along_m) * (-1 / 3))
        per_radius = shrink / load(source.first, speed)
        out = per_radius * offset_m
        profile = maximum(1.0 - out * sqrt(out), 0.0) * per_radius * source.radius_m
        store(deficit, speed, minimum(load(source.ct, speed) * profile * profile * (35 / 18), 1.0))


@lean_kernel
def solve(model: Larsen, farm: Farm, curves: Curves, inflow: Inflow, rules: Rules, sweep: Sweep, flow: Flow) -> None:
    march(_prepare, _cast, model, farm, curves, inflow, rules, sweep, flow)


@lean_kernel
def sample(model: Larsen, source: Source, targets: Array, deficits: Array) -> None:
    survey(_prepare, _cast, model, source, targets, deficits)
