"""Refusing a request's body that is too large, before it is held in memory or on disk."""

from fastapi import HTTPException, params
from starlette.datastructures import Headers
from starlette.types import ASGIApp, Message, Receive, Scope, Send

from cierzo.errors import InputError
from cierzo.formats.documents import MAX_DOCUMENT_BYTES, check_json
from cierzo.formats.files import MAX_FILE_BYTES

# Room for the names and boundaries between the files of a form.
_FORM_BYTES = 2**20


def _takes_files(scope: Scope) -> bool:
    """The route decides, not the request's Content-Type: a route for JSON would hold a form in memory."""
    field = getattr(scope.get("route"), "body_field", None)
    return field is not None and isinstance(field.field_info, params.Form)


def _check_size(size: int, is_form: bool) -> None:
    if is_form and size > MAX_FILE_BYTES + _FORM_BYTES:
        raise HTTPException(
            413, f"The upload is over the limit of {MAX_FILE_BYTES >> 20} MB. Send fewer files at once, or zip them."
        )
    if not is_form and size > MAX_DOCUMENT_BYTES:
        raise HTTPException(413, f"The request is over the limit of {MAX_DOCUMENT_BYTES >> 20} MB.")


class BodyLimits:
    """It acts when a route first asks for the body, so a client that awaits `100 Continue` sends nothing in vain."""

    def __init__(self, app: ASGIApp) -> None:
        self._app = app

    async def __call__(self, scope: Scope, receive: Receive, send: Send) -> None:
        if scope["type"] != "http":
            await self._app(scope, receive, send)
            return
        declared = Headers(scope=scope).get("content-length", "")
        size, json = 0, bytearray()

        async def limited() -> Message:
            nonlocal size
            is_form = _takes_files(scope)
            if declared.isdecimal():
                _check_size(int(declared), is_form)
            message = await receive()
            size += len(chunk := message.get("body", b""))
            _check_size(size, is_form)
            if not is_form:
                json.extend(chunk)
                if json and not message.get("more_body"):
                    try:
                        check_json(bytes(json))
                    except InputError as error:
                        raise HTTPException(422, f"JSON: {error}") from None
                    json.clear()
            return message

        await self._app(scope, limited, send)
