"""A layout's noise at each receptor, and on the map."""

import contourpy
import numpy as np
import shapely
from scipy.ndimage import zoom

from cierzo.assessment.figures import NoiseLevels, ReceptorLevel
from cierzo.impact.noise import intensity_at, intensity_map, intensity_table, level_dba
from cierzo.numeric import Array
from cierzo.study.problem import Layout, Problem
from cierzo.study.raster import mesh

CONTOUR_LEVELS_DBA = (35.0, 40.0, 45.0, 50.0, 55.0)
MAP_HEIGHT_M = 4.0
_LIVE_PATHS, PRINT_PATHS = 40_000, 600_000


def audible(problem: Problem, layout: Layout) -> Layout:
    """With the other farms' turbines, if they count."""
    return layout + problem.neighbours if problem.study.noise.count_neighbours else layout


def sources_of(problem: Problem, turbines: Layout) -> tuple[Array, Array]:
    """Each one's (x, y, height, rotor radius), and its sound power by band."""
    sources = np.column_stack([turbines.points, turbines.hub_height_m, problem.diameter_m[turbines.kind] / 2])
    return np.ascontiguousarray(sources), np.array([kind.sound_power_dba for kind in problem.all_types], dtype=float)[
        turbines.kind
    ]


def heard_at(problem: Problem, turbines: Layout, receivers: Array) -> Array:
    """The intensity at each (x, y, height)."""
    return intensity_at(problem.air, problem.landscape, *sources_of(problem, turbines), np.ascontiguousarray(receivers))


def existing_at(problem: Problem, receivers: Array) -> Array:
    return heard_at(problem, problem.neighbours, receivers) * problem.study.noise.count_neighbours


def loudest_places(problem: Problem, layout: Layout) -> tuple[Array, Array]:
    """For each receptor, its highest level in dB(A) and the (x, y, height) at which that is heard."""
    listeners = problem.land.listeners
    if not listeners:
        return np.empty(0), np.empty((0, 3))
    groups = [
        np.vstack([each.points, layout.points[shapely.contains_xy(each.shape, layout.points)]])
        if len(each.points) > 1
        else each.points
        for each in listeners
    ]
    sizes = [len(group) for group in groups]
    points = np.column_stack([np.vstack(groups), np.repeat([float(each.height_m) for each in listeners], sizes)])
    total = heard_at(problem, audible(problem, layout), points)
    loudest = np.lexsort((total, np.repeat(np.arange(len(sizes)), sizes)))[np.cumsum(sizes) - 1]
    return level_dba(total[loudest]), points[loudest]


def receptor_levels(problem: Problem, layout: Layout) -> NoiseLevels:
    levels_dba, points = loudest_places(problem, layout)
    existing = existing_at(problem, points)
    receptors = [
        ReceptorLevel(
            name=listener.name,
            level_dba=level if len(layout) else None,
            existing_dba=others_dba if others else None,
            limit_dba=listener.limit_dba,
            margin_db=listener.limit_dba - level if len(layout) else None,
            position=position,
        )
        for listener, level, others, others_dba, position in zip(
            problem.land.listeners,
            levels_dba.tolist(),
            existing,
            level_dba(existing),
            problem.frame.to_study(points[:, :2]),
            strict=True,
        )
    ]
    margins_db = [receptor.margin_db for receptor in receptors if receptor.margin_db is not None]
    return NoiseLevels(receptors=receptors, worst_margin_db=min(margins_db, default=None))


def noise_map(problem: Problem, layout: Layout, x: Array, y: Array, paths: int = _LIVE_PATHS) -> Array:
    """The level in dB(A) on a grid [y, x] in the site's frame, 4 m above the ground.

    What terrain and ground zones change is worked out on a coarser grid, of about `paths` from a turbine to a place.
    """
    turbines = audible(problem, layout)
    if not len(turbines):
        return level_dba(np.zeros((len(y), len(x))))
    sources, table_of = np.unique(np.column_stack([turbines.kind, turbines.hub_height_m]), axis=0, return_inverse=True)
    points = np.ascontiguousarray(turbines.points)
    reach_m = float(np.hypot(np.ptp(np.append(x, points[:, 0])), np.ptp(np.append(y, points[:, 1]))))
    tables = np.array(
        [
            intensity_table(problem.air, problem.all_types[int(kind)].sound_power_dba, hub_m, MAP_HEIGHT_M, reach_m)
            for kind, hub_m in sources
        ]
    )
    levels_dba = level_dba(intensity_map(tables, table_of.ravel(), points, x, y))
    if problem.is_level_for_sound:
        return levels_dba
    side = max(int(np.sqrt(paths / len(turbines))), 12)
    few_x, few_y = (np.linspace(along[0], along[-1], min(side, len(along))) for along in (x, y))
    places = mesh(few_x, few_y)
    exact = heard_at(problem, turbines, np.column_stack([places, np.full(len(places), MAP_HEIGHT_M)]))
    change_db = level_dba(exact).reshape(len(few_y), -1) - level_dba(
        intensity_map(tables, table_of.ravel(), points, few_x, few_y)
    )
    return np.asarray(levels_dba + zoom(change_db, (len(y) / len(few_y), len(x) / len(few_x)), order=1, mode="nearest"))


def noise_contours(problem: Problem, layout: Layout) -> dict[float, list[Array]]:
    """The lines of each contour level that is reached, in the site's frame."""
    if not len(layout):
        return {}
    # Widen the map until the quietest contour closes.
    for margin_m in (2000, 4000, 8000):
        (west, south), (east, north) = layout.points.min(axis=0) - margin_m, layout.points.max(axis=0) + margin_m
        x, y = np.linspace(west, east, 200), np.linspace(south, north, 200)
        rough_dba = noise_map(problem, layout, x[[0, 50, 100, 150, -1]], y[[0, 50, 100, 150, -1]])
        if max(rough_dba[[0, -1]].max(), rough_dba[:, [0, -1]].max()) < CONTOUR_LEVELS_DBA[0] - 1:
            break
    levels_dba = noise_map(problem, layout, x, y)
    tracer = contourpy.contour_generator(x, y, levels_dba, line_type="Separate")
    traced = {level: [shapely.LineString(line) for line in tracer.lines(level)] for level in CONTOUR_LEVELS_DBA}
    return {
        level: [shapely.get_coordinates(line.simplify(1.0)) for line in lines]
        for level, lines in traced.items()
        if lines
    }
