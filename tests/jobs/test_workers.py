"""Real worker processes, on the embedded queue and on PostGIS with Redis."""

from contextlib import contextmanager

import pytest

import cierzo
from cierzo.formats.resolve import problem_of
from cierzo.jobs.exchange import StoreExchange
from cierzo.jobs.queue import Queue
from cierzo.store import islands, runs
from cierzo.store.tables import Run
from tests.support import servers
from tests.support.samples import assessed, point, study
from tests.support.stored import new_run, read_run


class Team:
    def __init__(self, settings, database, folder):
        self.settings, self.database, self.log = settings, database, folder / "worker.log"
        self.queue = Queue(settings.broker_url)
        self.queue.prepare()

    @contextmanager
    def worker(self):
        environment = servers.clean_environment(**self.settings.environment())
        with servers.process([*servers.CIERZO, "worker"], self.log, env=environment) as process:
            yield process

    def start(self, *arguments, **keys):
        run_id = new_run(self.database, *arguments, **keys)
        self.queue.send(run_id)
        return run_id

    def wait(self, run_id, condition):
        def reached():
            assert "Traceback" not in self.log.read_text(), self.log.read_text()
            return condition(run := read_run(self.database, run_id)) and run

        return servers.wait_for(reached, "the run")

    def ended(self, run_id):
        return self.wait(run_id, lambda run: run.status in runs.ENDED)

    def stop(self, run_id):
        with self.database.transaction() as session:
            runs.request_stop(session, Run.id == run_id)
        return self.ended(run_id)


@pytest.fixture
def team(back_end, database, tmp_path):
    return Team(back_end, database, tmp_path)


def test_a_worker_finishes_fails_and_stops_runs(team):
    hopeless = study(noise={"receptors": [{"name": "Farm", "geometry": point(1000, 1000), "limit_dba": 10}]})
    short, blocked, long = team.start(), team.start(hopeless), team.start(seconds=3600)
    team.queue.send(short)
    with team.worker():
        done, failed = team.ended(short), team.ended(blocked)
        before = team.wait(long, lambda run: run.result)
        stopped = team.stop(long)
    assert (done.status, failed.status, stopped.status) == ("done", "failed", "stopped")
    assert [each.generation for each in done.progress] == list(range(1, len(done.progress) + 1))
    assert done.result.assessment.feasible
    assert done.result.assessment.finance.npv == done.progress[-1].best
    assert failed.result is None
    assert "The noise limits block it" in failed.error
    assert stopped.result.assessment.finance.npv >= before.result.assessment.finance.npv


def test_two_workers_share_a_run_which_ends_no_worse_than_either_and_outlives_its_helper(team):
    def population():
        with team.database.transaction() as session:
            return islands.population_of(session, run_id, 1)

    run_id = team.start(seconds=3600, workers=2)
    with team.worker():
        team.wait(run_id, lambda run: run.result)
        with team.worker() as helper:
            helped = servers.wait_for(population, "the helper's population")[0]
            helper.kill()
        before = read_run(team.database, run_id)
        team.wait(run_id, lambda run: len(run.progress) > len(before.progress) + 1)
        after = team.stop(run_id)
    theirs = cierzo.evaluate(study(layout=helped)).finance.npv
    assert (after.status, after.helpers, after.crashes) == ("stopped", 1, 0)
    assert after.result.assessment.finance.npv > 0.999 * theirs


def test_an_exchange_brings_anothers_best_once_and_ones_own_population_on_resuming(database):
    run_id, problem = new_run(database, workers=2), problem_of(study())
    with database.transaction() as session:
        islands.prepare(session, run := session.get(Run, run_id))
    first, second = (StoreExchange(database, run, number, problem) for number in range(2))
    assert first([]) == second([]) == []
    first([assessed([(0, 0)]), assessed([(700, 0)])])
    assert [layout.points.tolist() for layout in second([])] == [[[0, 0]]]
    assert second([]) == []
    assert len(StoreExchange(database, run, 0, problem)([])) == 2
