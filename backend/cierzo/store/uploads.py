"""A project's uploaded files."""

import functools
import hashlib
from collections.abc import Mapping, Sequence

from sqlalchemy import bindparam, func, select
from sqlalchemy.orm import Session

from cierzo.formats.files import Files, base_name, sidecar_suffixes, stem_of, suffix_of
from cierzo.formats.study_file import free_name
from cierzo.store.database import Database
from cierzo.store.tables import Upload

_COUNT = select(func.count()).where(Upload.project_id == bindparam("project"))


def listed(session: Session, project_id: str) -> Sequence[Upload]:
    return session.scalars(select(Upload).where(Upload.project_id == project_id).order_by(Upload.name)).all()


def count(session: Session, project_id: str) -> int:
    return session.execute(_COUNT, {"project": project_id}).scalar_one()


def _families(names: list[str]) -> list[list[str]]:
    """Each file with its sidecars."""
    families = [
        [
            name,
            *(
                other
                for other in names
                if stem_of(other) == stem_of(name) and suffix_of(other) in sidecar_suffixes(name)
            ),
        ]
        for name in names
    ]
    sidecars = {name for family in families for name in family[1:]}
    return [family for family in families if family[0] not in sidecars]


def add(session: Session, project_id: str, contents: Mapping[str, bytes]) -> list[Upload]:
    """Store files. Where a name is taken by other content, the new file and its sidecars are numbered."""
    stored = {upload.name: upload for upload in listed(session, project_id)}
    digests = {name: hashlib.sha256(content).hexdigest() for name, content in contents.items()}
    added: dict[str, Upload] = {}
    for family in _families(list(contents)):
        if all(name in stored and stored[name].sha256 == digests[name] for name in family):
            added |= {name: stored[name] for name in family}
            continue
        stem = stem_of(free_name(family[0], [suffix_of(name) for name in family], {name.lower() for name in stored}))
        for given in family:
            name, content = stem + given[len(stem_of(given)) :], contents[given]
            upload = Upload(
                project_id=project_id, name=name, sha256=digests[given], size_bytes=len(content), content=content
            )
            added[name] = stored[name] = upload
            session.add(upload)
    session.flush()
    return list(added.values())


@functools.lru_cache(maxsize=8)
def _files(database: Database, project_id: str, uploads: int) -> Files:
    """Uploads are only ever added, so their number tells whether what was read from them still holds."""

    def content(name: str) -> bytes | None:
        if suffix_of(name) in (".yaml", ".yml"):
            name = base_name(name)  # windIO files include each other across folders, which uploads do not have
        with database.transaction() as session:
            return session.scalar(select(Upload.content).where(Upload.project_id == project_id, Upload.name == name))

    return Files(content, "among the project's uploads")


def files_of(database: Database, project_id: str) -> Files:
    """The uploads, and nothing else, as the files that a project's study may name."""
    with database.transaction() as session:
        return _files(database, project_id, count(session, project_id))
