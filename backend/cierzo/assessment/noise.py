"""A layout's noise at each receptor, and on the map."""

import contourpy
import numpy as np
import shapely

from cierzo.assessment.figures import NoiseLevels, ReceptorLevel
from cierzo.impact.noise import intensity, intensity_map, intensity_table, level_dba
from cierzo.numeric import Array
from cierzo.study.problem import Layout, Problem

CONTOUR_LEVELS_DBA = (35.0, 40.0, 45.0, 50.0, 55.0)
MAP_HEIGHT_M = 4.0


def loudest_places(problem: Problem, layout: Layout) -> tuple[Array, Array]:
    """For each receptor, its highest level in dB(A) and the point at which that is heard."""
    listeners = problem.land.listeners
    if not listeners:
        return np.empty(0), np.empty((0, 2))
    groups = [
        np.vstack([each.points, layout.points[shapely.contains_xy(each.shape, layout.points)]])
        if each.shape.area > 0
        else each.points
        for each in listeners
    ]
    sizes = [len(group) for group in groups]
    points, height_m = np.vstack(groups), np.repeat([float(each.height_m) for each in listeners], sizes)
    total = np.zeros(len(points))
    for source, kind, hub_m in zip(layout.points, layout.kind, layout.hub_height_m, strict=True):
        flat_m = np.hypot(*(points - source).T)
        total += intensity(problem.air, problem.types[kind].sound_power_dba, hub_m, height_m, flat_m)
    starts = np.cumsum([0, *sizes[:-1]])
    loudest = [start + total[start : start + size].argmax() for start, size in zip(starts, sizes, strict=True)]
    return level_dba(total[loudest]), points[loudest]


def receptor_levels(problem: Problem, layout: Layout) -> NoiseLevels:
    levels_dba, points = loudest_places(problem, layout)
    receptors = [
        ReceptorLevel(
            name=listener.name,
            level_dba=level if len(layout) else None,
            limit_dba=listener.limit_dba,
            margin_db=listener.limit_dba - level if len(layout) else None,
            position=position,
        )
        for listener, level, position in zip(
            problem.land.listeners, levels_dba.tolist(), problem.frame.to_study(points), strict=True
        )
    ]
    margins_db = [receptor.margin_db for receptor in receptors if receptor.margin_db is not None]
    return NoiseLevels(receptors=receptors, worst_margin_db=min(margins_db, default=None))


def noise_map(problem: Problem, layout: Layout, x: Array, y: Array) -> Array:
    """The level in dB(A) on a grid [y, x] in the site's frame, 4 m above the ground."""
    if not len(layout):
        return level_dba(np.zeros((len(y), len(x))))
    sources, table_of = np.unique(np.column_stack([layout.kind, layout.hub_height_m]), axis=0, return_inverse=True)
    reach_m = float(np.hypot(np.ptp(np.append(x, layout.points[:, 0])), np.ptp(np.append(y, layout.points[:, 1]))))
    tables = [
        intensity_table(problem.air, problem.types[int(kind)].sound_power_dba, hub_m, MAP_HEIGHT_M, reach_m)
        for kind, hub_m in sources
    ]
    return level_dba(intensity_map(np.array(tables), table_of.ravel(), np.ascontiguousarray(layout.points), x, y))


def noise_contours(problem: Problem, layout: Layout) -> dict[float, list[Array]]:
    """The lines of each contour level that is reached, in the site's frame."""
    if not len(layout):
        return {}
    # Widen the map until the quietest contour closes.
    for margin_m in (2000, 4000, 8000):
        (west, south), (east, north) = layout.points.min(axis=0) - margin_m, layout.points.max(axis=0) + margin_m
        x, y = np.linspace(west, east, 200), np.linspace(south, north, 200)
        levels_dba = noise_map(problem, layout, x, y)
        if max(levels_dba[[0, -1]].max(), levels_dba[:, [0, -1]].max()) < CONTOUR_LEVELS_DBA[0]:
            break
    tracer = contourpy.contour_generator(x, y, levels_dba, line_type="Separate")
    traced = {level: [shapely.LineString(line) for line in tracer.lines(level)] for level in CONTOUR_LEVELS_DBA}
    return {
        level: [shapely.get_coordinates(line.simplify(1.0)) for line in lines]
        for level, lines in traced.items()
        if lines
    }
