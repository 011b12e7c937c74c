"""Who owns a project, and with whom it is shared."""

from typing import Literal, NamedTuple, cast

from sqlalchemy import delete, select
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.orm import Session, aliased

from cierzo.store.tables import Member, User

Role = Literal["viewer", "editor", "owner"]


class Standing(NamedTuple):
    role: Role
    owner: str | None


def role_of(session: Session, project_id: str, user_id: str) -> Role | None:
    role = session.scalar(select(Member.role).where(Member.project_id == project_id, Member.user_id == user_id))
    return cast(Role | None, role)


def standings(session: Session, user_id: str, project_id: str | None = None) -> dict[str, Standing]:
    """A user's role and the owner's name, in one project or in each that the user may see."""
    owner = aliased(Member)
    wanted = (
        select(Member.project_id, Member.role, User.name)
        .join(owner, (owner.project_id == Member.project_id) & (owner.role == "owner"))
        .join(User, User.id == owner.user_id)
        .where(Member.user_id == user_id)
    )
    rows = session.execute(wanted if project_id is None else wanted.where(Member.project_id == project_id))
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
