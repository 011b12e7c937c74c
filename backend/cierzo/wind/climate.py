"""A wind climate as sectors, and as the flow cases that energy is summed over."""

from dataclasses import dataclass, replace
from typing import Literal

import numpy as np
from scipy.special import gamma

from cierzo.numeric import Array, Indices
from cierzo.wind.weibull import exceedance, fit_energy_preserving, fit_likelihood

Fit = Literal["energy", "likelihood"]


@dataclass(frozen=True)
class FlowCases:
    """Directions and speeds. Directions of one sector share its distribution of speed."""

    direction_deg: Array  # [direction], where the wind comes from
    sector: Indices  # [direction]
    weight: Array  # [direction]: its share of its sector
    speed_ms: Array  # [speed], at the wind's own height
    probability: Array  # [sector, speed]
    direction_step_deg: float = 0.0  # the arc that each direction stands for; 0 for directions given as points

    @classmethod
    def given(cls, direction_deg: Array, speed_ms: Array, probability: Array) -> "FlowCases":
        count = len(direction_deg)
        return cls(np.mod(direction_deg, 360.0), np.arange(count), np.ones(count), speed_ms, probability)

    def coarsened(self, directions: int) -> "FlowCases":
        """With each wind turned to the nearest of so many directions."""
        return replace(self, direction_deg=sector_of(self.direction_deg, directions) * 360 / directions)

    @property
    def by_direction(self) -> Array:
        """[direction, speed]"""
        return self.weight[:, None] * self.probability[self.sector]


@dataclass(frozen=True)
class Histogram:
    edges_ms: Array  # [bin + 1]
    share: Array  # [sector, bin], each sector with wind adding up to 1

    @classmethod
    def of(cls, edges_ms: Array, counts: Array) -> "Histogram":
        totals = counts.sum(axis=1, keepdims=True)
        return cls(edges_ms, np.divide(counts, totals, out=np.zeros(counts.shape), where=totals > 0))

    def moment(self, power: int) -> Array:
        return self.share @ ((self.edges_ms[:-1] + self.edges_ms[1:]) / 2) ** power

    def exceedance(self, speed_ms: Array) -> Array:
        """[sector, speed], each bin being evenly filled."""
        below = np.column_stack([np.zeros(len(self.share)), self.share.cumsum(axis=1)])
        return np.array([row[-1] - np.interp(speed_ms, self.edges_ms, row) for row in below])

    def weibulls(self, fit: Fit) -> Array:
        """[(A, k), sector]. A sector with no wind gets zeros."""
        method = fit_energy_preserving if fit == "energy" else fit_likelihood
        return np.array([method(self.edges_ms, share) if share.any() else (0.0, 0.0) for share in self.share]).T


@dataclass(frozen=True)
class Rose:
    """Equal sectors in clockwise order. For a rose drawn from flow cases, the Weibull parameters are absent."""

    direction_deg: Array
    frequency: Array  # of the time with wind
    mean_speed_ms: Array
    mean_cube: Array
    weibull_a_ms: Array | None = None
    weibull_k: Array | None = None
    calm: float = 0.0  # the share of all the time
    histogram: Histogram | None = None

    @property
    def overall_speed_ms(self) -> float:
        return float(self.frequency @ self.mean_speed_ms) * (1 - self.calm)

    @property
    def energy_share(self) -> Array:
        energy = self.frequency * self.mean_cube
        return energy / (energy.sum() or 1)

    def exceedance(self, speed_ms: Array, measured: bool = False) -> Array:
        """[sector, speed], from the Weibull distributions or from the histogram."""
        if measured and self.histogram is not None:
            return self.histogram.exceedance(speed_ms)
        assert self.weibull_a_ms is not None and self.weibull_k is not None
        return exceedance(speed_ms, self.weibull_a_ms[:, None], self.weibull_k[:, None])


def weibull_rose(
    first_deg: float, frequency: Array, a_ms: Array, k: Array, calm: float = 0.0, histogram: Histogram | None = None
) -> Rose:
    # A sector with no wind may come with A = k = 0.
    a_ms, k = np.maximum(a_ms, 0.1), np.maximum(k, 0.5)
    direction_deg = (first_deg + np.arange(len(frequency)) * 360 / len(frequency)) % 360
    mean_ms, cube = (histogram.moment(n) if histogram else a_ms**n * gamma(1 + n / k) for n in (1, 3))
    return Rose(direction_deg, frequency / frequency.sum(), mean_ms, cube, a_ms, k, calm, histogram)


def measured_rose(first_deg: float, frequency: Array, histogram: Histogram, fit: Fit, calm: float = 0.0) -> Rose:
    a_ms, k = histogram.weibulls(fit)
    return weibull_rose(first_deg, frequency, a_ms, k, calm, histogram)


def sector_of(direction_deg: Array, sectors: int, first_direction_deg: float = 0.0) -> Indices:
    """The sector whose centre is nearest. A direction on an edge goes to the clockwise side."""
    return np.floor((direction_deg - first_direction_deg) * sectors / 360 + 0.5 + 1e-9).astype(np.int64) % sectors


def bin_edges_ms(speed_ms: Array, step_ms: float) -> Array:
    return np.maximum(np.append(speed_ms, speed_ms[-1] + step_ms) - step_ms / 2, 0)


def spread_rose(rose: Rose, speed_ms: Array, speed_step_ms: float, measured: bool = False) -> FlowCases:
    """Spread each sector evenly over its whole degrees, and bin its distribution around the given speeds."""
    direction_deg = np.arange(360.0)
    sector = sector_of(direction_deg, len(rose.frequency), rose.direction_deg[0])
    binned = -np.diff(rose.exceedance(bin_edges_ms(speed_ms, speed_step_ms), measured))
    probability = (1 - rose.calm) * rose.frequency[:, None] * binned
    return FlowCases(direction_deg, sector, 1 / np.bincount(sector)[sector], speed_ms, probability, 1.0)


def rose_of_cases(cases: FlowCases) -> Rose:
    """Flow cases gathered into sectors, for display."""
    count = len(np.unique(cases.direction_deg))
    sectors = count if 8 <= count <= 36 else 36 if count > 36 else 12
    sector = sector_of(cases.direction_deg, sectors)
    time, speed, cube = (np.bincount(sector, cases.by_direction @ cases.speed_ms**n, sectors) for n in (0, 1, 3))
    means = (np.divide(total, time, out=np.zeros(sectors), where=time > 0) for total in (speed, cube))
    return Rose(np.arange(sectors) * 360 / sectors, time / time.sum(), next(means), next(means))
