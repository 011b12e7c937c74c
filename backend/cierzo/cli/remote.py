"""The projects of a server elsewhere, reached with an API token."""

import json
import os
import re
import secrets
from http.client import HTTPException
from urllib.error import HTTPError, URLError
from urllib.parse import quote
from urllib.request import Request, urlopen

from cierzo.errors import InputError

_PATIENCE_S = 300


class ServerProjects:
    def __init__(self, url: str) -> None:
        if not re.fullmatch(r"https?://[^\s@?#]+", url):
            raise InputError("--server: give the address of the page, such as https://wind.example.")
        # Never an argument, which the shell's history and the list of processes would show.
        self._url, self._token = url.rstrip("/"), os.environ.get("CIERZO_TOKEN", "").strip()
        if not re.fullmatch(r"[\w-]*", self._token, re.ASCII):
            raise InputError("CIERZO_TOKEN does not hold an API token. Copy the whole of one, and nothing else.")

    def _stranger(self) -> InputError:
        return InputError(f"{self._url} does not answer as a Cierzo server does. Give the address of its page.")

    def _refusal(self, error: HTTPError) -> InputError:
        if error.code == 401:
            why = "does not know the token in CIERZO_TOKEN" if self._token else "needs an API token in CIERZO_TOKEN"
            return InputError(f"{self._url} {why}. Make one on its page, under your account.")
        try:
            detail = json.load(error)["detail"]
        except (ValueError, KeyError, TypeError):
            return InputError(f"{self._url} answered {error.code} {error.reason}.")
        return self._stranger() if detail == "Not Found" else InputError(detail)

    def _ask(self, route: str, body: bytes | None = None, kind: str = "application/json") -> bytes:
        try:
            request = Request(f"{self._url}/api/v1/projects{route}", body, {"Content-Type": kind})
            if self._token:
                request.add_unredirected_header("Authorization", f"Bearer {self._token}")
            with urlopen(request, timeout=_PATIENCE_S) as answer:
                # A redirect has dropped the token and any body, so its answer is to another question.
                if answer.url != request.full_url or answer.headers.get_content_type() == "text/html":
                    raise self._stranger()
                content: bytes = answer.read()
                return content
        except HTTPError as error:
            raise self._refusal(error) from None
        except InputError:
            raise
        except (OSError, HTTPException, ValueError) as error:
            raise InputError(
                f"{self._url} cannot be reached: {error.reason if isinstance(error, URLError) else error}."
            ) from None

    def names(self, deleted: bool) -> dict[str, str]:
        listed = self._ask("?deleted=true" if deleted else "")
        try:
            return {each["id"]: each["name"] for each in json.loads(listed)}
        except (ValueError, KeyError, TypeError):
            raise self._stranger() from None

    def archive(self, project_id: str) -> bytes:
        return self._ask(f"/{quote(project_id)}/archive")

    def restore(self, project_id: str) -> None:
        self._ask(f"/{quote(project_id)}/restore", b"")

    def add(self, archive: bytes) -> str:
        mark = secrets.token_hex(16)
        head = f'--{mark}\r\nContent-Disposition: form-data; name="files"; filename="project.zip"\r\n\r\n'
        body = head.encode() + archive + f"\r\n--{mark}--\r\n".encode()
        return str(json.loads(self._ask("/import", body, f"multipart/form-data; boundary={mark}"))["id"])
