"""Which points an annealer listens at, what their limits cost, and how its level-ground tables are kept true there.

Of many dwellings only a few can ever be the loudest, so it has a short list. From time to time that list is renewed for
the layout as it stands, and the exact model says what terrain and ground zones change at each point.
"""

import numpy as np

from cierzo.assessment.noise import heard_at, scheduled
from cierzo.numeric import Array, Indices
from cierzo.search.model import Model
from cierzo.search.noise_moves import ROW_FIELDS, Ears, load_of, schedules_of
from cierzo.search.options import Options
from cierzo.search.state import Genes
from cierzo.study.problem import Problem

_ALWAYS, _LISTED, _SPOTS = 80, 128, 600
# A layout far over a limit says little about the toll at it.
_MOST_OVER = 0.3


def front_rows(model: Model) -> Indices:
    """Those that a lone turbine somewhere comes nearest to breaking, the most often first."""
    if len(model.ears.x) <= _LISTED:
        return np.arange(0)
    spots = model.ground.spots[:: len(model.ground.spots) // _SPOTS + 1]
    voices = np.arange(len(spots)) % model.lost.shape[1]
    counts = np.bincount([load_of(model.ears, spots[[n]], voices[[n]]).argmax() for n in range(len(spots))])
    return np.argsort(-counts, kind="stable")[: min(_ALWAYS, np.count_nonzero(counts))]


class Listening:
    """For one thread. `ears` is changed in place."""

    def __init__(self, problem: Problem, options: Options, whole: Ears, front: Indices) -> None:
        self._problem, self._options, self._schedules = problem, options, schedules_of(problem)
        self._whole, self._front = whole._replace(toll=whole.toll.copy()), front
        self._listed = self._loudest(np.zeros(len(whole.x)))
        self.ears = Ears._make([*(values[self._listed] for values in whole[:ROW_FIELDS]), *whole[ROW_FIELDS:]])
        self.needs_renewal = len(whole.x) > _LISTED or (len(whole.x) > 0 and not problem.is_level_for_sound)

    def _loudest(self, load: Array) -> Indices:
        urgency = load.copy()
        urgency[self._front] = np.inf
        return np.sort(np.argsort(-urgency, kind="stable")[:_LISTED])

    def eased(self, receptor: int) -> "Listening":
        """Another, for which that receptor's limit is 1 dB higher."""
        self._whole.toll[self._listed] = self.ears.toll
        per_limit = self._whole.per_limit * np.where(self._whole.receptor == receptor, 10**-0.1, 1)
        return Listening(self._problem, self._options, self._whole._replace(per_limit=per_limit), self._front)

    def learn(self, load: Array, rate: float) -> None:
        """Tolls rise where a limit is broken, and fall where it has room."""
        np.maximum(self.ears.toll + rate * np.minimum(load - 1, _MOST_OVER), 0, out=self.ears.toll)

    def renew(self, genes: Genes, load: Array) -> None:
        if not self.needs_renewal or not genes.size:
            return
        ears, whole, problem = self.ears, self._whole, self._problem
        level = load_of(whole, genes.points, genes.option * len(self._schedules) + genes.schedule)
        whole.toll[:] = 0
        whole.toll[self._listed], self._listed = ears.toll, self._loudest(level)
        for field in Ears._fields[:ROW_FIELDS]:
            getattr(ears, field)[:] = getattr(whole, field)[self._listed]
        load[:] = level[self._listed]
        if not problem.is_level_for_sound:
            layout = self._options.layout(genes.points, genes.option)
            emitted = scheduled(problem, layout, self._schedules[genes.schedule])
            heard = heard_at(problem, layout, emitted, np.column_stack([ears.x, ears.y, ears.height_m]))
            load[:] = ears.per_limit * heard[np.arange(len(load)), ears.case]
            ears.per_limit[:] *= load / np.maximum(level[self._listed], 1e-300)
