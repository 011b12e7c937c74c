"""The app on a loopback port in this process, with no worker, for tests of who may do what."""

import socket
import ssl
import threading
from contextlib import ExitStack, contextmanager
from functools import cache
from types import SimpleNamespace
from unittest import mock

import httpx
import uvicorn
from argon2 import PasswordHasher

from cierzo.api.access import Services
from cierzo.api.app import create_app
from cierzo.store import passwords, users
from cierzo.store.database import Database
from cierzo.store.tables import Run
from tests.support import samples

PASSWORD = "correct horse ñ"
# httpx would load the certificate authorities for each client.
_NO_AUTHORITIES = ssl.SSLContext(ssl.PROTOCOL_TLS_CLIENT)
_NO_QUEUE = SimpleNamespace(send=lambda *run: None)


def log_in(client, name, password=PASSWORD):
    client.post("/session", json={"name": name, "password": password}).raise_for_status()
    client.headers["X-CSRF-Token"] = client.cookies["cierzo_csrf"]
    return client


class Server:
    def __init__(self, app, database, url, closing):
        self.app, self.database, self.url, self._closing = app, database, url, closing

    def client(self, name=None, **options):
        client = httpx.Client(
            base_url=f"{self.url}/api/v1", timeout=120, trust_env=False, verify=_NO_AUTHORITIES, **options
        )
        self._closing.callback(client.close)
        return log_in(client, name) if name else client

    def with_users(self, *names):
        """The first is the administrator."""
        for name in names:
            with self.database.transaction() as session:
                users.add(session, name, PASSWORD)
        return self

    def add_run(self, project, status="stopped", **columns):
        plain = {"kind": "optimise", "revision": 1, "objective": "npv", "seconds": 1, "seed": 0}
        run = Run(project_id=project, status=status, **plain | {"study": samples.study().document()} | columns)
        with self.database.transaction() as session:
            session.add(run)
        return run.id


def new_project(owner, study=None, **roles):
    """Gives its id."""
    made = owner.post("/projects", json={"study": study or samples.document()}).raise_for_status().json()["id"]
    for name, role in roles.items():
        owner.put(f"/projects/{made}/members/{name}", json={"role": role}).raise_for_status()
    return made


@cache
def _routes():
    """Building them takes longer than most tests, so servers share them, and each has middleware of its own."""
    return create_app(None).router


@contextmanager
def serving(database_url):
    database = Database(database_url)
    database.migrate()
    app = create_app(Services(database, _NO_QUEUE, lambda: server.should_exit))
    app.router = _routes()
    server = uvicorn.Server(uvicorn.Config(app, log_config=None, lifespan="off", timeout_graceful_shutdown=1))
    cheap = PasswordHasher(time_cost=1, memory_cost=8, parallelism=1)
    with socket.create_server(("127.0.0.1", 0)) as listener, mock.patch.object(passwords, "_hasher", cheap):
        listener.setsockopt(socket.IPPROTO_TCP, socket.TCP_NODELAY, 1)
        url = f"http://127.0.0.1:{listener.getsockname()[1]}"
        thread = threading.Thread(target=server.run, args=[[listener]])
        thread.start()
        try:
            with ExitStack() as closing:
                yield Server(app, database, url, closing)
        finally:
            server.should_exit = True
            thread.join()
            database.close()
