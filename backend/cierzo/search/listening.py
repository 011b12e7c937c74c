"""Which points the annealer listens at, and how its level-ground tables are kept true there.

Of many dwellings only a few can ever be the loudest, so each child gets a short list. From time to time that list is
renewed for the layout as it stands, and the exact model says what terrain and ground zones change at each point.
"""

import copy

import numpy as np

from cierzo.assessment.noise import heard_at, scheduled
from cierzo.numeric import Array, Indices
from cierzo.search.anneal import EXCESS, State
from cierzo.search.model import Model
from cierzo.search.noise_moves import Ears, add_sound, noise_excess, schedules_of
from cierzo.search.options import Options
from cierzo.study.problem import Problem

_ALWAYS, _LISTED, _SPOTS = 80, 128, 600


class Listening:
    def __init__(self, problem: Problem, options: Options, model: Model) -> None:
        self._problem, self._options, self._all, self._schedules = problem, options, model.ears, schedules_of(problem)
        points = len(model.ears.x)
        self._front = np.zeros(points)
        self.needs_renewal = points > _LISTED or (points > 0 and not problem.is_level_for_sound)
        if points > _LISTED:
            spots = model.ground.spots[:: len(model.ground.spots) // _SPOTS]
            voices = np.arange(len(spots)) % len(self._schedules)
            loudest = [self._load(spots[[n]], voices[[n]]).argmax() for n in range(len(spots))]
            counts = np.bincount(loudest, minlength=points)
            self._front[np.argsort(-counts)[: min(_ALWAYS, np.count_nonzero(counts))]] = np.inf

    def _load(self, points: Array, voice: Indices) -> Array:
        load = np.zeros(len(self._all.x))
        for (x, y), own in zip(points.tolist(), voice.tolist(), strict=True):
            add_sound(self._all, x, y, own, 1.0, load)
        return load

    def _listed(self, load: Array) -> Indices:
        return np.sort(np.argsort(-load - self._front, kind="stable")[:_LISTED])

    def with_limits(self, per_limit: Array) -> "Listening":
        other = copy.copy(self)
        other._all = self._all._replace(per_limit=per_limit)
        return other

    def new_ears(self) -> Ears:
        """For one child, which `renew` then changes in place."""
        listed = self._listed(np.zeros(len(self._front)))
        return Ears._make([*(values[listed] for values in self._all[:-1]), self._all.table])

    def renew(self, ears: Ears, state: State) -> None:
        turbines, count = state.turbines, state.turbines.size[0]
        if not self.needs_renewal or not count:
            return
        points, option = np.column_stack([turbines.x, turbines.y])[:count], turbines.option[:count]
        schedule = state.schedule[:count]
        load, before = self._load(points, option * len(self._schedules) + schedule), noise_excess(ears, state.load[0])
        listed = self._listed(load)
        for own, whole in zip(ears[:-1], self._all[:-1], strict=True):
            own[:] = whole[listed]
        state.load[0] = load[listed]
        if not self._problem.is_level_for_sound:
            layout, receivers = self._options.layout(points, option), np.column_stack([ears.x, ears.y, ears.height_m])
            heard = heard_at(
                self._problem, layout, scheduled(self._problem, layout, self._schedules[schedule]), receivers
            )
            state.load[0] = ears.per_limit * heard[np.arange(len(listed)), ears.case]
            ears.per_limit[:] *= state.load[0] / np.maximum(load[listed], 1e-300)
        state.totals[EXCESS] += noise_excess(ears, state.load[0]) - before
