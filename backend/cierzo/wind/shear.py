"""How wind speed grows with height."""

import numpy as np

from cierzo.numeric import Array

DEFAULT_EXPONENT = 0.14
CLASS_ROUGHNESS_M = {0: 0.0002, 0.5: 0.0024, 1: 0.03, 1.5: 0.055, 2: 0.1, 2.5: 0.2, 3: 0.4, 3.5: 0.8, 4: 1.6}


def power_law_ratio(from_height_m: Array | float, to_height_m: Array, exponent: float) -> Array:
    """The speed at one height over that at another: u ∝ z^α."""
    return (to_height_m / from_height_m) ** exponent


def log_law_ratio(from_height_m: Array | float, to_height_m: Array, roughness_m: Array) -> Array:
    """The same in neutral air over ground of a given roughness: u ∝ ln(z / z0)."""
    return np.log(to_height_m / roughness_m) / np.log(from_height_m / roughness_m)


def fit_exponent(height_m: Array, mean_speed_ms: Array) -> float:
    return float(np.polyfit(np.log(height_m), np.log(mean_speed_ms), 1)[0])
