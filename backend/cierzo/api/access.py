"""What routes depend on: the database, the queue, and the project or run that the address names."""

from collections.abc import Callable, Iterator
from dataclasses import dataclass
from typing import Annotated

from fastapi import Depends, HTTPException, Path, Request
from sqlalchemy.orm import Session

from cierzo.jobs.queue import Queue
from cierzo.store.database import Database
from cierzo.store.tables import Project, Run


@dataclass(frozen=True)
class Services:
    database: Database
    queue: Queue
    is_closing: Callable[[], bool] = lambda: False


def _services(request: Request) -> Services:
    services: Services = request.app.state.services
    return services


UseServices = Annotated[Services, Depends(_services)]


def _session(services: UseServices) -> Iterator[Session]:
    with services.database.transaction() as session:
        yield session


# With this scope, the transaction is committed before the response is sent, and not held while it streams.
UseSession = Annotated[Session, Depends(_session, scope="function")]
Identifier = Annotated[str, Path(pattern=r"^[\w-]{1,64}$")]


def _any_project(project_id: Identifier, session: UseSession) -> Project:
    project = session.get(Project, project_id)
    if project is None:
        raise HTTPException(404, "There is no such project.")
    return project


UseAnyProject = Annotated[Project, Depends(_any_project)]


def _project(project: UseAnyProject) -> Project:
    if project.deleted_at is not None:
        raise HTTPException(404, "This project was deleted.")
    return project


def find_run(run_id: Identifier, session: UseSession) -> Run:
    run = session.get(Run, run_id)
    if run is None:
        raise HTTPException(404, "There is no such run.")
    _project(_any_project(run.project_id, session))
    return run


UseProject = Annotated[Project, Depends(_project)]
UseRun = Annotated[Run, Depends(find_run)]


def _owner(run: UseRun, session: UseSession) -> Project:
    return session.get_one(Project, run.project_id)


UseOwner = Annotated[Project, Depends(_owner)]
