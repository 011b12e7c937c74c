"""Projects and their studies."""

from collections.abc import Sequence
from typing import Any

from sqlalchemy import select, update
from sqlalchemy.orm import Session

from cierzo.formats.resolve_features import inline_geometry
from cierzo.formats.sources import Sources, files_of, with_files
from cierzo.formats.study_file import gather
from cierzo.store import uploads
from cierzo.store.columns import now
from cierzo.store.database import Database
from cierzo.store.fingerprints import Fingerprint
from cierzo.store.tables import Project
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
    return {
        "name": study.name,
        "study": study.document(),
        "boundary": None if mapped.site.boundary is None else inline(mapped.site.boundary).shape(),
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


def listed(session: Session) -> Sequence[Project]:
    return session.scalars(
        select(Project).where(Project.deleted_at.is_(None)).order_by(Project.updated_at.desc())
    ).all()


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
