"""A line in the log for each request, and an answer for the errors that nothing else expects."""

import logging
import re
import secrets
import time

from fastapi import HTTPException
from fastapi.responses import JSONResponse
from starlette.datastructures import MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

_log = logging.getLogger("cierzo.requests")


def _route(scope: Scope) -> str | None:
    """The template, such as /api/v1/runs/{run_id}. The address itself may hold names, and its query anything."""
    template: str | None = getattr(scope.get("route"), "path_format", None)
    # Newer versions of FastAPI leave out the prefix under which a router was included.
    prefix = "".join(re.findall(r"^/api/v\d+", scope["path"]))
    return template and prefix + template.removeprefix(prefix)


def _apology(request_id: str) -> HTTPException:
    return HTTPException(500, f"Cierzo failed on this request. The server's log has the details under {request_id}.")


class RequestLog:
    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        request_id, started = secrets.token_hex(8), time.perf_counter()
        status: int | None = None
        failure: Exception | None = None

        async def noted(message: Message) -> None:
            nonlocal status
            if message["type"] == "http.response.start":
                status = message["status"]
                MutableHeaders(scope=message)["X-Request-ID"] = request_id
            await send(message)

        try:
            await self._app(scope, receive, noted)
        except Exception as error:
            failure = error
            # An answer that has begun is left unfinished, at which the server drops the connection.
            if status is None:
                await JSONResponse({"detail": _apology(request_id).detail}, 500)(scope, receive, noted)
        finally:
            fields = {"request_id": request_id, "method": scope["method"], "route": _route(scope), "status": status}
            fields["duration_ms"] = round(1000 * (time.perf_counter() - started), 1)
            _log.log(logging.ERROR if failure else logging.INFO, "request", exc_info=failure, extra={"fields": fields})
