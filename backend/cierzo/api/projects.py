"""Projects."""

import numpy as np
from fastapi import APIRouter

from cierzo.api.access import UseAnyProject, UseProject, UseServices, UseSession, find_run
from cierzo.api.files import SentFiles
from cierzo.api.schemas import ProjectCopy, ProjectCreate, ProjectPublic, RunPublic
from cierzo.errors import InputError
from cierzo.examples import example_files
from cierzo.formats.files import Files
from cierzo.formats.sources import with_files
from cierzo.formats.study_file import read_sent_study
from cierzo.store import archives, projects, runs
from cierzo.store.columns import now
from cierzo.store.tables import Project, Run
from cierzo.study.document import StudyDraft
from cierzo.study.geometry import Geometry

router = APIRouter(prefix="/projects", tags=["projects"])


def _public(project: Project, latest_run: Run | None = None) -> ProjectPublic:
    shape = project.boundary
    return ProjectPublic(
        id=project.id,
        name=project.name,
        revision=project.revision,
        outline=None if shape is None else Geometry.of(shape.simplify(np.sqrt(shape.envelope.area) / 200)),
        updated_at=project.updated_at,
        latest_run=None if latest_run is None else RunPublic.of(latest_run, project),
    )


@router.get("")
def list_projects(session: UseSession) -> list[ProjectPublic]:
    latest = runs.latest_by_project(session)
    return [_public(project, latest.get(project.id)) for project in projects.listed(session)]


@router.post("", status_code=201)
def create_project(wanted: ProjectCreate, session: UseSession) -> ProjectPublic:
    if wanted.example is not None and wanted.study is not None:
        raise InputError("Give either example or study.")
    if wanted.example is not None:
        study = read_sent_study(StudyDraft, example_files(wanted.example))
    else:
        study = with_files(wanted.study or StudyDraft(name="Untitled project"), Files.in_memory({}))
    if wanted.name:
        study.name = wanted.name
    return _public(projects.create(session, study))


@router.post("/import", status_code=201)
def import_project(contents: SentFiles, session: UseSession) -> ProjectPublic:
    """Make a project from a study and the files that it names, from one zip of them, or from a project's archive."""
    if len(contents) == 1 and archives.is_archive(*contents.values()):
        return _public(archives.restore(session, *contents.values()))
    return _public(projects.create(session, read_sent_study(StudyDraft, contents)))


@router.post("/{project_id}/copy", status_code=201)
def copy_project(wanted: ProjectCopy, project: UseProject, session: UseSession, services: UseServices) -> ProjectPublic:
    """A scenario: a new project with the same study and the files that it names, and no runs."""
    study = projects.study_of(services.database, project)
    if wanted.run_id is not None:
        if (run := find_run(wanted.run_id, session)).project_id != project.id:
            raise InputError("That run belongs to another project.")
        study = runs.study_with_best(services.database, run)
    study.name = wanted.name
    return _public(projects.create(session, study))


@router.get("/{project_id}")
def read_project(project: UseProject, session: UseSession) -> ProjectPublic:
    return _public(project, next(iter(runs.listed(session, project.id)), None))


@router.delete("/{project_id}", status_code=204)
def delete_project(project: UseProject, session: UseSession) -> None:
    """Stop its runs and hide it. It can be restored."""
    runs.request_stop(session, Run.project_id == project.id)
    project.deleted_at = now()


@router.post("/{project_id}/restore")
def restore_project(project: UseAnyProject, session: UseSession) -> ProjectPublic:
    project.deleted_at = None
    return read_project(project, session)
