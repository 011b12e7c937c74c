"""The wake terms of pairs and triples, made linear.

A pair's loss is its own term less the relief from its triples, and never less than nothing: without that floor, the
triples of a long row would add up to a gain.

A product variable for each term would do, but leaves a bound so loose that a few dozen sites are never proven. So sites
that are bound up with one another, such as a row, form a group, with a column for each state of the whole group that
carries all its terms. Small groups across those tie them together. Only what is left gets product variables.
"""

import itertools
from collections.abc import Iterator

import numpy as np
import numpy.typing as npt

from cierzo.energy.interactions import PAIRS_OF_TRIPLE, Interactions
from cierzo.highs import Programme
from cierzo.numeric import Array, Indices

Mask = npt.NDArray[np.bool_]
_LARGEST_GROUP, _MOST_STATES = 11, 20_000
_TIE_SIZE, _TIES_PER_SITE = 4, 2
# Of the triples that no one group holds, only the strongest are kept.
_MOST_SPANNING = 300


def _groups(wakes: Interactions) -> Iterator[list[int]]:
    """From the worst pair that has none yet, a group takes in the site that brings most of the terms still free."""
    free_kw, relief_kw, states = np.abs(wakes.lost_kw), np.abs(wakes.relief_kw).sum(axis=1), 0
    is_taken = np.eye(len(free_kw), dtype=bool)
    while free_kw.any() and states < _MOST_STATES:
        group = [int(each) for each in np.unravel_index(free_kw.argmax(), free_kw.shape)]
        while len(group) < _LARGEST_GROUP:
            is_in = np.isin(wakes.triples, group)
            adds = is_in.sum(axis=1) == 2
            brought = (
                np.bincount(wakes.triples[adds][~is_in[adds]], relief_kw[adds], len(free_kw))
                if len(relief_kw)
                else free_kw[group].sum(axis=0)
            )
            brought = brought * ~is_taken[group].any(axis=0)
            if not brought.any():
                break
            group.append(int(brought.argmax()))
        free_kw[np.ix_(group, group)] = 0
        if len(group) > 2:
            is_taken[np.ix_(group, group)] = True
            states += 2 ** len(group)
            yield sorted(group)


def _ties(lost_kw: Array, home: Indices) -> list[tuple[int, ...]]:
    """A few sites that all wake one another, but not in one group."""
    found: dict[tuple[int, ...], float] = {}
    worst_first = np.argsort(-np.triu(lost_kw), axis=None, kind="stable")[: 4 * len(lost_kw)]
    for first, second in zip(*np.unravel_index(worst_first, lost_kw.shape), strict=True):
        for third in np.argsort(-np.minimum(lost_kw[first], lost_kw[second]), kind="stable")[:4]:
            tie = [first, second, third]
            while len(tie) < _TIE_SIZE and lost_kw[tie].min(axis=0).max() > 0:
                tie.append(lost_kw[tie].min(axis=0).argmax())
            pairs = tuple(np.array(list(itertools.combinations(tie, 2))).T)
            if lost_kw[pairs].min() > 0 and (np.ptp(home[pairs]) or home[pairs][0] < 0):
                found[tuple(sorted(map(int, tie)))] = lost_kw[pairs].min() * len(tie)
    return sorted(found, key=lambda tie: -found[tie])[: _TIES_PER_SITE * len(lost_kw)]


def _states(members: Indices, together: Mask) -> Mask:
    """[state, member]: every choice among them that keeps the spacing."""
    states = (np.arange(2 ** len(members))[:, None] >> np.arange(len(members)) & 1).astype(bool)
    clashes = np.triu(~together[np.ix_(members, members)], 1)
    return states[~((states @ clashes) & states).any(axis=1)]


class _Terms:
    def __init__(self, programme: Programme, x: Indices, wakes: Interactions, together: Mask, per_kw: float) -> None:
        self._programme, self._x, self._together, self._lost = programme, x, together, per_kw * wakes.lost_kw
        self._groups, self._home = list(map(np.array, _groups(wakes))), np.full(together.shape, -1)
        for number, group in enumerate(self._groups):
            self._home[np.ix_(group, group)] = number
        # A relief is one triple's, on one of its pairs.
        homes = self._home[wakes.triples[:, PAIRS_OF_TRIPLE[:, 0]], wakes.triples[:, PAIRS_OF_TRIPLE[:, 1]]]
        is_inside = (homes[:, 0] >= 0) & (np.ptp(homes, axis=1) == 0)
        is_kept = is_inside.copy()
        is_kept[np.argsort(-np.abs(wakes.relief_kw).sum(axis=1) * ~is_inside, kind="stable")[:_MOST_SPANNING]] = True
        self._triple, side = np.nonzero(wakes.relief_kw * is_kept[:, None])
        self._triples, self._relief = wakes.triples, per_kw * wakes.relief_kw[self._triple, side]
        self._pair, self._third = (
            wakes.triples[self._triple[:, None], PAIRS_OF_TRIPLE[side]],
            wakes.triples[self._triple, side],
        )
        self._is_inside = is_inside[self._triple]
        self._loss_row, self._y = np.full(together.shape, -1), np.full(together.shape, -1)

    def _add_products(self, ties: list[tuple[int, ...]]) -> None:
        """y for the pairs, and z for the triples, that no one group holds."""
        programme, x, outside = self._programme, self._x, ~self._is_inside
        relieved = np.unique(self._pair[outside], axis=0)
        loss = programme.add_columns(np.ones(len(relieved)), np.inf)
        self._loss_row[tuple(relieved.T)] = programme.add_rows(loss[:, None], 1, least=0)
        numbers, triple = np.unique(self._triple[outside], return_inverse=True)
        triples, is_bound = self._triples[numbers], np.triu(self._lost < 0) & (self._home < 0)
        for members in (*triples, *ties):
            is_bound[np.ix_(members, members)] = True
        pairs = np.argwhere(np.triu(is_bound | ((self._lost != 0) & (self._home < 0)), 1))
        at = tuple(pairs.T)
        is_loose, is_floored = self._home[at] < 0, self._loss_row[at] >= 0
        lost = self._lost[at] * is_loose
        y = self._y[at] = programme.add_columns(np.where(is_floored, np.minimum(lost, 0), lost))
        programme.add_terms(self._loss_row[at][is_floored], y[is_floored], -np.maximum(lost, 0)[is_floored])
        programme.add_rows(np.column_stack([y, x[pairs]])[is_loose], [1, -1, -1], least=-1)
        # A plain loss needs no upper bound, as nothing is gained by it.
        for member in pairs.T:
            programme.add_rows(np.column_stack([y, x[member]])[is_loose & is_bound[at]], [1, -1], most=0)
        z, side = (
            programme.add_columns(np.zeros(len(triples))),
            self._y[triples[:, PAIRS_OF_TRIPLE[:, 0]], triples[:, PAIRS_OF_TRIPLE[:, 1]]],
        )
        programme.add_terms(self._loss_row[tuple(self._pair[outside].T)], z[triple], self._relief[outside])
        # A triple's term may have either sign, and its product is bounded on the side to which it is pushed.
        gains, loses = (np.isin(np.arange(len(z)), triple[sign * self._relief[outside] > 0]) for sign in (1, -1))
        for own, others in enumerate(PAIRS_OF_TRIPLE):
            programme.add_rows(np.column_stack([z, side[:, own]])[gains], [1, -1], most=0)
            programme.add_rows(
                np.column_stack([z, side[:, others], x[triples[:, own]]])[loses], [1, -1, -1, 1], least=0
            )

    def _add_states(self, members: Indices, states: Mask, cost: Array, linked: Mask) -> Indices:
        """A blend of states, which agrees with x and with the y of the `linked` pairs."""
        programme, blend = self._programme, self._programme.add_columns(cost)
        first, second = np.nonzero(linked & (self._y[np.ix_(members, members)] >= 0))
        programme.add_rows(blend, 1, 1, 1)
        rows = programme.add_rows(
            np.append(self._x[members], self._y[members[first], members[second]])[:, None], -1, 0, 0
        )
        programme.add_terms(
            rows, blend[:, None], np.hstack([states, states[:, first] & states[:, second]]).astype(float)
        )
        return blend

    def _add_group(self, number: int, members: Indices) -> None:
        states, block = _states(members, self._together), np.ix_(members, members)
        is_own, lost = np.triu(self._home[block] == number, 1), self._lost[block]
        relief, inside = np.zeros((len(members),) * 3), self._is_inside & (self._home[tuple(self._pair.T)] == number)
        relief[(*np.searchsorted(members, self._pair[inside]).T, np.searchsorted(members, self._third[inside]))] = (
            self._relief[inside]
        )
        both = (states[:, :, None] & states[:, None])[:, is_own]
        loss, rows = both * (np.maximum(lost, 0)[is_own] - states @ relief[is_own].T), self._loss_row[block][is_own]
        cost = np.maximum(loss[:, rows < 0], 0).sum(axis=1) + both @ np.minimum(lost, 0)[is_own]
        blend = self._add_states(members, states, cost, is_own)
        self._programme.add_terms(rows[rows >= 0], blend[:, None], -loss[:, rows >= 0])

    def add(self) -> int:
        ties = _ties(self._lost, self._home)
        self._add_products(ties)
        for number, members in enumerate(self._groups):
            self._add_group(number, members)
        for members in map(np.array, ties):
            states = _states(members, self._together)
            self._add_states(members, states, np.zeros(len(states)), np.ones((len(members),) * 2, dtype=bool))
        return len(np.unique(self._triple))


def add_wake_terms(programme: Programme, x: Indices, wakes: Interactions, together: Mask, per_kw: float) -> int:
    """For the columns x of the candidates, at a cost for each kW that is lost. Gives the number of triples kept."""
    return _Terms(programme, x, wakes, together, per_kw).add()
