"""A worker process. It takes one run at a time, and gives that run every core."""

import logging
import os
import signal
import socket
import sys
import threading
import warnings

from celery import signals
from celery.exceptions import SecurityWarning

from cierzo.jobs.execution import execute, help_with
from cierzo.jobs.queue import TASK, Queue, celery_app
from cierzo.search.warm_up import warm_up
from cierzo.settings import Settings
from cierzo.store.database import Database
from cierzo.study.search import Search
from cierzo.study.wakes import Wake

_log = logging.getLogger(__name__)


def _end_with_parent() -> None:
    """The supervisor holds the other end of standard input, which closes however the supervisor ends."""
    while os.read(sys.stdin.fileno(), 1):
        pass
    os.kill(os.getpid(), signal.SIGTERM)


def run_worker(settings: Settings, supervised: bool = False) -> int:
    if supervised:
        threading.Thread(target=_end_with_parent, daemon=True).start()
    database, app, shutting_down = Database(settings.database_url), celery_app(settings.broker_url), threading.Event()
    database.migrate()
    queue = Queue(settings.broker_url)
    queue.prepare()
    _log.info("A worker is starting. The first time, it compiles its kernels, which takes about half a minute.")
    warm_up(Wake().model, Search().method)

    def run(run_id: str, island: int = 0) -> None:
        if island:
            help_with(database, run_id, island, shutting_down)
        else:
            execute(database, queue, run_id, shutting_down)

    app.task(name=TASK)(run)
    signals.worker_shutting_down.connect(lambda **details: shutting_down.set(), weak=False)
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
