"""How wind speed grows with height."""

import numpy as np

from cierzo.numeric import Array

DEFAULT_EXPONENT = 0.14


def power_law_ratio(from_height_m: float, to_height_m: Array, exponent: float) -> Array:
    """The speed at one height over that at another: u ∝ z^α."""
    return (to_height_m / from_height_m) ** exponent


def log_law_ratio(from_height_m: float, to_height_m: Array, roughness_m: float) -> Array:
    """The same in neutral air over ground of a given roughness: u ∝ ln(z / z0)."""
    ratio: Array = np.log(to_height_m / roughness_m) / np.log(from_height_m / roughness_m)
    return ratio
