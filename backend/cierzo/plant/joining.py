"""From the signals of any number of files to the plant's records."""

import re
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, field

import numpy as np
import pandas as pd

from cierzo.errors import InputError, QuestionError
from cierzo.notices import Notice, notice
from cierzo.numeric import Array
from cierzo.plant.availability import available_turbines
from cierzo.plant.model import Air
from cierzo.plant.records import DAY_S, Records, day_of
from cierzo.plant.resampling import Quantity, Signal, Steps, integral, resampled
from cierzo.study.section import did_you_mean
from cierzo.wind.density import moist_density_kgm3
from cierzo.wind.series import Series

STEP_S = 600
MAX_YEARS = 10
_MOST_VALUES = 60_000_000
_AIR: dict[Quantity, str] = {"temperature": "temperature_c", "pressure": "pressure_pa", "humidity": "humidity_percent"}


@dataclass
class Log:
    """What the files hold."""

    signals: list[Signal] = field(default_factory=list)
    clocks: dict[Quantity, tuple[int, int]] = field(default_factory=dict)  # a time and the step of a slow, regular file
    counts: Counter[str] = field(default_factory=Counter)  # of rows, and of what was wrong with them
    time_format: str = ""  # for strftime, after the first file's own
    notices: list[Notice] = field(default_factory=list)

    @property
    def turbines(self) -> list[str]:
        """Their names, with T2 before T10."""
        names = {signal.turbine for signal in self.signals if signal.turbine is not None}
        return sorted(names, key=lambda name: re.sub(r"\d+", lambda digits: digits[0].zfill(20), name.casefold()))

    def of(self, quantity: Quantity, turbine: str | None = None) -> list[Signal]:
        return [each for each in self.signals if each.quantity == quantity and each.turbine == turbine]


class Joined:
    """A log on regular steps. Where two files hold the same signal, the first one's value stands."""

    def __init__(self, log: Log, nacelle: str | None, rated_kw: Array) -> None:
        self._log, self._nacelle, self._rated_kw = log, nacelle, rated_kw
        self.headings: dict[Quantity, str] = {}
        self.notices = list(log.notices)
        wind = self._at_station("speed")
        if not wind or not self._at_station("direction"):
            raise self._no_wind()
        anchor_s, step_s = log.clocks.get("power") or log.clocks.get("speed") or (0, STEP_S)
        # A reanalysis that only gives the pressure must not stretch the period.
        spanning = [each for each in log.signals if each.quantity == "power"] or wind
        first_s, last_s = min(each.start_s[0] for each in spanning), max(each.end_s[-1] for each in spanning)
        first_s -= (first_s - anchor_s) % step_s
        self._steps = Steps(int(first_s), step_s, int(np.ceil((last_s - first_s) / step_s)))
        if last_s - first_s > MAX_YEARS * 366 * DAY_S or self._steps.size * len(log.turbines) > _MOST_VALUES:
            raise InputError(
                f"The series runs from {day_of(first_s)} to {day_of(last_s)}, which is too long. "
                "Check its dates, or give it in parts."
            )
        self._is_logged = np.zeros(self._steps.size, dtype=bool)
        for each in spanning + wind:
            self._is_logged |= integral(each, np.ones(len(each.values)), self._steps) > 0

    def _at_station(self, quantity: Quantity) -> list[Signal]:
        own = self._log.of(quantity, self._nacelle) if self._nacelle is not None else []
        return own or self._log.of(quantity)

    def _no_wind(self) -> InputError:
        names = [name for name in self._log.turbines if self._log.of("speed", name)]
        if names and self._nacelle is None:
            return QuestionError(
                f"The series has no mast. Say which turbine's nacelle stands in for one: {', '.join(names[:8])}.",
                "nacelle",
            )
        if names and self._nacelle not in self._log.turbines:
            return QuestionError(
                f'The series has no turbine "{self._nacelle}". {did_you_mean(str(self._nacelle), names)}', "nacelle"
            )
        return QuestionError("The wind's speed and direction were not both found. Name their columns.", "columns")

    def _values(self, signals: Sequence[Signal]) -> Array:
        values = np.full(self._steps.size, np.nan)
        for signal in signals:
            self.headings.setdefault(signal.quantity, signal.heading)
            values = np.where(np.isnan(values), resampled(signal, self._steps), values)
        return values

    def _by_turbine(self, quantity: Quantity) -> Array:
        rows = [self._values(self._log.of(quantity, name)) for name in self._log.turbines]
        return np.reshape(rows, (len(rows), self._steps.size))

    def air(self, assumed: Air) -> Air:
        """The usual air of this series."""
        known = {key: values[~np.isnan(values)] for key, values in self._air_values().items()}
        return assumed.model_copy(update={key: round(float(np.median(v)), 1) for key, v in known.items() if len(v)})

    def _air_values(self) -> dict[str, Array]:
        return {key: self._values(self._at_station(quantity)) for quantity, key in _AIR.items()}

    def _density_kgm3(self, assumed: Air) -> Array:
        air = pd.DataFrame(self._air_values()).interpolate(limit=36, limit_area="inside").fillna(assumed.model_dump())
        return moist_density_kgm3(*air.to_numpy().T)

    def _setpoint_kw(self, power_kw: Array) -> Array:
        """NaN where there is none."""
        if not self._log.of("setpoint") and any(each.quantity == "setpoint" for each in self._log.signals):
            own_kw = self._by_turbine("setpoint")
            lowered_kw = np.nansum((self._rated_kw.mean() - own_kw).clip(min=0), axis=0)
            return np.where(np.isnan(own_kw).all(axis=0), np.nan, self._rated_kw.sum() - lowered_kw)
        setpoint_kw = self._values(self._log.of("setpoint"))
        is_zero = setpoint_kw == 0
        # Some controllers log 0 for "no order".
        runs_on = is_zero.any() and (power_kw[is_zero] > 0.05 * self._rated_kw.sum()).mean() > 0.4
        return np.where(is_zero & runs_on & (is_zero.mean() > 0.5), np.nan, setpoint_kw)

    def limit_kw(self) -> float:
        """A set-point that stands for most of the time is the plant's own limit, and no curtailment."""
        setpoint_kw, rated_kw = self._setpoint_kw(np.full(self._steps.size, np.inf)), float(self._rated_kw.sum())
        highest_kw = np.fmax.reduce(setpoint_kw)
        is_usual = (setpoint_kw[self._is_logged] >= 0.999 * highest_kw).mean() > 0.5
        return float(highest_kw) if is_usual and 0.5 * rated_kw < highest_kw < rated_kw else rated_kw

    def records(self, air: Air, limit_kw: float) -> Records:
        speed_ms, direction_deg = (self._values(self._at_station(each)) for each in ("speed", "direction"))
        power_kw, own_kw = self._values(self._log.of("power")), self._by_turbine("power")
        has_turbines, count = not np.isnan(own_kw).all(), len(self._rated_kw)
        if has_turbines and len(own_kw) != count:
            raise InputError(f"The series holds {len(own_kw)} turbines, and the layout has {count}. They must agree.")
        if has_turbines and not self._log.of("power"):
            power_kw = np.where(np.isnan(own_kw).all(axis=0), np.nan, np.nansum(own_kw, axis=0))
        setpoint_kw = self._setpoint_kw(power_kw)
        setpoint_kw = np.where(setpoint_kw < 0.995 * limit_kw, setpoint_kw, np.inf)
        marks = np.vstack([self._values(self._log.of("curtailed")), self._by_turbine("curtailed")])
        is_flagged = (marks > 0).any(axis=0) & np.isinf(setpoint_kw)
        setpoint_kw[is_flagged] = np.nan_to_num(power_kw[is_flagged]).clip(min=0)
        if self._log.of("available"):
            available = self._values(self._log.of("available"))
        elif has_turbines:
            own_ms, stated = self._by_turbine("speed"), self._by_turbine("available")
            own_ms = np.where(np.isnan(own_ms), speed_ms, own_ms)
            running = available_turbines(own_kw, own_ms, stated, self._rated_kw.mean(), np.isfinite(setpoint_kw))
            available = np.where(np.isnan(own_kw).all(axis=0), np.nan, running / count)
        else:
            available = np.ones(self._steps.size)
            self.notices += [notice("no_availability")] * bool(self._log.of("power"))
        time_s = self._steps.edges_s[:-1]
        series = Series("", len(time_s), time_s, [])
        is_stuck = series.stuck_speed(speed_ms, direction_deg) | (series.stuck(direction_deg) & (speed_ms > 2))
        columns = power_kw, speed_ms, direction_deg, self._density_kgm3(air), available, setpoint_kw, is_stuck
        return Records(self._steps.step_s, time_s, *columns)[self._is_logged]
