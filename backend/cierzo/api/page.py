"""The page and the API's own documentation, with every asset served from here."""

from pathlib import Path

from fastapi import FastAPI, Response
from fastapi.responses import FileResponse, PlainTextResponse
from fastapi.staticfiles import StaticFiles

STATIC = Path(__file__).with_name("static")


def _built(name: str) -> Response:
    if not (STATIC / name).exists():
        return PlainTextResponse("The page is not built. In a checkout, start Cierzo with scripts/run.", 503)
    return FileResponse(STATIC / name, headers={"Cache-Control": "no-cache"})


def serve_page(app: FastAPI) -> None:
    @app.get("/docs", include_in_schema=False)
    def documentation() -> Response:
        """FastAPI's own page starts Swagger UI with an inline script, which the browser's policy forbids."""
        return _built("swagger/index.html")

    @app.get("/", include_in_schema=False)
    @app.get("/projects/{route:path}", include_in_schema=False)
    def page() -> Response:
        return _built("index.html")

    # As the router's fallback, not a mount, which would also swallow a wrong method on an API route.
    if STATIC.exists():
        app.router.default = StaticFiles(directory=STATIC)
