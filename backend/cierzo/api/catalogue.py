"""The turbine catalogue: built-in entries, and those that each user adds for all their projects."""

from typing import Annotated

from fastapi import APIRouter, HTTPException, Path
from sqlalchemy import select

from cierzo.api.access import UseCaller, UseSession
from cierzo.api.review import turbine_public
from cierzo.api.schemas import CatalogueEntry
from cierzo.errors import InputError
from cierzo.store.tables import NOBODY, Document, OwnTurbine
from cierzo.study.document import parse
from cierzo.study.machines import turbine_type
from cierzo.study.section import Name
from cierzo.study.turbines import Turbine
from cierzo.turbines.catalogue import CATALOGUE, matches
from cierzo.turbines.curves import STANDARD_DENSITY_KGM3

router = APIRouter(prefix="/catalogue", tags=["catalogue"])
EntryName = Annotated[Name, Path(min_length=1)]


def _entry(name: str, keys: Document, own: bool) -> CatalogueEntry:
    turbine = parse(Turbine, keys)
    return CatalogueEntry(own=own, **dict(turbine_public(turbine_type(name, turbine, STANDARD_DENSITY_KGM3), turbine)))


@router.get("")
def list_catalogue(session: UseSession, caller: UseCaller, search: Name = "") -> list[CatalogueEntry]:
    """Your own entries, then the built-in ones. `search` keeps those with all its words in their names."""
    mine = select(OwnTurbine).where(OwnTurbine.user_id == (caller.user_id or NOBODY)).order_by(OwnTurbine.name)
    own = [(each.name, each.turbine, True) for each in session.scalars(mine)]
    entries = own + [(name, keys, False) for name, keys in CATALOGUE.items()]
    return [_entry(*entry) for entry in entries if matches(entry[0], search)]


@router.put("/{name:path}")
def save_catalogue_entry(name: EntryName, turbine: Turbine, session: UseSession, caller: UseCaller) -> CatalogueEntry:
    """Add or replace an entry of your own. To use it, copy its `definition` into a study."""
    if name in CATALOGUE:
        raise InputError(f'"{name}" is a built-in turbine. Give yours another name.')
    if turbine.file is not None or turbine.catalogue is not None:
        raise InputError("An entry holds its own curves or rating, not a file or another entry.")
    keys = turbine.model_dump(exclude_none=True)
    entry = _entry(name, keys, True)
    session.merge(OwnTurbine(user_id=caller.user_id or NOBODY, name=name, turbine=keys))
    return entry


@router.delete("/{name:path}", status_code=204)
def delete_catalogue_entry(name: EntryName, session: UseSession, caller: UseCaller) -> None:
    entry = session.get(OwnTurbine, (caller.user_id or NOBODY, name))
    if entry is None:
        raise HTTPException(404, "The catalogue has no such entry of your own.")
    session.delete(entry)
