"""A run's news, read and written as JSON once for all who follow it."""

import asyncio
import time
from collections.abc import AsyncIterator
from contextlib import suppress
from typing import NamedTuple
from weakref import WeakValueDictionary

from fastapi.concurrency import run_in_threadpool
from sqlalchemy.exc import OperationalError

from cierzo.api.access import Services
from cierzo.api.schemas import RunPublic
from cierzo.store import runs
from cierzo.store.database import Database
from cierzo.store.tables import Project, Run

_POLL_S = 0.15


class _News(NamedTuple):
    """The parts of a `RunState`, each as JSON."""

    run: str = ""
    progress: tuple[str, ...] = ()
    best: str = "null"
    generation: int = 0
    best_generation: int = 0
    has_ended: bool = False

    def since(self, earlier: "_News") -> str:
        progress = ",".join(self.progress[len(earlier.progress) :])
        best = self.best if self.best_generation > earlier.best_generation else "null"
        return f'{{"run":{self.run},"progress":[{progress}],"best":{best}}}'


class _Feed:
    def __init__(self, database: Database, run_id: str) -> None:
        self._database, self._run_id = database, run_id
        self._news, self._read_at, self._reading = _News(), float("-inf"), asyncio.Lock()

    def _read(self, known: _News) -> _News:
        with self._database.transaction() as session:
            run = session.get_one(Run, self._run_id)
            public = RunPublic.of(run, session.get_one(Project, run.project_id))
            progress = runs.progress_of(session, run.id, known.generation)
            best = runs.best_of(run) if run.best_generation > known.best_generation else None
        return _News(
            public.model_dump_json(),
            known.progress + tuple(each.model_dump_json() for each in progress),
            known.best if best is None else best.model_dump_json(),
            progress[-1].generation if progress else known.generation,
            run.best_generation,
            run.status in runs.ENDED,
        )

    async def news(self, not_before: float) -> _News:
        async with self._reading:
            if self._read_at < not_before:
                started = time.monotonic()
                self._news, self._read_at = await run_in_threadpool(self._read, self._news), started
            return self._news


# A feed goes with its last follower.
_feeds: WeakValueDictionary[tuple[Database, str], _Feed] = WeakValueDictionary()


async def events_of(services: Services, run_id: str) -> AsyncIterator[str]:
    """Each is a `RunState` as JSON. While the database is away there are none, and then they go on."""
    feed = _feeds.setdefault((services.database, run_id), _Feed(services.database, run_id))
    # What was read before this follower came may be from before it resumed the run.
    joined, told = time.monotonic(), _News()
    while not services.is_closing():
        news = told
        with suppress(OperationalError):
            news = await feed.news(max(joined, time.monotonic() - _POLL_S))
        if news != told:
            yield news.since(told)
        if news.has_ended:
            return
        told = news
        await asyncio.sleep(_POLL_S)
