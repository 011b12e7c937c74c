"""Telling the page's own requests from those that another site makes a browser send."""

import ipaddress
import re

from starlette.datastructures import Headers

_AUTHORITY = re.compile(r"(?:\[([0-9a-f:.]+)\]|([\w.-]+))(?::\d{1,5})?")
_PROXY_HEADERS = ("forwarded", "x-forwarded-for", "x-forwarded-host", "x-real-ip")


def _is_loopback(authority: str) -> bool:
    if (found := _AUTHORITY.fullmatch(authority.lower())) is None:
        return False
    host = found[1] or found[2]
    try:
        return host == "localhost" or ipaddress.ip_address(host).is_loopback
    except ValueError:
        return False


def _origin(headers: Headers) -> str | None:
    """Its host and port. A sandbox's "null" has none, and matches nothing."""
    return headers["origin"].lower().partition("://")[2] if "origin" in headers else None


def is_from_this_machine(headers: Headers) -> bool:
    """False for a name that was made to resolve to loopback (DNS rebinding), and for what a proxy passes on."""
    origin = _origin(headers)
    is_direct = not any(name in headers for name in _PROXY_HEADERS)
    return is_direct and _is_loopback(headers.get("host", "")) and (origin is None or _is_loopback(origin))


def is_cross_site(headers: Headers) -> bool:
    """Programs send none of these headers, and have no cookies or network place that could be borrowed."""
    # No page can forge it, and it survives a proxy that rewrites Host, as Vite's does.
    site = headers.get("sec-fetch-site")
    if site == "same-origin":
        return False
    # Browsers leave that out over plain HTTP, other than to loopback.
    if (origin := _origin(headers)) is not None:
        return not origin or origin not in (headers.get(name, "").lower() for name in ("host", "x-forwarded-host"))
    return site in ("cross-site", "same-site") and headers.get("sec-fetch-mode") != "navigate"
