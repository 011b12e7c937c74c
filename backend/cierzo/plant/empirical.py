"""The empirical model: the plant's power against the station's wind power, by direction, from measurements alone."""

from collections.abc import Sequence
from typing import NamedTuple, Self

import numpy as np

from cierzo.numeric import Array, Indices
from cierzo.plant.model import BINS, SECTORS, Bin
from cierzo.plant.records import wind_power_wm2
from cierzo.turbines.curves import STANDARD_DENSITY_KGM3

SECTOR_DEG, BIN_MS = 360 / SECTORS, 2.0
LEAST_SAMPLES = 10
_HALF_WIDTH_DEG = 0.6 * SECTOR_DEG  # neighbours overlap by a fifth
_TRIMMED = 0.1
_EDGES_WM2 = wind_power_wm2(np.linspace(0, BIN_MS * BINS, BINS + 1), STANDARD_DENSITY_KGM3)
_MIDDLES_WM2 = (_EDGES_WM2[1:] + _EDGES_WM2[:-1]) / 2


def _bin_of(wind_wm2: Array) -> Indices:
    """BINS for a wind beyond the last."""
    return np.searchsorted(_EDGES_WM2[1:], wind_wm2, side="right")


class Lines(NamedTuple):
    """Arrays are [sector, bin], with one bin more that stays empty."""

    samples: Array
    wind_power_wm2: Array
    spread_wm2: Array
    power_kw: Array
    slope: Array

    @classmethod
    def of(cls, bins: Sequence[Bin]) -> Self:
        arrays = np.zeros((len(cls._fields), SECTORS, BINS + 1))
        for each in bins:
            arrays[:, each.sector, each.speed_bin] = [getattr(each, key) for key in cls._fields]
        return cls(*arrays)

    def bins(self) -> list[Bin]:
        return [
            Bin(sector=s, speed_bin=b, **{key: float(f"{v[s, b]:.7g}") for key, v in self._asdict().items()})
            for s, b in np.argwhere(self.samples > 0).tolist()
        ]


def _least_squares(wind_wm2: Array, direction_deg: Array, power_kw: Array) -> Lines:
    below = np.floor(direction_deg / SECTOR_DEG).astype(np.int64)
    sector = np.concatenate([below, below + 1])
    is_in = (np.abs(np.tile(direction_deg, 2) - sector * SECTOR_DEG) <= _HALF_WIDTH_DEG) & np.tile(
        _bin_of(wind_wm2) < BINS, 2
    )
    x, y = np.tile(wind_wm2, 2)[is_in], np.tile(power_kw, 2)[is_in]
    cell = sector[is_in] % SECTORS * (BINS + 1) + _bin_of(x)
    samples = np.bincount(cell, minlength=SECTORS * (BINS + 1))

    def mean(values: Array) -> Array:
        return np.bincount(cell, values, len(samples)) / samples.clip(min=1)

    mean_x, mean_y = mean(x), mean(y)
    variance, covariance = mean((x - mean_x[cell]) ** 2), mean((x - mean_x[cell]) * (y - mean_y[cell]))
    slope = np.where(variance > 1e-6, covariance / variance.clip(min=1e-6), 0)
    return Lines(*np.reshape([samples, mean_x, np.sqrt(variance), mean_y, slope], (5, SECTORS, -1)))


def _in_sector(lines: Lines, sector: Indices, wind_wm2: Array, least: int) -> Array:
    """Cubic Hermite between the middles of two bins. Where the next bin has too few samples, the own bin's line."""
    own = _bin_of(wind_wm2)
    near = own.clip(max=BINS - 1)
    other = np.where(wind_wm2 < _MIDDLES_WM2[near], near - 1, near + 1).clip(0, BINS - 1)
    other = np.where(lines.samples[sector, other] >= least, other, near)

    def line(of: Indices, at_wm2: Array) -> Array:
        return lines.power_kw[sector, of] + lines.slope[sector, of] * (at_wm2 - lines.wind_power_wm2[sector, of])

    span = np.where(other == near, np.nan, _MIDDLES_WM2[other] - _MIDDLES_WM2[near])
    u = (wind_wm2 - _MIDDLES_WM2[near]) / span
    joined = (
        (1 + 2 * u) * (1 - u) ** 2 * line(near, _MIDDLES_WM2[near])
        + u * (1 - u) ** 2 * span * lines.slope[sector, near]
        + u**2 * (3 - 2 * u) * line(other, _MIDDLES_WM2[other])
        + u**2 * (u - 1) * span * lines.slope[sector, other]
    )
    return np.where(lines.samples[sector, own] >= least, np.where(other == near, line(near, wind_wm2), joined), np.nan)


def predict(lines: Lines, wind_wm2: Array, direction_deg: Array, least: int = LEAST_SAMPLES) -> Array:
    """kW with every turbine available. NaN where either of the two nearest sectors has too few samples."""
    place = direction_deg % 360 / SECTOR_DEG
    below = np.nan_to_num(place).astype(np.int64)
    first, second = (_in_sector(lines, sector % SECTORS, wind_wm2, least) for sector in (below, below + 1))
    return np.where(place == below, first, first + (place - below) * (second - first))


def fit(wind_wm2: Array, direction_deg: Array, power_kw: Array) -> Lines:
    """Fit, leave out the tenth of the samples that lies furthest from the fit, and fit again."""
    rough = _least_squares(wind_wm2, direction_deg, power_kw)
    distance_kw = np.nan_to_num(np.abs(power_kw - predict(rough, wind_wm2, direction_deg, least=1)))
    kept = np.argsort(distance_kw, kind="stable")[: round((1 - _TRIMMED) * len(power_kw))]
    return _least_squares(wind_wm2[kept], direction_deg[kept], power_kw[kept])
