"""Wakes as tables, so that moving one turbine costs microseconds.

A pair's deficit is read by distance and angle, at a representative Ct. Squares add, and a turbine's mean power is read
by direction and total, with the speeds already integrated out. For a superposition that adds δᵖ, the tables hold
δ^(p/2) in place of δ.
"""

import functools
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cierzo.energy.wakes import Superposition, WakeModel
from cierzo.numeric import Array, Indices
from cierzo.search.climates import Climates, WindMap, climates_of
from cierzo.search.options import Options
from cierzo.study.problem import Problem
from cierzo.turbines.curves import TurbineType

_DIRECTION_SLOTS = 4096
# Added to a wake's half angle, so that a turbine at a sharp edge of it is truly clear.
_CLEARANCE = 1e-5
# A wake ends where its deficit falls to this share of that on its axis.
_FADED, _FINE_FADED = 2e-3, 1e-4
_FINE_STEPS = 500
# The strongest wake alone is nearly what fourth powers add up to, and the chained form nearly a plain sum.
_EXPONENT: dict[Superposition, int] = {"squared": 2, "chained": 1, "linear": 1, "strongest": 4}
# In the chained form, a wake also carries what its source has lost. This is that loss in a usual farm.
_CARRIED = 0.012

Machine = tuple[float, float]  # radius and hub height


class WakeTables(NamedTuple):
    """`nearness` is √(closest_m / distance), from 0 to 1. Each interpolated axis has a spare entry at its end.

    The sources are the options, then the neighbouring farms.
    """

    closest_m: float
    deficit: Array  # [source, target option, nearness, angle off the axis as a share of the window]
    window: Array  # [source, target option, nearness]: half the angle that the wake covers, in radians
    angle: Array  # the directions in radians, ascending and repeated over three turns from −2π, then infinity
    direction: Indices  # the direction of each `angle`
    opposite: Indices  # the direction opposite to each `angle`; empty unless all have one
    first_angle: Indices  # [slot]: the first `angle` in or after each equal slot of those three turns
    weight: Array  # [direction]
    climate: Indices  # [direction]: directions with the same distribution of speed share a row of `power_kw`
    power_kw: Array  # [option, row, total deficit from 0 to 1], flat. Over a resource grid, a share of the free power.
    power_rows: int
    power_steps: int
    free_kw: Array  # [option]: with no wakes; over a resource grid, at one of its windier places
    most_kw: Array  # [option]: and at its windiest
    winds: WindMap


def _typical_ct(kind: TurbineType, hub_ms: Array, probability: Array) -> float:
    """Ct averaged over the speeds at which a wake costs power."""
    at_stake = probability * np.maximum(kind.power_at(hub_ms) - kind.power_at(0.8 * hub_ms), 0)
    typical = at_stake @ np.minimum(kind.ct_at(hub_ms), 1) / at_stake.sum() if at_stake.any() else 0
    return float(typical) or 0.8


def _power_table(
    wake: WakeModel, kind: TurbineType, typical_ct: float, climates: Climates, option: int, fine: bool
) -> Array:
    machine, exponent = (kind.rotor_diameter_m / 2, kind.hub_heights_m[0]), _EXPONENT[wake.superposition]
    behind_m = np.array([kind.rotor_diameter_m * min(6, wake.max_length_diameters or 6)])
    trial_ct = np.append(np.linspace(0, 1, 41), typical_ct)
    *depth, typical = (wake.deficit(ct, machine, machine, behind_m, np.zeros(1))[0] for ct in trial_ct)
    steps = 256 if exponent <= 2 and not (fine and len(climates.shares) < 50) else 2048
    deficit = (np.arange(steps + 2) / steps) ** (2 / exponent)
    table = np.empty((len(climates.shares), len(deficit)))
    for ratio in np.unique(climates.ratio[:, option]):
        hub_ms, rows = ratio * climates.speed_ms, climates.ratio[:, option] == ratio
        # Wakes are shallower at high speed. The turbine's own thrust curve stands in for those of its neighbours.
        relative_depth = np.interp(kind.ct_at(hub_ms), trial_ct[:-1], depth) / (typical or 1)
        table[rows] = climates.shares[rows] @ kind.power_at(hub_ms[:, None] * (1 - relative_depth[:, None] * deficit))
    return table


def _pair_table(
    wake: WakeModel, distance_m: Array, step: float, faded: float, ct: float, source: Machine, target: Machine
) -> tuple[Array, Array]:
    def deficit(angle: Array) -> Array:
        along_m, across_m = distance_m[:, None] * np.cos(angle), distance_m[:, None] * np.sin(angle)
        return wake.deficit(ct, source, target, along_m.ravel(), across_m.ravel()).reshape(along_m.shape)

    probe = np.pi / 2 * np.linspace(0, 1, 80) ** 2
    probed = deficit(probe)
    faint = faded * probed.max(axis=1, keepdims=True)
    reached = np.where(probed > faint, np.arange(len(probe)), 0).max(axis=1)
    inside, outside = probe[reached, None], probe[np.minimum(reached + 1, len(probe) - 1), None]
    for _ in range(12):
        middle = (inside + outside) / 2
        is_waked = deficit(middle) > faint
        inside, outside = np.where(is_waked, middle, inside), np.where(is_waked, outside, middle)
    angles = len(distance_m) // 2
    angle = (inside + step / 2) * np.minimum(np.arange(angles + 1) / (angles - 1), 1)
    # Averaged over the arc that a direction stands for, so that no turbine can hide between two directions.
    offsets = step * np.linspace(-0.4, 0.4, 5) if step else np.zeros(1)
    return np.mean([deficit(angle + offset) for offset in offsets], axis=0), outside[:, 0] + step / 2 + _CLEARANCE


def wake_tables(
    problem: Problem, options: Options, closest_m: float, bounds: Sequence[float], winds: WindMap, fine: bool = False
) -> WakeTables:
    """Fine ones, for the last polish, have every direction and take longer to make and to read."""
    climates, wake, cases = climates_of(problem, options, merge=not fine), problem.wake, problem.site_wind.cases
    kinds = [problem.types[kind] for kind in options.kind] + problem.neighbour_types
    hub_m = np.append(options.hub_height_m, [kind.hub_heights_m[0] for kind in problem.neighbour_types])
    inflow = problem.site_wind.inflow(np.tile(np.reshape(bounds, (2, 2)).mean(axis=0), (len(kinds), 1)), hub_m)
    scale, speeds = inflow.wake_scale.mean(axis=0), cases.probability.sum(axis=0)
    ct = [
        _typical_ct(kind, r * cases.speed_ms, speeds) for kind, r in zip(kinds, inflow.ratio.mean(axis=0), strict=True)
    ]
    power_kw = np.array([_power_table(wake, kinds[n], ct[n], climates, n, fine) for n in range(len(options))])
    if problem.resource.grid is not None:
        power_kw /= np.maximum(power_kw[..., :1], 1e-9)

    pairs = len(options) * len(kinds)
    steps = max(int(_FINE_STEPS / np.sqrt(pairs * (5 if climates.step_deg else 1))) * fine, 96 if pairs <= 64 else 40)
    distance_m = closest_m / np.maximum(np.arange(steps + 2) / steps, 0.01) ** 2
    pair_table = functools.cache(
        functools.partial(_pair_table, wake, distance_m, np.radians(climates.step_deg), _FINE_FADED if fine else _FADED)
    )
    machines = [(kind.rotor_diameter_m / 2, float(height_m)) for kind, height_m in zip(kinds, hub_m, strict=True)]
    deficit = np.empty((len(kinds), len(options), steps + 2, (steps + 2) // 2 + 1), dtype=np.float32)
    window = np.empty(deficit.shape[:3])
    for source, target in np.ndindex(len(kinds), len(options)):
        table, window[source, target] = pair_table(ct[source], machines[source], machines[target])
        if wake.superposition == "chained":
            table = table + _CARRIED * np.minimum(table / _CARRIED, 1)
        deficit[source, target] = (table * scale[source] / scale[target]) ** (_EXPONENT[wake.superposition] / 2)

    angle = np.append(np.radians(climates.direction_deg) + 2 * np.pi * np.array([[-1], [0], [1]]), np.inf)
    slots = 6 * np.pi * np.arange(_DIRECTION_SLOTS) / _DIRECTION_SLOTS - 2 * np.pi
    direction = np.tile(np.arange(len(climates.weight)), 3)
    faces = np.abs((climates.direction_deg[:, None] - climates.direction_deg) % 360 - 180) < 1e-9
    is_mirrored = (faces.sum(axis=1) == 1).all()
    free_kw = most_kw = power_kw[:, climates.climate, 0] @ climates.weight
    if len(winds.local):
        free_kw, most_kw = np.quantile(winds.local[..., 0].sum(axis=3, dtype=float), [0.8, 1], axis=(1, 2))
    return WakeTables(
        closest_m,
        deficit,  # type: ignore[arg-type]
        window,
        angle,
        direction,
        faces.argmax(axis=1)[direction] if is_mirrored else direction[:0],
        np.searchsorted(angle, slots),
        climates.weight,
        climates.climate,
        power_kw.ravel().astype(np.float32),
        power_kw.shape[1],
        power_kw.shape[2] - 2,
        free_kw,
        most_kw,
        winds,
    )
