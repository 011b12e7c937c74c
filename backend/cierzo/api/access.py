"""What routes depend on: the database, the queue, the caller, and the project or run that the caller may have."""

import asyncio
from collections.abc import AsyncIterator, Callable
from dataclasses import dataclass, field
from typing import Annotated

from fastapi import Depends, HTTPException, Path, Request
from fastapi.concurrency import contextmanager_in_threadpool
from sqlalchemy.orm import Session

from cierzo.api.caller import READING, Caller, current_caller, no_accounts
from cierzo.jobs.queue import Queue
from cierzo.store import members, users
from cierzo.store.database import Database
from cierzo.store.members import Role
from cierzo.store.tables import Project, Run, User


@dataclass(frozen=True)
class Services:
    database: Database
    queue: Queue
    is_closing: Callable[[], bool] = lambda: False
    is_exposed: bool = False  # it listens beyond loopback, and so admits nobody without an account
    # A request keeps its connection between threads. In a crowd, those that hold every connection would wait for
    # threads that all wait for a connection. So fewer are let in than there are of either.
    sessions: asyncio.Semaphore = field(default_factory=lambda: asyncio.Semaphore(20))


async def _services(request: Request) -> Services:
    services: Services = request.app.state.services
    return services


UseServices = Annotated[Services, Depends(_services)]


async def _session(request: Request, services: UseServices) -> AsyncIterator[Session]:
    async with services.sessions:
        if request.method in READING:
            # Neither opening nor closing it waits for the database, so that needs no thread.
            with services.database.reading() as session:
                yield session
        else:
            async with contextmanager_in_threadpool(services.database.transaction()) as session:
                yield session


# With this scope, the transaction is committed before the response is sent, and not held while it streams.
UseSession = Annotated[Session, Depends(_session, scope="function")]
Identifier = Annotated[str, Path(pattern=r"^[\w-]{1,64}$")]


async def _caller() -> Caller:
    return current_caller()


UseCaller = Annotated[Caller, Depends(_caller)]


def _user(caller: UseCaller, session: UseSession) -> User:
    if caller.user_id is None or (user := session.get(User, caller.user_id)) is None:
        raise no_accounts(403)
    return user


UseUser = Annotated[User, Depends(_user)]


def _administrator(user: UseUser) -> User:
    if not user.is_admin:
        raise HTTPException(403, "Only an administrator can do that.")
    return user


UseAdministrator = Annotated[User, Depends(_administrator)]


def _named_user(name: str, session: UseSession, asking: UseUser) -> User:
    if (user := users.named(session, name)) is None:
        raise HTTPException(404, "There is no such user.")
    return user


UseNamedUser = Annotated[User, Depends(_named_user)]


def _allows(role: Role | None, project: Project, needed: Role | None) -> bool:
    """False for a stranger, who is not told that the project exists."""
    caller = current_caller()
    if (role := "owner" if caller.user_id is None else role) is None:
        return False
    needed = needed or ("viewer" if caller.only_reads else "editor")
    if needed == "owner" and role != "owner":
        raise HTTPException(403, "Only the project's owner can do that.")
    if needed == "editor" and role == "viewer":
        raise HTTPException(
            403, "You can only view this project. Make your own copy, or ask its owner to let you edit."
        )
    caller.projects.add(project.id)
    return True


def _undeleted(project: Project) -> Project:
    if project.deleted_at is not None:
        raise HTTPException(404, "This project was deleted.")
    return project


def _project_for(needed: Role | None, even_deleted: bool = False) -> Callable[[str, Session], Project]:
    def find(project_id: Identifier, session: UseSession) -> Project:
        project, role = members.project_with_role(session, project_id, current_caller().user_id)
        if project is None or not _allows(role, project, needed):
            raise HTTPException(404, "There is no such project.")
        return project if even_deleted else _undeleted(project)

    return find


def run_for(needed: Role | None, run_id: str, session: Session) -> Run:
    run, project, role = members.run_with_role(session, run_id, current_caller().user_id)
    if run is None or project is None or not _allows(role, project, needed):
        raise HTTPException(404, "There is no such run.")
    # A session forgets a row that nothing refers to, and would ask for it again.
    session.info[project.id] = _undeleted(project)
    return run


def find_run(run_id: Identifier, session: UseSession) -> Run:
    return run_for(None, run_id, session)


# These need a viewer for GET, and an editor for any other method.
UseProject = Annotated[Project, Depends(_project_for(None))]
UseRun = Annotated[Run, Depends(find_run)]

# For a route that is no GET, but changes nothing in the project.
UseViewedProject = Annotated[Project, Depends(_project_for("viewer"))]
UseOwnProject = Annotated[Project, Depends(_project_for("owner"))]
UseOwnProjectEvenDeleted = Annotated[Project, Depends(_project_for("owner", even_deleted=True))]


def _owner(run: UseRun, session: UseSession) -> Project:
    return session.get_one(Project, run.project_id)


UseOwner = Annotated[Project, Depends(_owner)]
