"""A project's study."""

from typing import Annotated

from fastapi import APIRouter, HTTPException, Query, Response
from fastapi.responses import JSONResponse
from sqlalchemy.orm import Session

from cierzo.api.access import Services, UseProject, UseRun, UseServices, UseSession
from cierzo.api.review import review_of
from cierzo.api.revisions import once_a_revision, saved_review
from cierzo.api.schemas import Failure, Review, StudyRevision
from cierzo.errors import InputError
from cierzo.formats.sources import with_files
from cierzo.store import projects, runs, uploads
from cierzo.store.tables import Project
from cierzo.study.document import StudyDraft
from cierzo.study.frame import LONLAT
from cierzo.study.geometry import GeometryFile
from cierzo.study.reproject import moved

router = APIRouter(tags=["studies"])

InLonLat = Annotated[
    bool, Query(description="Every coordinate is a longitude and latitude, whatever `crs` says, and none is in a file.")
]


def _answer(study: StudyDraft, revision: int, lonlat: bool) -> Response:
    """A map gets every default. Otherwise they stay out: sent back, they would override the columns of a GIS file."""
    document = projects.in_lonlat(study).model_dump() if lonlat else study.document()
    return JSONResponse({"study": document, "revision": revision})


@router.get("/projects/{project_id}/study", response_model=StudyRevision)
def read_study(project: UseProject, session: UseSession, services: UseServices, lonlat: InLonLat = False) -> Response:
    def body() -> bytes:
        return bytes(_answer(projects.study_of(services.database, project), project.revision, lonlat).body)

    return Response(once_a_revision(project, session, f"study {lonlat}", body), media_type="application/json")


@router.get("/runs/{run_id}/study", response_model=StudyRevision)
def read_run_study(run: UseRun, services: UseServices, lonlat: InLonLat = False) -> Response:
    """The study exactly as the run used it."""
    return _answer(runs.study_of(services.database, run), run.revision, lonlat)


def _sent(study: StudyDraft, project: Project, session: Session, services: Services, lonlat: bool) -> StudyDraft:
    study = with_files(study, uploads.files_of(services.database, project.id))
    uploaded = {upload.name for upload in uploads.listed(session, project.id)}
    for reference in study.file_references():
        if reference.file not in uploaded:
            raise InputError(f"{reference.file}: there is no such file among the project's uploads. Upload it first.")
        if lonlat and isinstance(reference, GeometryFile):
            raise InputError(f"{reference.file}: with lonlat, geometry must be inline.")
    return moved(study, LONLAT, study.crs) if lonlat else study


@router.put("/projects/{project_id}/study", response_model=StudyRevision, responses={409: {"model": Failure}})
def save_study(
    sent: StudyRevision, project: UseProject, session: UseSession, services: UseServices, lonlat: InLonLat = False
) -> Response:
    """Replace the study. It may be incomplete, but each `file` in it must be an upload of this project."""
    study = _sent(sent.study, project, session, services, lonlat)
    if not projects.save(session, project, study, sent.revision):
        raise HTTPException(409, "The study was changed elsewhere since you read it. Read it again.")
    return _answer(study, sent.revision + 1, lonlat)


@router.get("/projects/{project_id}/review")
def review_study(project: UseProject, session: UseSession, services: UseServices) -> Review:
    return saved_review(project, session, services.database)


@router.post("/projects/{project_id}/review")
def review_trial(
    study: StudyDraft, project: UseProject, session: UseSession, services: UseServices, lonlat: InLonLat = False
) -> Review:
    """What Cierzo would understand of this study, with the project's uploads. Nothing is saved."""
    return review_of(_sent(study, project, session, services, lonlat), project.revision)
