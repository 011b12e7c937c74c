"""Frandsen's top hat: δ = ½·(1 − √(1 − 2·Ct·(D/Dw)²)), with Dw = D + 2kx."""

import math
from typing import NamedTuple

from cierzo.energy.curves import Curves
from cierzo.energy.flow import Farm, Flow, Inflow, Reach, Rules, Source, Sweep, Target, march, squared_offset_m2, survey
from cierzo.energy.lanes import WIDTH, load, maximum, sqrt, store
from cierzo.energy.models.shapes import overlap_fraction
from cierzo.numeric import Array, lean_kernel, template_kernel


class Frandsen(NamedTuple):
    k: float
    adds_squares: bool  # the sum is then Σ overlap·δ², not Σ (overlap·δ)²


@template_kernel
def _prepare(model: Frandsen, source: Source) -> Reach:
    return Reach(source.radius_m, model.k, 0.0)


@template_kernel
def _cast(model: Frandsen, source: Source, target: Target, deficit: Array) -> None:
    wake_m = source.radius_m + model.k * target.along_m
    hit = overlap_fraction(wake_m, target.radius_m, math.sqrt(squared_offset_m2(source, target)))
    weight, dilution = math.sqrt(hit) if model.adds_squares else hit, (source.radius_m / wake_m) ** 2
    for speed in range(0, len(deficit), WIDTH):
        # Close behind the rotor the root would be negative.
        root = sqrt(maximum(1.0 - load(source.ct, speed) * (2 * dilution), 0.0))
        store(deficit, speed, (1.0 - root) * (0.5 * weight))


@lean_kernel
def solve(model: Frandsen, farm: Farm, curves: Curves, inflow: Inflow, rules: Rules, sweep: Sweep, flow: Flow) -> None:
    march(_prepare, _cast, model, farm, curves, inflow, rules, sweep, flow)


@lean_kernel
def sample(model: Frandsen, source: Source, targets: Array, deficits: Array) -> None:
    survey(_prepare, _cast, model, source, targets, deficits)
