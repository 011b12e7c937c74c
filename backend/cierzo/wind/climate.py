"""A wind climate as Weibull sectors, and as the flow cases that energy is summed over."""

from dataclasses import dataclass

import numpy as np
from scipy.special import gamma

from cierzo.numeric import Array, Indices


@dataclass(frozen=True)
class FlowCases:
    direction_deg: Array  # [direction], where the wind comes from
    speed_ms: Array  # [speed], at the wind's own height
    probability: Array  # [direction, speed]
    direction_step_deg: float = 0.0  # the arc that each direction stands for; 0 for directions given as points


@dataclass(frozen=True)
class Rose:
    """Equal sectors in clockwise order. For a rose drawn from flow cases, the Weibull parameters are absent."""

    direction_deg: Array
    frequency: Array
    mean_speed_ms: Array
    weibull_a_ms: Array | None = None
    weibull_k: Array | None = None

    @property
    def overall_speed_ms(self) -> float:
        return float(self.frequency @ self.mean_speed_ms / self.frequency.sum())


def weibull_rose(first_direction_deg: float, frequency: Array, a_ms: Array, k: Array) -> Rose:
    # A sector with no wind may come with A = k = 0.
    a_ms, k = np.maximum(a_ms, 0.1), np.maximum(k, 0.5)
    direction_deg = (first_direction_deg + np.arange(len(frequency)) * 360 / len(frequency)) % 360
    return Rose(direction_deg, frequency / frequency.sum(), a_ms * gamma(1 + 1 / k), a_ms, k)


def sector_of(direction_deg: Array, sectors: int, first_direction_deg: float = 0.0) -> Indices:
    """The sector whose centre is nearest. A direction on an edge goes to the clockwise side."""
    return np.floor((direction_deg - first_direction_deg) * sectors / 360 + 0.5 + 1e-9).astype(np.int64) % sectors


def spread_rose(rose: Rose, speed_ms: Array, speed_step_ms: float) -> FlowCases:
    """Spread each sector evenly over its whole degrees, and bin its Weibull distribution around the given speeds."""
    assert rose.weibull_a_ms is not None and rose.weibull_k is not None
    direction_deg = np.arange(360.0)
    sector = sector_of(direction_deg, len(rose.frequency), rose.direction_deg[0])
    weight = rose.frequency[sector] / np.bincount(sector)[sector]

    edges_ms = np.maximum(np.append(speed_ms, speed_ms[-1] + speed_step_ms) - speed_step_ms / 2, 0)
    exceeded = np.exp(-((edges_ms / rose.weibull_a_ms[:, None]) ** rose.weibull_k[:, None]))
    binned = exceeded[:, :-1] - exceeded[:, 1:]
    return FlowCases(direction_deg, speed_ms, weight[:, None] * binned[sector], direction_step_deg=1.0)


def rose_of_cases(cases: FlowCases) -> Rose:
    """Flow cases gathered into sectors, for display."""
    count = len(np.unique(cases.direction_deg % 360))
    sectors = count if 8 <= count <= 36 else 36 if count > 36 else 12
    sector = sector_of(cases.direction_deg, sectors)
    frequency = np.bincount(sector, cases.probability.sum(axis=1), sectors).astype(float)
    speed_sum = np.bincount(sector, cases.probability @ cases.speed_ms, sectors)
    mean_speed_ms = np.divide(speed_sum, frequency, out=np.zeros(sectors), where=frequency > 0)
    return Rose(np.arange(sectors) * 360 / sectors, frequency / frequency.sum(), mean_speed_ms)
