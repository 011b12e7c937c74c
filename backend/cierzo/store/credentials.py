"""Sessions and API tokens. Their secrets are random and long, so a plain digest is enough to hide them."""

import hashlib
import secrets
from collections.abc import Sequence
from datetime import timedelta
from typing import Any, Literal

from sqlalchemy import ColumnElement, Row, bindparam, delete, select
from sqlalchemy.orm import Session

from cierzo.store.columns import now
from cierzo.store.tables import Credential

Kind = Literal["session", "token"]
SESSION_LIFE = timedelta(days=14)
_BY_DIGEST = select(Credential.__table__).where(Credential.sha256 == bindparam("digest"))


def digest(text: str) -> str:
    return hashlib.sha256(text.encode(errors="surrogatepass")).hexdigest()


def issue(session: Session, user_id: str, kind: Kind, name: str = "") -> tuple[Credential, str]:
    """With its secret, which cannot be had again."""
    session.execute(
        delete(Credential).where(Credential.kind == "session", Credential.created_at < now() - SESSION_LIFE)
    )
    secret = f"cierzo_{secrets.token_urlsafe(32)}"
    credential = Credential(user_id=user_id, kind=kind, name=name, sha256=digest(secret))
    session.add(credential)
    session.flush()
    return credential, secret


def find(session: Session, kind: Kind, secret: str) -> Row[Any] | None:
    """Its columns."""
    found = session.execute(_BY_DIGEST, {"digest": digest(secret)}).first()
    if found is None or found.kind != kind or (kind == "session" and found.created_at < now() - SESSION_LIFE):
        return None
    return found


def tokens_of(session: Session, user_id: str) -> Sequence[Credential]:
    own = select(Credential).where(Credential.user_id == user_id, Credential.kind == "token")
    return session.scalars(own.order_by(Credential.created_at)).all()


def revoke(session: Session, user_id: str, *which: ColumnElement[bool]) -> bool:
    """All of a user's, or only some. False if there were none."""
    gone = delete(Credential).where(Credential.user_id == user_id, *which).returning(Credential.id)
    return bool(session.scalars(gone).all())
