"""Runs: starting, following, pausing and stopping them, and their downloads."""

import asyncio
import random
from collections.abc import AsyncIterable
from pathlib import PurePath
from typing import Annotated, Literal

from fastapi import APIRouter, HTTPException, Path, Response
from fastapi.concurrency import run_in_threadpool
from fastapi.sse import EventSourceResponse
from sqlalchemy import select
from sqlalchemy.orm import Session

from cierzo.api.access import UseProject, UseRun, UseServices, UseSession
from cierzo.api.review import review_of
from cierzo.api.schemas import Failure, RunCreate, RunPublic, RunResume, RunState
from cierzo.assessment.assess import assess_study
from cierzo.assessment.scene import Result, scene_of
from cierzo.errors import InputError
from cierzo.formats.archive import zipped
from cierzo.formats.resolve import problem_of
from cierzo.formats.study_file import write_study
from cierzo.operations import with_result, with_trade_off
from cierzo.reports.downloads import DownloadName, render
from cierzo.reports.language import Language
from cierzo.search.budget import DEFAULT_SECONDS
from cierzo.search.trade_offs import check_trade_offs
from cierzo.store import projects, runs
from cierzo.store.tables import Run

router = APIRouter(tags=["runs"])

_POLL_S = 0.15
_MEDIA_TYPES = {
    ".pdf": "application/pdf",
    ".csv": "text/csv",
    ".json": "application/json",
    ".zip": "application/zip",
    ".yaml": "application/yaml",
}


def _state(session: Session, run: Run, after_generation: int = 0, after_best: int = 0) -> RunState:
    return RunState(
        run=RunPublic.model_validate(run),
        progress=runs.progress_of(session, run.id, after_generation),
        best=runs.best_of(run) if run.best_generation > after_best else None,
    )


@router.get("/projects/{project_id}/runs")
def list_runs(project: UseProject, session: UseSession) -> list[RunPublic]:
    return [RunPublic.model_validate(run) for run in runs.listed(session, project.id)]


@router.post("/projects/{project_id}/runs", status_code=201)
def start_run(wanted: RunCreate, project: UseProject, services: UseServices) -> RunPublic:
    """Queue a run on a copy of the study as it is now."""
    study = projects.study_of(services.database, project)
    if missing := review_of(study, project.revision).missing:
        raise InputError(f"The study is not ready. {' '.join(missing.values())}")
    if not study.layout and (wanted.kind == "evaluate" or study.search.mode == "network"):
        raise InputError("The study has no layout to work on. Optimise the layout first.")
    if wanted.kind == "trade_offs":
        check_trade_offs(study.search)
    can_share = wanted.kind == "optimise" and study.search.method == "hybrid" and study.search.mode != "network"
    run = Run(
        project_id=project.id,
        kind=wanted.kind,
        study=project.study,
        revision=project.revision,
        objective=study.search.objective,
        seconds=wanted.seconds,
        workers=wanted.workers if can_share else 1,
        seed=random.randrange(2**31) if wanted.seed is None else wanted.seed,
    )
    # Committed first, or a quick worker would not find it.
    with services.database.transaction() as session:
        session.add(run)
    services.queue.send(run.id)
    return RunPublic.model_validate(run)


@router.get("/runs/{run_id}")
def read_run(run: UseRun, session: UseSession) -> RunState:
    return _state(session, run)


@router.get("/runs/{run_id}/events", response_class=EventSourceResponse)
async def follow_run(run: UseRun, services: UseServices) -> AsyncIterable[RunState]:
    """Server-sent events until the run ends. The first holds everything so far, so reconnecting loses nothing."""

    def news(generation: int, best: int) -> tuple[RunState, int]:
        with services.database.transaction() as session:
            current = session.get_one(Run, run.id)
            return _state(session, current, generation, best), current.best_generation

    generation, best, last = 0, 0, None
    while not services.is_closing():
        state, best = await run_in_threadpool(news, generation, best)
        if state.progress or state.best or state.run != last:
            yield state
        if state.run.status in runs.ENDED:
            return
        generation, last = state.progress[-1].generation if state.progress else generation, state.run
        await asyncio.sleep(_POLL_S)


@router.post("/runs/{run_id}/stop")
def stop_run(run: UseRun, session: UseSession) -> RunPublic:
    """Ask the run to stop. It keeps its best layout so far."""
    runs.request_stop(session, Run.id == run.id)
    session.refresh(run)
    return RunPublic.model_validate(run)


@router.post("/runs/{run_id}/pause")
def pause_run(run: UseRun, session: UseSession) -> RunPublic:
    """Ask the run to free its workers. It keeps its population and the time that it has left."""
    runs.request_stop(session, Run.id == run.id, pause=True)
    session.refresh(run)
    return RunPublic.model_validate(run)


@router.post("/runs/{run_id}/resume", responses={409: {"model": Failure}})
def resume_run(run: UseRun, services: UseServices, wanted: RunResume | None = None) -> RunPublic:
    """Go on with a search that is paused, stopped or done, on the study that it started with."""
    left_s = run.seconds - run.elapsed_s if run.status != "done" else 0
    seconds = (wanted and wanted.seconds) or (max(left_s, 1) if left_s > 0 else DEFAULT_SECONDS)
    with services.database.transaction() as session:
        if not runs.resume(session, run, seconds):
            raise HTTPException(409, "Only a search that is paused, stopped or done can go on.")
        resumed = RunPublic.model_validate(session.get_one(Run, run.id))
    services.queue.send(run.id)
    return resumed


@router.post("/runs/{run_id}/trade-offs/{point}")
def open_trade_off(run: UseRun, services: UseServices, point: Annotated[int, Path(ge=0)]) -> RunPublic:
    """A point of `trade_offs`, given by its index, as a run of its own with every figure and download."""
    best = runs.best_of(run)
    points = (best and best.assessment.trade_offs) or []
    if point >= len(points):
        raise HTTPException(404, "The run has no such trade-off.")
    study = with_trade_off(runs.study_of(services.database, run), points[point])
    document = study.document()
    with services.database.transaction() as session:
        for known in session.scalars(select(Run).where(Run.parent_id == run.id)):
            if known.study == document:
                return RunPublic.model_validate(known)
    problem = problem_of(study)
    assessment = assess_study(problem)
    same = {key: getattr(run, key) for key in ("project_id", "revision", "objective", "seconds", "seed")}
    found = runs.result_columns(Result(assessment=assessment, scene=scene_of(problem, assessment)))
    opened = Run(kind="evaluate", status="done", study=document, parent_id=run.id, best_generation=1, **same, **found)
    with services.database.transaction() as session:
        session.add(opened)
    return RunPublic.model_validate(opened)


@router.get(
    "/runs/{run_id}/downloads/{name}",
    response_class=Response,
    responses={200: {"content": {kind: {} for kind in _MEDIA_TYPES.values()}}, 409: {"model": Failure}},
)
def download(
    name: DownloadName | Literal["study.zip"],
    run: UseRun,
    session: UseSession,
    services: UseServices,
    language: Language = "en",
) -> Response:
    """A report on the run's best layout. `study.zip` is the run's study with that layout, and its files."""
    best = runs.best_of(run)
    if best is None:
        raise HTTPException(409, "The run has no layout to report on.")
    study = with_result(runs.study_of(services.database, run), best.assessment)
    if name == "study.zip":
        content = zipped(write_study(study))
    else:
        progress = runs.progress_of(session, run.id) if run.kind != "evaluate" else []
        content = render(name, problem_of(study), best.assessment, language, progress)
    headers = {"Content-Disposition": f'attachment; filename="{name}"'}
    return Response(content, media_type=_MEDIA_TYPES[PurePath(name).suffix], headers=headers)
