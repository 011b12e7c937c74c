"""A power curve fitted to operating data: P = rated / (1 + exp(−(u − middle) / width)) less a small offset."""

import numpy as np
from scipy.optimize import least_squares
from scipy.special import expit

from cierzo.errors import InputError
from cierzo.numeric import Array

_BIN_MS = 0.5
_LEAST_IN_BIN, _LEAST_BINS = 5, 8
_CUT_OUT_MS = 25.0


def _free_running_kw(power_kw: Array, tolerance_kw: float) -> float:
    """The middle of a bin's highest cluster. Stops and curtailment only ever lie below it."""
    level_kw = float(np.quantile(power_kw, 0.8))
    for _ in range(10):
        spread_kw = 1.4826 * np.median(power_kw[power_kw >= level_kw] - level_kw)
        level_kw = float(np.median(power_kw[power_kw >= level_kw - 2.5 * spread_kw - tolerance_kw]))
    return level_kw


def fit_power_curve(speed_ms: Array, power_kw: Array) -> tuple[Array, Array]:
    """The speeds and powers of a table, from cut-in to 25 m/s."""
    known = (speed_ms > 0) & (speed_ms < _CUT_OUT_MS) & np.isfinite(power_kw)
    speed_ms, power_kw = speed_ms[known], power_kw[known]
    bin_of = np.round(speed_ms / _BIN_MS)
    bins = [
        bin_of == value
        for value, count in zip(*np.unique(bin_of, return_counts=True), strict=True)
        if count >= _LEAST_IN_BIN
    ]
    if len(bins) < _LEAST_BINS or power_kw.max() <= 0:
        raise InputError(
            f"a curve needs power in at least {_LEAST_BINS} speed bins of {_BIN_MS} m/s, and it has too few."
        )
    top_kw = float(np.sort(power_kw)[-_LEAST_IN_BIN])
    u = np.array([speed_ms[each].mean() for each in bins])
    p = np.array([_free_running_kw(power_kw[each], 0.005 * top_kw) for each in bins]) / top_kw

    def curve(parameters: Array, at_ms: Array) -> Array:
        height, middle_ms, width_ms, offset = parameters
        return np.clip(height * expit((at_ms - middle_ms) / width_ms) - offset, 0, 1)

    start = [1.0, float(u[np.abs(p - 0.5).argmin()]), 1.3, 0.01]
    bounds = ([0.5, 0, 0.2, 0], [2, 30, 6, 0.2])
    fitted = least_squares(lambda x: curve(x, u) - p, start, bounds=bounds, loss="soft_l1", f_scale=0.02).x
    table_ms = np.arange(1, _CUT_OUT_MS + _BIN_MS, _BIN_MS)
    table = curve(fitted, table_ms)
    first = max(int(np.argmax(table > 0.002)) - 1, 0)
    table[first] = 0
    return table_ms[first:], (top_kw * table[first:]).round(1)
