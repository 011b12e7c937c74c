"""Projects and their studies."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import select, true, update
from sqlalchemy.orm import Session

from cierzo.formats.resolve_features import inline_geometry
from cierzo.formats.sources import Sources, files_of, with_files
from cierzo.formats.study_file import gather
from cierzo.store import areas, uploads
from cierzo.store.columns import now
from cierzo.store.database import Database
from cierzo.store.fingerprints import Fingerprint
from cierzo.store.tables import Member, Project
from cierzo.study.document import Study, StudyDraft, parse
from cierzo.study.frame import LONLAT, transform_vertices
from cierzo.study.geometry import inline
from cierzo.study.reproject import moved


def in_lonlat(study: StudyDraft) -> StudyDraft:
    """The study as a web map edits it: GIS files replaced by their features, and every vertex in degrees."""
    return moved(inline_geometry(study, Sources.of(study), transform_vertices), study.crs, LONLAT)


def columns_of(study: StudyDraft) -> dict[str, Any]:
    """This also refuses a study that a map could not show."""
    mapped = in_lonlat(study)
    boundary = None if mapped.site.boundary is None else areas.unbroken(inline(mapped.site.boundary).shape())
    return {
        "name": study.name,
        "study": study.document(),
        "boundary": boundary,
        "outline": None if boundary is None else areas.outline_of(boundary),
        "is_local": study.crs == "local",
        # Taken as the page would save it, so that its first save changes nothing.
        "fingerprint": str(Fingerprint.of(moved(mapped, LONLAT, study.crs))),
    }


def create(session: Session, study: StudyDraft) -> Project:
    """A project for a study, with the files that it names as its uploads."""
    study, contents = gather(study)
    project = Project(**columns_of(study))
    session.add(project)
    session.flush()
    uploads.add(session, project.id, contents)
    return project


def listed(
    session: Session, user_id: str | None = None, area: areas.Area | None = None, deleted: bool = False
) -> Sequence[Project]:
    """The latest first. A user has those of which they are a member, and the deleted ones that they own."""
    wanted = select(Project).where(Project.deleted_at.is_not(None) if deleted else Project.deleted_at.is_(None))
    if user_id is not None:
        wanted = wanted.join(Member).where(Member.user_id == user_id, Member.role == "owner" if deleted else true())
    wanted = wanted.order_by((Project.deleted_at if deleted else Project.updated_at).desc())
    return session.scalars(wanted).all() if area is None else areas.meeting(session, wanted, area)


def study_of(database: Database, project: Project) -> StudyDraft:
    return with_files(parse(StudyDraft, project.study), uploads.files_of(database, project.id))


def completed(draft: StudyDraft) -> Study:
    """An error names what it lacks."""
    return with_files(parse(Study, draft.document()), files_of(draft))


def save(session: Session, project: Project, study: StudyDraft, revision: int) -> bool:
    """Replace the study, unless someone else has done so since `revision` was read."""
    values = columns_of(study) | {"updated_at": now()}
    current = (Project.id == project.id) & (Project.revision == revision)
    saving = update(Project).where(current).values(**values, revision=revision + 1).returning(Project.id)
    return session.scalar(saving) is not None
