"""Carrying out one run: claim it, keep its heartbeat, record each generation, and end it."""

import logging
import threading
from collections.abc import Iterator
from contextlib import contextmanager

from sqlalchemy.exc import OperationalError

from cierzo.assessment.assess import assess_study
from cierzo.assessment.figures import Assessment, Progress
from cierzo.assessment.scene import Result, scene_of
from cierzo.errors import InputError, NoCompliantLayoutError
from cierzo.formats.resolve import problem_of
from cierzo.operations import usable_cores, with_result
from cierzo.search.budget import Budget
from cierzo.search.objective import figure
from cierzo.search.run import search
from cierzo.search.warm_up import warm_up
from cierzo.store import runs
from cierzo.store.database import Database
from cierzo.store.tables import Run
from cierzo.study.problem import Problem

# A heartbeat also brings back the request to stop, so it is frequent.
HEARTBEAT_S = 0.4
_log = logging.getLogger(__name__)


@contextmanager
def _heartbeat(database: Database, token: str) -> Iterator[threading.Event]:
    """Gives an event that is set when the run should stop."""
    stop, ended = threading.Event(), threading.Event()

    def beat() -> None:
        while not ended.wait(HEARTBEAT_S):
            try:
                with database.transaction() as session:
                    if not runs.heartbeat(session, token):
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
    """Writes each generation, numbered and timed on from those that earlier workers wrote."""

    def __init__(self, database: Database, token: str, problem: Problem, before: Progress) -> None:
        self._database, self._token, self._problem, self._before = database, token, problem, before
        self._written: Assessment | None = None

    def __call__(self, progress: Progress, best: Assessment | None) -> None:
        before = self._before
        since = {
            "generation": before.generation + progress.generation,
            "elapsed_s": before.elapsed_s + progress.elapsed_s,
        }
        better = None
        if best is not None and best is not self._written:
            better, self._written = Result(assessment=best, scene=scene_of(self._problem, best)), best
        with self._database.transaction() as session:
            runs.record(session, self._token, progress.model_copy(update=since), better)


def _work(database: Database, run_id: str, token: str, stops: list[threading.Event]) -> None:
    with database.transaction() as session:
        run = session.get_one(Run, run_id)
        study, checkpoint = runs.study_of(database, run), runs.best_of(run)
        before = [Progress(generation=0, elapsed_s=0, best=None, mean=None), *runs.progress_of(session, run_id)][-1]
    problem = problem_of(study if checkpoint is None else with_result(study, checkpoint.assessment))
    record = _Recorder(database, token, problem, before)
    if run.kind == "evaluate":
        assessment = assess_study(problem)
        record(Progress(generation=1, elapsed_s=0, best=figure(problem, assessment), mean=None), assessment)
    else:
        warm_up(study.wake.model)
        budget = Budget(max(run.seconds - before.elapsed_s, 0.1), should_stop=lambda: any(s.is_set() for s in stops))
        search(problem, budget, run.seed + before.generation, usable_cores(), record)


def execute(database: Database, run_id: str, shutting_down: threading.Event) -> None:
    with database.transaction() as session:
        token = runs.claim(session, run_id)
    if token is None:
        return
    error = None
    with _heartbeat(database, token) as stop:
        try:
            _work(database, run_id, token, [stop, shutting_down])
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
