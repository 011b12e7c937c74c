"""Looking back on a run: its replay and last population, and any of its layouts opened as a run of its own."""

from typing import Annotated

from fastapi import APIRouter, HTTPException, Path
from pydantic import BaseModel, Field
from sqlalchemy import select

from cierzo.api.access import Services, UseOwner, UseRun, UseServices, UseSession
from cierzo.api.layers import scaled_image
from cierzo.api.schemas import RunPublic, ScaledImage
from cierzo.assessment.assess import assess_study
from cierzo.assessment.scene import Result, Sketch, scene_of, sketch_of
from cierzo.assessment.visits import visits_map
from cierzo.formats.resolve import problem_of
from cierzo.operations import with_trade_off
from cierzo.reports.web_image import VISIT_COLOURS
from cierzo.search.sweeps import varied
from cierzo.store import histories, runs
from cierzo.store.tables import Project, Run
from cierzo.study.document import Study

router = APIRouter(prefix="/runs/{run_id}", tags=["runs"])

Place = Annotated[int, Path(ge=0, description="Its index.")]


class Improvement(BaseModel):
    generation: int
    sketch: Sketch


class Replay(BaseModel):
    improvements: list[Improvement] = Field(description="Each generation that found a better layout; at most 200.")
    population: list[Sketch] = Field(description="As the search ended, the best first.")


@router.get("/replay")
def read_replay(run: UseRun, session: UseSession, services: UseServices) -> Replay:
    frame = problem_of(runs.study_of(services.database, run), with_terrain=False).frame
    return Replay(
        improvements=[
            Improvement(generation=n, sketch=own) for n, own in histories.sketches_of(session, run.id).items()
        ],
        population=[sketch_of(frame, member) for member in histories.population_of(run)],
    )


@router.get("/visits-map")
def read_visits_map(run: UseRun, session: UseSession, services: UseServices) -> ScaledImage:
    """The percent of the layouts ever in the population that had a turbine within half the least spacing."""
    if not (layouts := histories.history_of(session, run).layouts):
        raise HTTPException(404, "This run has not searched for layouts.")
    problem = problem_of(runs.study_of(services.database, run), with_terrain=False)
    return scaled_image(visits_map(problem, layouts), problem.frame, 0, 0, 100, VISIT_COLOURS)


def _opened(run: Run, project: Project, services: Services, study: Study) -> RunPublic:
    document = study.document()
    with services.database.transaction() as session:
        for known in session.scalars(select(Run).where(Run.parent_id == run.id)):
            if known.study == document:
                return RunPublic.of(known, project)
    problem = problem_of(study)
    assessment = assess_study(problem)
    same = {key: getattr(run, key) for key in ("project_id", "revision", "fingerprint", "objective", "seconds", "seed")}
    found = runs.result_columns(Result(assessment=assessment, scene=scene_of(problem, assessment)))
    opened = Run(kind="evaluate", status="done", study=document, parent_id=run.id, best_generation=1, **same, **found)
    with services.database.transaction() as session:
        session.add(opened)
    return RunPublic.of(opened, project)


@router.post("/trade-offs/{point}")
def open_trade_off(run: UseRun, project: UseOwner, services: UseServices, point: Place) -> RunPublic:
    """A point of `trade_offs` as a run of its own, with every figure and download."""
    best = runs.best_of(run)
    points = (best and best.assessment.trade_offs) or []
    if point >= len(points):
        raise HTTPException(404, "The run has no such trade-off.")
    return _opened(run, project, services, with_trade_off(runs.study_of(services.database, run), points[point]))


@router.post("/sweep-points/{point}")
def open_sweep_point(run: UseRun, project: UseOwner, services: UseServices, point: Place) -> RunPublic:
    """The same for a point of a sweep."""
    best = runs.best_of(run)
    sweep = best.assessment.sweep if best else None
    if sweep is None or sweep.over == "directions" or point >= len(sweep.points) or not sweep.points[point].summary:
        raise HTTPException(404, "The run has no such layout.")
    problem = problem_of(runs.study_of(services.database, run))
    return _opened(run, project, services, varied(problem, sweep.over, sweep.points[point].value, problem_of).study)


@router.post("/population/{point}")
def open_member(run: UseRun, project: UseOwner, services: UseServices, point: Place) -> RunPublic:
    """The same for a member of the last population."""
    if point >= len(members := histories.population_of(run)):
        raise HTTPException(404, "The run has no such layout.")
    built = {"layout": members[point].layout, "network": members[point].network}
    return _opened(run, project, services, runs.study_of(services.database, run).model_copy(update=built))
