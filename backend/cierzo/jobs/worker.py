"""A worker process. It takes one search at a time, and gives it every core that the server does not need."""

import ctypes
import logging
import os
import platform
import signal
import socket
import sys
import threading
import warnings
from contextlib import suppress

from celery import signals
from celery.exceptions import SecurityWarning

from cierzo.jobs.execution import Executor
from cierzo.jobs.queue import TASK, Queue, celery_app
from cierzo.search.warm_up import warm_up
from cierzo.settings import WORKER_NAME, Settings
from cierzo.store.database import Database
from cierzo.store.tables import new_id
from cierzo.study.search import Search
from cierzo.study.wakes import Wake

_NICENESS = 10
_LAST_WORK_S, _LAST_WRITE_S = 4.0, 2.0
_busy = threading.Lock()
_log = logging.getLogger(__name__)


def _end_with_parent(executor: Executor) -> None:
    """The supervisor holds the other end of standard input, which closes however the supervisor ends."""
    while os.read(sys.stdin.fileno(), 1):
        pass
    executor.shutting_down.set()
    os.kill(os.getpid(), signal.SIGTERM)


def _end_in_time(executor: Executor) -> None:
    """Celery takes seconds to end, and a compiler, a solver or a large site may not look at the request for minutes."""
    executor.shutting_down.wait()
    _busy.acquire(timeout=_LAST_WORK_S)
    threading.Timer(_LAST_WRITE_S, os._exit, [1]).start()
    with suppress(Exception):
        executor.hand_back()
    os._exit(0)


def _give_back_memory() -> None:
    """glibc keeps what each thread of a search has freed, so an idle worker would stay as large as it ever was."""
    if platform.libc_ver()[0] == "glibc":
        ctypes.CDLL(None).malloc_trim(0)


def run_worker(settings: Settings, supervised: bool = False) -> int:
    # Until Celery takes these over there is nothing to save, and the compiler would swallow a KeyboardInterrupt.
    for ending in (signal.SIGINT, signal.SIGTERM):
        signal.signal(ending, lambda *details: os._exit(0))
    # Before any thread is started, as on Linux each has a priority of its own.
    if hasattr(os, "nice"):
        os.nice(_NICENESS)
    name = os.environ.get(WORKER_NAME) if supervised else None
    executor = Executor(Database(settings.database_url), Queue(settings.broker_url), name or new_id())
    for watch in (_end_in_time, _end_with_parent) if supervised else (_end_in_time,):
        threading.Thread(target=watch, args=[executor], daemon=True).start()
    executor.database.migrate()
    executor.queue.prepare()
    _log.info("A worker is starting. The first time, it compiles its kernels, which takes a minute or two.")
    warm_up(Wake().model, Search().method)

    def run(run_id: str, island: int = 0) -> None:
        with _busy:
            executor.answer(run_id, island)
        _give_back_memory()

    app = celery_app(settings.broker_url)
    app.task(name=TASK)(run)
    signals.worker_shutting_down.connect(lambda **details: executor.shutting_down.set(), weak=False)
    signals.worker_ready.connect(lambda **details: _log.info("A worker is ready."), weak=False)
    # Celery warns about root because of pickled messages. These are JSON.
    warnings.filterwarnings("ignore", category=SecurityWarning)
    worker = app.Worker(
        pool="solo",
        concurrency=1,
        hostname=f"cierzo-{os.getpid()}@{socket.gethostname()}",
        quiet=True,
        without_gossip=True,
        without_mingle=True,
        without_heartbeat=True,
    )
    worker.start()
    return int(worker.exitcode or 0)
