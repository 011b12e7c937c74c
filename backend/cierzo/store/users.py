"""Accounts. While there are any, one is an administrator and every project has an owner."""

import re
from collections.abc import Sequence

from sqlalchemy import ColumnElement, delete, select, update
from sqlalchemy.exc import IntegrityError
from sqlalchemy.orm import Session

from cierzo.errors import InputError
from cierzo.store import attempts, credentials, members, passwords
from cierzo.store.tables import NOBODY, Member, OwnTurbine, Project, User

# Only ASCII, in which no name can pass for another.
_NAME = re.compile(r"[a-z0-9][a-z0-9._@+-]{0,63}")


def exist(session: Session) -> bool:
    return session.scalar(select(User.id).limit(1)) is not None


def listed(session: Session) -> Sequence[User]:
    return session.scalars(select(User).order_by(User.name)).all()


def named(session: Session, name: str) -> User | None:
    name = name.strip().lower()
    return session.scalar(select(User).where(User.name == name)) if _NAME.fullmatch(name) else None


def first_administrator(session: Session, but: User | None = None) -> User | None:
    others = select(User).where(User.is_admin, User.id != (but.id if but else NOBODY))
    return session.scalar(others.order_by(User.created_at).limit(1))


def lock(session: Session, which: ColumnElement[bool]) -> None:
    """Until the transaction ends. SQLite has no FOR UPDATE, but both databases lock for a write."""
    session.execute(update(User).where(which).values(is_admin=User.is_admin))


def still_stands(session: Session, user: User) -> bool:
    """Whether a user who was read earlier has the same password now, and until the transaction ends."""
    lock(session, User.id == user.id)
    return session.scalar(select(User.password_hash).where(User.id == user.id)) == user.password_hash


def free_name(session: Session, wanted: str) -> str:
    name = wanted.strip().lower()
    if not _NAME.fullmatch(name):
        raise InputError(
            "A user name starts with a letter or a digit, and has up to 64 of a to z, 0 to 9 and . _ @ + -"
        )
    if named(session, name) is not None:
        raise InputError(f'There is already a user called "{name}".')
    return name


def _pass_turbines(session: Session, giver_id: str, heir_id: str, mark: str) -> None:
    taken = set(session.scalars(select(OwnTurbine.name).where(OwnTurbine.user_id == heir_id)))
    for entry in session.scalars(select(OwnTurbine).where(OwnTurbine.user_id == giver_id)).all():
        name, number = entry.name, 1
        while name in taken:
            name, number = f"{entry.name[:120]} ({mark}, {number})", number + 1
        taken.add(name)
        session.add(OwnTurbine(user_id=heir_id, name=name, turbine=entry.turbine))
        session.delete(entry)


def add(session: Session, name: str, password: str, is_admin: bool = False) -> User:
    """The first is an administrator, and owns all that was made before there were accounts."""
    name, is_first = free_name(session, name), not exist(session)
    user = User(name=name, password_hash=passwords.hashed(password), is_admin=is_admin or is_first)
    session.add(user)
    try:
        session.flush()
    except IntegrityError:
        raise InputError(f'There is already a user called "{name}".') from None
    if is_first:
        session.add_all(
            Member(project_id=n, user_id=user.id, role="owner") for n in session.scalars(select(Project.id))
        )
        _pass_turbines(session, NOBODY, user.id, name)
    return user


def reset_password(session: Session, user: User, password: str) -> None:
    """Whoever knew the old one may hold a session or a token, so all of those end."""
    user.password_hash = passwords.hashed(password)
    credentials.revoke(session, user.id)
    attempts.forget(session, user.name)


def _keep_an_administrator(session: Session, leaving: User) -> None:
    lock(session, User.is_admin.is_(True))
    if first_administrator(session, but=leaving) is None:
        raise InputError("That would leave no administrator. Make another one first.")


def set_admin(session: Session, user: User, is_admin: bool) -> None:
    if not is_admin:
        _keep_an_administrator(session, user)
    user.is_admin = is_admin


def remove(session: Session, user: User, heir: User | None) -> None:
    """Their projects and turbines pass to the heir. Only the last user of all has none."""
    if len(listed(session)) > 1:
        _keep_an_administrator(session, user)
    if heir is not None:
        owned = select(Member.project_id).where(Member.user_id == user.id, Member.role == "owner")
        for project_id in session.scalars(owned).all():
            members.grant(session, project_id, heir.id, "owner")
    _pass_turbines(session, user.id, heir.id if heir else NOBODY, user.name)
    session.execute(delete(Member).where(Member.user_id == user.id))
    credentials.revoke(session, user.id)
    session.delete(user)
