"""A generalised wind climate: Weibull sectors over flat ground of several roughnesses, at several heights."""

from dataclasses import dataclass

import numpy as np
from scipy.interpolate import make_interp_spline

from cierzo.numeric import Array
from cierzo.wind.climate import Rose, weibull_rose
from cierzo.wind.shear import CLASS_ROUGHNESS_M, fit_exponent


def _along_log(known: Array, values: Array, wanted: float) -> Array:
    """Linear in the logarithm, along the first axis."""
    return values[0] if len(known) == 1 else make_interp_spline(np.log(known), values, k=1)(np.log(wanted))


@dataclass(frozen=True)
class Atlas:
    title: str
    position: tuple[float, float] | None  # longitude and latitude
    roughness_m: Array  # ascending; 0 stands for water
    height_m: Array  # ascending
    frequency: Array  # [roughness, sector]
    weibull: Array  # [roughness, height, (A, k), sector]

    def rose(self, roughness_m: Array, height_m: float) -> Rose:
        """`roughness_m` has one value for each sector."""
        known_m = np.maximum(self.roughness_m, CLASS_ROUGHNESS_M[0])
        sectors = []
        for sector, z0 in enumerate(np.clip(roughness_m, known_m[0], known_m[-1])):
            by_height = _along_log(known_m, self.weibull[..., sector], z0)
            a_ms, k = _along_log(self.height_m, by_height, height_m)
            sectors.append((_along_log(known_m, self.frequency[:, sector], z0), a_ms, k))
        frequency, a_ms, k = np.array(sectors).T
        return weibull_rose(0.0, frequency, a_ms, k)

    def exponent(self, roughness_m: Array, height_m: float) -> float:
        heights_m = height_m * np.array([0.85, 1.15])
        return fit_exponent(heights_m, np.array([self.rose(roughness_m, h).overall_speed_ms for h in heights_m]))
