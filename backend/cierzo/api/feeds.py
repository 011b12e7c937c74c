"""A run's news, read and written as JSON once for all who follow it."""

import asyncio
import threading
import time
from collections.abc import AsyncIterator
from contextlib import suppress
from typing import NamedTuple
from weakref import WeakValueDictionary

from cachetools import LRUCache, cached
from fastapi.concurrency import run_in_threadpool
from sqlalchemy import bindparam, select
from sqlalchemy.exc import OperationalError
from sqlalchemy.orm import Session

from cierzo.api.access import Services
from cierzo.api.schemas import RunPublic
from cierzo.store import runs
from cierzo.store.database import Database
from cierzo.store.tables import Project, Run

_POLL_S = 0.15
# A run that no worker has taken so soon is behind others, and is looked at less often.
_SOON_S, _IN_LINE_POLL_S = 2.0, 1.0
_WITH_PROJECT = select(Run, Project).join(Project).where(Run.id == bindparam("run"))


@cached(LRUCache(16 * 2**20, len), key=lambda run: (run.id, run.best_generation), condition=threading.Condition())
def _best_json(run: Run) -> str:
    """Checking a result and writing it out takes most of the time of reading a run."""
    return "null" if (best := runs.best_of(run)) is None else best.model_dump_json()


class _News(NamedTuple):
    """The parts of a `RunState`, each as JSON."""

    run: str = ""
    progress: tuple[str, ...] = ()
    best: str = "null"
    generation: int = 0
    best_generation: int = 0
    status: str = ""

    def since(self, earlier: "_News") -> str:
        progress = ",".join(self.progress[len(earlier.progress) :])
        best = self.best if self.best_generation > earlier.best_generation else "null"
        return f'{{"run":{self.run},"progress":[{progress}],"best":{best}}}'


def _news_of(session: Session, run: Run, project: Project, known: _News) -> _News:
    progress = runs.progress_of(session, run.id, known.generation)
    return _News(
        RunPublic.of(run, project).model_dump_json(),
        known.progress + tuple(each.model_dump_json() for each in progress),
        _best_json(run) if run.best_generation > known.best_generation else known.best,
        progress[-1].generation if progress else known.generation,
        run.best_generation,
        run.status,
    )


def state_of(session: Session, run: Run, project: Project) -> str:
    """A whole `RunState` as JSON."""
    return _news_of(session, run, project, _News()).since(_News())


class _Feed:
    def __init__(self, database: Database, run_id: str) -> None:
        self._database, self._run_id = database, run_id
        self._news, self._read_at, self._reading = _News(), float("-inf"), asyncio.Lock()

    def _read(self, known: _News) -> _News:
        with self._database.reading() as session:
            run, project = session.execute(_WITH_PROJECT, {"run": self._run_id}).one()
            return _news_of(session, run, project, known)

    async def news(self, joined: float, status: str) -> _News:
        """For a follower who found the run in this status. What was read before may be from before it was resumed."""
        async with self._reading:
            is_stale = self._read_at < joined and (self._news.status != status or status in runs.ENDED)
            if is_stale or self._read_at < time.monotonic() - _POLL_S:
                started = time.monotonic()
                self._news, self._read_at = await run_in_threadpool(self._read, self._news), started
            return self._news


# A feed goes with its last follower.
_feeds: WeakValueDictionary[tuple[Database, str], _Feed] = WeakValueDictionary()


async def events_of(services: Services, run: Run) -> AsyncIterator[str]:
    """Each is a `RunState` as JSON. While the database is away there are none, and then they go on."""
    feed = _feeds.setdefault((services.database, run.id), _Feed(services.database, run.id))
    joined, told = time.monotonic(), _News()
    while not services.is_closing():
        news = told
        with suppress(OperationalError):
            news = await feed.news(joined, run.status)
        if news != told:
            yield news.since(told)
        if news.status in runs.ENDED:
            return
        told = news
        is_in_line = news.status == "queued" and time.monotonic() - joined > _SOON_S
        await asyncio.sleep(_IN_LINE_POLL_S if is_in_line else _POLL_S)
