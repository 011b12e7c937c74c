"""Fitting a Weibull distribution to a histogram of wind speed."""

import numpy as np
from scipy.optimize import brentq
from scipy.special import gamma

from cierzo.numeric import Array

_K_RANGE = (0.5, 50.0)


def fit_energy_preserving(edges_ms: Array, counts: Array) -> tuple[float, float]:
    """Weibull A in m/s and k, by the European Wind Atlas method.

    The fit keeps the histogram's mean cubed speed, and its share of the time above the mean speed.
    `edges_ms` has one more value than `counts`.
    """
    share = counts / counts.sum()
    centres_ms = (edges_ms[:-1] + edges_ms[1:]) / 2
    mean_ms, mean_cube = share @ centres_ms, share @ centres_ms**3
    above_mean = 1 - np.interp(mean_ms, edges_ms, np.append(0, np.cumsum(share)))

    def scale_ms(k: float) -> float:
        return float(np.cbrt(mean_cube / gamma(1 + 3 / k)))

    def mismatch(k: float) -> float:
        return float(np.exp(-((mean_ms / scale_ms(k)) ** k)) - above_mean)

    low, high = _K_RANGE
    has_root = mismatch(low) * mismatch(high) < 0
    k = brentq(mismatch, low, high) if has_root else min(_K_RANGE, key=lambda end: abs(mismatch(end)))
    return scale_ms(k), float(k)
