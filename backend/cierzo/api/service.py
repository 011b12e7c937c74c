"""Routes about the service itself and what ships with it."""

import json
import os
from importlib.metadata import version
from typing import Literal

from fastapi import APIRouter
from pydantic import BaseModel, TypeAdapter
from sqlalchemy import text

from cierzo.api.access import UseSession
from cierzo.api.schemas import ExamplePublic, PageSettings
from cierzo.basemaps import PUBLIC_BASEMAPS, Basemap
from cierzo.errors import InputError
from cierzo.examples import EXAMPLES
from cierzo.study.noise_rules import PRESETS, Rule

router = APIRouter(tags=["service"])


class Health(BaseModel):
    status: Literal["ok"]
    version: str


@router.get("/health")
def health(session: UseSession) -> Health:
    """Answers 200 when the server and its database do."""
    session.execute(text("SELECT 1"))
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
