"""Wakes as tables, so that moving one turbine costs microseconds.

A pair's deficit is read by distance and angle, at a representative Ct. Squared deficits add, and a turbine's mean power
is read by direction and total deficit, with the speeds already integrated out.
"""

import functools
from typing import NamedTuple

import numpy as np

from cierzo.numeric import Array, Indices
from cierzo.search.options import Options
from cierzo.study.problem import Problem
from cierzo.study.resource import speed_ratio
from cierzo.turbines.curves import TurbineType
from cierzo.wind.climate import FlowCases

_MERGED_DIRECTIONS = 3
_DEFICIT_STEPS = 256
_DIRECTION_SLOTS = 2048
# A wake ends where its deficit falls to this share of that on its axis.
_FADED = 2e-3


class WakeTables(NamedTuple):
    """`nearness` is √(closest_m / distance), from 0 to 1. Each interpolated axis has a spare entry at its end."""

    closest_m: float
    deficit: Array  # [source option, target option, nearness, angle off the axis as a share of the window]
    window: Array  # [source option, target option, nearness]: half the angle that the wake covers, in radians
    angle: Array  # the directions in radians, ascending and repeated over three turns from −2π, then infinity
    direction: Indices  # the direction of each `angle`
    first_angle: Indices  # [slot]: the first `angle` in or after each equal slot of those three turns
    weight: Array  # [direction]
    climate: Indices  # [direction]: directions with the same distribution of speed share a row of `power_kw`
    power_kw: Array  # [option, climate, total deficit from 0 to 1]


def _coarsened(cases: FlowCases) -> FlowCases:
    """Directions that stand for arcs are merged in threes. Those given as points stay as they are."""
    if cases.direction_step_deg == 0:
        return cases
    shape = (-1, _MERGED_DIRECTIONS)
    probability = cases.probability.reshape(*shape, len(cases.speed_ms)).sum(axis=1)
    step_deg = cases.direction_step_deg * _MERGED_DIRECTIONS
    return FlowCases(cases.direction_deg.reshape(shape).mean(axis=1), cases.speed_ms, probability, step_deg)


def _typical_ct(kind: TurbineType, hub_ms: Array, probability: Array) -> float:
    """Ct averaged over the speeds at which a wake costs power."""
    at_stake = probability * np.maximum(kind.power_at(hub_ms) - kind.power_at(0.8 * hub_ms), 0)
    typical = at_stake @ np.minimum(kind.ct_at(hub_ms), 1) / at_stake.sum() if at_stake.any() else 0
    return float(typical) or 0.8


def _power_table(problem: Problem, kind: TurbineType, hub_ms: Array, typical_ct: float, climates: Array) -> Array:
    radius_m = kind.rotor_diameter_m / 2

    def depth(ct: float) -> float:
        return float(problem.wake.deficit(ct, radius_m, radius_m, np.array([12 * radius_m]), np.zeros(1))[0])

    # Wakes are shallower at high speed. The turbine's own thrust curve stands in for those of its neighbours.
    relative_depth = np.array([depth(ct) for ct in kind.ct_at(hub_ms)]) / depth(typical_ct)
    deficit = np.arange(_DEFICIT_STEPS + 2) / _DEFICIT_STEPS
    return climates @ kind.power_at(hub_ms[:, None] * (1 - relative_depth[:, None] * deficit))


def _pair_table(
    problem: Problem, distance_m: Array, step: float, ct: float, radii_m: tuple[float, float], rise_m: float
) -> tuple[Array, Array]:
    def deficit(angle: Array) -> Array:
        along_m, across_m = distance_m[:, None] * np.cos(angle), distance_m[:, None] * np.sin(angle)
        flat = problem.wake.deficit(ct, *radii_m, along_m.ravel(), np.hypot(across_m, rise_m).ravel())
        return flat.reshape(along_m.shape)

    probe = np.pi / 2 * np.linspace(0, 1, 80) ** 2
    probed = deficit(probe)
    reached = np.where(probed > _FADED * probed.max(axis=1, keepdims=True), np.arange(len(probe)), 0).max(axis=1)
    window = probe[np.minimum(reached + 1, len(probe) - 1)] + step / 2
    angles = len(distance_m) // 2
    angle = window[:, None] * np.arange(angles + 1) / (angles - 1)
    # Averaged over the arc that a direction stands for, so that no turbine can hide between two directions.
    offsets = step * np.linspace(-0.4, 0.4, 5) if step else np.zeros(1)
    return np.mean([deficit(angle + offset) for offset in offsets], axis=0), window


def wake_tables(problem: Problem, options: Options, closest_m: float) -> WakeTables:
    cases = _coarsened(problem.cases)
    weight = cases.probability.sum(axis=1)
    used = np.flatnonzero(weight > 0) if weight.any() else np.arange(1)
    used = used[np.argsort(cases.direction_deg[used])]
    shares = cases.probability[used] / np.maximum(weight[used, None], 1e-300)
    climates, climate = np.unique(shares.round(12), axis=0, return_inverse=True)

    ratio, kinds = speed_ratio(problem.study.wind, options.hub_height_m), [problem.types[k] for k in options.kind]
    speed_probability = cases.probability.sum(axis=0)
    ct = [
        _typical_ct(kind, ratio[options.kind == k].mean() * cases.speed_ms, speed_probability)
        for k, kind in enumerate(problem.types)
    ]
    power_kw = [
        _power_table(problem, kind, ratio[option] * cases.speed_ms, ct[options.kind[option]], climates)
        for option, kind in enumerate(kinds)
    ]

    steps = 96 if len(options) <= 8 else 40
    distance_m = closest_m / np.maximum(np.arange(steps + 2) / steps, 0.01) ** 2
    pair_table = functools.cache(
        functools.partial(_pair_table, problem, distance_m, np.radians(cases.direction_step_deg))
    )
    deficit = np.empty((len(options), len(options), steps + 2, (steps + 2) // 2 + 1), dtype=np.float32)
    window = np.empty(deficit.shape[:3])
    for source, target in np.ndindex(len(options), len(options)):
        radii_m = kinds[source].rotor_diameter_m / 2, kinds[target].rotor_diameter_m / 2
        rise_m = float(abs(options.hub_height_m[source] - options.hub_height_m[target]))
        table, window[source, target] = pair_table(ct[options.kind[source]], radii_m, rise_m)
        deficit[source, target] = table * ratio[source] / ratio[target]

    angle = np.append(np.radians(cases.direction_deg[used]) + 2 * np.pi * np.array([[-1], [0], [1]]), np.inf)
    slots = 6 * np.pi * np.arange(_DIRECTION_SLOTS) / _DIRECTION_SLOTS - 2 * np.pi
    return WakeTables(
        closest_m,
        deficit,  # type: ignore[arg-type]
        window,
        angle,
        np.tile(np.arange(len(used)), 3),
        np.searchsorted(angle, slots),
        weight[used],
        climate.ravel(),
        np.array(power_kw),
    )
