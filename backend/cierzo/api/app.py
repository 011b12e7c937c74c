"""The FastAPI application."""

from importlib.metadata import version

from fastapi import FastAPI, Request
from fastapi.exceptions import RequestValidationError
from fastapi.middleware.gzip import GZipMiddleware
from fastapi.responses import JSONResponse
from sqlalchemy.exc import OperationalError

from cierzo.api import (
    account,
    catalogue,
    downloads,
    files,
    histories,
    layers,
    members,
    plant,
    projects,
    runs,
    service,
    studies,
    translations,
    users,
    workbench,
)
from cierzo.api.access import Services
from cierzo.api.gate import NO_DATABASE, PREFIX, Gate, describe_logins
from cierzo.api.guards import guard
from cierzo.api.page import serve_page
from cierzo.api.schemas import Failure
from cierzo.errors import InputError, is_out_of_room
from cierzo.study.section import describe_errors

_FAILURES = (400, 401, 403, 404, 422, 503)


def _failure(status: int, detail: str) -> JSONResponse:
    # A message may quote its input, and JSON input can hold half a surrogate pair, which UTF-8 cannot.
    return JSONResponse({"detail": detail.encode(errors="replace").decode()}, status)


def create_app(services: Services | None) -> FastAPI:
    """Without services, the application can only describe itself."""
    app = FastAPI(
        title="Cierzo",
        summary="Plan a wind farm: projects, their studies and files, and runs that optimise them.",
        version=version("cierzo"),
        openapi_url=f"{PREFIX}/openapi.json",
        docs_url=None,
        redoc_url=None,
        separate_input_output_schemas=False,
        generate_unique_id_function=lambda route: route.name,
    )
    app.state.services = services
    app.add_middleware(GZipMiddleware, compresslevel=1)
    if services is not None:
        app.add_middleware(Gate, services=services)
    guard(app)

    @app.exception_handler(InputError)
    def bad_input(request: Request, error: InputError) -> JSONResponse:
        return _failure(422, str(error))

    @app.exception_handler(RequestValidationError)
    def bad_request(request: Request, error: RequestValidationError) -> JSONResponse:
        return _failure(
            422, describe_errors([each | {"loc": each["loc"][1:] or each["loc"]} for each in error.errors()])
        )

    @app.exception_handler(OperationalError)
    def no_database(request: Request, error: OperationalError) -> JSONResponse:
        return _failure(503, NO_DATABASE)

    @app.exception_handler(OSError)
    def no_room(request: Request, error: OSError) -> JSONResponse:
        if not is_out_of_room(error):
            raise error
        return _failure(503, "A disk of the server is full. Nothing was changed.")

    for resource in (
        service,
        account,
        users,
        projects,
        members,
        studies,
        files,
        workbench,
        runs,
        histories,
        layers,
        downloads,
        plant,
        catalogue,
        translations,
    ):
        statuses = (*_FAILURES, 429) if resource in (runs, plant) else _FAILURES
        app.include_router(resource.router, prefix=PREFIX, responses={each: {"model": Failure} for each in statuses})
    describe_logins(app)
    serve_page(app)
    return app
