"""Who owns a project, and with whom it is shared."""

from typing import Literal, NamedTuple, cast

from sqlalchemy import bindparam, delete, select
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.orm import Session, aliased

from cierzo.store.tables import Member, Project, Run, User

Role = Literal["viewer", "editor", "owner"]


class Standing(NamedTuple):
    role: Role
    owner: str | None


# Nearly every request asks these, and building a statement takes longer than running it.
_OWNER = aliased(Member)
_ROLE = select(Member.role).where(Member.project_id == bindparam("project"), Member.user_id == bindparam("user"))
_OF_USER = (Member.project_id == Project.id) & (Member.user_id == bindparam("user"))
_PROJECT = select(Project, Member.role).outerjoin(Member, _OF_USER).where(Project.id == bindparam("id"))
_RUN = (
    select(Run, Project, Member.role)
    .join_from(Run, Project)
    .outerjoin(Member, _OF_USER)
    .where(Run.id == bindparam("id"))
)
_STANDINGS = (
    select(Member.project_id, Member.role, User.name)
    .join(_OWNER, (_OWNER.project_id == Member.project_id) & (_OWNER.role == "owner"))
    .join(User, User.id == _OWNER.user_id)
    .where(Member.user_id == bindparam("user"))
)


def role_of(session: Session, project_id: str, user_id: str) -> Role | None:
    return cast(Role | None, session.scalar(_ROLE, {"project": project_id, "user": user_id}))


def project_with_role(session: Session, project_id: str, user_id: str | None) -> tuple[Project | None, Role | None]:
    project, role = session.execute(_PROJECT, {"id": project_id, "user": user_id}).first() or (None, None)
    return project, cast(Role | None, role)


def run_with_role(session: Session, run_id: str, user_id: str | None) -> tuple[Run | None, Project | None, Role | None]:
    run, project, role = session.execute(_RUN, {"id": run_id, "user": user_id}).first() or (None, None, None)
    return run, project, cast(Role | None, role)


def standings(session: Session, user_id: str, project_id: str | None = None) -> dict[str, Standing]:
    """A user's role and the owner's name, in one project or in each that the user may see."""
    wanted = _STANDINGS if project_id is None else _STANDINGS.where(Member.project_id == project_id)
    rows = session.execute(wanted, {"user": user_id})
    return {project: Standing(cast(Role, role), name) for project, role, name in rows}


def listed(session: Session, project_id: str) -> dict[str, Role]:
    """By name, the owner first."""
    wanted = select(User.name, Member.role).join(Member).where(Member.project_id == project_id)
    rows = session.execute(wanted.order_by(Member.role != "owner", User.name))
    return {name: cast(Role, role) for name, role in rows}


def grant(session: Session, project_id: str, user_id: str, role: Role) -> None:
    insert = postgresql.insert if session.get_bind().dialect.name == "postgresql" else sqlite.insert
    row = insert(Member).values(project_id=project_id, user_id=user_id, role=role)
    session.execute(row.on_conflict_do_update(index_elements=["project_id", "user_id"], set_={"role": role}))


def revoke(session: Session, project_id: str, user_id: str) -> None:
    session.execute(delete(Member).where(Member.project_id == project_id, Member.user_id == user_id))
