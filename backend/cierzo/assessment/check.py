"""The independent check of limits.

It measures plain distances on the study's own shapes and reads the exact noise levels. It uses none of the search's
tables or widened outlines, so a mistake there cannot pass unseen.
"""

import math
from collections.abc import Iterator

import numpy as np
import shapely
from scipy.spatial import KDTree

from cierzo.assessment.check_works import works_violations
from cierzo.assessment.figures import NoiseLevels, PlacedTurbine, ShadowFlicker, View
from cierzo.assessment.network import Works
from cierzo.energy.turbulence import REFERENCE_INTENSITY
from cierzo.notices import Notice, node_label, notice
from cierzo.numeric import Array
from cierzo.study.land import TOLERANCE_M
from cierzo.study.problem import Layout, Problem

_SPACING_TOLERANCE_M = 0.001
_MAX_PAIRS = 2000


def _metres(distance_m: float) -> float:
    return round(float(distance_m), 2)


def _land(problem: Problem, layout: Layout) -> Iterator[Notice]:
    points = shapely.points(layout.points)
    outside_m = shapely.distance(points, problem.land.boundary)
    for index in np.flatnonzero(outside_m > TOLERANCE_M).tolist():
        yield notice("boundary", [index], turbine=node_label(index), distance_m=_metres(outside_m[index]))
    diameter_m = problem.diameter_m[layout.kind]
    for area in problem.land.turbine_exclusions:
        needed_m = area.turbine_setback_m(diameter_m, layout.hub_height_m + diameter_m / 2)
        for index in np.flatnonzero(area.is_entered_by(points, needed_m)).tolist():
            distance_m, label = area.shape.distance(points[index]), node_label(index)
            if distance_m == 0 and area.shape.area > 0:
                yield notice("zone", [index], turbine=label, name=area.name)
            else:
                apart = {"distance_m": _metres(distance_m), "needed_m": _metres(needed_m[index])}
                yield notice("setback", [index], turbine=label, name=area.name, **apart)


def _blades(problem: Problem, layout: Layout) -> Iterator[Notice]:
    radius_m = problem.diameter_m[layout.kind] / 2
    for index in np.flatnonzero(layout.hub_height_m < radius_m).tolist():
        sizes = {"hub_m": _metres(layout.hub_height_m[index]), "radius_m": _metres(radius_m[index])}
        yield notice("blades", [index], turbine=node_label(index), **sizes)


def _slope(problem: Problem, layout: Layout) -> Iterator[Notice]:
    terrain, limit_percent = problem.land.terrain, problem.land.max_slope_percent
    if terrain is not None and limit_percent is not None:
        slope_percent = terrain.slope_percent.at(layout.points)
        for index in np.flatnonzero(slope_percent > limit_percent).tolist():
            steep = {"slope_percent": float(np.ceil(slope_percent[index] * 10) / 10), "limit_percent": limit_percent}
            yield notice("slope", [index], turbine=node_label(index), **steep)


def _neighbours(problem: Problem, layout: Layout) -> Iterator[Notice]:
    squeeze = problem.spacing.squeeze
    for (name, points), kind in zip(problem.land.neighbours, problem.neighbour_types, strict=True):
        offset_m = points[KDTree(points @ squeeze).query(layout.points @ squeeze)[1]] - layout.points
        apart_m, diameter_m = np.hypot(*offset_m.T), np.maximum(problem.diameter_m[layout.kind], kind.rotor_diameter_m)
        needed_m = problem.spacing.diameters_towards(offset_m) * diameter_m
        for index in np.flatnonzero(apart_m < needed_m - _SPACING_TOLERANCE_M).tolist():
            apart = {"distance_m": _metres(apart_m[index]), "needed_m": _metres(needed_m[index])}
            yield notice("neighbour_spacing", [index], turbine=node_label(index), name=name, **apart)


def over_class(turbines: list[PlacedTurbine]) -> Iterator[Notice]:
    for index, found in enumerate(turbine.turbulence for turbine in turbines):
        if found.own_class is not None and not found.within_class:
            percent = float(np.ceil(10 * found.reference_percent / REFERENCE_INTENSITY[found.own_class]) / 10)
            details = {"percent": percent, "speed_ms": round(found.worst_speed_ms)}
            yield notice("turbulence", [index], turbine=node_label(index), limit=found.own_class, **details)


def _spacing(problem: Problem, layout: Layout, substations: Array) -> Iterator[Notice]:
    diameter_m = problem.diameter_m[layout.kind]
    near = KDTree(layout.points).query_pairs(problem.spacing.along_diameters * diameter_m.max(), output_type="ndarray")
    offset_m = layout.points[near[:, 0]] - layout.points[near[:, 1]]
    apart_m, needed_m = (
        np.hypot(*offset_m.T),
        problem.spacing.diameters_towards(offset_m) * diameter_m[near].max(axis=1),
    )
    for pair in np.flatnonzero(apart_m < needed_m - _SPACING_TOLERANCE_M)[:_MAX_PAIRS]:
        first, second = near[pair].tolist()
        apart = {"distance_m": _metres(apart_m[pair]), "needed_m": _metres(needed_m[pair])}
        yield notice("spacing", [first, second], first=node_label(first), second=node_label(second), **apart)
    for number, substation in enumerate(substations, 1):
        apart_m = np.hypot(*(layout.points - substation).T)
        for index in np.flatnonzero(apart_m < diameter_m / 2 - TOLERANCE_M).tolist():
            apart = {"distance_m": _metres(apart_m[index]), "needed_m": _metres(diameter_m[index] / 2)}
            yield notice("substation", [index], turbine=node_label(index), substation=node_label(-number), **apart)


def _noise(noise: NoiseLevels, kept_db: float) -> Iterator[Notice]:
    for receptor in noise.receptors:
        if receptor.level_dba is not None and receptor.level_dba > receptor.limit_dba:
            # Rounded up, so that a level just over its limit never reads as equal to it.
            level_dba = float(np.ceil(receptor.level_dba * 100) / 100)
            yield notice("noise", name=receptor.name, level_dba=level_dba, limit_dba=round(receptor.limit_dba, 2))
            if (existing_dba := receptor.existing_dba or 0) >= receptor.limit_dba:
                levels = {"level_dba": round(existing_dba, 2), "limit_dba": round(receptor.limit_dba, 2)}
                yield notice("noise_taken", [], name=receptor.name, **levels)
        elif receptor.margin_db is not None and receptor.margin_db < kept_db:
            margin_db = math.floor(100 * receptor.margin_db) / 100
            yield notice("noise_margin", name=receptor.name, margin_db=margin_db, needed_db=kept_db)


def sight_violations(flicker: ShadowFlicker | None, views: list[View]) -> Iterator[Notice]:
    for each in flicker.receptors if flicker and flicker.mode == "limit" else []:
        assert flicker is not None
        if each.hours_year > flicker.max_hours_year:
            hours = float(np.ceil(10 * each.hours_year) / 10)
            yield notice("flicker_hours", name=each.name, hours=hours, limit=flicker.max_hours_year)
        if each.minutes_day > flicker.max_minutes_day:
            yield notice("flicker_minutes", name=each.name, minutes=each.minutes_day, limit=flicker.max_minutes_day)
    for view in views:
        if view.max_turbines is not None and len(view.turbines) > view.max_turbines:
            yield notice("visibility", view.turbines, name=view.name, count=len(view.turbines), limit=view.max_turbines)


def _count(problem: Problem, count: int) -> Iterator[Notice]:
    search = problem.study.search
    if count < search.min_turbines:
        yield notice("too_few_turbines", count=count, limit=search.min_turbines)
    if search.max_turbines is not None and count > search.max_turbines:
        yield notice("too_many_turbines", count=count, limit=search.max_turbines)


def _size(problem: Problem, layout: Layout, investment: float) -> Iterator[Notice]:
    search, capacity_mw = problem.study.search, float(problem.rated_kw[layout.kind].sum()) / 1000
    if search.max_capacity_mw is not None and capacity_mw > search.max_capacity_mw + 1e-8:
        yield notice("capacity", capacity_mw=round(capacity_mw, 4), limit_mw=search.max_capacity_mw)
    if search.max_investment is not None and investment > search.max_investment * (1 + 1e-12):
        money = problem.study.finance.currency
        yield notice("investment", investment=math.ceil(investment), limit=search.max_investment, money=money)
    if search.one_type and (count := len(np.unique(layout.kind))) > 1:
        yield notice("mixed_types", count=count)


def violations(problem: Problem, layout: Layout, noise: NoiseLevels, works: Works, investment: float) -> list[Notice]:
    if not len(layout):
        return list(_count(problem, 0))
    return [
        *_blades(problem, layout),
        *_land(problem, layout),
        *_spacing(problem, layout, problem.frame.to_metres([substation.position for substation in works.substations])),
        *_slope(problem, layout),
        *_neighbours(problem, layout),
        *_noise(noise, problem.study.search.noise_margin_db),
        *_count(problem, len(layout)),
        *_size(problem, layout, investment),
        *works_violations(problem, works),
    ]
