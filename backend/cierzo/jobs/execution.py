"""Carrying out one run: claim it, keep its heartbeat, record each generation, and end it."""

import logging
import threading
import time
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress

from sqlalchemy.exc import OperationalError
from sqlalchemy.orm import Session

from cierzo.assessment.assess import assess_study
from cierzo.assessment.figures import Assessment
from cierzo.assessment.scene import Result, scene_of, sketch_of
from cierzo.assessment.search_figures import Step
from cierzo.assessment.summary import member_of
from cierzo.errors import InputError, NoCompliantLayoutError
from cierzo.formats.resolve import problem_of
from cierzo.jobs.exchange import StoreExchange
from cierzo.jobs.plant import work_on_plant
from cierzo.jobs.queue import Queue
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

# A heartbeat also brings back the request to stop, so it is frequent.
HEARTBEAT_S = 0.4
# A helper ends a little early, so that its last layout is in time.
_HELPER_SHARE = 0.92
_log = logging.getLogger(__name__)


@contextmanager
def _heartbeat(database: Database, token: str, goes_on: Callable[[Session, str], bool]) -> Iterator[threading.Event]:
    """Gives an event that is set when the run should stop."""
    stop, ended = threading.Event(), threading.Event()

    def beat() -> None:
        while not ended.wait(HEARTBEAT_S):
            try:
                with database.transaction() as session:
                    if not goes_on(session, token):
                        stop.set()
            except OperationalError as error:
                _log.warning("A heartbeat did not reach the database: %s", error.orig)

    thread = threading.Thread(target=beat, name="heartbeat", daemon=True)
    thread.start()
    try:
        yield stop
    finally:
        ended.set()
        thread.join()


class _Recorder:
    """Writes each generation, numbered on from those that earlier workers wrote."""

    def __init__(self, database: Database, token: str, problem: Problem, before: int) -> None:
        self._database, self._token, self._problem, self._before = database, token, problem, before
        self._written: Assessment | None = None

    def __call__(self, step: Step, best: Assessment | None) -> None:
        since = {"generation": self._before + step.generation}
        better = None
        if best is not None and best is not self._written:
            result, self._written = Result(assessment=best, scene=scene_of(self._problem, best)), best
            better = result, sketch_of(self._problem.frame, member_of(best))
        with self._database.transaction() as session:
            runs.record(session, self._token, step.model_copy(update=since), better)


def _work(database: Database, queue: Queue, run_id: str, token: str, should_stop: Callable[[], bool]) -> None:
    with database.transaction() as session:
        run = session.get_one(Run, run_id)
    if run.kind == "plant":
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
    resumed = None if checkpoint is None else checkpoint.assessment
    problem = problem_of(study if resumed is None or run.sweep else with_result(study, resumed))
    record = _Recorder(database, token, problem, before)
    if run.kind == "evaluate":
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
        search(problem, budget, seed, usable_cores(), record, StoreExchange(database, run_id, 0, problem))


def help_with(database: Database, run_id: str, number: int, shutting_down: threading.Event) -> None:
    """Search one more island of a run that another worker holds. The run loses nothing if this fails."""
    with database.transaction() as session:
        if (token := islands.join(session, run_id, number)) is None:
            return
        run = session.get_one(Run, run_id)
        study = runs.study_of(database, run)
    with _heartbeat(database, token, runs.goes_on) as stop, suppress(InputError, NoCompliantLayoutError):
        problem, seconds = problem_of(study), run.elapsed_s + _HELPER_SHARE * max(run.seconds - run.elapsed_s, 0.1)
        warm_up(study.wake.model, study.search.method)
        budget = Budget(seconds, None, lambda: stop.is_set() or shutting_down.is_set(), run.elapsed_s)
        search(
            problem,
            budget,
            run.seed + (number << 31),
            usable_cores(),
            lambda *_: None,
            StoreExchange(database, run_id, number, problem),
        )


def execute(database: Database, queue: Queue, run_id: str, shutting_down: threading.Event) -> None:
    with database.transaction() as session:
        token = runs.claim(session, run_id)
    if token is None:
        return
    error = None
    with _heartbeat(database, token, runs.heartbeat) as stop:
        try:
            _work(database, queue, run_id, token, lambda: stop.is_set() or shutting_down.is_set())
        except (InputError, NoCompliantLayoutError) as failure:
            error = str(failure)
        except OperationalError:
            # The database is away. The run falls silent, and is resumed from its checkpoint.
            raise
        except Exception as failure:
            _log.exception("Run %s failed", run_id)
            error = f"Cierzo failed on this study ({type(failure).__name__}). The worker's log has the details."
    with database.transaction() as session:
        if shutting_down.is_set():
            runs.release(session, token)
        else:
            runs.finish(session, token, error)
