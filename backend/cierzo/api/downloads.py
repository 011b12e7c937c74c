"""What can be taken away: a run's reports, a comparison of runs, and a whole project."""

from pathlib import PurePath
from typing import Annotated, Any, Literal

from fastapi import APIRouter, HTTPException, Query, Response
from pydantic import BaseModel
from sqlalchemy.orm import Session

from cierzo.api.access import Services, UseProject, UseRun, UseServices, UseSession, find_run
from cierzo.api.schemas import Failure
from cierzo.assessment.figures import Assessment
from cierzo.assessment.summary import summary_of
from cierzo.assessment.summary_figures import Summary
from cierzo.formats.archive import zipped
from cierzo.formats.resolve import problem_of
from cierzo.formats.study_file import write_study
from cierzo.reports.blocks import Subject
from cierzo.reports.downloads import MOST_COMPARED, ComparisonName, DownloadName, render, render_comparison
from cierzo.reports.language import Language, Voice
from cierzo.store import archives, histories, runs
from cierzo.store.tables import Project, Run

router = APIRouter(tags=["downloads"])

_MEDIA_TYPES = {
    ".pdf": "application/pdf",
    ".csv": "text/csv",
    ".json": "application/json",
    ".zip": "application/zip",
    ".yaml": "application/yaml",
    ".xlsx": "application/vnd.openxmlformats-officedocument.spreadsheetml.sheet",
    ".geojson": "application/geo+json",
    ".gpkg": "application/geopackage+sqlite3",
    ".kml": "application/vnd.google-earth.kml+xml",
    ".dxf": "image/vnd.dxf",
    ".html": "text/html",
}
A_FILE: dict[str, Any] = {
    "response_class": Response,
    "responses": {200: {"content": {kind: {} for kind in _MEDIA_TYPES.values()}}, 409: {"model": Failure}},
}
Compared = Annotated[
    list[Annotated[str, Query(pattern=r"^[\w-]{1,64}$")]], Query(min_length=1, max_length=MOST_COMPARED)
]


class Contender(BaseModel):
    run_id: str
    name: str
    summary: Summary


def attachment(name: str, content: bytes) -> Response:
    headers = {"Content-Disposition": f'attachment; filename="{name}"'}
    return Response(content, media_type=_MEDIA_TYPES[PurePath(name).suffix], headers=headers)


def _assessment(run: Run) -> Assessment:
    if (best := runs.best_of(run)) is None:
        raise HTTPException(409, "The run has no layout to report on.")
    return best.assessment


def _subject(run: Run, session: Session, services: Services, language: Language) -> Subject:
    assessment, problem = _assessment(run), problem_of(runs.study_with_best(services.database, run))
    return Subject(problem, assessment, Voice(language), histories.history_of(session, run), run.name)


@router.get("/runs/{run_id}/downloads/{name}", **A_FILE)
def download(
    name: DownloadName | Literal["study.zip"],
    run: UseRun,
    session: UseSession,
    services: UseServices,
    language: Language = "en",
) -> Response:
    """A report on the run's best layout. `study.zip` is the run's study with that layout, and its files."""
    if name == "study.zip":
        return attachment(name, zipped(write_study(runs.study_with_best(services.database, run))))
    return attachment(name, render(name, _subject(run, session, services, language)))


@router.get("/comparison", responses={409: {"model": Failure}})
def compare_runs(run: Compared, session: UseSession) -> list[Contender]:
    """The key figures of some runs, from any projects."""
    return [
        Contender(
            run_id=each.id,
            name=each.name or session.get_one(Project, each.project_id).name,
            summary=summary_of(_assessment(each)),
        )
        for each in (find_run(run_id, session) for run_id in run)
    ]


@router.get("/comparison/{name}", **A_FILE)
def download_comparison(
    name: ComparisonName, run: Compared, session: UseSession, services: UseServices, language: Language = "en"
) -> Response:
    subjects = [_subject(find_run(run_id, session), session, services, language) for run_id in run]
    return attachment(name, render_comparison(name, subjects))


@router.get("/projects/{project_id}/archive", **A_FILE)
def export_project(project: UseProject, session: UseSession) -> Response:
    """Its study, uploads and runs. `POST /projects/import` takes it back."""
    return attachment("project.zip", archives.export(session, project))
