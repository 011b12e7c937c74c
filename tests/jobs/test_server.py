import os
import signal
import subprocess

import pytest

from tests.support import servers


def interrupt(process):
    """As a terminal does: the whole group gets the signal."""
    children = servers.children_of(process.pid)
    os.killpg(process.pid, signal.SIGINT)
    status = process.wait(60)
    assert not any(map(servers.is_alive, children))
    return status


@pytest.mark.parametrize(
    ("command", "sign"), [("serve", "Cierzo is at"), ("serve", "compiles"), ("worker", "compiles")]
)
def test_ctrl_c_leaves_no_process_while_starting_or_compiling(tmp_path, command, sign):
    words = [command, "--data", tmp_path, *["--no-browser", "--port", str(servers.free_port())] * (command == "serve")]
    options = {"start_new_session": True, "preexec_fn": servers.as_in_a_terminal}
    cache, log = tmp_path / "cache", tmp_path / "log"
    environment = servers.clean_environment(NUMBA_CACHE_DIR=str(cache))
    with servers.process([*servers.CIERZO, *words], log, env=environment, **options) as process:
        servers.wait_for(lambda: sign in log.read_text(), sign)
        servers.wait_for(lambda: command == "worker" or servers.children_of(process.pid), "the worker")
        servers.wait_for(lambda: sign != "compiles" or any(cache.rglob("*.nbc")), "a first kernel")
        assert interrupt(process) in (0, 130)
    assert "Traceback" not in log.read_text()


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
