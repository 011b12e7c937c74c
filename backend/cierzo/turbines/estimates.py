"""Estimates for what a maker's data leaves out. Whoever uses one must tell the user."""

import numpy as np
from scipy.special import ndtri

from cierzo.numeric import Array
from cierzo.turbines.curves import wind_power_kw

# The A-weighted octave spectrum of a typical large turbine, in dB relative to its total.
_TYPICAL_SPECTRUM_DB = np.array([-20.0, -12.0, -7.5, -5.5, -6.0, -8.0, -12.0, -23.0])
_POWER_COEFFICIENT = 0.45
# Electrical power over the power that momentum theory takes from the flow: drag, tip and drive-train losses.
_CONVERSION = 0.78


def estimate_power_kw(speed_ms: Array, rated_kw: float, rotor_diameter_m: float) -> Array:
    """A constant power coefficient up to the rating, less a no-load loss, with the knee rounded as turbulence does."""
    gusts_ms = speed_ms[:, None] * (1 + 0.1 * ndtri((np.arange(41) + 0.5) / 41))
    steady_kw = np.clip(_POWER_COEFFICIENT * wind_power_kw(gusts_ms, rotor_diameter_m) - 0.015 * rated_kw, 0, rated_kw)
    return steady_kw.mean(axis=1)


def estimate_ct(speed_ms: Array, power_kw: Array, rotor_diameter_m: float) -> Array:
    """Ct = 4a(1−a), with the induction a solved from Cp = 4a(1−a)²."""
    cp = power_kw / np.maximum(wind_power_kw(speed_ms, rotor_diameter_m), 1e-9) / _CONVERSION
    # Below the speed of best efficiency the rotor still pushes as hard: only the losses are larger.
    cp[: cp.argmax()] = cp.max()
    trial = np.linspace(0, 0.29, 200)
    induction = np.interp(cp, 4 * trial * (1 - trial) ** 2, trial)
    return np.where(power_kw > 0, 4 * induction * (1 - induction), 0.0)


def estimate_sound_power_dba(rated_kw: float) -> float:
    """A round fit to today's machines, on the loud side: 105 dB(A) at 2 MW and 107 at 6 MW."""
    return round(103.8 + 4 * float(np.log10(rated_kw / 1000)), 1)


def typical_spectrum_dba(total_dba: float) -> Array:
    bands: Array = total_dba + _TYPICAL_SPECTRUM_DB - 10 * np.log10(np.sum(10 ** (_TYPICAL_SPECTRUM_DB / 10)))
    return bands


def estimate_blade_width_m(rotor_diameter_m: float) -> float:
    """A round figure of our own for the mean width: 2.1 m on an 80 m rotor, and 2.8 m on one of 150 m."""
    return 1.3 + 0.01 * rotor_diameter_m
