"""The Weibull distribution, and its fits to a histogram of wind speed."""

from collections.abc import Callable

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

    k = _root(mismatch)
    return scale_ms(k), k


def fit_likelihood(edges_ms: Array, counts: Array) -> tuple[float, float]:
    """Weibull A in m/s and k by maximum likelihood, each sample being taken at the centre of its bin."""
    share, centres_ms = counts / counts.sum(), (edges_ms[:-1] + edges_ms[1:]) / 2
    share, centres_ms = share[centres_ms > 0], centres_ms[centres_ms > 0]

    def score(k: float) -> float:
        weight = share * centres_ms**k
        return float(weight @ np.log(centres_ms) / weight.sum() - 1 / k - share @ np.log(centres_ms))

    k = _root(score)
    return float(share @ centres_ms**k) ** (1 / k), k


def _root(mismatch: Callable[[float], float]) -> float:
    low, high = _K_RANGE
    if mismatch(low) * mismatch(high) < 0:
        return float(brentq(mismatch, low, high))
    return min(_K_RANGE, key=lambda end: abs(mismatch(end)))


def exceedance(speed_ms: Array, a_ms: Array, k: Array) -> Array:
    return np.exp(-((speed_ms / a_ms) ** k))


def mean_speed_ms(a_ms: Array, k: Array) -> Array:
    return a_ms * gamma(1 + 1 / k)
