"""Who gets a worker: the rules on their own, and then with real searches."""

import threading
from contextlib import contextmanager
from datetime import UTC, datetime, timedelta

import pytest

from cierzo.jobs import turn
from cierzo.jobs.execution import Executor
from cierzo.jobs.queue import Queue
from cierzo.store import runs
from cierzo.store.database import Database
from cierzo.store.tables import Run
from cierzo.store.turns import Line, end_turn
from tests.support import servers
from tests.support.samples import study
from tests.support.stored import new_run, read_run


def waiting(database, user, for_s=10, **columns):
    return new_run(database, started_by=user, seen_at=datetime.now(UTC) - timedelta(seconds=for_s), **columns)


def running(database, user, elapsed_s=100):
    return new_run(database, started_by=user, status="running", elapsed_s=elapsed_s)


def line_of(database):
    with database.transaction() as session:
        return Line(session)


def test_users_take_turns_however_many_runs_each_has_queued(database):
    queued = ["ana 1", "ana 2", "ana 3", "ben 1", "ben 2", "eva 1"]
    for place, name in enumerate(queued):
        waiting(database, name[:3], 100 - place, name=name)
    waiting(database, "ben", 5, name="evaluation", kind="evaluate")
    served = []
    while line := line_of(database).waiting:
        with database.transaction() as session:
            runs.finish(session, runs.claim(session, line[0]))
            end_turn(session, run := session.get(Run, line[0]))
        served.append(run.name)
    assert served == ["evaluation", "ana 1", "ben 1", "eva 1", "ana 2", "ben 2", "ana 3"]


def test_a_free_worker_goes_to_the_user_with_none_and_evaluations_cannot_keep_them_out_for_ever(database):
    running(database, "ana")
    second, first, evaluation = (
        waiting(database, "ana", 90),
        waiting(database, "ben"),
        new_run(database, kind="evaluate"),
    )
    assert line_of(database).waiting == [evaluation, first, second]
    overdue = waiting(database, "eva", 600)
    assert line_of(database).waiting[0] == overdue


def test_one_worker_makes_room_for_each_waiting_user_and_none_for_its_own_user(database):
    holders = [running(database, "ana", 50), running(database, "ana", 70), running(database, "ben", 900)]
    waiting(database, "ana")
    waiting(database, "ivo", for_s=-60)
    assert [line_of(database).rival_of(each) for each in holders] == [None, None, None]
    rival = waiting(database, "eva", 20)
    waiting(database, "eva", 15)
    assert [line_of(database).rival_of(each) for each in holders] == [None, rival, None]


def test_an_evaluation_that_has_crashed_is_not_done_beside_a_search_but_instead_of_it(database):
    holder, crashed = running(database, None), waiting(database, None, kind="evaluate", crashes=1)
    assert (line_of(database).evaluation(), line_of(database).rival_of(holder)) == (None, crashed)


class Office:
    def __init__(self, folder):
        self.database, self.queue = Database(f"sqlite:///{folder}/a.sqlite"), Queue(f"sqla+sqlite:///{folder}/b.sqlite")
        self.database.migrate()

    @contextmanager
    def worker(self, *message):
        executor = Executor(self.database, self.queue)
        thread = threading.Thread(target=executor.answer, args=message)
        thread.start()
        try:
            yield
        finally:
            executor.shutting_down.set()
            thread.join()

    def wait(self, run_id, condition):
        return servers.wait_for(lambda: condition(run := read_run(self.database, run_id)) and run, "the run")


@pytest.fixture
def office(tmp_path, monkeypatch):
    monkeypatch.setattr(turn, "TURN_S", 0.5)
    return Office(tmp_path)


@pytest.mark.parametrize(("kind", "meanwhile"), [("optimise", "queued"), ("trade_offs", "running")])
def test_a_long_search_makes_room_for_another_user_and_loses_nothing(office, kind, meanwhile):
    long = new_run(office.database, seconds=3600, started_by="ana", kind=kind)
    with office.worker(long):
        before = office.wait(long, lambda run: run.result)
        own, other = waiting(office.database, "ana", 20), waiting(office.database, "ben", seconds=3600)
        office.wait(other, lambda run: run.result)
        assert read_run(office.database, long).status == meanwhile
        evaluation = waiting(office.database, "eva", kind="evaluate", study=study([(0, 0)]))
        office.wait(evaluation, lambda run: run.status == "done")
        known = len(read_run(office.database, long).progress)
        after = office.wait(long, lambda run: len(run.progress) > known)
        assert read_run(office.database, own).progress == []
    assert after.progress[: len(before.progress)] == before.progress
    assert (best := [each.best for each in after.progress]) == sorted(best)
    assert after.crashes == 0


def test_a_run_that_passes_the_limit_of_time_is_paused_and_says_why(office, monkeypatch):
    run_id = new_run(office.database, seconds=3600)
    with office.worker(run_id):
        office.wait(run_id, lambda run: run.result)
        monkeypatch.setattr(turn, "MOST_SECONDS", 0)
        paused = office.wait(run_id, lambda run: run.status != "running")
    assert (paused.status, "limit of 24 hours" in paused.error, bool(paused.result)) == ("paused", True, True)


def test_a_helper_leaves_for_a_waiting_run_and_comes_back(office):
    shared = new_run(office.database, seconds=3600, workers=2)
    with office.worker(shared):
        claim = office.wait(shared, lambda run: run.result).claim
        with office.worker(shared, 1):
            office.wait(shared, lambda run: run.helpers == 1)
            short = waiting(office.database, None)
            office.wait(shared, lambda run: run.helpers == 0)
            office.wait(short, lambda run: run.status == "done")
            assert office.wait(shared, lambda run: run.helpers == 1).claim == claim


def test_lost_messages_are_made_up_for_but_do_not_pile_up(back_end):
    queue = Queue(back_end.broker_url)
    queue.prepare()
    queue.send("a")
    for _ in range(30):
        queue.top_up(["a", "b", "c"])
    assert queue._length() == 3
