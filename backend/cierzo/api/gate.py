"""Lets a request in or turns it away, before its body is read. A route of the API is closed unless it is named here."""

import asyncio
import re
from typing import Any

from fastapi import FastAPI, HTTPException, Request
from fastapi.concurrency import run_in_threadpool
from fastapi.responses import JSONResponse
from sqlalchemy.exc import OperationalError, SQLAlchemyError
from sqlalchemy.orm import Session
from starlette.datastructures import MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from cierzo.api.access import Services
from cierzo.api.caller import CALLER, READING, Caller, no_accounts, not_logged_in
from cierzo.api.cookies import CSRF_COOKIE, CSRF_HEADER, SESSION_COOKIE, has_csrf_token
from cierzo.api.origins import is_cross_site, is_from_this_machine
from cierzo.store import credentials, users

PREFIX = "/api/v1"
NO_DATABASE = "The database does not answer, or its disk is full. Nothing was changed."
RECHECK_S = 5.0
_OPEN = re.compile(rf"GET {PREFIX}/(health|ready|messages/[^/]+)|POST {PREFIX}/session")


def _is_open(method: str, path: str) -> bool:
    is_page = method in READING and not path.startswith("/api/")
    return is_page or _OPEN.fullmatch(f"{method} {path}") is not None


class Gate:
    def __init__(self, app: ASGIApp, services: Services) -> None:
        self._app, self._database = app, services.database
        self._needs_login = services.is_exposed

    def _has_accounts(self, session: Session) -> bool:
        # The first account closes a running server. Nothing opens it again.
        if not self._needs_login and users.exist(session):
            self._needs_login = True
        return self._needs_login

    def _identify(self, request: Request, session: Session) -> Caller:
        only_reads = request.method in READING
        if not self._has_accounts(session):
            return Caller(only_reads)
        scheme, _, token = request.headers.get("authorization", "").partition(" ")
        if scheme.lower() == "bearer":
            if found := credentials.find(session, "token", token.strip()):
                return Caller(only_reads, found.user_id)
        elif found := credentials.find(session, "session", request.cookies.get(SESSION_COOKIE, "")):
            if not only_reads and not has_csrf_token(request):
                raise HTTPException(403, "The request lacks this session's CSRF token. Log in again.")
            return Caller(only_reads, found.user_id, found.id)
        raise not_logged_in() if users.exist(session) else no_accounts(401)

    def _admit(self, request: Request) -> Caller | None:
        # A session connects only when it is used, so the page still loads while the database is down.
        with self._database.reading() as session:
            if not is_from_this_machine(request.headers) and not self._has_accounts(session):
                raise HTTPException(
                    403,
                    "With no accounts, Cierzo answers only to its own page at localhost. "
                    "To reach it by another name or through a proxy, make an account with: cierzo user add NAME",
                )
            if is_cross_site(request.headers):
                raise HTTPException(403, "The request came from another site's page, and was refused.")
            return None if _is_open(request.method, request.scope["path"]) else self._identify(request, session)

    def _admit_afresh(self, request: Request) -> Caller | None:
        """The gate asks first, so it is what finds that the database has restarted."""
        try:
            return self._admit(request)
        except OperationalError as error:
            if not error.connection_invalidated:
                raise
            return self._admit(request)

    def _has_lost_access(self, request: Request, caller: Caller) -> bool:
        try:
            with self._database.reading() as session:
                now = self._identify(request, session)
                return any(now.role_in(session, each) is None for each in caller.projects)
        except HTTPException:
            return True
        except SQLAlchemyError:
            return False  # the stream has nothing to tell either, until the database is back

    async def _serve(self, request: Request, caller: Caller, receive: Receive, send: Send) -> None:
        """An event stream is ended once its caller could not open it again."""
        watchers: list[asyncio.Task[None]] = []

        async def watch() -> None:
            await asyncio.sleep(RECHECK_S)
            while not await run_in_threadpool(self._has_lost_access, request, caller):
                await asyncio.sleep(RECHECK_S)
            allowed.reschedule(0)

        async def sending(message: Message) -> None:
            if message["type"] == "http.response.start":
                headers = MutableHeaders(scope=message)
                if caller.user_id is not None:
                    headers.setdefault("cache-control", "no-store")
                if headers.get("content-type", "").startswith("text/event-stream"):
                    watchers.append(asyncio.create_task(watch()))
            elif watchers and not message.get("more_body"):
                watchers.pop().cancel()
            await send(message)

        token = CALLER.set(caller)
        try:
            async with asyncio.timeout(None) as allowed:
                await self._app(request.scope, receive, sending)
        except TimeoutError:
            if not allowed.expired():
                raise
            if watchers:
                await send({"type": "http.response.body"})
        finally:
            CALLER.reset(token)
            for watcher in watchers:
                watcher.cancel()

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] == "lifespan":
            return await self._app(scope, receive, send)
        if scope["type"] == "websocket":
            return await send({"type": "websocket.close"})
        request = Request(scope)
        try:
            caller = await run_in_threadpool(self._admit_afresh, request)
        except HTTPException as refusal:
            answer = JSONResponse({"detail": refusal.detail}, refusal.status_code, refusal.headers)
            return await answer(scope, receive, send)
        except OperationalError:
            return await JSONResponse({"detail": NO_DATABASE}, 503)(scope, receive, send)
        if caller is None:
            return await self._app(scope, receive, send)
        return await self._serve(request, caller, receive, send)


def describe_logins(app: FastAPI) -> None:
    """Says in OpenAPI what the gate asks for."""
    plain = app.openapi
    by_cookie = f"From `POST /session`. Except with GET, also send the cookie `{CSRF_COOKIE}` as `{CSRF_HEADER}`."

    def described() -> dict[str, Any]:
        document = plain()
        document["components"]["securitySchemes"] = {
            "token": {"type": "http", "scheme": "bearer", "description": "An API token."},
            "session": {"type": "apiKey", "in": "cookie", "name": SESSION_COOKIE, "description": by_cookie},
        }
        # The empty choice is that of a server with no accounts.
        document["security"] = [{"token": []}, {"session": []}, {}]
        for path, operations in document["paths"].items():
            for method, operation in operations.items():
                if _is_open(method.upper(), path):
                    operation["security"] = []
        return document

    app.openapi = described  # type: ignore[method-assign]
