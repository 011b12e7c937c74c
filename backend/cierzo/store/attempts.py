"""The limits on guessing passwords. They count names that do not exist just like those that do."""

from datetime import timedelta

from sqlalchemy import ColumnElement, delete, select, true
from sqlalchemy.orm import Session

from cierzo.store.columns import now
from cierzo.store.credentials import digest
from cierzo.store.database import Database
from cierzo.store.tables import LoginAttempt

WINDOW = timedelta(minutes=15)
# The lowest limit is for one name from one address, so that one machine cannot lock a user out of the others.
MOST_FOR_BOTH, MOST_FOR_NAME, MOST_FOR_ADDRESS = 5, 25, 100


def _of(name: str) -> ColumnElement[bool]:
    return LoginAttempt.name_sha256 == digest(name.strip().lower())


def _wait(session: Session, which: ColumnElement[bool], most: int) -> timedelta:
    newest_first = select(LoginAttempt.created_at).where(which).order_by(LoginAttempt.created_at.desc())
    last_allowed = session.scalar(newest_first.offset(most - 1).limit(1))
    return timedelta(0) if last_allowed is None else max(last_allowed + WINDOW - now(), timedelta(0))


def begin(database: Database, name: str, address: str) -> timedelta:
    """Counts an attempt as failed until `forget`, or else says how long to wait before another."""
    attempt = LoginAttempt(name_sha256=digest(name.strip().lower()), address=address)
    # It is committed before the others are counted, so that guesses which are sent together see each other.
    with database.transaction() as session:
        session.execute(delete(LoginAttempt).where(LoginAttempt.created_at < now() - WINDOW))
        session.add(attempt)
    here, others = LoginAttempt.address == address, LoginAttempt.id != attempt.id
    limits = [(_of(name) & here, MOST_FOR_BOTH), (_of(name), MOST_FOR_NAME), (here, MOST_FOR_ADDRESS)]
    with database.transaction() as session:
        if wait := max(_wait(session, which & others, most) for which, most in limits):
            session.execute(delete(LoginAttempt).where(~others))
    return wait


def forget(session: Session, name: str, address: str | None = None) -> None:
    session.execute(
        delete(LoginAttempt).where(_of(name), true() if address is None else LoginAttempt.address == address)
    )
