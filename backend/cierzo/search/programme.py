"""A layout problem as an integer programme, with one binary for each candidate turbine."""

from typing import NamedTuple

import numpy as np
import numpy.typing as npt

from cierzo.assessment.noise import heard_at, scheduled
from cierzo.assessment.visibility import hidden_from_viewpoints_m, top_m
from cierzo.energy.interactions import Interactions
from cierzo.highs import Programme
from cierzo.numeric import Array, Indices
from cierzo.search.annealer import Terms
from cierzo.search.ledger import own_costs
from cierzo.search.noise_moves import schedules_of
from cierzo.search.scoring import Scorer
from cierzo.search.state import Genes
from cierzo.search.wake_terms import add_wake_terms

_MOST_NOISE_ROWS = 400
# A turbine's share of the spanning trees, in spacings.
_LINK = 1.2


class Layouts(NamedTuple):
    programme: Programme
    built: Indices  # [unit, schedule]: the columns of which at most one is 1
    scale: float  # of the objective, in the annealer's prices
    pairs: int
    triples: int


def noise_loads(scorer: Scorer, units: Genes) -> Array:
    """[row, unit, schedule]: the exact share of a limit that each takes, for the rows that could be broken."""
    problem, ears, schedules = scorer.problem, scorer.model.ears, schedules_of(scorer.problem)
    receivers, loads = (
        np.column_stack([ears.x, ears.y, ears.height_m]),
        np.zeros((len(ears.x), units.size, len(schedules))),
    )
    for unit in range(units.size if len(receivers) else 0):
        one = scorer.layout_of(units.taken(np.array([unit])))
        emitted = np.concatenate([scheduled(problem, one, modes[None]) for modes in schedules], axis=2)
        heard = heard_at(problem, one, emitted, receivers).reshape(len(receivers), len(schedules), -1)
        loads[:, unit] = ears.per_limit[:, None] * heard[np.arange(len(receivers)), :, ears.case]
    total = loads.max(axis=2).sum(axis=1)
    kept = np.union1d(np.argsort(-total)[:_MOST_NOISE_ROWS], loads.argmax(axis=0) if len(loads) else np.arange(0))
    return loads[kept[total[kept] > 1]]


def _add_views(programme: Programme, x: Indices, scorer: Scorer, units: Genes) -> None:
    caps = {
        n: each.max_turbines
        for n, each in enumerate(scorer.problem.study.site.viewpoints)
        if each.max_turbines is not None
    }
    if caps:
        seen = hidden_from_viewpoints_m(scorer.problem, units.points, list(caps)) < top_m(
            scorer.problem, scorer.layout_of(units)
        )
        programme.add_rows(x, seen, most=list(caps.values()))


def _add_spacing(programme: Programme, x: Indices, together: npt.NDArray[np.bool_]) -> None:
    """A row for each clique of turbines that exclude one another, which is tighter than one for each pair."""
    left = np.triu(~together, 1)
    for first, second in np.argwhere(left).tolist():
        if left[first, second]:
            clique = [first, second]
            for other in np.flatnonzero(~together[first] & ~together[second]).tolist():
                clique += [other] * (other not in clique and not together[other, clique].any())
            left[np.ix_(clique, clique)] = False
            programme.add_rows(x[clique], 1, most=1)


def layouts_of(
    scorer: Scorer, terms: Terms, units: Genes, together: npt.NDArray[np.bool_], wakes: Interactions, loads: Array
) -> Layouts:
    model, prices, programme = scorer.model, terms.prices, Programme()
    worth = prices.mean_kw * wakes.alone_kw
    scale = max(worth.max(), prices.option.max(), 1e-9) / 100
    cost = (
        own_costs(model, prices, terms.substations, units)
        + (prices.cable_m + prices.road_m) * _LINK * model.spacing_m[units.option]
    )
    x = programme.add_columns((cost - worth) / scale, whole=True)
    built = x[:, None]
    if model.lost.shape[1] > 1:
        built = programme.add_columns(worth[:, None] * model.lost[units.option] / scale, whole=True)
        programme.add_rows(np.column_stack([x, built]), [-1] + [1] * built.shape[1], 0, 0)
    programme.add_rows(x[: model.pinned, None], 1, least=1)
    programme.add_rows(x, 1, model.fewest, model.most)
    for each, room in ((model.rated_kw, terms.room.kw), (prices.option_investment, terms.room.money)):
        if np.isfinite(room):
            programme.add_rows(x, each[units.option] / room, most=1 + 1e-9)
    if prices.by_count.any():
        counts = np.arange(model.fewest, model.most + 1)
        is_count = programme.add_columns(prices.by_count[counts] / scale, whole=True)
        programme.add_rows(is_count, 1, 1, 1)
        programme.add_rows(np.append(x, is_count), np.append(np.ones(len(x)), -counts), 0, 0)
    programme.add_rows(built.ravel(), loads.reshape(len(loads), built.size), most=1)
    _add_views(programme, x, scorer, units)
    _add_spacing(programme, x, together)
    triples = add_wake_terms(programme, x, wakes, together, prices.mean_kw / scale)
    return Layouts(programme, built, scale, int(np.count_nonzero(wakes.lost_kw)) // 2, triples)
