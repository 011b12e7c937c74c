"""The headers that tell a browser how little this origin's documents may do."""

import re
from collections.abc import Sequence

from starlette.datastructures import MutableHeaders
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from cierzo.basemaps import Basemap

_NOTHING = "default-src 'none'; base-uri 'none'; frame-ancestors 'none'"
_HEADERS = {
    "X-Content-Type-Options": "nosniff",
    # OpenStreetMap's tile servers want a referrer. They get the origin, never the address of a project.
    "Referrer-Policy": "strict-origin-when-cross-origin",
    "Cross-Origin-Resource-Policy": "same-origin",
}


def _tile_source(url: str) -> str | None:
    """The host of a Leaflet template, with `*` for the labels up to the last placeholder. None for this origin."""
    found = re.match(r"(?i)(https?://|//)([\w.{}:-]+)(?=[/?]|$)", url)
    return found and found[1].lstrip("/") + re.sub(r".*\}[^.]*", "*", found[2])


def page_policy(basemaps: Sequence[Basemap]) -> str:
    images = dict.fromkeys(["'self'", "data:", *filter(None, (_tile_source(each.url) for each in basemaps))])
    own = "; ".join(f"{kind} 'self'" for kind in ("script-src", "style-src", "font-src", "connect-src", "form-action"))
    return f"{_NOTHING}; {own}; img-src {' '.join(images)}"


class BrowserPolicy:
    def __init__(self, app: ASGIApp, basemaps: Sequence[Basemap]) -> None:
        self._app, self._page_policy = app, page_policy(basemaps)

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        async def with_headers(message: Message) -> None:
            if message["type"] == "http.response.start":
                # Whatever the API gives may hold users' text. Opened in a tab, it has no origin and runs nothing.
                policy = f"{_NOTHING}; sandbox" if scope["path"].startswith("/api/") else self._page_policy
                MutableHeaders(scope=message).update(_HEADERS | {"Content-Security-Policy": policy})
            await send(message)

        await self._app(scope, receive, with_headers)
