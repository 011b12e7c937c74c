"""The page and the API's own documentation, with every asset served from here."""

from pathlib import Path

from fastapi import FastAPI, Response
from fastapi.openapi.docs import get_swagger_ui_html
from fastapi.responses import FileResponse, PlainTextResponse
from fastapi.staticfiles import StaticFiles

STATIC = Path(__file__).with_name("static")


def serve_page(app: FastAPI) -> None:
    @app.get("/docs", include_in_schema=False)
    def documentation() -> Response:
        return get_swagger_ui_html(
            openapi_url=str(app.openapi_url),
            title="Cierzo API",
            swagger_js_url="/swagger/swagger-ui-bundle.js",
            swagger_css_url="/swagger/swagger-ui.css",
            swagger_favicon_url="/favicon.svg",
            swagger_ui_parameters={"validatorUrl": None},
        )

    @app.get("/", include_in_schema=False)
    @app.get("/projects/{route:path}", include_in_schema=False)
    def page() -> Response:
        if not (STATIC / "index.html").exists():
            return PlainTextResponse("The page is not built. In a checkout, start Cierzo with scripts/run.", 503)
        return FileResponse(STATIC / "index.html", headers={"Cache-Control": "no-cache"})

    # As the router's fallback, not a mount, which would also swallow a wrong method on an API route.
    if STATIC.exists():
        app.router.default = StaticFiles(directory=STATIC)
