"""The density of air."""

import numpy as np

from cierzo.numeric import Array

_DRY_AIR, _VAPOUR = 287.05, 461.5  # gas constants, J/(kg·K)


def moist_density_kgm3(temperature_c: Array, pressure_pa: Array, humidity_percent: Array) -> Array:
    """Dry air and vapour as ideal gases, with Magnus's saturation pressure."""
    vapour_pa = humidity_percent / 100 * 611.2 * np.exp(17.62 * temperature_c / (243.12 + temperature_c))
    return ((pressure_pa - vapour_pa) / _DRY_AIR + vapour_pa / _VAPOUR) / (temperature_c + 273.15)


def density_at_elevation_kgm3(elevation_m: float, temperature_c: float | None = None) -> float:
    """Dry air at the standard atmosphere's pressure, and at its temperature unless one is given."""
    standard_k = 288.15 - 0.0065 * elevation_m
    pressure_pa = 101_325 * (standard_k / 288.15) ** 5.25588
    return pressure_pa / _DRY_AIR / (standard_k if temperature_c is None else temperature_c + 273.15)
