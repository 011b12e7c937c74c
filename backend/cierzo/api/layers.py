"""Pictures for the map: relief, mean wind speed and wakes."""

import base64
from collections.abc import Sequence
from typing import Annotated

from fastapi import APIRouter, HTTPException, Query, Response

from cierzo.api.access import UseProject, UseRun, UseServices
from cierzo.api.review import Reader
from cierzo.api.schemas import Failure, ScaledImage, WakeField
from cierzo.assessment.fields import mean_speed_map, wakes_at
from cierzo.formats.resolve import problem_of, usual_hub_m
from cierzo.reports import web_image as web
from cierzo.reports.relief import shaded_relief
from cierzo.store import projects, runs
from cierzo.study.frame import Frame
from cierzo.study.raster import Raster

router = APIRouter(tags=["layers"])


def _scaled(
    grid: Raster, frame: Frame, height_m: float, low: float, high: float, colours: Sequence[str]
) -> ScaledImage:
    png = web.web_image(
        web.coloured(grid.values, low, high, colours), grid, frame, upscale=1 if grid.values.size > 60_000 else 3
    )
    url, bounds = f"data:image/png;base64,{base64.b64encode(png).decode()}", list(web.web_bounds(grid, frame))
    return ScaledImage(url=url, bounds=bounds, low=low, high=high, colours=list(colours), height_m=height_m)


@router.get(
    "/projects/{project_id}/hillshade.png", response_class=Response, responses={200: {"content": {"image/png": {}}}}
)
def read_hillshade(project: UseProject, services: UseServices) -> Response:
    land = Reader(projects.study_of(services.database, project)).land
    if land is None or land.terrain is None:
        raise HTTPException(404, "The study has no terrain, or no boundary yet.")
    return Response(web.web_image(shaded_relief(land.terrain), land.terrain, land.frame), media_type="image/png")


@router.get("/projects/{project_id}/wind-map")
def read_wind_map(project: UseProject, services: UseServices) -> ScaledImage:
    """The resource grid's mean speed in m/s, at the mean hub height on offer."""
    read = Reader(projects.study_of(services.database, project))
    if read.land is None or read.resource is None or read.resource.grid is None:
        raise HTTPException(404, "The study has no resource grid, or no boundary yet.")
    height_m = round(usual_hub_m(read.types) if read.types else read.resource.wind.height_m or 0)
    speeds = mean_speed_map(read.resource, read.land.boundary.bounds, height_m)
    return _scaled(speeds, read.land.frame, height_m, *web.speed_range_ms(speeds), web.WIND_COLOURS)


@router.get("/runs/{run_id}/wake-field", responses={409: {"model": Failure}})
def read_wake_field(
    run: UseRun,
    services: UseServices,
    direction_deg: Annotated[float, Query(ge=0, le=360)],
    speed_ms: Annotated[float, Query(gt=0, le=60, description="The mean free speed at the hubs.")],
) -> WakeField:
    """The wakes of the run's best layout in one wind."""
    best = runs.best_of(run)
    if best is None:
        raise HTTPException(409, "The run has no layout yet.")
    problem = problem_of(runs.study_of(services.database, run), with_terrain=False)
    wakes = wakes_at(problem, problem.layout_of(best.assessment.turbines), direction_deg, speed_ms)
    return WakeField(
        image=_scaled(
            wakes.deficit_percent, problem.frame, wakes.height_m, 0, web.DEEPEST_WAKE_PERCENT, web.WAKE_COLOURS
        ),
        speed_ms=wakes.speed_ms.tolist(),
        power_kw=wakes.power_kw.tolist(),
        free_power_kw=wakes.free_power_kw.sum(),
    )
