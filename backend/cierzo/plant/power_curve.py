"""The power curve of a turbine that has no maker's curve."""

import numpy as np
from scipy.special import ndtri

from cierzo.numeric import Array
from cierzo.plant.model import FittedCurve, Machine
from cierzo.turbines.curves import STANDARD_DENSITY_KGM3, wind_power_kw

CUT_OUT_MS = 25.0
_GUSTS = ndtri((np.arange(15) + 0.5) / 15)


def density_factor(density_kgm3: Array) -> Array:
    """ω: the power coefficient in this air over that in standard air, from Cp = 0.59·(1 − e^(−2.17ρ))."""
    return np.expm1(-2.17 * density_kgm3) / np.expm1(-2.17 * STANDARD_DENSITY_KGM3)


def usual_curve(machine: Machine) -> FittedCurve:
    """Where a fit starts."""
    return FittedCurve(
        cp=0.59 * -np.expm1(-2.17 * STANDARD_DENSITY_KGM3), friction_kw=0.03 * machine.rated_kw, gustiness=0.1
    )


def power_kw(machine: Machine, fitted: FittedCurve | None, speed_ms: Array) -> Array:
    """At 1.225 kg/m³. A fitted curve is Cp·½ρAv³ − P0 within 0 and the rating, smoothed over ±1 m/s.

    Gusts grow with the wind, and round a real curve's knee more than that. So it is also averaged over gusts.
    """
    if fitted is None:
        return np.interp(speed_ms, machine.speed_ms or [], machine.power_kw or [], left=0, right=0).clip(min=0)
    gusts_ms = np.outer(speed_ms, 1 + fitted.gustiness * _GUSTS)
    near_ms = (gusts_ms[:, :, None] + [-1, 0, 1]).clip(min=0)
    steady_kw = fitted.cp * wind_power_kw(near_ms, machine.rotor_diameter_m) - fitted.friction_kw
    return steady_kw.clip(0, machine.rated_kw).mean(axis=1) @ [0.25, 0.5, 0.25] * (speed_ms <= CUT_OUT_MS)
