"""What the page asks for on demand: pictures for the map, the ground in 3-D, and the detail of one receptor."""

import base64
from collections.abc import Sequence
from typing import Annotated

from fastapi import APIRouter, HTTPException, Path, Query, Response

from cierzo.api.access import UseProject, UseRun, UseServices
from cierzo.api.relief import ReliefGrid, relief_grid
from cierzo.api.review import Reader
from cierzo.api.schemas import Calendar, Failure, ScaledImage, WakeField
from cierzo.assessment.fields import mean_speed_map, wakes_at
from cierzo.assessment.figures import Assessment
from cierzo.assessment.flicker import calendar_at, flicker_map, place_of
from cierzo.assessment.noise_maps import MAP_HEIGHT_M, excess_map
from cierzo.assessment.sound_paths import SoundPath, sound_paths
from cierzo.assessment.visibility import MAP_EYE_M, visibility_map
from cierzo.formats.resolve import problem_of, usual_hub_m
from cierzo.reports import web_image as web
from cierzo.reports.relief import shaded_relief
from cierzo.store import projects, runs
from cierzo.study.frame import Frame
from cierzo.study.problem import Layout, Problem
from cierzo.study.raster import Raster

router = APIRouter(tags=["layers"])


def scaled_image(
    grid: Raster, frame: Frame, height_m: float, low: float, high: float, colours: Sequence[str]
) -> ScaledImage:
    png = web.web_image(
        web.coloured(grid.values, low, high, colours), grid, frame, upscale=1 if grid.values.size > 60_000 else 3
    )
    url, bounds = f"data:image/png;base64,{base64.b64encode(png).decode()}", list(web.web_bounds(grid, frame))
    return ScaledImage(url=url, bounds=bounds, low=low, high=high, colours=list(colours), height_m=height_m)


def _best(run: UseRun, services: UseServices, with_terrain: bool = True) -> tuple[Problem, Layout, Assessment]:
    best = runs.best_of(run)
    if best is None:
        raise HTTPException(409, "The run has no layout yet.")
    problem = problem_of(runs.study_of(services.database, run), with_terrain)
    return problem, problem.layout_of(best.assessment.turbines), best.assessment


@router.get(
    "/projects/{project_id}/hillshade.png", response_class=Response, responses={200: {"content": {"image/png": {}}}}
)
def read_hillshade(project: UseProject, services: UseServices) -> Response:
    land = Reader(projects.study_of(services.database, project)).land
    if land is None or land.terrain is None:
        raise HTTPException(404, "The study has no terrain, or no boundary yet.")
    return Response(web.web_image(shaded_relief(land.terrain), land.terrain, land.frame), media_type="image/png")


@router.get("/projects/{project_id}/relief")
def read_relief(project: UseProject, services: UseServices) -> ReliefGrid | None:
    """The ground round the site. Null if the study has no terrain, or no boundary yet."""
    land = Reader(projects.study_of(services.database, project)).land
    return None if land is None else relief_grid(land)


@router.get("/projects/{project_id}/wind-map")
def read_wind_map(project: UseProject, services: UseServices) -> ScaledImage:
    """The resource grid's mean speed in m/s, at the mean hub height on offer."""
    read = Reader(projects.study_of(services.database, project))
    if read.land is None or read.resource is None or read.resource.grid is None:
        raise HTTPException(404, "The study has no resource grid, or no boundary yet.")
    height_m = round(usual_hub_m(read.types) if read.types else read.resource.wind.height_m or 0)
    speeds = mean_speed_map(read.resource, read.land.boundary.bounds, height_m)
    return scaled_image(speeds, read.land.frame, height_m, *web.speed_range_ms(speeds), web.WIND_COLOURS)


@router.get("/runs/{run_id}/wake-field", responses={409: {"model": Failure}})
def read_wake_field(
    run: UseRun,
    services: UseServices,
    direction_deg: Annotated[float, Query(ge=0, le=360)],
    speed_ms: Annotated[float, Query(gt=0, le=60, description="The mean free speed at the hubs.")],
) -> WakeField:
    """The wakes of the run's best layout in one wind."""
    problem, layout, _ = _best(run, services, with_terrain=False)
    wakes = wakes_at(problem, layout, direction_deg, speed_ms)
    return WakeField(
        image=scaled_image(
            wakes.deficit_percent, problem.frame, wakes.height_m, 0, web.DEEPEST_WAKE_PERCENT, web.WAKE_COLOURS
        ),
        speed_ms=wakes.speed_ms.tolist(),
        power_kw=wakes.power_kw.tolist(),
        free_power_kw=wakes.free_power_kw.sum(),
    )


@router.get("/runs/{run_id}/excess-map", responses={409: {"model": Failure}})
def read_excess_map(run: UseRun, services: UseServices) -> ScaledImage:
    """The noise of the run's best layout less its limit, in dB, wherever there is a limit."""
    problem, _, assessment = _best(run, services)
    excess_db, most = excess_map(problem, assessment.turbines), web.EXCESS_RANGE_DB
    return scaled_image(excess_db, problem.frame, MAP_HEIGHT_M, -most, most, web.EXCESS_COLOURS)


@router.get("/runs/{run_id}/flicker-map", responses={409: {"model": Failure}})
def read_flicker_map(run: UseRun, services: UseServices) -> ScaledImage:
    """Hours of shadow flicker a year from the run's best layout, in the worst case."""
    problem, layout, _ = _best(run, services)
    height_m, most = problem.study.flicker.height_m, web.most_flicker_hours(problem.study.flicker.max_hours_year)
    return scaled_image(flicker_map(problem, layout), problem.frame, height_m, 0, most, web.FLICKER_COLOURS)


@router.get("/runs/{run_id}/flicker-calendars/{receptor}", responses={409: {"model": Failure}})
def read_flicker_calendar(run: UseRun, services: UseServices, receptor: Annotated[int, Path(ge=0)]) -> Calendar:
    """When each turbine shades a receptor, which is given by its index."""
    problem, layout, assessment = _best(run, services)
    place, shaded = place_of(problem), assessment.flicker.receptors if assessment.flicker else []
    if place is None or receptor >= len(shaded):
        raise HTTPException(404, "The run has no shadow flicker for that receptor.")
    spells = calendar_at(problem, layout, shaded[receptor].position)
    return Calendar(utc_offset_hours=place.utc_offset_hours, spells=spells)


@router.get("/runs/{run_id}/visibility-map", responses={409: {"model": Failure}})
def read_visibility_map(run: UseRun, services: UseServices) -> ScaledImage:
    """How many turbines of the run's best layout are seen from each place."""
    problem, layout, _ = _best(run, services)
    return scaled_image(visibility_map(problem, layout), problem.frame, MAP_EYE_M, 0, len(layout), web.SIGHT_COLOURS)


@router.get("/runs/{run_id}/sound-paths/{receptor}", responses={409: {"model": Failure}})
def read_sound_paths(run: UseRun, services: UseServices, receptor: Annotated[int, Path(ge=0)]) -> list[SoundPath]:
    """What each turbine adds at a receptor, which is given by its index."""
    problem, _, assessment = _best(run, services)
    if receptor >= len(assessment.noise.receptors):
        raise HTTPException(404, "The run has no such receptor.")
    return sound_paths(problem, assessment, receptor)
