"""Which points the annealer listens at, and how its level-ground tables are kept true there.

Of many dwellings only a few can ever be the loudest, so each child gets a short list. From time to time that list is
renewed for the layout as it stands, and the exact model says what terrain and ground zones change at each point.
"""

import numpy as np

from cierzo.assessment.noise import heard_at
from cierzo.numeric import Array, Indices
from cierzo.search.anneal import EXCESS, State
from cierzo.search.model import Model
from cierzo.search.noise_moves import Ears, add_sound, noise_excess, receivers_of
from cierzo.search.options import Options
from cierzo.study.problem import Problem

_ALWAYS, _LISTED, _SPOTS = 80, 128, 600


class Listening:
    def __init__(self, problem: Problem, options: Options, model: Model) -> None:
        self._problem, self._options, self._all, self._receivers = problem, options, model.ears, receivers_of(problem)
        points = len(model.ears.x)
        self._front = np.zeros(points)
        self.needs_renewal = points > _LISTED or (points > 0 and not problem.is_level_for_sound)
        if points > _LISTED:
            spots = model.ground.spots[:: len(model.ground.spots) // _SPOTS]
            loudest = [self._load(spot[None], np.zeros(1, dtype=np.int64)).argmax() for spot in spots]
            counts = np.bincount(loudest, minlength=points)
            self._front[np.argsort(-counts)[: min(_ALWAYS, np.count_nonzero(counts))]] = np.inf

    def _load(self, points: Array, option: Indices) -> Array:
        load = np.zeros(len(self._all.x))
        for (x, y), own in zip(points.tolist(), option.tolist(), strict=True):
            add_sound(self._all, x, y, own, 1.0, load)
        return load

    def _listed(self, load: Array) -> Indices:
        return np.sort(np.argsort(-load - self._front, kind="stable")[:_LISTED])

    def new_ears(self) -> Ears:
        """For one child, which `renew` then changes in place."""
        listed = self._listed(np.zeros(len(self._front)))
        return Ears._make([*(values[listed] for values in self._all[:-1]), self._all.table])

    def renew(self, ears: Ears, state: State) -> None:
        turbines, count = state.turbines, state.turbines.size[0]
        if not self.needs_renewal or not count:
            return
        points, option = np.column_stack([turbines.x, turbines.y])[:count], turbines.option[:count]
        load, before = self._load(points, option), noise_excess(ears, state.load[0])
        listed = self._listed(load)
        for own, whole in zip(ears[:-1], self._all[:-1], strict=True):
            own[:] = whole[listed]
        state.load[0] = load[listed]
        if not self._problem.is_level_for_sound:
            state.load[0] = ears.per_limit * heard_at(
                self._problem, self._options.layout(points, option), self._receivers[listed]
            )
            ears.per_limit[:] *= state.load[0] / np.maximum(load[listed], 1e-300)
        state.totals[EXCESS] += noise_excess(ears, state.load[0]) - before
