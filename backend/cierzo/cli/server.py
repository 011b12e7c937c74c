"""`cierzo serve`."""

import gc
import ipaddress
import logging
import signal
import socket
import sys
import threading
import webbrowser
from argparse import Namespace
from contextlib import suppress

import uvicorn
from threadpoolctl import threadpool_limits

from cierzo.api.access import Services
from cierzo.api.app import create_app
from cierzo.api.service import page_settings
from cierzo.cli.worker import start_logging
from cierzo.errors import InputError
from cierzo.formats.sources import close_working_folder
from cierzo.jobs.queue import Queue
from cierzo.jobs.supervisor import supervision
from cierzo.settings import Settings
from cierzo.store import users
from cierzo.store.database import Database

_USUAL_PORTS = range(8000, 8020)
_log = logging.getLogger(__name__)


def _listen(host: str, port: int | None) -> socket.socket:
    for candidate in _USUAL_PORTS if port is None else [port]:
        try:
            listener = socket.create_server(
                (host, candidate), family=socket.AF_INET6 if ":" in host else socket.AF_INET
            )
            # Connections inherit this. asyncio sets it only on sockets of its own, and each answer would wait 40 ms.
            listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
            return listener
        except (OSError, OverflowError) as error:
            failure = f"Cierzo cannot listen on {host}, port {candidate}: {error}. Choose another with --port."
    raise InputError(failure)


def serve(arguments: Namespace) -> None:
    start_logging()
    close_working_folder()
    page_settings()
    settings = Settings.from_environment(arguments.data)
    database, queue = Database(settings.database_url), Queue(settings.broker_url)
    listener = _listen(arguments.host, arguments.port)
    database.migrate()
    queue.prepare()
    host, port = listener.getsockname()[:2]
    address = ipaddress.ip_address(host)
    with database.transaction() as session:
        # It starts all the same, so that the command can be run in the container that serves.
        if not address.is_loopback and not users.exist(session):
            _log.warning("Nobody is admitted until there is an administrator. Make one with: cierzo user add NAME")
    url = f"http://{'127.0.0.1' if address.is_unspecified else f'[{host}]' if address.version == 6 else host}:{port}"
    # BLAS's idle threads spin after every product of matrices, which slows a preview.
    threadpool_limits(1, "blas")
    # So does a full collection of garbage, which the many small lists of an assessment would often set off.
    gc.set_threshold(50_000)
    # A request gives up the GIL at each query. While another calculates, it would wait 5 ms to get it back each time.
    sys.setswitchinterval(0.0005)
    app = create_app(
        Services(database, queue, is_closing=lambda: server.should_exit, is_exposed=not address.is_loopback)
    )
    server: uvicorn.Server = uvicorn.Server(uvicorn.Config(app, log_config=None, timeout_graceful_shutdown=3))
    # uvicorn raises a signal again once it has stopped. This turns that into an orderly end for the workers too.
    signal.signal(signal.SIGTERM, lambda *details: sys.exit(0))
    with suppress(KeyboardInterrupt), supervision(settings, database, queue, arguments.workers):
        print(f"Cierzo is at {url}  (Ctrl-C stops it)", flush=True)
        if not arguments.no_browser:
            # The socket already listens, so the browser's request waits for the server.
            threading.Thread(target=webbrowser.open, args=[url], daemon=True).start()
        server.run([listener])
