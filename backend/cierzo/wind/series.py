"""Measurements over time, and which of them can be trusted."""

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

import numpy as np
import numpy.typing as npt
import pandas as pd

from cierzo.numeric import Array, Indices

Role = Literal["speed", "direction", "speed_sd", "turbulence", "temperature", "pressure", "humidity", "power", "other"]
Flags = npt.NDArray[np.bool_]

CALM_MS = 0.5
# What a sensor can read, in m/s, °, °C, Pa and %. Anything else, such as 9999 or −273, stands for a missing value.
POSSIBLE: dict[Role, tuple[float, float]] = {
    "speed": (0, 75),
    "direction": (0, 360),
    "speed_sd": (0, 20),
    "turbulence": (0, 5),
    "temperature": (-80, 60),
    "pressure": (40_000, 110_000),
    "humidity": (0, 105),
    "power": (-990, 1e7),
}
_USUAL_STEP_S = 600
_STUCK_SAMPLES, _STUCK_S, _DEAD_LOGGER_S = 18, 3 * 3600, 3 * 86_400


@dataclass(frozen=True)
class Channel:
    name: str
    role: Role
    unit: str  # as in the file; the values are converted
    height_m: float | None
    values: Array  # NaN where the cell is empty or is not a number

    @cached_property
    def possible(self) -> Array:
        """The values with NaN for every code and impossible reading."""
        low, high = POSSIBLE.get(self.role, (-np.inf, np.inf))
        return np.where((self.values >= low) & (self.values <= high), self.values, np.nan)


@dataclass(frozen=True)
class Series:
    """Rows are in order of time and, where a file holds several turbines, one turbine after another."""

    format: str
    rows: int
    time_s: Indices | None  # since 1970
    channels: list[Channel]
    group: Indices | None = None
    group_names: tuple[str, ...] = ()
    date_order: Literal["day_first", "month_first"] | None = None  # where it was inferred from the run of the dates
    untimed_rows: int = 0

    @cached_property
    def _stamps(self) -> Indices:
        return np.empty(0, dtype=np.int64) if self.time_s is None else np.sort(pd.unique(self.time_s))

    @cached_property
    def step_s(self) -> int | None:
        steps, counts = np.unique(np.diff(self._stamps), return_counts=True)
        return int(steps[counts.argmax()]) if len(steps) else None

    @property
    def period_s(self) -> tuple[int, int] | None:
        return (int(self._stamps[0]), int(self._stamps[-1])) if len(self._stamps) else None

    @property
    def missing_steps(self) -> int:
        return int(np.maximum(np.round(np.diff(self._stamps) / (self.step_s or 1)) - 1, 0).sum())

    @property
    def repeated_stamps(self) -> int:
        if self.time_s is None:
            return 0
        same_group = True if self.group is None else np.diff(self.group) == 0
        return int(((np.diff(self.time_s) == 0) & same_group).sum())

    def of_role(self, role: Role) -> list[Channel]:
        return [channel for channel in self.channels if channel.role == role]

    def _runs(self, values: Array) -> tuple[Indices, Indices]:
        """For each row, the number of its run of equal values, and that run's length in rows."""
        run = np.append(0, np.cumsum(values[1:] != values[:-1]))
        return run, np.bincount(run)[run]

    def stuck(self, values: Array) -> Flags:
        """A reading that stays exactly the same for three hours and 18 samples."""
        _, length = self._runs(values)
        return (length >= _STUCK_SAMPLES) & (length * (self.step_s or _USUAL_STEP_S) >= _STUCK_S)

    def stuck_speed(self, speed_ms: Array, direction_deg: Array) -> Flags:
        """Still air also reads the same for hours. So zero is stuck only while the vane turns, or after three days."""
        run, length = self._runs(speed_ms)
        turns = np.append(False, np.abs(np.diff(direction_deg)) > 0)
        is_turning = np.bincount(run, turns)[run] > length / 2
        lasts_s = length * (self.step_s or _USUAL_STEP_S)
        is_dead = is_turning | (lasts_s >= _DEAD_LOGGER_S)
        return self.stuck(speed_ms) & ((speed_ms >= CALM_MS) | is_dead)
