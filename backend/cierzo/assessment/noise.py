"""A layout's noise at each receptor, and on the map."""

import contourpy
import numpy as np
import shapely
from scipy.ndimage import zoom

from cierzo.assessment.figures import NoiseLevels, PlacedTurbine, ReceptorLevel
from cierzo.impact.noise import BANDS, intensity_at, intensity_map, level_dba, passed_table
from cierzo.numeric import Array, Indices
from cierzo.study.noise_limits import background_in
from cierzo.study.problem import Layout, Problem
from cierzo.study.raster import mesh

CONTOUR_LEVELS_DBA = (35.0, 40.0, 45.0, 50.0, 55.0)
MAP_HEIGHT_M = 4.0
BINDING_DB = 0.1
_MOST_PRICED = 6
_LIVE_PATHS, PRINT_PATHS = 40_000, 600_000


def audible(problem: Problem, layout: Layout) -> Layout:
    """With the other farms' turbines, if they count."""
    return layout + problem.neighbours if problem.study.noise.count_neighbours else layout


def sources_of(problem: Problem, turbines: Layout) -> Array:
    """Each one's (x, y, height, rotor radius)."""
    return np.ascontiguousarray(
        np.column_stack([turbines.points, turbines.hub_height_m, problem.diameter_m[turbines.kind] / 2])
    )


def emitted_by(problem: Problem, turbines: Layout) -> Array:
    """[turbine, band, case]: 10^(Lw/10) at each case's wind speed, before any weighting."""
    cases, known = problem.noise_limits.cases, {}
    machines = list(zip(turbines.kind.tolist(), turbines.hub_height_m.tolist(), strict=True))
    for kind, hub_m in set(machines):
        known[kind, hub_m] = 10 ** (np.array([problem.all_types[kind].sound_at(n.hub_ms(hub_m)) for n in cases]).T / 10)
    return np.array([known[machine] for machine in machines]).reshape(-1, BANDS, len(cases))


def period_weights(problem: Problem) -> Array:
    """[period, case]."""
    return np.array([case.weights for case in problem.noise_limits.cases]).T


def scheduled(problem: Problem, layout: Layout, schedule: Indices) -> Array:
    """What `emitted_by` gives, summed over the periods for modes [turbine, period]."""
    by_period = [emitted_by(problem, problem.in_modes(layout, mode)) for mode in schedule.T]
    return np.ascontiguousarray(np.einsum("ptbc,pc->tbc", by_period, period_weights(problem)))


def heard_at(problem: Problem, turbines: Layout, emitted: Array, receivers: Array) -> Array:
    """[receiver, case]: the intensity at each (x, y, height)."""
    emitted, receivers = np.ascontiguousarray(emitted), np.ascontiguousarray(receivers)
    return intensity_at(problem.air, problem.landscape, sources_of(problem, turbines), emitted, receivers)


def existing_at(problem: Problem, receivers: Array) -> Array:
    emitted = emitted_by(problem, problem.neighbours) * period_weights(problem).sum(axis=0)
    return heard_at(problem, problem.neighbours, emitted, receivers) * problem.study.noise.count_neighbours


def receivers_of(problem: Problem, turbines: Array) -> tuple[Array, Indices]:
    """The (x, y, height) at which noise is judged, with the feet of turbines in a village; and their receptors."""
    listeners = problem.land.listeners
    groups = [
        np.vstack([each.points, turbines[shapely.contains_xy(each.shape, turbines)]])
        if len(each.points) > 1
        else each.points
        for each in listeners
    ]
    receptor = np.repeat(np.arange(len(groups)), np.array([len(group) for group in groups], dtype=np.int64))
    height_m = np.array([each.height_m for each in listeners], dtype=float)[receptor]
    return np.column_stack([np.vstack([np.empty((0, 2)), *groups]), height_m]), receptor


def receptor_levels(problem: Problem, layout: Layout, schedule: Indices) -> NoiseLevels:
    limits, noise, (points, receptor) = problem.noise_limits, problem.study.noise, receivers_of(problem, layout.points)
    existing = existing_at(problem, points)
    total = existing + heard_at(problem, layout, scheduled(problem, layout, schedule), points)
    load = np.where(np.isfinite(limits.limit_dba[receptor]), total / limits.allowed[receptor], -1)
    worst = np.lexsort((load.max(axis=1), receptor))[np.cumsum(np.bincount(receptor)) - 1]
    case = load[worst].argmax(axis=1)
    levels_dba, existing_dba = (
        (level_dba(each[worst, case]) + limits.offset_db).tolist() for each in (total, existing)
    )
    positions, varies, receptors = problem.frame.to_study(points[worst, :2]), bool(np.ptp(schedule, axis=1).any()), []
    for index, listener in enumerate(problem.land.listeners):
        limit_dba, (period, speed_ms) = float(limits.limit_dba[index, case[index]]), limits.cases[case[index]]
        rule = noise.rule_of(noise.receptors[index]) if index < len(noise.receptors) else None
        is_la90 = rule.la90 if rule else noise.procedure == "uk_good_practice"
        margin_db = limit_dba - levels_dba[index] if len(layout) else None
        receptors.append(
            ReceptorLevel(
                name=listener.name,
                level_dba=levels_dba[index] if len(layout) else None,
                existing_dba=existing_dba[index] if existing[worst[index]].any() else None,
                limit_dba=limit_dba,
                margin_db=margin_db,
                position=positions[index],
                period=period if rule or varies else None,
                speed_ms=speed_ms,
                metric="LA90" if is_la90 else "LAeq",
                background_dba=background_in(limits.cases[case[index]], rule, noise.receptors[index]) if rule else None,
                binds=margin_db is not None and margin_db < BINDING_DB,
            )
        )
    margins_db = [receptor.margin_db for receptor in receptors if receptor.margin_db is not None]
    return NoiseLevels(receptors=receptors, worst_margin_db=min(margins_db, default=None))


def tightest(noise: NoiseLevels, within_db: float = BINDING_DB) -> list[int]:
    """The few receptors for which the worth of a dB is worked out."""
    margins = sorted(
        (each.margin_db, index) for index, each in enumerate(noise.receptors) if each.margin_db is not None
    )
    return [index for margin_db, index in margins[:_MOST_PRICED] if margin_db < within_db]


def schedule_of(problem: Problem, turbines: list[PlacedTurbine]) -> Indices:
    """An assessment's modes, as [turbine, period]."""
    names = {kind.name: [None, *(mode.name for mode in kind.modes)] for kind in problem.types}
    return np.array(
        [[names[each.turbine].index(mode) for mode in each.modes] for each in turbines], dtype=np.int64
    ).reshape(-1, 3)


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
