"""Integer programmes, written row by row and solved by HiGHS."""

import queue
from collections.abc import Callable, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor, wait
from typing import Any, NamedTuple

import highspy
import numpy as np
import numpy.typing as npt
from scipy.sparse import coo_array

from cierzo.numeric import Array, Indices


class Programme:
    """It minimises."""

    def __init__(self) -> None:
        self.columns, self.rows = 0, 0
        self._columns: list[Array] = []  # [(cost, most, is whole), column]
        self._bounds: list[Array] = [np.empty((2, 0))]
        self._entries: list[tuple[Indices, Indices, Array]] = []

    def add_columns(self, cost: Array, most: npt.ArrayLike = 1.0, whole: bool = False) -> Indices:
        """Each runs from 0. Gives their numbers, in the shape of the costs."""
        self._columns.append(np.array([each.ravel() for each in np.broadcast_arrays(cost, most, whole)], dtype=float))
        self.columns += cost.size
        return np.arange(self.columns - cost.size, self.columns).reshape(cost.shape)

    def add_rows(
        self, columns: Indices, factors: npt.ArrayLike, least: npt.ArrayLike = -np.inf, most: npt.ArrayLike = np.inf
    ) -> Indices:
        """Columns and factors are [row, term], or broadcast to that. Gives the rows' numbers."""
        columns, values = np.broadcast_arrays(np.atleast_2d(columns), np.asarray(factors, dtype=float))
        rows = self.rows + np.arange(len(values))
        self._bounds.append(np.array(np.broadcast_arrays(least, most, rows)[:2], dtype=float))
        self.rows += len(rows)
        self.add_terms(rows[:, None], columns, values)
        return rows

    def add_terms(self, rows: Indices, columns: Indices, factors: Array) -> None:
        at_rows, at_columns, values = (each.ravel() for each in np.broadcast_arrays(rows, columns, factors))
        self._entries.append((at_rows[values != 0], at_columns[values != 0], values[values != 0]))

    def solver(self, **options: float) -> highspy.Highs:
        (cost, most, is_whole), model = np.hstack(self._columns), highspy.HighsLp()
        rows, columns, values = map(np.concatenate, zip(*self._entries, strict=True))
        matrix = coo_array((values, (rows, columns)), shape=(self.rows, self.columns)).tocsr()
        model.num_row_, model.num_col_ = matrix.shape
        model.col_cost_, model.col_lower_, model.col_upper_ = cost, np.zeros(len(cost)), most
        model.row_lower_, model.row_upper_ = np.hstack(self._bounds)
        model.a_matrix_.format_ = highspy.MatrixFormat.kRowwise
        model.a_matrix_.start_, model.a_matrix_.index_, model.a_matrix_.value_ = (
            matrix.indptr,
            matrix.indices,
            matrix.data,
        )
        kinds: Sequence[highspy.HighsVarType] = highspy.HighsVarType.kContinuous, highspy.HighsVarType.kInteger
        model.integrality_ = [kinds[int(each)] for each in is_whole]
        # Not SciPy's copy of HiGHS, which prints on standard output and would spoil the command line's JSON.
        solver = highspy.Highs()  # type: ignore[no-untyped-call]
        for option, value in ({"output_flag": False} | options).items():
            solver.setOptionValue(option, value)
        solver.passModel(model)
        return solver


def solution_of(solver: highspy.Highs) -> Array | None:
    is_found = solver.getInfo().primal_solution_status == highspy.kSolutionStatusFeasible
    return np.array(solver.getSolution().col_value) if is_found else None


class Standing(NamedTuple):
    solution: Array | None  # if there is a new one
    primal: float
    dual: float
    is_proven: bool = False
    is_infeasible: bool = False


def follow(solver: highspy.Highs, every_s: float | None, should_stop: Callable[[], bool]) -> Iterator[Standing]:
    """Solve on another thread, and say how it stands: from time to time, and at the end."""
    bounds, news, is_left = (np.inf, -np.inf), queue.SimpleQueue[Array](), False

    def watch(event: Any) -> None:
        nonlocal bounds
        bounds = event.data_out.mip_primal_bound, event.data_out.mip_dual_bound
        event.interrupt(is_left or should_stop())

    solver.cbMipInterrupt.subscribe(watch)
    solver.cbMipImprovingSolution.subscribe(lambda event: news.put(np.array(event.data_out.mip_solution)))
    with ThreadPoolExecutor(1, thread_name_prefix="highs") as pool:
        solving = pool.submit(solver.run)
        try:
            while wait([solving], every_s).not_done:
                found = [news.get() for _ in range(news.qsize())]
                yield Standing(found[-1] if found else None, *bounds)
        finally:
            is_left = True
    last, info, status = solution_of(solver), solver.getInfo(), solver.getModelStatus()
    primal, statuses = np.inf if last is None else info.objective_function_value, highspy.HighsModelStatus
    yield Standing(last, primal, info.mip_dual_bound, status == statuses.kOptimal, status == statuses.kInfeasible)
