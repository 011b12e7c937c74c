import signal
import subprocess

import pytest

from tests.support import servers


def children_of(pid):
    return subprocess.run(["pgrep", "-P", str(pid)], capture_output=True, text=True).stdout.split()


def is_alive(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", pid], capture_output=True, text=True).stdout.strip()
    return bool(state) and not state.startswith("Z")


@pytest.mark.parametrize("ending", [signal.SIGINT, signal.SIGKILL])
def test_the_worker_ends_with_the_server_and_the_run_resumes_after_a_restart(tmp_path, ending):
    with servers.app(tmp_path) as app, app.client() as client:
        project = client.post("/projects", json={"example": "sierra"}).json()["id"]
        run = "/runs/" + client.post(f"/projects/{project}/runs", json={"seconds": 3600}).json()["id"]
        before = servers.wait_for(lambda: client.get(run).json()["progress"], "a generation")
        (worker,) = children_of(app.server.pid)
        app.server.send_signal(ending)
        assert app.server.wait(30) == (0 if ending == signal.SIGINT else -ending)
        servers.wait_for(lambda: not is_alive(worker), "the worker to end")
    with servers.app(tmp_path) as app, app.client() as client:
        resumed = len(client.get(run).json()["progress"])
        servers.wait_for(lambda: len(client.get(run).json()["progress"]) > resumed, "the run to resume")
        assert client.get(run).json()["progress"][: len(before)] == before


@pytest.mark.parametrize(
    ("setting", "message"),
    [
        ({"CIERZO_DATABASE_URL": "nonsense"}, "CIERZO_DATABASE_URL should look like"),
        ({"CIERZO_BROKER_URL": "nonsense"}, "CIERZO_BROKER_URL should look like"),
        ({"CIERZO_TILES": "nonsense"}, "CIERZO_TILES should be"),
    ],
)
def test_a_bad_setting_is_named(tmp_path, setting, message):
    command = [*servers.CIERZO, "serve", "--no-browser", "--data", tmp_path]
    done = subprocess.run(command, env=servers.clean_environment(**setting), capture_output=True, text=True)
    assert done.returncode == 2
    assert message in done.stderr
