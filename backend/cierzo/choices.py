"""Choosing one alternative for each of some units, at the least cost within linear limits, by HiGHS."""

import numpy as np

from cierzo.highs import Programme, solution_of
from cierzo.numeric import Array, Indices


def cheapest_choices(cost: Array, loads: Array, limit: float, gap: float, nodes: int) -> Indices | None:
    """For costs [unit, alternative], infinite where one is ruled out, and loads [row, unit, alternative].

    It stops within a share `gap` of the least cost, or after so many nodes. None if it has found nothing by then.
    """
    is_open, programme = np.isfinite(cost), Programme()
    prices = np.where(is_open, cost, 0)
    chosen = programme.add_columns(1000 * prices / max(prices.max(), 1e-12), is_open, whole=True)
    programme.add_rows(chosen, 1, 1, 1)
    programme.add_rows(chosen.ravel(), loads.reshape(len(loads), -1) / limit, most=1)
    solver = programme.solver(mip_rel_gap=gap, mip_max_nodes=nodes)
    solver.run()
    found = solution_of(solver)
    return None if found is None else np.asarray(found[chosen].argmax(axis=1))
