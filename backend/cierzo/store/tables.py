"""The tables. A change here needs a migration in `migrations/versions`."""

import secrets
from datetime import datetime
from typing import Any

import shapely
from sqlalchemy import JSON, ForeignKey, LargeBinary, MetaData, Text, false
from sqlalchemy.orm import DeclarativeBase, Mapped, mapped_column

from cierzo.store.columns import LonLatShape, UtcTime, now

Document = dict[str, Any]
NOBODY = ""  # in place of a user's id, while there are no accounts


def new_id() -> str:
    return secrets.token_hex(8)


class Table(DeclarativeBase):
    # Named constraints can be altered later, also on SQLite.
    metadata = MetaData(
        naming_convention={
            "pk": "pk_%(table_name)s",
            "fk": "fk_%(table_name)s_%(column_0_name)s",
            "ix": "ix_%(table_name)s_%(column_0_name)s",
        }
    )
    # JSON, not JSONB, which would reorder a study's turbine types.
    type_annotation_map = {str: Text, datetime: UtcTime, Document: JSON(none_as_null=True)}


class Project(Table):
    __tablename__ = "projects"

    id: Mapped[str] = mapped_column(primary_key=True, default=new_id)
    name: Mapped[str]
    study: Mapped[Document] = mapped_column(deferred=True)
    revision: Mapped[int] = mapped_column(default=1)
    fingerprint: Mapped[str | None]  # of the study, as `store.fingerprints` takes it
    boundary: Mapped[shapely.Geometry | None] = mapped_column(LonLatShape, deferred=True)
    outline: Mapped[Document | None]  # the boundary simplified, as GeoJSON, for lists
    is_local: Mapped[bool] = mapped_column(default=False, server_default=false())  # in flat metres, and on no map
    created_at: Mapped[datetime] = mapped_column(default=now)
    updated_at: Mapped[datetime] = mapped_column(default=now)
    deleted_at: Mapped[datetime | None]


class Upload(Table):
    """An upload never changes, so a run's study goes on meaning what it meant. Workers read it from here."""

    __tablename__ = "uploads"

    project_id: Mapped[str] = mapped_column(ForeignKey("projects.id"), primary_key=True)
    name: Mapped[str] = mapped_column(primary_key=True)
    sha256: Mapped[str]
    size_bytes: Mapped[int]
    content: Mapped[bytes] = mapped_column(LargeBinary, deferred=True)


class Run(Table):
    """This table, not the broker, is the truth about what is waiting and what is running."""

    __tablename__ = "runs"

    id: Mapped[str] = mapped_column(primary_key=True, default=new_id)
    project_id: Mapped[str] = mapped_column(ForeignKey("projects.id"), index=True)
    kind: Mapped[str]
    name: Mapped[str] = mapped_column(default="", server_default="")
    study: Mapped[Document] = mapped_column(deferred=True)
    revision: Mapped[int]
    fingerprint: Mapped[str | None]  # the project's, when the run was started
    sweep: Mapped[Document | None]  # its plan
    plant: Mapped[Document | None]  # the plan of a run on an operating plant
    objective: Mapped[str]
    seconds: Mapped[float]
    seed: Mapped[int]
    workers: Mapped[int] = mapped_column(default=1, server_default="1")
    parent_id: Mapped[str | None]  # the run of which this is a point or a member
    started_by: Mapped[str | None]  # a user's id, on a server with accounts
    created_at: Mapped[datetime] = mapped_column(default=now)

    status: Mapped[str] = mapped_column(default="queued", index=True)
    stop_requested: Mapped[bool] = mapped_column(default=False)
    pause_requested: Mapped[bool] = mapped_column(default=False, server_default=false())  # the stop is only a pause
    claim: Mapped[str | None]  # held by the worker that may write to this run
    helpers: Mapped[int] = mapped_column(default=0, server_default="0")  # the other workers that have joined that one
    seen_at: Mapped[datetime] = mapped_column(default=now)  # the last heartbeat or, while queued, the last message
    crashes: Mapped[int] = mapped_column(default=0)
    error: Mapped[str | None]

    elapsed_s: Mapped[float] = mapped_column(default=0.0)
    best: Mapped[Document | None] = mapped_column(deferred=True)  # also the checkpoint that a run resumes from
    best_generation: Mapped[int] = mapped_column(default=0)
    headline: Mapped[Document | None]
    population: Mapped[Document | None] = mapped_column(deferred=True)  # "members", as the search ended
    outcome: Mapped[Document | None] = mapped_column(deferred=True)  # of a run on a plant, and its checkpoint
    done_share: Mapped[float | None]  # how far such a run has come


class Generation(Table):
    __tablename__ = "generations"

    run_id: Mapped[str] = mapped_column(ForeignKey("runs.id"), primary_key=True)
    generation: Mapped[int] = mapped_column(primary_key=True)
    elapsed_s: Mapped[float]
    best: Mapped[float | None]
    mean: Mapped[float | None]
    bound: Mapped[float | None]
    gap_percent: Mapped[float | None]
    sketch: Mapped[Document | None] = mapped_column(deferred=True)  # of the best layout, if that has changed
    newcomers: Mapped[Document | None] = mapped_column(deferred=True)  # "layouts": those that joined the population


class Island(Table):
    """One worker's population in a run. The others take its best, and a run that resumes takes it all."""

    __tablename__ = "islands"

    run_id: Mapped[str] = mapped_column(ForeignKey("runs.id"), primary_key=True)
    number: Mapped[int] = mapped_column(primary_key=True)  # 0 is that of the worker which holds the run
    joined: Mapped[str | None]  # the run's claim at the time when a helper took it
    population: Mapped[Document | None]  # "layouts", the best first


class OwnTurbine(Table):
    """An entry that a user added to the catalogue. A study takes a copy, so it can be changed or removed freely."""

    __tablename__ = "own_turbines"

    user_id: Mapped[str] = mapped_column(primary_key=True, default=NOBODY)
    name: Mapped[str] = mapped_column(primary_key=True)
    turbine: Mapped[Document]


class User(Table):
    __tablename__ = "users"

    id: Mapped[str] = mapped_column(primary_key=True, default=new_id)
    name: Mapped[str] = mapped_column(index=True, unique=True)
    password_hash: Mapped[str]
    is_admin: Mapped[bool]
    created_at: Mapped[datetime] = mapped_column(default=now)


class Credential(Table):
    """A browser's session or an API token. Only a digest of its secret is kept."""

    __tablename__ = "credentials"

    id: Mapped[str] = mapped_column(primary_key=True, default=new_id)
    user_id: Mapped[str] = mapped_column(ForeignKey("users.id"), index=True)
    kind: Mapped[str]
    name: Mapped[str]
    sha256: Mapped[str] = mapped_column(index=True, unique=True)
    created_at: Mapped[datetime] = mapped_column(default=now)


class LoginAttempt(Table):
    """One that failed, or that is being checked."""

    __tablename__ = "login_attempts"

    id: Mapped[str] = mapped_column(primary_key=True, default=new_id)
    name_sha256: Mapped[str]  # people type their password as their name by mistake
    address: Mapped[str]
    created_at: Mapped[datetime] = mapped_column(default=now)


class Member(Table):
    """Who may see a project. Once there are accounts, each project has one owner."""

    __tablename__ = "members"

    project_id: Mapped[str] = mapped_column(ForeignKey("projects.id"), primary_key=True)
    user_id: Mapped[str] = mapped_column(ForeignKey("users.id"), primary_key=True, index=True)
    role: Mapped[str]
