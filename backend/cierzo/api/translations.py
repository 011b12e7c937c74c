"""Templates by which the page translates what the server says.

Messages are made and stored in English, so the page matches them when it shows them. In the folder `messages`, a mark
in an English placeholder says what it holds:

    {file}      text that stays as it is
    {#count}    a number
    {+reason}   a message, or a list of them, translated in its turn
    {@name}     a name, translated only if Cierzo gave it
    {_plural}   text that a translation leaves out

A translation names the same placeholders without their marks.
"""

import functools
import re
from importlib.resources import files

import yaml
from fastapi import APIRouter
from pydantic import BaseModel, Field

from cierzo.notices import WORDING
from cierzo.reports.language import Language, phrases

router = APIRouter(tags=["service"])

_NOTICE_MARKS = {"name": "@", "type": "", "file": ""}


class Messages(BaseModel):
    """English templates and their translations."""

    templates: dict[str, str]
    names: dict[str, str] = Field(description='Names that Cierzo gives, such as "Dwelling 3".')


@functools.cache
def subjects() -> dict[str, list[dict[str, str]]]:
    """The entries of each file, with their text by language."""
    paths = sorted((files(__package__) / "messages").iterdir(), key=lambda path: path.name)
    return {path.name.removesuffix(".yaml"): yaml.safe_load(path.read_text(encoding="utf-8")) for path in paths}


def _marked(wording: str) -> str:
    return re.sub(r"\{(\w+)\}", lambda found: f"{{{_NOTICE_MARKS.get(found[1], '+')}{found[1]}}}", wording)


@router.get("/messages/{language}")
def list_messages(language: Language) -> Messages:
    """What the page needs to show the server's messages in a language. English needs nothing."""
    if language == "en":
        return Messages(templates={}, names={})
    templates = {_marked(wording): phrases()[f"notice.{kind}"][language] for kind, wording in WORDING.items()}
    templates |= {entry["en"]: entry[language] for entries in subjects().values() for entry in entries}
    return Messages(templates=templates, names={entry["en"]: entry[language] for entry in subjects()["names"]})
