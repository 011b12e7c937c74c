"""Absorption of sound by the air, ISO 9613-1:1993."""

import numpy as np

from cierzo.numeric import Array

# The exact mid-band frequencies of the octaves from 63 Hz to 8 kHz.
MID_BAND_HZ: Array = 1000 * 10 ** (0.3 * np.arange(-4.0, 4.0))


def absorption_db_per_km(temperature_c: float, humidity_percent: float, pressure_pa: float) -> Array:
    """α in each octave band: classical absorption, and the relaxation of oxygen and nitrogen."""
    kelvin = temperature_c + 273.15
    warmth, pressure = kelvin / 293.15, pressure_pa / 101_325
    vapour_percent = humidity_percent * 10 ** (4.6151 - 6.8346 * (273.16 / kelvin) ** 1.261) / pressure
    oxygen_hz = pressure * (24 + 40_400 * vapour_percent * (0.02 + vapour_percent) / (0.391 + vapour_percent))
    nitrogen_hz = pressure / warmth**0.5 * (9 + 280 * vapour_percent * np.exp(-4.17 * (warmth ** (-1 / 3) - 1)))
    squared_hz = MID_BAND_HZ**2
    oxygen = 0.01275 * np.exp(-2239.1 / kelvin) / (oxygen_hz + squared_hz / oxygen_hz)
    nitrogen = 0.1068 * np.exp(-3352 / kelvin) / (nitrogen_hz + squared_hz / nitrogen_hz)
    classical = 1.84e-11 * warmth**0.5 / pressure
    alpha: Array = 20_000 / np.log(10) * squared_hz * (classical + (oxygen + nitrogen) / warmth**2.5)
    return alpha
