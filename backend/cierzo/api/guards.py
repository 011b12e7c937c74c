"""What every request and response passes through."""

from fastapi import FastAPI

from cierzo.api.body_limits import BodyLimits
from cierzo.api.browser_policy import BrowserPolicy
from cierzo.api.request_log import RequestLog
from cierzo.api.service import page_settings
from cierzo.api.stream_pacing import StreamPacing


def guard(app: FastAPI) -> None:
    """Call it after adding any other middleware, so that what that refuses is also logged and has the headers."""
    app.add_middleware(BodyLimits)
    app.add_middleware(StreamPacing)
    app.add_middleware(RequestLog)
    app.add_middleware(BrowserPolicy, basemaps=page_settings().basemaps)
