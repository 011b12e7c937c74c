"""The modes, by turbine and period, that keep every noise limit and lose the least energy."""

from functools import cached_property

import numpy as np

from cierzo.assessment.energy import layout_energy
from cierzo.assessment.noise import (
    emitted_by,
    existing_at,
    heard_at,
    period_weights,
    receivers_of,
    scheduled,
    sources_of,
)
from cierzo.choices import cheapest_choices
from cierzo.energy.annual import AnnualEnergy, free_power_kw
from cierzo.impact.noise import attenuations_db
from cierzo.numeric import Array, Indices
from cierzo.study.noise_limits import PERIOD_SHARES
from cierzo.study.problem import Layout, Problem

_ROUNDS, _ROWS_PER_ROUND = 12, 40
# The gap and the number of nodes at which a search for modes stops.
_ROUGH, _FINE = (0.03, 1), (1e-3, 300)
# The solver's own tolerance must not carry a level over its limit.
_SAFE_SHARE = 1 - 1e-5


def lost_shares(problem: Problem, layout: Layout) -> Array:
    """[turbine, mode]: of its energy with no wakes."""
    inflow = problem.site_wind.inflow(layout.points, layout.hub_height_m)
    mean_kw = np.array(
        [free_power_kw(kind, problem.all_types, inflow).sum(axis=0) for kind in problem.mode_kinds[layout.kind].T]
    ).T
    return np.asarray(1 - mean_kw / np.maximum(mean_kw[:, :1], 1e-9))


def kept_shares(problem: Problem, layout: Layout, energy: AnnualEnergy, schedule: Indices) -> Array:
    """Of each turbine's energy after wakes, with each period's wakes solved afresh. The wind is the same in all."""
    kept, usual_gwh = np.ones(len(layout)), energy.turbine_waked_gwh
    if schedule.any():
        for mode in np.unique(schedule.T[schedule.any(axis=0)], axis=0):
            share = PERIOD_SHARES[(mode == schedule.T).all(axis=1)].sum()
            own_gwh = layout_energy(problem, problem.in_modes(layout, mode)).turbine_waked_gwh
            kept -= share * (usual_gwh - own_gwh) / np.maximum(usual_gwh, 1e-12)
    return kept


class Scheduler:
    """Intensities add, so each limit is one row of an integer programme. Only rows that are broken are brought in."""

    def __init__(self, problem: Problem, layout: Layout, energy: AnnualEnergy, hint: Indices | None = None) -> None:
        """A `hint` that complies does for a rough answer."""
        self._problem, self._layout, self._energy, self._hint = problem, layout, energy, hint
        self._found: dict[tuple[bool, int | None], Indices] = {}
        self._solved: dict[tuple[bytes, tuple[float, int]], Indices | None] = {}

    @cached_property
    def _receivers(self) -> tuple[Array, Indices, Array]:
        points, receptor = receivers_of(self._problem, self._layout.points)
        return points, receptor, existing_at(self._problem, points)

    @cached_property
    def cost_gwh(self) -> Array:
        """[turbine, mode], if it held all day. A quieter mode is never taken for nothing."""
        lost = lost_shares(self._problem, self._layout)
        return np.asarray(
            (np.maximum(lost, 0) + 1e-6 * np.arange(lost.shape[1]))
            * np.maximum(self._energy.turbine_waked_gwh, 1e-6)[:, None]
        )

    @cached_property
    def _emitted(self) -> Array:
        """[turbine, mode, band, case]."""
        problem, layout = self._problem, self._layout
        modes = [problem.in_modes(layout, np.full(len(layout), mode)) for mode in range(problem.mode_kinds.shape[1])]
        return np.stack([emitted_by(problem, each) for each in modes], axis=1)

    def _row(self, point: Array, case: int) -> Array:
        """[turbine, mode]: the intensity heard."""
        lost_db = attenuations_db(
            self._problem.air, self._problem.landscape, sources_of(self._problem, self._layout), point.copy()
        )
        return np.asarray(np.einsum("tmb,tb->tm", self._emitted[..., case], 10 ** (-lost_db.sum(axis=1) / 10)))

    def _modes(self, loads: Array, weights: Array, effort: tuple[float, int]) -> Indices | None:
        """For rows [row, turbine, mode] with weights [row, period]. Periods that no row joins are solved apart."""
        if (np.count_nonzero(weights, axis=1) > 1).any():
            joint = (loads[:, :, None] * weights[:, None, :, None]).reshape(len(loads), -1, loads.shape[2])
            found = cheapest_choices(
                (self.cost_gwh[:, None] * PERIOD_SHARES[:, None]).reshape(joint.shape[1:]), joint, _SAFE_SHARE, *effort
            )
            return None if found is None else found.reshape(-1, 3)
        schedule = np.zeros((len(self._layout), 3), dtype=np.int64)
        for period in np.flatnonzero(weights.any(axis=0)):
            own = np.unique(loads[weights[:, period] > 0], axis=0)
            if (key := (own.tobytes(), effort)) not in self._solved:
                self._solved[key] = cheapest_choices(self.cost_gwh, own, _SAFE_SHARE, *effort)
            if (found := self._solved[key]) is None:
                return None
            schedule[:, period] = found
        return schedule

    def cheapest(self, rough: bool = False, eased: int | None = None) -> Indices:
        """[turbine, period]; the quietest modes if none comply. The receptor `eased` is allowed 1 dB more."""
        if (rough, eased) not in self._found:
            self._found[rough, eased] = self._search(rough, eased)
        return self._found[rough, eased]

    def _search(self, rough: bool, eased: int | None) -> Indices:
        problem, layout, modes = self._problem, self._layout, self._problem.mode_kinds.shape[1]
        schedule, rows, weights = np.zeros((len(layout), 3), dtype=np.int64), [], []
        if modes == 1 or not len(layout) or not problem.land.listeners:
            return schedule
        (points, receptor, existing), last = (
            self._receivers,
            np.array([len(kind.modes) for kind in problem.types])[layout.kind, None],
        )
        allowed = problem.noise_budget[receptor] * np.where(receptor == eased, 10**0.1, 1)[:, None]
        left = np.maximum(allowed - existing, 1e-9)

        def load_of(modes: Indices) -> Array:
            return np.asarray(heard_at(problem, layout, scheduled(problem, layout, modes), points) / left)

        if rough and eased is None and self._hint is not None and load_of(self._hint).max() <= 1 - 1e-9:
            return np.minimum(self._hint, last)
        for _ in range(_ROUNDS):
            load = load_of(schedule)
            if load.max() <= 1 - 1e-9:
                return schedule
            broken = [(point, case) for case, own in enumerate(load.T) for point in _worst(own, receptor)]
            rows += [self._row(points[point], case) / left[point, case] for point, case in broken]
            weights += [period_weights(problem)[:, case] for _, case in broken]
            if (found := self._modes(np.array(rows), np.array(weights), _ROUGH if rough else _FINE)) is None:
                break
            schedule = np.minimum(found, last)
        return np.repeat(last, 3, axis=1)

    def lost_gwh(self, schedule: Indices) -> float:
        """By the programme's own prices."""
        return float((np.take_along_axis(self.cost_gwh, schedule, axis=1) @ PERIOD_SHARES).sum())


def _worst(load: Array, receptor: Indices) -> list[int]:
    """The points most over their limit, but only one of every eight in a row along a village."""
    over = np.flatnonzero(load > 1 - 1e-9)
    over = over[np.argsort(-load[over], kind="stable")]
    first = np.unique(receptor[over] * 1_000_003 + over // 8, return_index=True)[1]
    return list(over[np.sort(first)][:_ROWS_PER_ROUND].tolist())
