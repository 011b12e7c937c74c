"""What turbines cost one another in twos and in threes, by the exact flow of each such group alone."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

import numpy as np
import numpy.typing as npt

from cierzo.energy.annual import padded_lanes
from cierzo.energy.curves import pack_curves
from cierzo.energy.flow import Farm, Flow, Inflow, new_sweep
from cierzo.energy.wakes import WakeModel
from cierzo.numeric import Array, Indices
from cierzo.turbines.curves import TurbineType

# A term under this share of a turbine's mean power is left out.
_NEGLIGIBLE = 1e-6
# Of a triple (a, b, c), by its members' places in it. The pair at each place is the one without that member.
PAIRS_OF_TRIPLE = np.array([[1, 2], [0, 2], [0, 1]])


class Interactions(NamedTuple):
    """In mean kW. A farm makes Σ alone − Σ lost + Σ relief, which is exact for up to three turbines."""

    alone_kw: Array  # [turbine]
    lost_kw: Array  # [turbine, turbine]: by the two together; symmetric
    triples: Indices  # [triple, 3], ascending
    relief_kw: Array  # [triple, pair]: what the third turbine takes off that pair's loss; it may be negative


class _Groups:
    def __init__(self, farm: Farm, types: Sequence[TurbineType], inflow: Inflow, wake: WakeModel) -> None:
        self._farm, self._wake, self._curves, self._settings, self._rules = (
            farm,
            wake,
            pack_curves(types),
            wake.settings,
            wake.rules,
        )
        self._inflow = inflow._replace(
            speed_ms=padded_lanes(inflow.speed_ms), probability=padded_lanes(inflow.probability)
        )

    def power_kw(self, members: Sequence[int], directions: Indices) -> Array:
        """[direction, member]."""
        whole, farm, at = self._inflow, Farm._make(values.take(members) for values in self._farm), list(members)
        inflow = Inflow(
            whole.direction_deg[directions],
            whole.sector[directions],
            whole.weight[directions],
            whole.speed_ms,
            whole.ratio.take(at, axis=1),
            whole.wake_scale.take(at, axis=1),
            whole.probability if whole.probability.shape[1] == 1 else whole.probability.take(at, axis=1),
        )
        flow = Flow(np.empty((len(directions), len(at))), np.empty((1, len(at), len(whole.speed_ms))))
        self._wake.kernels.solve(
            self._settings, farm, self._curves, inflow, self._rules, new_sweep(farm, inflow, self._rules), flow
        )
        return flow.power_kw


def _likeliest(lost_kw: npt.NDArray[np.float32], together: npt.NDArray[np.bool_], most: int) -> Indices:
    """The triples in which two wakes meet on one turbine, or follow one another, most strongly."""
    count, root = len(lost_kw), np.sqrt(np.abs(lost_kw))
    meeting = np.array([root[:, own] @ (root[:, own] + root[own]).T for own in range(count)])
    meeting += meeting.transpose(0, 2, 1)
    strength = meeting + meeting.transpose(1, 0, 2) + meeting.transpose(1, 2, 0)
    rising = np.triu(together, 1)
    triples = np.argwhere((strength > 0) & rising[:, :, None] & rising[None] & rising[:, None])
    return triples[np.argsort(-strength[tuple(triples.T)], kind="stable")[:most]]


def _relief_kw(groups: _Groups, alone_kw: Array, lost_kw: npt.NDArray[np.float32], triple: Indices) -> Array:
    """On each turbine, the term goes to the weaker of the two wakes, unless it is more than that wake takes."""
    own = lost_kw[np.ix_(triple, triple)]
    directions = np.flatnonzero(np.count_nonzero(own, axis=(0, 1)) > 1)
    term = (
        groups.power_kw(triple.tolist(), directions).T
        - alone_kw[np.ix_(triple, directions)]
        + own[..., directions].sum(axis=0)
    )
    first, second = own[PAIRS_OF_TRIPLE.T, np.arange(3)][..., directions]
    is_first = (first < second) == (np.abs(term) <= np.minimum(first, second))
    return np.bincount(
        np.where(is_first, PAIRS_OF_TRIPLE[:, 1:], PAIRS_OF_TRIPLE[:, :1]).ravel(), term.ravel(), 3
    ).astype(float)


def interactions(
    farm: Farm,
    types: Sequence[TurbineType],
    inflow: Inflow,
    wake: WakeModel,
    together: npt.NDArray[np.bool_],
    most_triples: int,
    should_stop: Callable[[], bool],
) -> Interactions | None:
    """Of the first turbines, as many as `together` says may or may not stand with one another. None if it is stopped.

    The farm's other turbines are neighbours, whose wakes count on each turbine alone.
    """
    groups, count, every = _Groups(farm, types, inflow, wake), len(together), np.arange(len(inflow.direction_deg))
    alone_kw = np.array([groups.power_kw([own], every)[:, 0] for own in range(count)])
    lost_kw, least_kw = np.zeros((count, count, len(every)), dtype=np.float32), _NEGLIGIBLE * alone_kw.sum(axis=1).max()
    for first, second in np.argwhere(np.triu(together, 1)).tolist():
        if should_stop():
            return None
        lost = alone_kw[[first, second]] - groups.power_kw([first, second], every).T
        if np.abs(lost).sum() > least_kw:
            lost_kw[second, first], lost_kw[first, second] = np.where(np.abs(lost) > least_kw / len(every), lost, 0)
    triples = _likeliest(lost_kw, together, most_triples) if most_triples else np.empty((0, 3), dtype=np.int64)
    relief_kw = np.array([_relief_kw(groups, alone_kw, lost_kw, each) for each in triples]).reshape(-1, 3)
    counts, pair_kw = np.abs(relief_kw).sum(axis=1) > least_kw, lost_kw.sum(axis=2, dtype=float)
    if neighbours := list(range(count, len(farm.x))):
        alone_kw = np.array([groups.power_kw([own, *neighbours], every)[:, 0] for own in range(count)])
    return Interactions(alone_kw.sum(axis=1), pair_kw + pair_kw.T, triples[counts], relief_kw[counts])
