"""A layout's noise on the map: its level everywhere, and its excess wherever there is a limit."""

import contourpy
import numpy as np
import shapely
from scipy.ndimage import zoom
from scipy.spatial import KDTree

from cierzo.assessment.figures import PlacedTurbine
from cierzo.assessment.noise import audible, heard_at, hearing_of, schedule_of
from cierzo.impact.noise import intensity_map, level_dba, passed_table
from cierzo.numeric import Array
from cierzo.study.problem import Layout, Problem
from cierzo.study.raster import Raster, mesh

CONTOUR_LEVELS_DBA = (35.0, 40.0, 45.0, 50.0, 55.0)
MAP_HEIGHT_M = 4.0
_ROUGH_PATHS, _LIVE_PATHS, PRINT_PATHS = 7000, 40_000, 600_000
_EXCESS_REACH_M, _EXCESS_CELLS, _DISC_CELLS = 4000, 500, 22


def at_night(problem: Problem, turbines: list[PlacedTurbine]) -> Layout:
    """What the maps show."""
    return problem.in_modes(problem.layout_of(turbines), schedule_of(problem, turbines)[:, -1])


def noise_map(problem: Problem, layout: Layout, x: Array, y: Array, paths: int = _LIVE_PATHS) -> Array:
    """The level in dB(A) on a grid [y, x] in the site's frame, 4 m above the ground, as LA90 if every limit is.

    What terrain and ground zones change is worked out on a coarser grid, of about `paths` from a turbine to a place.
    """
    turbines = audible(problem, layout)
    if not len(turbines):
        return level_dba(np.zeros((len(y), len(x))))
    sources, table_of = np.unique(np.column_stack([turbines.kind, turbines.hub_height_m]), axis=0, return_inverse=True)
    points = np.ascontiguousarray(turbines.points)
    reach_m = float(np.hypot(np.ptp(np.append(x, points[:, 0])), np.ptp(np.append(y, points[:, 1]))))
    loudest = 10 ** (np.array([kind.sound_power_dba for kind in problem.all_types]) / 10)
    tables = np.array(
        [passed_table(problem.air, hub_m, MAP_HEIGHT_M, reach_m) @ loudest[int(n)] for n, hub_m in sources]
    )
    levels_dba = (
        level_dba(intensity_map(tables, table_of.ravel(), points, x, y)) + problem.noise_limits.common_offset_db
    )
    if problem.is_level_for_sound:
        return levels_dba
    side = max(int(np.sqrt(paths / len(turbines))), 12)
    few_x, few_y = (np.linspace(along[0], along[-1], min(side, len(along))) for along in (x, y))
    places = mesh(few_x, few_y)
    exact = heard_at(
        problem,
        turbines,
        loudest[turbines.kind, :, None],
        np.column_stack([places, np.full(len(places), MAP_HEIGHT_M)]),
    )
    change_db = level_dba(exact).reshape(len(few_y), -1) - level_dba(
        intensity_map(tables, table_of.ravel(), points, few_x, few_y)
    )
    return np.asarray(levels_dba + zoom(change_db, (len(y) / len(few_y), len(x) / len(few_x)), order=1, mode="nearest"))


def noise_contours(problem: Problem, layout: Layout, rough: bool = False) -> dict[float, list[Array]]:
    """The lines of each contour level that is reached, in the site's frame."""
    if not len(layout):
        return {}
    # Widen the map until the quietest contour closes.
    for margin_m in (2000, 4000, 8000):
        # In round figures, so that the contours do not all quiver when one turbine moves.
        corners = np.array([layout.points.min(axis=0) - margin_m, layout.points.max(axis=0) + margin_m]).round(-3)
        rough_dba = noise_map(problem, layout, *np.linspace(corners[0], corners[1], 5).T.copy())
        if max(rough_dba[[0, -1]].max(), rough_dba[:, [0, -1]].max()) < CONTOUR_LEVELS_DBA[0] - 1:
            break
    x, y = np.linspace(corners[0], corners[1], 140 if rough else 200).T.copy()
    levels_dba = noise_map(problem, layout, x, y, _ROUGH_PATHS if rough else _LIVE_PATHS)
    tracer = contourpy.contour_generator(x, y, levels_dba, line_type="Separate")
    traced = {level: [shapely.LineString(line) for line in tracer.lines(level)] for level in CONTOUR_LEVELS_DBA}
    return {
        level: [shapely.get_coordinates(line.simplify(1.0, preserve_topology=False)) for line in lines]
        for level, lines in traced.items()
        if lines
    }


def excess_map(problem: Problem, turbines: list[PlacedTurbine]) -> Raster:
    """The level less the limit in dB, in the worst period and wind. NaN where nothing is limited.

    Each judged place colours its cell of a raster of limits, its part of a village, or a disc round a dwelling.
    """
    layout, land = problem.layout_of(turbines), problem.land
    hearing = hearing_of(problem, layout, schedule_of(problem, turbines))
    places, excess_db = hearing.points[:, :2], level_dba(hearing.load.max(axis=1))
    is_near = KDTree(layout.points).query(places)[0] < _EXCESS_REACH_M
    shown = np.vstack([layout.points, places[is_near]])
    low, high = shown.min(axis=0) - 400, shown.max(axis=0) + 400
    cell_m, is_cell = float((high - low).max()) / _EXCESS_CELLS, hearing.receptor >= len(land.homes)
    villages = shapely.union_all([home.shape for home in land.homes if home.shape.area > 0])

    def excess_at(points: Array) -> Array:
        found = np.full(len(points), np.nan)
        if is_cell.any():
            cells = KDTree(places[is_cell])
            side_m = np.median(cells.query(cells.data, 2)[0][:, 1]) if cells.n > 1 else _DISC_CELLS * cell_m
            apart_m, nearest = cells.query(points, p=np.inf)
            found = np.where(apart_m < 0.56 * side_m, excess_db[is_cell][nearest], found)
        if not is_cell.all():
            apart_m, nearest = KDTree(places[~is_cell]).query(points)
            is_home = (apart_m < _DISC_CELLS * cell_m) | shapely.contains_xy(villages, points)
            found = np.fmax(found, np.where(is_home, excess_db[~is_cell][nearest], np.nan))
        return found

    return Raster.over([*low, *high], cell_m, excess_at)
