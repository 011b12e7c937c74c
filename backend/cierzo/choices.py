"""Choosing one alternative for each of some units, at the least cost within linear limits, by HiGHS."""

import highspy
import numpy as np
from scipy.sparse import csr_array, eye, kron, vstack

from cierzo.numeric import Array, Indices


def cheapest_choices(cost: Array, loads: Array, limit: float, gap: float, nodes: int) -> Indices | None:
    """For costs [unit, alternative], infinite where one is ruled out, and loads [row, unit, alternative].

    It stops within a share `gap` of the least cost, or after so many nodes. None if it has found nothing by then.
    """
    (units, alternatives), is_open = cost.shape, np.isfinite(cost).ravel()
    prices = np.where(is_open, cost.ravel(), 0)
    rows = csr_array(
        vstack([kron(eye(units), np.ones(alternatives)), csr_array(loads.reshape(len(loads), -1) / limit)])
    )
    model = highspy.HighsLp()
    model.num_row_, model.num_col_ = rows.shape
    model.col_cost_, model.col_lower_, model.col_upper_ = (
        1000 * prices / max(prices.max(), 1e-12),
        0.0 * is_open,
        1.0 * is_open,
    )
    model.row_lower_, model.row_upper_ = np.append(np.ones(units), np.full(len(loads), -np.inf)), np.ones(rows.shape[0])
    model.a_matrix_.format_ = highspy.MatrixFormat.kRowwise
    model.a_matrix_.start_, model.a_matrix_.index_, model.a_matrix_.value_ = rows.indptr, rows.indices, rows.data
    model.integrality_ = [highspy.HighsVarType.kInteger] * cost.size
    # Not SciPy's copy of HiGHS, which prints on standard output and would spoil the command line's JSON.
    solver = highspy.Highs()  # type: ignore[no-untyped-call]
    for option, value in {"output_flag": False, "mip_rel_gap": gap, "mip_max_nodes": nodes}.items():
        solver.setOptionValue(option, value)
    solver.passModel(model)
    solver.run()
    if solver.getInfo().primal_solution_status != highspy.kSolutionStatusFeasible:
        return None
    return np.asarray(np.reshape(solver.getSolution().col_value, cost.shape).argmax(axis=1))
