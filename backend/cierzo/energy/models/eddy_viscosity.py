"""Ainslie's eddy-viscosity wake (1988) in its self-similar form: δ = Dm·exp(−3.56·(r/b)²).

In diameters, b² = 3.56·Ct / (8·Dm·(1 − Dm/2)). The centre speed Uc = 1 − Dm recovers as
dUc/dx = 16·ε·(Uc³ − Uc² − Uc + 1) / (Uc·Ct), from two diameters on; nearer, it keeps its value there.
"""

import functools
import math
from typing import NamedTuple

import numpy as np
from scipy.integrate import solve_ivp

from cierzo.energy.curves import Curves
from cierzo.energy.flow import Farm, Flow, Inflow, Reach, Rules, Source, Sweep, Target, march, squared_offset_m2, survey
from cierzo.energy.lanes import WIDTH, load, maximum, store
from cierzo.energy.models.shapes import bell, bell_terms
from cierzo.numeric import Array, lean_kernel, template_kernel

_CT_STEPS = 200
# Distances are tabulated by ln(x / 2D), out to 2,000 diameters.
_STEPS_PER_E, _DISTANCES = 50, 346
_SHEAR_MIXING, _KARMAN = 0.015, 0.4
_SIGMAS_PER_WIDTH = (2 * 3.56) ** -0.5
_WIDEST_START = 1.5
# Beyond this, a deficit is under 4e-5 of that on the axis, which is less than the error of the table.
_REACH_SIGMAS = 4.5


class EddyViscosity(NamedTuple):
    centre: Array  # [distance, Ct]: Dm
    bow: float  # no wake is wider than _WIDEST_START + √(bow·x)

    @classmethod
    @functools.lru_cache(maxsize=8)
    def at(cls, turbulence: float) -> "EddyViscosity":
        """Integrate the wake once, for every Ct."""
        ct = np.maximum(np.arange(_CT_STEPS + 2) / _CT_STEPS, 1e-6)
        start = ct - 0.05 - (16 * ct - 0.5) * turbulence / 10
        has_wake = start > 1e-4

        def width(centre: Array) -> Array:
            return np.sqrt(3.56 * ct[has_wake] / (8 * centre * (1 - centre / 2)))

        def recovery(x: float, centre: Array) -> Array:
            near_wake = min(0.65 + np.cbrt((x - 4.5) / 23.32), 1.0)
            viscosity = near_wake * (_SHEAR_MIXING * width(centre) * centre + _KARMAN**2 * turbulence)
            return -16 * viscosity * centre**2 * (2 - centre) / ((1 - centre) * ct[has_wake])

        x = 2 * np.exp(np.arange(_DISTANCES + 2) / _STEPS_PER_E)
        solved = solve_ivp(recovery, x[[0, -1]], start[has_wake], t_eval=x, rtol=1e-7, atol=1e-12).y
        table = np.zeros((len(ct), len(x)))
        table[has_wake] = solved
        # A wake that is under 0.01 % deep on its axis may be cut short.
        widest = np.where(solved > 1e-4, width(solved.T).T, 0).max(axis=0, initial=0)
        return cls(table.T.copy(), float((np.maximum(widest - _WIDEST_START, 0) ** 2 / x).max()))


@template_kernel
def _prepare(model: EddyViscosity, source: Source) -> Reach:
    widths, diameter_m = _REACH_SIGMAS * _SIGMAS_PER_WIDTH, 2 * source.radius_m
    for speed in range(0, len(source.ct), WIDTH):
        store(source.first, speed, (8 / diameter_m**2) / maximum(load(source.ct, speed), 1e-9))
    return Reach(widths * _WIDEST_START * diameter_m, 0.0, widths**2 * model.bow * diameter_m)


@template_kernel
def _cast(model: EddyViscosity, source: Source, target: Target, deficit: Array) -> None:
    diameter_m, offset_m2 = 2 * source.radius_m, squared_offset_m2(source, target)
    place = min(math.log(max(target.along_m / (2 * diameter_m), 1.0)) * _STEPS_PER_E, _DISTANCES)
    column, further = int(place), place - int(place)
    nearer, farther, one = model.centre[column], model.centre[column + 1], np.uint64(1)
    for speed in range(len(deficit)):
        step = source.ct[speed] * _CT_STEPS
        row = np.uint64(int(step))
        low = nearer[row] + (farther[row] - nearer[row]) * further
        high = nearer[row + one] + (farther[row + one] - nearer[row + one]) * further
        deficit[speed] = low + (high - low) * (step - int(step))
    terms = bell_terms(target.radius_m, 0.3 * diameter_m)
    for speed in range(0, len(deficit), WIDTH):
        centre = load(deficit, speed)
        per_variance = centre * (2.0 - centre) * load(source.first, speed)
        store(deficit, speed, centre * bell(per_variance, offset_m2, target.radius_m, terms))


@lean_kernel
def solve(
    model: EddyViscosity, farm: Farm, curves: Curves, inflow: Inflow, rules: Rules, sweep: Sweep, flow: Flow
) -> None:
    march(_prepare, _cast, model, farm, curves, inflow, rules, sweep, flow)


@lean_kernel
def sample(model: EddyViscosity, source: Source, targets: Array, deficits: Array) -> None:
    survey(_prepare, _cast, model, source, targets, deficits)
