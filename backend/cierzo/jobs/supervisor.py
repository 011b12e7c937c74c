"""What a server does in the background: keep its own workers alive, and recover runs that were left behind."""

import logging
import os
import subprocess
import sys
import threading
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import timedelta

from sqlalchemy.exc import OperationalError

from cierzo.jobs.queue import Queue
from cierzo.settings import Settings
from cierzo.store import runs
from cierzo.store.database import Database

SILENCE = timedelta(seconds=15)
_ROUND_S = 2.0
_log = logging.getLogger(__name__)


def recover_runs(database: Database, queue: Queue, silence: timedelta = SILENCE) -> None:
    """Neither broker promptly redelivers the task of a worker that was killed, so the runs table decides."""
    with database.transaction() as session:
        waiting = runs.recover(session, silence)
    for run_id in waiting:
        queue.send(run_id)


def _start_worker(settings: Settings) -> subprocess.Popen[bytes]:
    # In its own session, a worker does not get the terminal's Ctrl-C, and is ended in order instead.
    command = [sys.executable, "-P", "-m", "cierzo", "worker", "--supervised"]
    return subprocess.Popen(
        command, env=os.environ | settings.environment(), stdin=subprocess.PIPE, start_new_session=True
    )


@contextmanager
def supervision(settings: Settings, database: Database, queue: Queue, workers: int) -> Iterator[None]:
    processes, ending = [_start_worker(settings) for _ in range(workers)], threading.Event()

    def watch() -> None:
        while not ending.wait(_ROUND_S):
            for index, process in enumerate(processes):
                if process.poll() is not None:
                    _log.warning("A worker ended with status %s. Starting another.", process.returncode)
                    process.communicate()
                    processes[index] = _start_worker(settings)
            try:
                recover_runs(database, queue)
            except OperationalError as error:
                _log.warning("The database does not answer: %s", error.orig)

    watcher = threading.Thread(target=watch, name="supervisor", daemon=True)
    watcher.start()
    try:
        yield
    finally:
        ending.set()
        watcher.join()
        for process in processes:
            process.terminate()
        for process in processes:
            try:
                process.wait(timeout=8)
            except subprocess.TimeoutExpired:
                process.kill()
                process.wait()
