"""The work of a run, by its kind. Each goes on from the checkpoint that earlier workers left."""

import time
from collections.abc import Callable

from cierzo.assessment.assess import assess_study
from cierzo.assessment.figures import Assessment
from cierzo.assessment.scene import Result, scene_of, sketch_of
from cierzo.assessment.search_figures import Step
from cierzo.assessment.summary import member_of
from cierzo.formats.resolve import problem_of
from cierzo.jobs.exchange import StoreExchange
from cierzo.jobs.plant import work_on_plant
from cierzo.jobs.queue import Queue
from cierzo.jobs.turn import Turn
from cierzo.operations import usable_cores, with_result
from cierzo.search.budget import Budget
from cierzo.search.objective import figure
from cierzo.search.patterns import laid_out
from cierzo.search.run import search
from cierzo.search.sweeps import SweepPlan, sweep
from cierzo.search.trade_offs import search_trade_offs
from cierzo.search.warm_up import warm_up
from cierzo.store import islands, runs
from cierzo.store.database import Database
from cierzo.store.tables import Run
from cierzo.study.problem import Problem

# A helper ends a little early, so that its last layout is in time.
_HELPER_SHARE = 0.92


class _Recorder:
    """Writes each generation, numbered on from those that earlier workers wrote."""

    def __init__(self, database: Database, turn: Turn, problem: Problem, before: int) -> None:
        self._database, self._turn, self._problem, self._before = database, turn, problem, before
        self._written: Assessment | None = None

    def __call__(self, step: Step, best: Assessment | None) -> None:
        since = {"generation": self._before + step.generation}
        better = None
        if best is not None and best is not self._written:
            result, self._written = Result(assessment=best, scene=scene_of(self._problem, best)), best
            better = result, sketch_of(self._problem.frame, member_of(best))
        with self._database.transaction() as session:
            runs.record(session, self._turn.token, step.model_copy(update=since), better)
        self._turn.note_checkpoint(step.elapsed_s)


def work(database: Database, queue: Queue, turn: Turn) -> None:
    run_id, token, should_stop = turn.run.id, turn.token, turn.should_stop
    if turn.run.kind == "plant":
        work_on_plant(database, run_id, token, should_stop)
        return
    with database.transaction() as session:
        run = session.get_one(Run, run_id)
        study, checkpoint, before = (
            runs.study_of(database, run),
            runs.best_of(run),
            runs.generations_of(session, run_id),
        )
        islands.prepare(session, run)
    # The others would lose a tree of branches, a point that is half found, or their place in a list.
    turn.can_yield = run.kind == "optimise" and study.search.method == "hybrid"
    resumed = None if checkpoint is None else checkpoint.assessment
    problem = problem_of(study if resumed is None or run.sweep else with_result(study, resumed))
    record = _Recorder(database, turn, problem, before)
    if run.kind == "evaluate":
        if resumed is None:
            assessment = assess_study(laid_out(problem))
            record(Step(generation=1, elapsed_s=0, best=figure(problem, assessment), mean=None), assessment)
        return
    if run.sweep is not None:
        started = time.monotonic() - run.elapsed_s
        for done, so_far in enumerate(sweep(problem, SweepPlan(**run.sweep), problem_of, resumed), 1):
            record(Step(generation=done, elapsed_s=time.monotonic() - started, best=None, mean=None), so_far)
            if should_stop():
                break
        return
    for number in range(1, run.workers):
        queue.send(run_id, number)
    warm_up(study.wake.model, study.search.method)
    budget, seed = Budget(max(run.seconds, run.elapsed_s + 0.1), None, should_stop, run.elapsed_s), run.seed + before
    if run.kind == "trade_offs":
        search_trade_offs(problem, budget, seed, usable_cores(), record, resumed)
    else:
        search(problem, budget, seed, usable_cores(), record, StoreExchange(database, run, 0, problem))


def search_island(database: Database, run_id: str, number: int, should_stop: Callable[[], bool]) -> None:
    with database.transaction() as session:
        run = session.get_one(Run, run_id)
        study = runs.study_of(database, run)
    problem, seconds = problem_of(study), run.elapsed_s + _HELPER_SHARE * max(run.seconds - run.elapsed_s, 0.1)
    warm_up(study.wake.model, study.search.method)
    budget, exchange = Budget(seconds, None, should_stop, run.elapsed_s), StoreExchange(database, run, number, problem)
    search(problem, budget, run.seed + (number << 31), usable_cores(), lambda *_: None, exchange)
