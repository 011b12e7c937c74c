"""Signals, logged by the clock or on change, as time-weighted means over regular steps."""

from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np

from cierzo.numeric import Array, Indices

Quantity = Literal[
    "power", "speed", "direction", "temperature", "pressure", "humidity", "available", "setpoint", "curtailed"
]
_LEAST_COVER = 0.5


@dataclass(frozen=True)
class Signal:
    """Each value holds from its start to its end. The spans are in order, and do not overlap."""

    quantity: Quantity
    turbine: str | None  # None for the plant or its mast
    heading: str
    start_s: Array
    end_s: Array
    values: Array  # kW, m/s, °, °C, Pa, % or a fraction; NaN where the reading is impossible


class Steps(NamedTuple):
    first_s: int
    step_s: int
    size: int

    @property
    def edges_s(self) -> Indices:
        return self.first_s + self.step_s * np.arange(self.size + 1)


def integral(signal: Signal, values: Array, steps: Steps) -> Array:
    """Over each step, in value × seconds."""
    running = np.append(0, np.cumsum(np.nan_to_num(values) * (signal.end_s - signal.start_s)))
    times_s = np.column_stack([signal.start_s, signal.end_s]).ravel()
    return np.diff(np.interp(steps.edges_s, times_s, np.column_stack([running[:-1], running[1:]]).ravel()))


def _mean(signal: Signal, values: Array, steps: Steps) -> Array:
    known_s = integral(signal, 1.0 * ~np.isnan(values), steps)
    mean = integral(signal, values, steps) / np.where(known_s >= _LEAST_COVER * steps.step_s, known_s, np.nan)
    # A difference of running sums is not exact, and a stuck sensor is known by its equal readings.
    return mean.round(5)


def _lowest(signal: Signal, steps: Steps) -> Array:
    lowest = np.full(steps.size, np.nan)
    first = np.floor((signal.start_s - steps.first_s) / steps.step_s).clip(0, steps.size).astype(np.int64)
    after = np.ceil((signal.end_s - steps.first_s) / steps.step_s).clip(0, steps.size).astype(np.int64)
    lengths = after - first
    touched = np.repeat(first - np.cumsum(lengths) + lengths, lengths) + np.arange(lengths.sum())
    np.fmin.at(lowest, touched, np.repeat(signal.values, lengths))
    return lowest


def resampled(signal: Signal, steps: Steps) -> Array:
    """NaN where less than half of a step is known. Directions are averaged as vectors."""
    if signal.quantity == "setpoint":
        # A mean would hide an order that began late in the step.
        return _lowest(signal, steps)
    if signal.quantity == "direction":
        east, north = (_mean(signal, 1000 * part(np.radians(signal.values)), steps) for part in (np.sin, np.cos))
        return np.degrees(np.arctan2(east, north)).round(4) % 360
    return _mean(signal, signal.values, steps)
