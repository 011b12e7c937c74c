"""What a plant logged, as means over regular steps."""

from dataclasses import dataclass, fields, replace
from datetime import date, timedelta
from typing import Self

import numpy as np

from cierzo.numeric import Array, Indices
from cierzo.wind.series import Flags

DAY_S = 86_400


def wind_power_wm2(speed_ms: Array, density_kgm3: Array | float) -> Array:
    return 0.5 * density_kgm3 * speed_ms**3


def day_of(time_s: int) -> date:
    return date(1970, 1, 1) + timedelta(days=int(time_s) // DAY_S)


def months_of(time_s: Indices) -> Indices:
    """Counted from January 1970."""
    return time_s.astype("datetime64[s]").astype("datetime64[M]").astype(np.int64)


@dataclass(frozen=True)
class Records:
    """Arrays are [step], in order of time, with NaN where nothing is known."""

    step_s: int
    time_s: Indices  # at the start of the step
    power_kw: Array
    speed_ms: Array
    direction_deg: Array
    density_kgm3: Array
    available: Array  # the fraction of the turbines
    setpoint_kw: Array  # the lowest in the step; infinite while the plant runs free
    is_stuck: Flags  # the anemometer or the vane

    def __len__(self) -> int:
        return len(self.time_s)

    def __getitem__(self, which: Flags | Indices) -> Self:
        return replace(self, **{each.name: getattr(self, each.name)[which] for each in fields(self)[1:]})

    @property
    def wind_power_wm2(self) -> Array:
        return wind_power_wm2(self.speed_ms, self.density_kgm3)

    @property
    def is_curtailed(self) -> Flags:
        return np.isfinite(self.setpoint_kw)

    def mwh(self, power_kw: Array) -> Array:
        return power_kw * self.step_s / 3.6e6

    def faults(self) -> dict[str, Flags]:
        """Why a step says nothing of the free-running plant. A step counts under the first reason that it has."""
        return {
            "no_power": np.isnan(self.power_kw),
            "no_wind": np.isnan(self.speed_ms + self.direction_deg),
            "stuck": self.is_stuck,
            "curtailed": self.is_curtailed,
            "no_availability": np.isnan(self.available),
            # The few turbines that are left stand in other wakes than the whole plant does.
            "unavailable": self.available < 0.5,
        }

    @property
    def is_free(self) -> Flags:
        return ~np.any(list(self.faults().values()), axis=0)
