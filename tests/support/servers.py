"""Real processes on loopback: PostGIS, Redis and the app. Each is started here and ended by its id."""

import os
import shutil
import signal
import socket
import subprocess
import sys
import tempfile
import time
from collections.abc import Callable
from contextlib import AbstractContextManager, ExitStack, contextmanager
from dataclasses import dataclass
from pathlib import Path

import httpx

from tests.support.needs import need

CIERZO = [sys.executable, "-m", "cierzo"]


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as probe:
        return probe.getsockname()[1]


# A new installation compiles every kernel first, on cores that it shares with other tests.
_FIRST_COMPILE_S = 600


def wait_for(answer, what, seconds=120):
    """The first true value of `answer()`. The limit is only there to end a test that hangs."""
    deadline = time.monotonic() + seconds
    while not (value := answer()):
        assert time.monotonic() < deadline, f"gave up waiting for {what}"
        time.sleep(0.05)
    return value


def is_listening(port):
    with socket.socket() as probe:
        return probe.connect_ex(("127.0.0.1", port)) == 0


def clean_environment(**settings):
    inherited = {key: value for key, value in os.environ.items() if not key.startswith("CIERZO_")}
    # Under a limit on the size of files, as some tests set, Python would leave its bytecode cut short.
    return inherited | {"CIERZO_TILES": "off", "PYTHONDONTWRITEBYTECODE": "1"} | settings


@contextmanager
def process(command, log, **options):
    with log.open("ab") as output:
        started = subprocess.Popen(command, stdin=subprocess.DEVNULL, stdout=output, stderr=output, **options)
    try:
        yield started
    finally:
        started.terminate()
        try:
            started.wait(30)
        except subprocess.TimeoutExpired:
            started.kill()
            raise


def children_of(pid):
    return [int(each) for each in subprocess.run(["pgrep", "-P", str(pid)], capture_output=True).stdout.split()]


def is_alive(pid):
    state = subprocess.run(["ps", "-o", "stat=", "-p", str(pid)], capture_output=True, text=True).stdout.strip()
    return bool(state) and not state.startswith("Z")


def as_in_a_terminal():
    """For `preexec_fn`: what a shell starts in the background ignores Ctrl-C, and passes that on."""
    signal.signal(signal.SIGINT, signal.SIG_DFL)


@dataclass
class Service:
    url: str  # without a database's name or number
    away: Callable[[], AbstractContextManager]  # it crashes, and is started again at the end of the block


def _postgres_programs():
    candidates = sorted(Path("/usr/lib/postgresql").glob("*/bin"), reverse=True)
    if on_path := shutil.which("initdb"):
        candidates.append(Path(on_path).resolve().parent)
    for folder in candidates:
        if (folder / "pg_config").exists() and (folder / "initdb").exists():
            share = subprocess.check_output([folder / "pg_config", "--sharedir"], text=True).strip()
            if Path(share, "extension/postgis.control").exists():
                return folder
    return None


@contextmanager
def postgis():
    programs = _postgres_programs()
    need(programs, "needs PostGIS: apt-get install postgresql-15-postgis-3, or brew install postgis")
    # PostgreSQL refuses to run as root.
    user, port = {"user": "postgres"} if os.geteuid() == 0 else {}, free_port()
    with tempfile.TemporaryDirectory(prefix="cierzo-postgis-") as folder:
        if user:
            shutil.chown(folder, "postgres")

        def run(program, *arguments):
            command = [programs / program, "-D", f"{folder}/data", *arguments]
            subprocess.run(command, cwd=folder, check=True, stdout=subprocess.DEVNULL, **user)

        run("initdb", "-U", "cierzo", "-A", "trust", "-E", "UTF8", "--no-locale", "--no-sync")
        options = f"-p {port} -c listen_addresses=127.0.0.1 -c unix_socket_directories= -c fsync=off"
        start, stop = ("-w", "-l", f"{folder}/log", "-o", options, "start"), ("-w", "-m", "immediate", "stop")

        @contextmanager
        def away():
            run("pg_ctl", *stop)
            try:
                yield
            finally:
                run("pg_ctl", *start)

        run("pg_ctl", *start)
        try:
            yield Service(f"postgresql://cierzo@127.0.0.1:{port}", away)
        finally:
            run("pg_ctl", *stop)


@contextmanager
def redis(folder):
    """It keeps nothing on disk, so a restart loses every message."""
    need(shutil.which("redis-server"), "needs Redis: apt-get install redis-server, or brew install redis")
    port = free_port()
    command = ["redis-server", "--bind", "127.0.0.1", "--port", str(port), "--save", "", "--databases", "256"]
    with ExitStack() as running:

        def start():
            running.enter_context(process(command, folder / "redis.log", cwd=folder))
            wait_for(lambda: is_listening(port), "Redis")

        @contextmanager
        def away():
            running.close()
            try:
                yield
            finally:
                start()

        start()
        yield Service(f"redis://127.0.0.1:{port}", away)


@dataclass
class App:
    url: str
    log: Path
    server: subprocess.Popen

    def client(self):
        return httpx.Client(base_url=f"{self.url}/api/v1", timeout=120, trust_env=False)

    def wait_for_log(self, text, times=1):
        def is_there():
            log = self.log.read_text()
            assert self.server.poll() is None and "Traceback" not in log, log[-3000:]
            return log.count(text) >= times

        wait_for(is_there, repr(text))

    def optimised_example(self):
        """The report of a short run on `sierra`."""
        with self.client() as client:
            project = client.post("/projects", json={"example": "sierra"}).json()["id"]
            run = "/runs/" + client.post(f"/projects/{project}/runs", json={"seconds": 1}).json()["id"]
            wait_for(
                lambda: client.get(run).json()["run"]["status"] not in ("queued", "running"),
                "the run",
                _FIRST_COMPILE_S,
            )
            assert client.get(run).json()["best"]["assessment"]["feasible"]
            return client.get(f"{run}/downloads/report.pdf").content


@contextmanager
def app(folder, *arguments, cierzo=CIERZO, port=None, **settings):
    """`cierzo serve` with its data and log in a folder, once it answers."""
    port = port or free_port()
    log = folder / f"serve-{port}-{time.monotonic_ns()}.log"
    command = [*cierzo, "serve", "--no-browser", "--data", str(folder / "data"), *arguments, "--port", str(port)]
    with process(command, log, env=clean_environment(**settings), cwd=folder) as server:
        running = App(f"http://127.0.0.1:{port}", log, server)
        running.wait_for_log("Cierzo is at")
        yield running
