"""Routes about the service itself and what ships with it."""

import json
import os
from importlib.metadata import version
from typing import Literal

from fastapi import APIRouter, HTTPException
from pydantic import BaseModel, TypeAdapter
from sqlalchemy.exc import SQLAlchemyError

from cierzo.api.access import UseServices
from cierzo.api.schemas import ExamplePublic, Failure, PageSettings
from cierzo.basemaps import PUBLIC_BASEMAPS, Basemap
from cierzo.errors import InputError
from cierzo.examples import EXAMPLES
from cierzo.jobs.queue import Queue
from cierzo.store.database import Database, latest_revision, revision_of
from cierzo.study.noise_rules import PRESETS, Rule

router = APIRouter(tags=["service"])


class Health(BaseModel):
    status: Literal["ok"]
    version: str


@router.get("/health")
def health() -> Health:
    """Answers 200 while the server runs, even without its database, which restarting it would not bring back."""
    return Health(status="ok", version=version("cierzo"))


def _database_fault(database: Database) -> str | None:
    try:
        with database.engine.connect() as connection:
            applied = revision_of(connection)
    except SQLAlchemyError:
        return "The database does not answer."
    return None if applied == latest_revision() else "The database's tables are of another version of Cierzo."


def _broker_fault(queue: Queue) -> str | None:
    try:
        queue.prepare()
    except InputError:  # its text may name hosts, and anyone may ask here
        return "The broker does not answer."
    return None


@router.get("/ready", responses={503: {"model": Failure}})
def ready(services: UseServices) -> Health:
    """Answers 200 when the database answers and is migrated, and the broker answers. A 503 says which does not."""
    if faults := list(filter(None, [_database_fault(services.database), _broker_fault(services.queue)])):
        raise HTTPException(503, " ".join(faults))
    return Health(status="ok", version=version("cierzo"))


@router.get("/settings")
def page_settings() -> PageSettings:
    tiles = os.environ.get("CIERZO_TILES", "").strip()
    if tiles.lower() in ("", "off"):
        return PageSettings(basemaps=[] if tiles else PUBLIC_BASEMAPS)
    try:
        return PageSettings(basemaps=TypeAdapter(list[Basemap]).validate_python(json.loads(tiles)))
    except ValueError:
        raise InputError('CIERZO_TILES should be "off", or a JSON list of {"name", "url", "attribution"}.') from None


@router.get("/examples")
def list_examples() -> list[ExamplePublic]:
    return [ExamplePublic(name=name, description=example.description) for name, example in EXAMPLES.items()]


@router.get("/noise-presets")
def list_noise_presets() -> dict[str, Rule]:
    """The rules that a receptor may name without the study defining them."""
    return PRESETS
