"""A layout's noise at each receptor."""

from typing import NamedTuple

import numpy as np
import shapely

from cierzo.assessment.figures import NoiseLevels, PlacedTurbine, ReceptorLevel
from cierzo.impact.noise import BANDS, intensity_at, level_dba
from cierzo.numeric import Array, Indices
from cierzo.study.noise_limits import background_in
from cierzo.study.problem import Layout, Problem

BINDING_DB = 0.1
_MOST_PRICED = 6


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
    summed = intensity_at if problem.echoes is None else problem.echoes.intensity_at
    return summed(problem.air, problem.landscape, sources_of(problem, turbines), emitted, receivers)


def emitted_by_others(problem: Problem) -> Array:
    """What `scheduled` gives, for the other farms, which have no quiet modes."""
    return emitted_by(problem, problem.neighbours) * period_weights(problem).sum(axis=0)


def existing_at(problem: Problem, receivers: Array) -> Array:
    if not (problem.study.noise.count_neighbours and len(problem.neighbours)):
        return np.zeros((len(receivers), len(problem.noise_limits.cases)))
    return heard_at(problem, problem.neighbours, emitted_by_others(problem), receivers)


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


class Hearing(NamedTuple):
    points: Array  # [point, (x, y, height)]
    receptor: Indices  # [point]
    existing: Array  # [point, case], as are the next two
    total: Array
    load: Array  # the total as a share of its limit; −1 where there is none


def hearing_of(problem: Problem, layout: Layout, schedule: Indices) -> Hearing:
    limits, (points, receptor) = problem.noise_limits, receivers_of(problem, layout.points)
    existing = existing_at(problem, points)
    total = existing + heard_at(problem, layout, scheduled(problem, layout, schedule), points)
    load = np.where(np.isfinite(limits.limit_dba[receptor]), total / limits.allowed[receptor], -1)
    return Hearing(points, receptor, existing, total, load)


def receptor_levels(problem: Problem, layout: Layout, schedule: Indices) -> NoiseLevels:
    limits, noise = problem.noise_limits, problem.study.noise
    points, receptor, existing, total, load = hearing_of(problem, layout, schedule)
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
                binds=margin_db is not None and margin_db < problem.study.search.noise_margin_db + BINDING_DB,
            )
        )
    margins_db = [receptor.margin_db for receptor in receptors if receptor.margin_db is not None]
    return NoiseLevels(receptors=receptors, worst_margin_db=min(margins_db, default=None))


def tightest(noise: NoiseLevels, binding_only: bool = True) -> list[int]:
    """The few receptors for which the worth of a dB is worked out."""
    margins = sorted(
        (each.margin_db, index) for index, each in enumerate(noise.receptors) if each.margin_db is not None
    )
    return [index for _, index in margins[:_MOST_PRICED] if noise.receptors[index].binds or not binding_only]


def schedule_of(problem: Problem, turbines: list[PlacedTurbine]) -> Indices:
    """An assessment's modes, as [turbine, period]."""
    names = {kind.name: [None, *(mode.name for mode in kind.modes)] for kind in problem.types}
    return np.array(
        [[names[each.turbine].index(mode) for mode in each.modes] for each in turbines], dtype=np.int64
    ).reshape(-1, 3)
