"""Runs: starting, following, pausing and stopping them."""

import random
from collections.abc import AsyncIterable
from typing import cast

from fastapi import APIRouter, HTTPException, Response
from fastapi.sse import EventSourceResponse, ServerSentEvent

from cierzo.api.access import UseOwner, UseProject, UseRun, UseServices, UseSession
from cierzo.api.feeds import events_of, state_of
from cierzo.api.launch import Launch, count_job
from cierzo.api.revisions import saved_review
from cierzo.api.schemas import Failure, RunChange, RunCreate, RunPublic, RunResume, RunState
from cierzo.errors import InputError
from cierzo.formats.resolve import problem_of
from cierzo.search.budget import DEFAULT_SECONDS
from cierzo.search.sweeps import SweepPlan, settled_plan, with_subject
from cierzo.search.trade_offs import check_trade_offs
from cierzo.store import projects, runs
from cierzo.store.tables import Project, Run
from cierzo.study.document import Study, StudyDraft

router = APIRouter(tags=["runs"])


@router.get("/projects/{project_id}/runs")
def list_runs(project: UseProject, session: UseSession) -> list[RunPublic]:
    return [RunPublic.of(run, project) for run in runs.listed(session, project.id)]


def _study_for(wanted: RunCreate, draft: StudyDraft) -> tuple[Study, SweepPlan | None]:
    study = projects.completed(draft)
    if (wanted.kind == "sweep") != (wanted.sweep is not None):
        raise InputError("Give `sweep` with the kind sweep, and only then.")
    if wanted.sweep is not None:
        study = with_subject(study)
        return study, settled_plan(problem_of(study), wanted.sweep)
    if wanted.pattern is not None:
        mode = "full" if study.search.mode == "network" else study.search.mode
        study.search = study.search.model_copy(update={"method": "pattern", "patterns": [wanted.pattern], "mode": mode})
    needs_layout = not study.pattern if wanted.kind == "evaluate" else study.search.mode == "network"
    if needs_layout and not study.layout:
        raise InputError("The study has no layout to work on. Optimise the layout first.")
    if wanted.kind == "trade_offs":
        check_trade_offs(study.search)
    return study, None


@router.post("/projects/{project_id}/runs", status_code=201)
def start_run(
    wanted: RunCreate, project: UseProject, session: UseSession, services: UseServices, launch: Launch
) -> RunPublic:
    """Queue a run on a copy of the study as it is now."""
    if missing := saved_review(project, session, services.database).missing:
        raise InputError(f"The study is not ready. {' '.join(missing.values())}")
    study, plan = _study_for(wanted, projects.study_of(services.database, project))
    can_share = wanted.kind == "optimise" and study.search.method == "hybrid" and study.search.mode != "network"
    run = Run(
        kind=wanted.kind,
        name=wanted.name,
        study=study.document(),
        sweep=plan and plan.model_dump(),
        objective=study.search.objective,
        seconds=wanted.seconds,
        workers=wanted.workers if can_share else 1,
        seed=random.randrange(2**31) if wanted.seed is None else wanted.seed,
    )
    return launch(run)


@router.get("/runs/{run_id}", response_model=RunState)
def read_run(run: UseRun, session: UseSession) -> Response:
    return Response(state_of(session, run, session.get_one(Project, run.project_id)), media_type="application/json")


@router.patch("/runs/{run_id}")
def name_run(wanted: RunChange, run: UseRun, project: UseOwner) -> RunPublic:
    run.name = wanted.name
    return RunPublic.of(run, project)


@router.get("/runs/{run_id}/events", response_class=EventSourceResponse)
async def follow_run(run: UseRun, services: UseServices) -> AsyncIterable[RunState]:
    """Server-sent events until the run ends. The first holds everything so far, so reconnecting loses nothing."""
    async for event in events_of(services, run):
        # The annotation describes the data to OpenAPI. FastAPI passes a ready event on as it is.
        yield cast(RunState, ServerSentEvent(raw_data=event))


@router.post("/runs/{run_id}/stop")
def stop_run(run: UseRun, project: UseOwner, session: UseSession) -> RunPublic:
    """Ask the run to stop. It keeps its best layout so far."""
    runs.request_stop(session, Run.id == run.id)
    session.refresh(run)
    return RunPublic.of(run, project)


@router.post("/runs/{run_id}/pause")
def pause_run(run: UseRun, project: UseOwner, session: UseSession) -> RunPublic:
    """Ask the run to free its workers. It keeps its population and the time that it has left."""
    runs.request_stop(session, Run.id == run.id, pause=True)
    session.refresh(run)
    return RunPublic.of(run, project)


@router.post("/runs/{run_id}/resume", responses={409: {"model": Failure}})
def resume_run(run: UseRun, project: UseOwner, services: UseServices, wanted: RunResume | None = None) -> RunPublic:
    """Go on with a search that is paused, stopped or done, on the study that it started with."""
    left_s = run.seconds - run.elapsed_s if run.status != "done" else 0
    seconds = (wanted and wanted.seconds) or (max(left_s, 1) if left_s > 0 else DEFAULT_SECONDS)
    with services.database.transaction() as session:
        if not runs.resume(session, run, seconds):
            raise HTTPException(409, "Only a search that is paused, stopped or done can go on.")
        count_job(session, run.id)
        resumed = RunPublic.of(session.get_one(Run, run.id), project)
    services.queue.send(run.id)
    return resumed
