"""From a mast's series to a climate: choosing columns, flagging rows, and shear, turbulence and density."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np
import pandas as pd
from pydantic import BaseModel, Field

from cierzo.errors import InputError
from cierzo.numeric import Array
from cierzo.wind.climate import Histogram, sector_of
from cierzo.wind.density import moist_density_kgm3
from cierzo.wind.long_term import LongTerm
from cierzo.wind.series import CALM_MS, Channel, Flags, Role, Series
from cierzo.wind.shear import fit_exponent

_BIN_MS = 0.25
_SHEAR_FROM_MS = 3.0
_LEAST_SAMPLES = 10
_COMPANIONS: tuple[Role, ...] = ("direction", "speed_sd", "turbulence", "temperature", "pressure", "humidity")


class Exclusion(NamedTuple):
    """A period in which the columns whose names begin with `prefix` are not to be trusted."""

    prefix: str
    start_s: int
    stop_s: int


class RowCounts(BaseModel):
    """Each row is counted once, under the first of these that applies."""

    excluded: int
    missing: int = Field(description="Speed or direction is empty, not a number, a code such as 9999, or impossible.")
    stuck: int
    calm: int = Field(description="Under 0.5 m/s. A calm has no direction.")
    windy: int


class MastFigures(BaseModel):
    columns: dict[str, str] = Field(description="The column used for each quantity.")
    rows: int
    counts: RowCounts
    impossible: dict[str, int] = Field(description="Codes and impossible readings, by column in use.")
    start: str | None
    end: str | None
    step_minutes: float | None
    missing_steps: int
    repeated_stamps: int
    coverage_percent: float = Field(description="Usable rows, of those that the period should have.")
    monthly_coverage_percent: dict[str, float]
    mean_speed_ms: float = Field(description="Of the usable rows, before any long-term correction.")
    profile: list[list[float]] = Field(description="Height and mean speed, while all read over 3 m/s.")
    shear_exponent: float | None
    turbulence_by_speed: list[list[float]] = Field(description="Speed, mean intensity and its 90 % quantile.")
    turbulence_intensity: float | None = Field(description="The mean at 15 m/s.")
    air_density_kgm3: float | None
    long_term: LongTerm | None = None


def _family(name: str) -> str:
    """The same for the sensors of one boom at different heights."""
    return re.sub(r"[\d.]+", "", name.lower())


def _best_speed(series: Series) -> Channel:
    """The highest anemometer among those that work nearly as often as the best."""
    speeds = series.of_role("speed")
    if not speeds:
        names = ", ".join(channel.name for channel in series.channels[:12])
        raise InputError(f"no column looks like a wind speed. Name it in columns.speed; the columns are {names}.")
    if len(speeds) == 1:
        return speeds[0]
    working = np.array([((c.possible >= CALM_MS) & ~series.stuck(c.possible)).sum() for c in speeds])
    good = [channel for channel, count in zip(speeds, working, strict=True) if count >= 0.8 * working.max()]
    return min(good, key=lambda channel: (-(channel.height_m or 0), channel.name))


def choose(series: Series, named: Mapping[str, str]) -> dict[Role, Channel]:
    """The named columns; and for each other quantity, the one that belongs best with the speed."""
    by_name = {channel.name: channel for channel in series.channels}
    speed = by_name[named["speed"]] if "speed" in named else _best_speed(series)
    chosen: dict[Role, Channel] = {"speed": speed}

    def nearness(channel: Channel) -> tuple[bool, float, int]:
        shared = next((n for n, (a, b) in enumerate(zip(channel.name, speed.name, strict=False)) if a != b), 999)
        is_mostly_empty = np.isnan(channel.possible).mean() > 0.5
        return is_mostly_empty, abs((channel.height_m or 0) - (speed.height_m or 0)), -shared

    for role in _COMPANIONS:
        candidates = series.of_role(role)
        if role in ("speed_sd", "turbulence"):
            candidates = [channel for channel in candidates if channel.height_m in (speed.height_m, None)]
        if role in named:
            chosen[role] = by_name[named[role]]
        elif candidates:
            chosen[role] = min(candidates, key=nearness)
    return chosen


def stamp_text(time_s: int) -> str:
    return str(np.datetime64(time_s, "s")).replace("T", " ")


@dataclass(frozen=True)
class Mast:
    speed_ms: Array  # NaN in the rows that are not usable
    direction_deg: Array
    height_m: float | None
    figures: MastFigures

    def binned(self, sectors: int, factor: float = 1.0) -> tuple[Array, Histogram, float]:
        """Each sector's frequency, their histograms, and the share of calms."""
        windy = self.speed_ms >= CALM_MS
        speed_ms = self.speed_ms[windy] * factor
        # Bins are centred on the round values, on which the readings of a coarse logger all lie.
        edges_ms = np.maximum(np.arange(-0.5, speed_ms.max() / _BIN_MS + 2) * _BIN_MS, 0)
        cell = sector_of(self.direction_deg[windy], sectors) * len(edges_ms) + np.searchsorted(edges_ms, speed_ms) - 1
        counts = np.bincount(cell, minlength=sectors * len(edges_ms)).reshape(sectors, -1)[:, :-1].astype(float)
        calm = self.figures.counts.calm / (self.figures.counts.calm + windy.sum())
        return counts.sum(axis=1), Histogram.of(edges_ms, counts), float(calm)


class _Analyst:
    def __init__(self, series: Series, chosen: dict[Role, Channel], exclusions: Sequence[Exclusion]) -> None:
        self.series, self.chosen, self._exclusions = series, chosen, exclusions

    def excluded(self, channel: Channel) -> Flags:
        flags, time_s = np.zeros(self.series.rows, dtype=bool), self.series.time_s
        for prefix, start_s, stop_s in self._exclusions:
            if time_s is not None and channel.name.lower().startswith(prefix):
                flags |= (time_s >= start_s) & (time_s < stop_s)
        return flags

    def trusted(self, channel: Channel) -> Array:
        return np.where(self.excluded(channel) | self.series.stuck(channel.possible), np.nan, channel.possible)

    def flag(self, direction_deg: Array, keep_stuck: bool) -> tuple[Flags, RowCounts]:
        speed_ms, series = self.chosen["speed"].possible, self.series
        is_calm = speed_ms < CALM_MS
        excluded = np.any([self.excluded(self.chosen[r]) for r in ("speed", "direction") if r in self.chosen], axis=0)
        missing = ~excluded & (np.isnan(speed_ms) | (np.isnan(direction_deg) & ~is_calm))
        stuck = np.zeros(series.rows, dtype=bool)
        if not keep_stuck:
            # A vane that never moves at all is a stated direction, not a fault.
            is_vane = np.nanmax(direction_deg, initial=0) > np.nanmin(direction_deg, initial=360)
            stuck = series.stuck_speed(speed_ms, direction_deg) | (series.stuck(direction_deg) & ~is_calm & is_vane)
        stuck &= ~excluded & ~missing
        usable = ~(excluded | missing | stuck)
        counts = {"excluded": excluded, "missing": missing, "stuck": stuck, "calm": usable & is_calm}
        return usable, RowCounts(**{key: int(f.sum()) for key, f in counts.items()}, windy=(usable & ~is_calm).sum())

    def monthly_coverage(self, usable: Flags) -> dict[str, float]:
        series = self.series
        if series.time_s is None or series.period_s is None or series.step_s is None:
            return {}
        first, last = (np.datetime64(end, "s").astype("datetime64[M]") for end in series.period_s)
        months = np.arange(first, last + 2)
        edges_s = months.astype("datetime64[s]").astype(np.int64)
        found = np.histogram(pd.unique(series.time_s[usable]), edges_s)[0] * series.step_s / np.diff(edges_s)
        return {str(month): round(100 * min(share, 1), 1) for month, share in zip(months, found, strict=False)}

    def profile(self) -> Array:
        speed = self.chosen["speed"]
        placed = [channel for channel in self.series.of_role("speed") if channel.height_m]
        boom = [channel for channel in placed if _family(channel.name) == _family(speed.name)]
        channels = boom if len({channel.height_m for channel in boom}) > 1 else placed
        by_height = {c.height_m: values for c in channels[::-1] if ((values := self.trusted(c)) > _SHEAR_FROM_MS).any()}
        together = np.all([values > _SHEAR_FROM_MS for values in by_height.values()], axis=0)
        if len(by_height) < 2 or together.sum() < _LEAST_SAMPLES:
            return np.empty((0, 2))
        return np.array(sorted((height, values[together].mean()) for height, values in by_height.items()))

    def turbulence(self, speed_ms: Array) -> Array:
        if "speed_sd" in self.chosen:
            intensity = self.chosen["speed_sd"].possible / np.maximum(speed_ms, CALM_MS)
        elif "turbulence" in self.chosen:
            intensity = self.chosen["turbulence"].possible
        else:
            return np.empty((0, 3))
        rounded = np.where(np.isnan(intensity), np.nan, np.floor(speed_ms + 0.5))
        bins = ((speed, intensity[rounded == speed]) for speed in range(3, 31))
        rows = [(speed, i.mean(), np.quantile(i, 0.9)) for speed, i in bins if len(i) >= _LEAST_SAMPLES and i.any()]
        return np.array(rows).reshape(-1, 3)

    def density_kgm3(self, height_m: float | None) -> float | None:
        if "temperature" not in self.chosen or "pressure" not in self.chosen:
            return None
        humidity = (
            np.nan_to_num(self.chosen["humidity"].possible, nan=50) if "humidity" in self.chosen else np.array(50)
        )
        density = moist_density_kgm3(self.chosen["temperature"].possible, self.chosen["pressure"].possible, humidity)
        # Density falls by about 1 % in 100 m.
        rise_m = (height_m or 0) - (self.chosen["pressure"].height_m or 0) if height_m else 0
        return None if np.isnan(density).all() else round(float(np.nanmean(density) * np.exp(-rise_m / 10_400)), 4)


def _intensity_at_15_ms(by_speed: Array) -> float | None:
    """From the nearest speed that has enough samples, along the normal turbulence model."""
    if not len(by_speed) or by_speed[:, 0].max() < 8:
        return None
    speed_ms, mean, _ = by_speed[np.abs(by_speed[:, 0] - 15).argmin()]
    return round(float(mean * speed_ms / (0.75 * speed_ms + 3.75)), 4)


def analyse(
    series: Series,
    named: Mapping[str, str],
    exclusions: Sequence[Exclusion] = (),
    keep_stuck: bool = False,
    needs_direction: bool = True,
) -> Mast:
    chosen = choose(series, named)
    if needs_direction and "direction" not in chosen:
        raise InputError("no column looks like a wind direction. Name it in columns.direction.")
    analyst, speed = _Analyst(series, chosen, exclusions), chosen["speed"]
    direction_deg = chosen["direction"].possible if needs_direction else np.zeros(series.rows)
    usable, counts = analyst.flag(direction_deg, keep_stuck)
    if counts.windy == 0:
        raise InputError(
            f'column "{speed.name}" has no usable wind: of {series.rows:,} rows, {counts.missing:,} are missing, '
            f"{counts.stuck:,} stuck and {counts.calm:,} calm. Choose other columns, or set keep_stuck."
        )
    speed_ms, profile = np.where(usable, speed.possible, np.nan), analyst.profile()
    turbulence, period = analyst.turbulence(speed_ms), series.period_s
    expected = series.rows + series.missing_steps * max(len(series.group_names), 1)
    impossible = {c.name: int((np.isnan(c.possible) & ~np.isnan(c.values)).sum()) for c in chosen.values()}
    figures = MastFigures(
        columns={role: channel.name for role, channel in chosen.items()},
        rows=series.rows,
        counts=counts,
        impossible={name: count for name, count in impossible.items() if count},
        start=stamp_text(period[0]) if period else None,
        end=stamp_text(period[1]) if period else None,
        step_minutes=series.step_s and series.step_s / 60,
        missing_steps=series.missing_steps,
        repeated_stamps=series.repeated_stamps,
        coverage_percent=100 * usable.sum() / expected,
        monthly_coverage_percent=analyst.monthly_coverage(usable),
        mean_speed_ms=np.nanmean(speed_ms),
        profile=profile.round(3).tolist(),
        shear_exponent=round(fit_exponent(*profile.T), 4) if len(profile) else None,
        turbulence_by_speed=turbulence.round(4).tolist(),
        turbulence_intensity=_intensity_at_15_ms(turbulence),
        air_density_kgm3=analyst.density_kgm3(speed.height_m),
    )
    return Mast(speed_ms, direction_deg, speed.height_m, figures)
