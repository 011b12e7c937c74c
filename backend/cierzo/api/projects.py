"""Projects."""

from typing import Annotated

from fastapi import APIRouter, Query
from sqlalchemy.orm import Session

from cierzo.api.access import (
    UseCaller,
    UseOwnProject,
    UseOwnProjectEvenDeleted,
    UseProject,
    UseServices,
    UseSession,
    UseViewedProject,
    run_for,
)
from cierzo.api.caller import Caller
from cierzo.api.files import SentFiles
from cierzo.api.schemas import ProjectCopy, ProjectCreate, ProjectPublic, RunPublic
from cierzo.errors import InputError
from cierzo.examples import example_files
from cierzo.formats.files import Files
from cierzo.formats.sources import with_files
from cierzo.formats.study_file import STUDY_NAME, read_sent_study
from cierzo.store import archives, members, projects, runs, uploads
from cierzo.store.areas import Area
from cierzo.store.columns import now
from cierzo.store.members import Standing
from cierzo.store.tables import Project, Run
from cierzo.study.document import StudyDraft
from cierzo.study.geometry import Geometry

router = APIRouter(prefix="/projects", tags=["projects"])

BoundingBox = Annotated[
    str | None,
    Query(
        description="Only those whose boundary meets this area: west, south, east and north, in degrees. "
        "West is greater than east across the antimeridian.",
        examples=["-9.5,36,3.5,44"],
    ),
]
_ALONE = Standing("owner", None)


def _public(project: Project, standing: Standing, latest_run: Run | None) -> ProjectPublic:
    stored = ("id", "name", "revision", "is_local", "updated_at", "deleted_at")
    # The outline was checked as it was stored, and checking it again would take longer than all the rest.
    return ProjectPublic.model_construct(
        **{key: getattr(project, key) for key in stored},
        outline=None if project.outline is None else Geometry.model_construct(**project.outline),
        latest_run=None if latest_run is None else RunPublic.of(latest_run, project),
        role=standing.role,
        owner=standing.owner,
    )


def _owned(project: Project, session: Session, caller: Caller) -> ProjectPublic:
    """A new project is private to whoever made it."""
    if caller.user_id is not None:
        members.grant(session, project.id, caller.user_id, "owner")
    return read_project(project, session, caller)


@router.get("")
def list_projects(
    session: UseSession,
    caller: UseCaller,
    bbox: BoundingBox = None,
    deleted: Annotated[bool, Query(description="Your deleted projects instead.")] = False,
) -> list[ProjectPublic]:
    """Yours and those shared with you, the latest first."""
    listed = projects.listed(session, caller.user_id, None if bbox is None else Area.read(bbox), deleted)
    latest = runs.latest_by_project(session, [each.id for each in listed])
    if caller.user_id is None:
        return [_public(each, _ALONE, latest.get(each.id)) for each in listed]
    standings = members.standings(session, caller.user_id)
    return [_public(each, standings[each.id], latest.get(each.id)) for each in listed if each.id in standings]


@router.post("", status_code=201)
def create_project(wanted: ProjectCreate, session: UseSession, caller: UseCaller) -> ProjectPublic:
    if wanted.example is not None and wanted.study is not None:
        raise InputError("Give either example or study.")
    contents = {} if wanted.example is None else example_files(wanted.example)
    if contents:
        study = read_sent_study(StudyDraft, contents)
    else:
        study = with_files(wanted.study or StudyDraft(name="Untitled project"), Files.in_memory({}))
    if wanted.name:
        study.name = wanted.name
    project = projects.create(session, study)
    # An example may have files that its study does not name, as a plant has its SCADA.
    uploads.add(session, project.id, {name: content for name, content in contents.items() if name != STUDY_NAME})
    return _owned(project, session, caller)


@router.post("/import", status_code=201)
def import_project(contents: SentFiles, session: UseSession, caller: UseCaller) -> ProjectPublic:
    """Make a project from a study and the files that it names, from one zip of them, or from a project's archive."""
    if len(contents) == 1 and archives.is_archive(*contents.values()):
        return _owned(archives.restore(session, *contents.values()), session, caller)
    return _owned(projects.create(session, read_sent_study(StudyDraft, contents)), session, caller)


@router.post("/{project_id}/copy", status_code=201)
def copy_project(
    wanted: ProjectCopy, project: UseViewedProject, session: UseSession, services: UseServices, caller: UseCaller
) -> ProjectPublic:
    """A scenario: a new project of your own with the same study and the files that it names."""
    if wanted.with_runs:
        if wanted.run_id is not None:
            raise InputError("Give either run_id or with_runs.")
        whole = archives.restore(session, archives.export(session, project))
        whole.name, whole.study = wanted.name, whole.study | {"name": wanted.name}
        return _owned(whole, session, caller)
    study = projects.study_of(services.database, project)
    if wanted.run_id is not None:
        if (run := run_for("viewer", wanted.run_id, session)).project_id != project.id:
            raise InputError("That run belongs to another project.")
        study = runs.study_with_best(services.database, run)
    study.name = wanted.name
    return _owned(projects.create(session, study), session, caller)


@router.get("/{project_id}")
def read_project(project: UseProject, session: UseSession, caller: UseCaller) -> ProjectPublic:
    standing = _ALONE
    if caller.user_id is not None:
        standing = members.standings(session, caller.user_id, project.id).get(project.id, Standing("viewer", None))
    return _public(project, standing, next(iter(runs.listed(session, project.id)), None))


@router.delete("/{project_id}", status_code=204)
def delete_project(project: UseOwnProject, session: UseSession) -> None:
    """Stop its runs and hide it. It can be restored."""
    runs.request_stop(session, Run.project_id == project.id)
    project.deleted_at = now()


@router.post("/{project_id}/restore")
def restore_project(project: UseOwnProjectEvenDeleted, session: UseSession, caller: UseCaller) -> ProjectPublic:
    """Bring it back, shared as it was."""
    project.deleted_at = None
    return read_project(project, session, caller)
