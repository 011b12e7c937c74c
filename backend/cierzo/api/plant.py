"""Runs on an operating plant. They are followed, stopped and resumed as any run is."""

import bisect
from typing import Annotated, Any

from fastapi import APIRouter, HTTPException, Query, Response
from pydantic import BaseModel, Field

from cierzo.api.access import UseProject, UseRun, UseServices, UseSession
from cierzo.api.downloads import A_FILE, attachment
from cierzo.api.launch import Launch
from cierzo.api.layers import scaled_image
from cierzo.api.schemas import Failure, RunPublic, ScaledImage
from cierzo.formats.plant_model import read_model
from cierzo.formats.resolve_plant import plant_of
from cierzo.formats.sources import files_of
from cierzo.plant.figures import Course, PlantFigures
from cierzo.plant.model import PlantModel
from cierzo.plant.outcome import Outcome
from cierzo.plant.plan import PlantPlan
from cierzo.plant.theoretical import Theory
from cierzo.reports import web_image as web
from cierzo.reports.language import Language, Voice
from cierzo.reports.plant.downloads import PlantDownloadName, render_plant
from cierzo.store import projects, runs, uploads
from cierzo.store.tables import Run

router = APIRouter(tags=["operation"], responses={409: {"model": Failure}})


class PlantRun(BaseModel):
    run: RunPublic
    plan: PlantPlan


class PlantFlow(BaseModel):
    image: ScaledImage = Field(description="The percent of the free speed that is lost.")
    turbines: list[list[float]] = Field(description="Longitude and latitude.")
    station: list[float]
    power_kw: list[float] = Field(description="Of each turbine.")
    plant_kw: float = Field(description="After the electrical loss.")
    station_ms: float = Field(description="What the station would read.")


def _outcome(run: Run) -> dict[str, Any]:
    if run.outcome is None or run.done_share != 1:
        raise HTTPException(409, "The run has no model of a plant yet.")
    return run.outcome


@router.get("/projects/{project_id}/plant-runs")
def list_plant_runs(project: UseProject, session: UseSession) -> list[PlantRun]:
    return [
        PlantRun(run=RunPublic.of(run, project), plan=PlantPlan.model_validate(run.plant))
        for run in runs.listed(session, project.id, ~runs.ON_LAYOUTS)
    ]


@router.post("/projects/{project_id}/plant-runs", status_code=201)
def start_plant_run(
    plan: PlantPlan, project: UseProject, session: UseSession, services: UseServices, launch: Launch
) -> PlantRun:
    """Queue a fit of the study's layout to some uploads, or the use of an uploaded model. Both settle curtailment."""
    study, names = projects.study_of(services.database, project), {n.name for n in uploads.listed(session, project.id)}
    for name in set(plan.series) - names:
        files_of(study).parts(name)  # which says that there is no such file
    if plan.model is None:
        plant_of(study, plan)
    else:
        files_of(study).read(plan.model, read_model)
    run = Run(kind="plant", study=study.document(), plant=plan.model_dump(), objective="energy", seconds=0, seed=0)
    return PlantRun(run=launch(run), plan=plan)


@router.get("/runs/{run_id}/plant")
def read_plant_figures(run: UseRun) -> PlantFigures:
    return PlantFigures.model_validate(_outcome(run)["figures"])


@router.get("/runs/{run_id}/plant/course")
def read_plant_course(
    run: UseRun,
    start: Annotated[str, Query(max_length=40, description="A date, or a time as the run writes them.")] = "",
    steps: Annotated[int, Query(ge=1, le=10_000)] = 1008,
) -> Course:
    """Measured and modelled power, step by step."""
    course = _outcome(run)["course"]
    first = bisect.bisect_left(course["time"], start)
    return Course(**{key: values[first : first + steps] for key, values in course.items()})


@router.get("/runs/{run_id}/plant/flow")
def read_plant_flow(
    run: UseRun,
    direction_deg: Annotated[float, Query(ge=0, le=360)],
    speed_ms: Annotated[float, Query(ge=0.1, le=60, description="Of the free wind.")],
    setpoint_kw: Annotated[float, Query(ge=0, le=1e8)] = 1e8,
) -> PlantFlow:
    """The theoretical model's flow field in one wind, by the last calibration."""
    model = PlantModel.model_validate(_outcome(run)["model"])
    theory = Theory(model)
    flow = theory.flow(model.calibrations[-1].parameters, direction_deg, speed_ms, setpoint_kw)
    *turbines, station = theory.frame.to_lonlat(theory.points).tolist()
    return PlantFlow(
        image=scaled_image(flow.deficit_percent, theory.frame, 0, 0, web.DEEPEST_WAKE_PERCENT, web.WAKE_COLOURS),
        turbines=turbines,
        station=station,
        power_kw=flow.power_kw.tolist(),
        plant_kw=flow.plant_kw,
        station_ms=flow.station_ms,
    )


@router.get("/runs/{run_id}/plant/downloads/{name}", **A_FILE)
def download_from_plant(name: PlantDownloadName, run: UseRun, language: Language = "en") -> Response:
    return attachment(name, render_plant(name, Outcome.model_validate(_outcome(run)), Voice(language)))
