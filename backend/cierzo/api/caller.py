"""Who is asking. `gate` finds out, and `access` decides by it."""

from contextvars import ContextVar
from dataclasses import dataclass, field

from fastapi import HTTPException
from sqlalchemy.orm import Session

from cierzo.store import members
from cierzo.store.members import Role

READING = ("GET", "HEAD")


@dataclass(frozen=True)
class Caller:
    only_reads: bool  # by the request's method
    user_id: str | None = None  # None is the one planner of a server with no accounts
    session_id: str | None = None  # None with an API token
    projects: set[str] = field(default_factory=set)  # those that the request has been given

    def role_in(self, session: Session, project_id: str) -> Role | None:
        return "owner" if self.user_id is None else members.role_of(session, project_id, self.user_id)


# Not an argument, so that no code can look up a project or a run and forget to say for whom.
CALLER: ContextVar[Caller | None] = ContextVar("caller", default=None)


def not_logged_in() -> HTTPException:
    return HTTPException(401, "Log in to use this server.", {"WWW-Authenticate": "Bearer"})


def no_accounts(status: int) -> HTTPException:
    message = "This server has no accounts yet. On its machine, make the administrator with: cierzo user add NAME"
    return HTTPException(status, message, {"WWW-Authenticate": "Bearer"} if status == 401 else None)


def current_caller() -> Caller:
    if (caller := CALLER.get()) is None:
        raise not_logged_in()
    return caller
