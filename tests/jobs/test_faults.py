"""One long run and one study, taken through every fault in turn, with real processes."""

import os
import resource
import shutil
import signal
import sqlite3
import subprocess
import time
from contextlib import ExitStack, closing, contextmanager

import platformdirs
import pytest
import yaml

from cierzo.search.warm_up import warm_up
from cierzo.store.database import Database
from tests.support import runs, servers
from tests.support.needs import need
from tests.support.samples import document, mast_text
from tests.support.stored import read_run

SMALL = {"search": {"max_turbines": 6}}


class Site:
    """A server that can be started again at its address, and a planner who works on it."""

    def __init__(self, stack, folder, database_url, *arguments, **settings):
        self._stack, port = stack, servers.free_port()
        self._app = lambda: servers.app(folder, *arguments, port=port, **settings)
        self.start()
        self.database, self.client = Database(database_url), stack.enter_context(self.app.client())
        stack.callback(self.database.close)
        self.project = "/projects/" + self.client.post("/projects", json={"study": document(**SMALL)}).json()["id"]
        self.saved = {"revision": 1}

    def start(self):
        self.app = self._stack.enter_context(self._app())

    def worker(self):
        (pid,) = servers.wait_for(lambda: servers.children_of(self.app.server.pid), "a worker")
        return pid

    def save(self, **keys):
        study = document([(0, 0)], **SMALL | keys, name=f"Edit {self.saved['revision']}")
        answer = self.client.put(f"{self.project}/study", json={"study": study, "revision": self.saved["revision"]})
        self.saved = answer.json() if answer.is_success else self.saved
        return answer

    def launch(self, **body):
        return runs.start(self.client, self.project, **body)

    def state(self, run):
        return read_run(self.database, run.removeprefix("/runs/"))

    def wait(self, run, condition):
        return servers.wait_for(lambda: condition(state := self.state(run)) and state, f"the run {run}")

    def advances(self, run):
        known = len(self.state(run).progress)
        # One generation may have been on its way already.
        return self.wait(run, lambda state: len(state.progress) > known + 1 and state.status == "running")

    @contextmanager
    def surviving(self, fault, run, crashes):
        """After the block, the run goes on from where it was, and the last edit is there."""
        self.save().raise_for_status()
        before, started = self.state(run), time.monotonic()
        yield
        after = self.advances(run)
        print(f"{fault}: going on after {time.monotonic() - started:.1f} s")
        assert after.progress[: len(before.progress)] == before.progress
        assert after.crashes == crashes
        assert self.client.get(f"{self.project}/study").json() == self.saved

    def finishes_once(self, run):
        self.client.post(f"{run}/pause").raise_for_status()
        self.wait(run, lambda state: state.status == "paused")
        self.client.post(f"{run}/resume", json={"seconds": 1}).raise_for_status()
        done = runs.ended(self.client, run)
        assert [each["generation"] for each in done["progress"]] == list(range(1, len(done["progress"]) + 1))
        for key in ("best", "elapsed_s"):
            assert (values := [each[key] for each in done["progress"]]) == sorted(values)
        assert done["best"]["assessment"]["finance"]["npv"] == done["progress"][-1]["best"]
        assert done["run"]["error"] is None
        return done


@pytest.fixture
def stack():
    with ExitStack() as opened:
        yield opened


@pytest.fixture
def embedded(stack, tmp_path):
    return Site(stack, tmp_path, f"sqlite:///{tmp_path}/data/cierzo.sqlite")


def ends(pid):
    servers.wait_for(lambda: not servers.is_alive(pid), "a process to end")


def test_a_run_of_the_embedded_app_survives_each_fault_and_one_that_keeps_crashing_fails(embedded):
    site, run = embedded, embedded.launch(seconds=3600)
    site.advances(run)
    assert os.getpriority(os.PRIO_PROCESS, site.worker()) > os.getpriority(os.PRIO_PROCESS, site.app.server.pid)
    assert runs.ended(site.client, (site.save(), site.launch(kind="evaluate"))[1])["best"]
    assert site.state(run).status == "running"

    with site.surviving("the worker killed", run, crashes=1):
        os.kill(site.worker(), signal.SIGKILL)

    for ending, status in ((signal.SIGKILL, -signal.SIGKILL), (signal.SIGINT, 0)):
        with site.surviving(f"the server ended by {ending.name}", run, crashes=1):
            worker = site.worker()
            site.app.server.send_signal(ending)
            assert site.app.server.wait(30) == status
            ends(worker)
            assert site.state(run).status == "queued"
            site.start()

    with site.surviving("everything killed", run, crashes=1):
        worker = site.worker()
        site.app.server.send_signal(signal.SIGSTOP)
        os.kill(worker, signal.SIGKILL)
        site.app.server.kill()
        site.app.server.wait()
        assert site.state(run).status == "running"
        site.start()
    done = site.finishes_once(run)

    doomed = site.launch(seconds=3600)
    for crashes in range(3):
        site.wait(doomed, lambda state, crashes=crashes: (state.status, state.crashes) == ("running", crashes))
        os.kill(site.worker(), signal.SIGKILL)
    *_, last = runs.events(site.client, doomed)
    assert last["run"]["status"] == "failed"
    assert "The worker ended 3 times" in last["run"]["error"]
    assert site.client.get(run).json() == done


def test_a_run_of_a_team_survives_each_fault_on_workers_that_share_no_disk(
    stack, tmp_path, team_settings, team_services
):
    def machine(name):
        """Its own kernels are a copy, only to save compiling them."""
        home = tmp_path / name
        shutil.copytree(os.environ.get("NUMBA_CACHE_DIR") or platformdirs.user_cache_dir("cierzo"), home / "cache")
        own = {key: str(home) for key in ("HOME", "TMPDIR", "XDG_CACHE_HOME", "XDG_DATA_HOME")}
        environment = servers.clean_environment(**own | urls, NUMBA_CACHE_DIR=str(home / "cache"))
        return stack.enter_context(
            servers.process([*servers.CIERZO, "worker"], home / "log", env=environment, cwd=home)
        )

    warm_up("jensen")
    (postgis, redis), urls = team_services, team_settings.environment()
    worker = machine("first")
    site = Site(stack, tmp_path, team_settings.database_url, "--workers", "0", **urls)
    site.client.post(f"{site.project}/files", files={"files": ("mast.csv", mast_text())}).raise_for_status()
    site.save(wind={"file": "mast.csv"}).raise_for_status()
    run = site.launch(seconds=3600)
    site.advances(run)

    following = runs.events(site.client, run)
    seen = next(following)["progress"]
    with site.surviving("PostgreSQL restarted", run, crashes=0), postgis.away():
        refused = site.save()
        assert (refused.status_code, "Nothing was changed" in refused.text) == (503, True)
        servers.wait_for(lambda: "was interrupted" in (tmp_path / "first/log").read_text(), "the worker to notice")
    progress = site.client.get(run).json()["progress"]
    while len(seen) < len(progress):
        seen += next(following)["progress"]
    assert seen[: len(progress)] == progress
    following.close()

    with site.surviving("the API killed", run, crashes=0):
        site.app.server.kill()
        site.app.server.wait()
        site.start()

    with site.surviving("the worker ended by SIGTERM", run, crashes=0):
        worker.terminate()
        assert worker.wait(30) == 0
        assert site.state(run).status == "queued"
        worker = machine("second")

    with site.surviving("the worker killed", run, crashes=1):
        worker.kill()
        worker.wait()
        assert site.state(run).status == "running"
        machine("third")

    with site.surviving("Redis restarted", run, crashes=1), redis.away():
        site.advances(run)
    done = site.finishes_once(run)

    with redis.away():
        unannounced = site.launch(seconds=1)
    assert runs.ended(site.client, unannounced)["best"]
    assert site.client.get(run).json()["progress"] == done["progress"]
    assert not list(tmp_path.rglob("*.sqlite"))


@contextmanager
def no_room(*pids):
    """Every write to a file fails for these processes. Unlike a small disk, this needs no rights."""
    need(hasattr(resource, "prlimit"), "needs Linux, to limit a process that runs")
    limits = {pid: resource.prlimit(pid, resource.RLIMIT_FSIZE) for pid in pids}
    for pid, (_, hard) in limits.items():
        resource.prlimit(pid, resource.RLIMIT_FSIZE, (1000, hard))
    try:
        yield
    finally:
        for pid, limit in limits.items():
            resource.prlimit(pid, resource.RLIMIT_FSIZE, limit)


def test_a_full_disk_refuses_edits_and_pauses_a_search_and_ctrl_c_ends_an_integer_programme(embedded, tmp_path):
    def is_searching():
        threads = len(os.listdir(f"/proc/{worker}/task"))  # noqa: PTH208
        return threads >= searching

    site, run = embedded, embedded.launch(seconds=3600)
    before, worker = site.advances(run), site.worker()
    searching = len(os.listdir(f"/proc/{worker}/task"))  # noqa: PTH208
    site.save().raise_for_status()
    with no_room(site.app.server.pid, worker):
        sent = {"files": ("mast.csv", mast_text())}
        for refused in (site.save(), site.client.post(f"{site.project}/files", files=sent)):
            assert (refused.status_code, "its disk is full" in refused.text) == (503, True)
        refused = site.client.get(f"{run}/downloads/report.pdf")
        assert (refused.status_code, "is full" in refused.text) == (503, True), refused.text
        assert site.client.get(f"{site.project}/study").json() == site.saved
        servers.wait_for(lambda: not is_searching(), "the search to meet the full disk")
    paused = site.wait(run, lambda state: state.status != "running")
    assert (paused.status, paused.crashes) == ("paused", 0)
    assert "a disk of the server was full" in paused.error
    assert paused.progress[: len(before.progress)] == before.progress
    assert site.client.get(f"{site.project}/files").json() == []
    with closing(sqlite3.connect(tmp_path / "data/cierzo.sqlite")) as connection:
        assert connection.execute("PRAGMA integrity_check").fetchall() == [("ok",)]
    site.finishes_once(run)

    site.save(search={"method": "milp", "milp": {"warm_start": False, "gap_percent": 0}}).raise_for_status()
    programme = site.launch(seconds=3600)
    site.wait(programme, lambda state: len(state.progress) > 1)
    site.app.server.send_signal(signal.SIGINT)
    assert site.app.server.wait(30) == 0
    assert not servers.is_alive(worker)
    assert (site.state(programme).status, site.state(programme).crashes) == ("queued", 0)


def test_a_full_disk_leaves_the_files_of_an_earlier_report_whole(tmp_path):
    (tmp_path / "study.yaml").write_text(yaml.safe_dump(document([(0, 0), (900, 0)])))
    (out := tmp_path / "out").mkdir()
    (out / "report.pdf").write_text("The earlier report")
    done = subprocess.run(
        [*servers.CIERZO, "evaluate", tmp_path / "study.yaml", "--out", out],
        preexec_fn=lambda: resource.setrlimit(resource.RLIMIT_FSIZE, (20_000, 20_000)),
        env=servers.clean_environment(),
        capture_output=True,
        text=True,
    )
    assert (done.returncode, "A disk is full" in done.stderr) == (2, True), done.stderr
    assert (out / "report.pdf").read_text() == "The earlier report"
    assert len(yaml.safe_load((out / "study.yaml").read_text())["layout"]) == 2
    assert not list(out.glob(".*"))
