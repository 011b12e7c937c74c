"""A session's two cookies: its secret, which no script can read, and a token that the page sends back as a header."""

import hmac

from fastapi import Request, Response

from cierzo.store.credentials import SESSION_LIFE

SESSION_COOKIE, CSRF_COOKIE, CSRF_HEADER = "cierzo_session", "cierzo_csrf", "X-CSRF-Token"


def _csrf_token(secret: str) -> str:
    """Tied to the session, so a cookie that a neighbouring site plants is of no use."""
    return hmac.new(secret.encode(), b"csrf", "sha256").hexdigest()


def has_csrf_token(request: Request) -> bool:
    expected = _csrf_token(request.cookies[SESSION_COOKIE])
    return hmac.compare_digest(request.headers.get(CSRF_HEADER, "").encode(), expected.encode())


def _is_https(request: Request) -> bool:
    """Any of them will do, trusted or not: a lie only makes the liar's own cookie stricter."""
    told = (request.scope["scheme"], request.headers.get("x-forwarded-proto", ""), request.headers.get("origin", ""))
    return any(each.startswith("https") for each in told)


def set_cookies(request: Request, response: Response, secret: str) -> None:
    life_s, secure = int(SESSION_LIFE.total_seconds()), _is_https(request)
    response.set_cookie(SESSION_COOKIE, secret, life_s, secure=secure, httponly=True, samesite="lax")
    response.set_cookie(CSRF_COOKIE, _csrf_token(secret), life_s, secure=secure, samesite="lax")


def clear_cookies(response: Response) -> None:
    response.delete_cookie(SESSION_COOKIE)
    response.delete_cookie(CSRF_COOKIE)
