"""What a server does in the background: keep its own workers alive, and recover runs that were left behind."""

import logging
import os
import subprocess
import sys
import threading
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from datetime import datetime, timedelta

from sqlalchemy import select
from sqlalchemy.exc import DBAPIError

from cierzo.jobs.queue import Queue
from cierzo.settings import WORKER_NAME, Settings
from cierzo.store import runs
from cierzo.store.columns import DatabaseNow
from cierzo.store.database import Database
from cierzo.store.tables import new_id
from cierzo.store.turns import Line

SILENCE = timedelta(seconds=15)
# After a break, a worker that lives has this long to be heard again.
_GRACE = timedelta(seconds=5)
_ROUND_S, _LAST_WAIT_S = 1.0, 8.0
_log = logging.getLogger(__name__)


class Recovery:
    """Neither broker promptly redelivers the task of a worker that was killed, so the runs table decides."""

    def __init__(self, database: Database, queue: Queue) -> None:
        self._database, self._queue = database, queue
        self._watched: tuple[datetime, datetime] | None = None  # from when to when, without a break

    def look(self) -> None:
        watched, self._watched = self._watched, None
        with self._database.transaction() as session:
            now = session.execute(select(DatabaseNow())).scalar_one()
            # A long gap is also a break: the machine was asleep, or the database hung.
            since = watched[0] if watched and now - watched[1] < SILENCE - _GRACE else now
            if now - since > _GRACE:
                runs.recover(session, now - SILENCE, since)
            waiting = Line(session).waiting
        self._watched = since, now
        self._queue.top_up(waiting)


class _Child:
    """A worker of this server."""

    def __init__(self, settings: Settings) -> None:
        self.name = new_id()
        # In its own group, a worker does not get the terminal's Ctrl-C, and is ended in order instead. It stays in
        # this session, as Linux gives each session an equal share of the cores, whatever its processes' priority.
        self.process = subprocess.Popen(
            [sys.executable, "-P", "-m", "cierzo", "worker", "--supervised"],
            env=os.environ | settings.environment() | {WORKER_NAME: self.name},
            stdin=subprocess.PIPE,
            process_group=0,
        )

    def clear_up(self, database: Database, crashed: bool) -> None:
        """It has ended, so its runs need not wait for their silence to be noticed."""
        if self.process.stdin is not None:
            self.process.stdin.close()
        with suppress(DBAPIError), database.transaction() as session:
            runs.release(session, runs.held_by(self.name), crashed)


def _end(children: list[_Child], database: Database) -> None:
    deadline = time.monotonic() + _LAST_WAIT_S
    try:
        for child in children:
            child.process.terminate()
        for child in children:
            with suppress(subprocess.TimeoutExpired):
                child.process.wait(max(deadline - time.monotonic(), 0))
    finally:
        # Also after a second Ctrl-C.
        for child in children:
            child.process.kill()
        for child in children:
            if child.process.wait():
                child.clear_up(database, crashed=False)


@contextmanager
def supervision(settings: Settings, database: Database, queue: Queue, workers: int) -> Iterator[None]:
    children: list[_Child] = []
    recovery, ending, changing = Recovery(database, queue), threading.Event(), threading.Lock()

    def replace_the_dead() -> None:
        for child in [each for each in children if each.process.poll() is not None and not ending.is_set()]:
            _log.warning("A worker ended with status %s. Starting another.", child.process.returncode)
            children.remove(child)
            child.clear_up(database, crashed=True)
        with changing:
            while len(children) < workers and not ending.is_set():
                children.append(_Child(settings))

    def watch() -> None:
        last_trouble = None
        while not ending.is_set():
            try:
                replace_the_dead()
                recovery.look()
                last_trouble = None
            except Exception as error:  # whatever it is, this thread must outlive it
                if type(error) is not last_trouble:
                    _log.warning("Runs cannot be looked after for now: %s", getattr(error, "orig", error))
                last_trouble = type(error)
            ending.wait(_ROUND_S)

    watcher = threading.Thread(target=watch, name="supervisor", daemon=True)
    try:
        watcher.start()
        yield
    finally:
        with changing:
            ending.set()
        _end(list(children), database)
