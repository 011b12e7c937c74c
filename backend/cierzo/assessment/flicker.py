"""A layout's shadow flicker: at each dwelling, through the year, and on the map."""

from datetime import date, timedelta
from typing import NamedTuple

import numpy as np
from pydantic import BaseModel, Field

from cierzo.assessment.figures import ShadedReceptor, ShadowFlicker
from cierzo.errors import InputError
from cierzo.impact.flicker import REACH_PER_BLADE_WIDTH, Rotors, minutes_by_day, shaded_minutes, stops
from cierzo.impact.sun import MINUTES_PER_DAY, YEAR, Sky, sky_of
from cierzo.numeric import Array, Indices
from cierzo.study.problem import Layout, Problem
from cierzo.study.raster import Raster, sample_points
from cierzo.turbines.estimates import estimate_blade_width_m

# A village is judged at every third of the points on its outline that noise is, and at a few inside.
_OUTLINE_STEP, _ACROSS_INSIDE = 3, 4
_MAP_EVERY, _MAP_CELLS = 7, 170


class Place(NamedTuple):
    latitude_deg: float
    longitude_deg: float
    utc_offset_hours: float


class Spell(BaseModel):
    """Minutes in a row in which one turbine shades a window."""

    day: int = Field(description="Of the year, from 1.")
    start_minute: int = Field(description="Of the day, as is the next.")
    end_minute: int
    turbine: int

    @property
    def date(self) -> date:
        return date(YEAR, 1, 1) + timedelta(self.day - 1)


def place_of(problem: Problem) -> Place | None:
    settings, latitude_deg, longitude_deg = problem.study.flicker, problem.study.flicker.latitude_deg, 0.0
    if not problem.frame.is_local:
        longitude_deg, latitude_deg = problem.frame.to_lonlat([[0, 0]])[0].tolist()
    if latitude_deg is None:
        if settings.mode != "report":
            raise InputError("flicker: a study in local metres needs `latitude_deg`, to know where the sun is.")
        return None
    offset_hours = round(longitude_deg / 15) if settings.utc_offset_hours is None else settings.utc_offset_hours
    return Place(latitude_deg, 15 * offset_hours if problem.frame.is_local else longitude_deg, offset_hours)


def _sky(problem: Problem, every: int = 1) -> Sky:
    if (place := place_of(problem)) is None:
        raise InputError("Shadow flicker needs the site's latitude. Give `flicker.latitude_deg`.")
    return sky_of(*place, problem.study.flicker.min_sun_deg, every)


def reach_m(problem: Problem) -> Array:
    """Of each type's shadow."""
    width_m = np.array([kind.blade_width_m or estimate_blade_width_m(kind.rotor_diameter_m) for kind in problem.types])
    return (
        np.full(len(width_m), fixed_m)
        if (fixed_m := problem.study.flicker.max_distance_m)
        else REACH_PER_BLADE_WIDTH * width_m
    )


def _rotors(problem: Problem, layout: Layout) -> Rotors:
    hubs = np.column_stack([layout.points, problem.land.ground_m(layout.points) + layout.hub_height_m])
    return Rotors(np.ascontiguousarray(hubs), problem.diameter_m[layout.kind] / 2, reach_m(problem)[layout.kind])


def _raised(problem: Problem, points: Array) -> Array:
    return np.ascontiguousarray(
        np.column_stack([points, problem.land.ground_m(points) + problem.study.flicker.height_m])
    )


def windows_of(problem: Problem) -> tuple[Array, Indices]:
    """The points [(x, y, elevation)] at which flicker is judged, and where each receptor's end."""
    groups = [
        np.vstack([each.points[::_OUTLINE_STEP], sample_points(each.shape, _ACROSS_INSIDE)])
        if each.shape.area
        else each.points
        for each in problem.land.listeners[: len(problem.land.homes)]
    ]
    return _raised(problem, np.vstack([np.empty((0, 2)), *groups])), np.cumsum(
        [len(each) for each in groups], dtype=np.int64
    )


def flicker_figures(problem: Problem, layout: Layout) -> ShadowFlicker | None:
    if place_of(problem) is None:
        return None
    settings, receptors, stopped_hours = problem.study.flicker, [], np.zeros(len(layout))
    if problem.land.homes:
        sky, rotors, (windows, ends) = _sky(problem), _rotors(problem, layout), windows_of(problem)
        minutes = minutes_by_day(sky, rotors, windows)
        yearly, daily, days = minutes.sum(axis=1), minutes.max(axis=1), np.count_nonzero(minutes, axis=1)
        is_over = (yearly > 60 * settings.max_hours_year) | (daily > settings.max_minutes_day)
        own = list(map(slice, np.append(0, ends[:-1]), ends))
        worst = [part.start + yearly[part].argmax() for part in own]
        receptors = [
            ShadedReceptor(
                name=listener.name,
                position=position,
                hours_year=yearly[point] / 60,
                minutes_day=daily[part].max(),
                days=days[point],
                is_over=bool(is_over[part].any()),
            )
            for listener, part, point, position in zip(
                problem.land.homes, own, worst, problem.frame.to_study(windows[worst, :2]), strict=True
            )
        ]
        if settings.mode == "shutdown":
            over = windows[is_over][np.argsort(-yearly[is_over], kind="stable")]
            for turbine, stopped in stops(
                sky, rotors, over, settings.max_minutes_day, 60 * settings.max_hours_year
            ).items():
                stopped_hours[turbine] = len(stopped) / 60
    limits = settings.model_dump(include={"mode", "max_hours_year", "max_minutes_day"})
    return ShadowFlicker(**limits, receptors=receptors, stopped_hours=stopped_hours.tolist())


def calendar_at(problem: Problem, layout: Layout, position: list[float]) -> list[Spell]:
    window, spells = _raised(problem, problem.frame.to_metres([position]))[0], []
    for turbine, minutes in shaded_minutes(_sky(problem), _rotors(problem, layout), window).items():
        for run in np.split(minutes, 1 + np.flatnonzero((np.diff(minutes) > 1) | (minutes[1:] % MINUTES_PER_DAY == 0))):
            day, start = divmod(int(run[0]), MINUTES_PER_DAY)
            spells.append(Spell(day=day + 1, start_minute=start, end_minute=start + len(run), turbine=turbine))
    return sorted(spells, key=lambda spell: (spell.day, spell.start_minute))


def flicker_map(problem: Problem, layout: Layout) -> Raster:
    """Hours a year, from every seventh minute."""
    sky, rotors = _sky(problem, _MAP_EVERY), _rotors(problem, layout)
    low, high = layout.points.min(axis=0) - rotors.reach_m.max(), layout.points.max(axis=0) + rotors.reach_m.max()

    def hours(points: Array) -> Array:
        return np.asarray(minutes_by_day(sky, rotors, _raised(problem, points)).sum(axis=1) * _MAP_EVERY / 60)

    return Raster.over([*low, *high], float(np.sqrt((high - low).prod())) / _MAP_CELLS, hours)
