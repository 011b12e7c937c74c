"""Trying layouts and patterns on a project's saved study. Nothing is stored."""

import threading

from cachetools import LRUCache, cached
from fastapi import APIRouter
from pydantic import Field

from cierzo.api.access import Services, UseProject, UseServices, UseViewedProject
from cierzo.api.studies import InLonLat
from cierzo.assessment.scene import Result
from cierzo.errors import InputError
from cierzo.store import projects
from cierzo.store.fingerprints import Fingerprint
from cierzo.store.tables import Project
from cierzo.study.document import StudyDraft, parse
from cierzo.study.frame import LONLAT, check_crs, crs_name, decimals, is_geographic, transform, unit_of
from cierzo.study.pattern import Pattern
from cierzo.study.reproject import moved
from cierzo.study.search import MAX_TURBINES
from cierzo.study.section import Crs, Position, Section
from cierzo.study.site import Substation
from cierzo.study.turbines import Placement
from cierzo.workbench import Workbench

router = APIRouter(tags=["workbench"])


class Trial(Section):
    """In place of the study's own."""

    layout: list[Placement] = Field(max_length=MAX_TURBINES)
    substations: list[Substation] = Field([], max_length=100, description="If there are none, they are placed.")


class PatternTrial(Trial):
    layout: list[Placement] = Field([], max_length=MAX_TURBINES, description="Its pinned turbines are kept.")
    pattern: Pattern


class LaidOut(Section):
    layout: list[Placement]
    pattern: Pattern = Field(description="With its rotation, type and hub height said.")


class Conversion(Section):
    positions: list[Position] = Field(max_length=2 * MAX_TURBINES)
    source: Crs = LONLAT
    target: Crs = LONLAT


class Converted(Section):
    positions: list[Position]
    name: str = Field(description="Of the target.")
    is_geographic: bool
    unit: str = Field(description="Of its axes, such as m or °.")


def _settings_of(project: Project, services: Services) -> tuple[str, str]:
    return project.id, Fingerprint.read(project.fingerprint, project.revision).settings


@cached(LRUCache(6), key=_settings_of, condition=threading.Condition())
def _bench(project: Project, services: Services) -> Workbench:
    return Workbench(projects.completed(projects.study_of(services.database, project)))


def _checked(bench: Workbench, trial: Trial, lonlat: bool, pattern: Pattern | None = None) -> StudyDraft:
    """As a study with nothing else, so that it is checked and converted as one is."""
    study = bench.problem.study
    own = {"layout": trial.layout, "site": {"substations": trial.substations}, "pattern": pattern}
    draft = parse(StudyDraft, {"crs": study.crs, "turbines": study.turbines, **own}).model_copy(update={"turbines": {}})
    if draft.file_references():
        raise InputError("Give the positions themselves here, not a file.")
    return moved(draft, LONLAT, study.crs) if lonlat else draft


@router.post("/projects/{project_id}/preview")
def preview_layout(trial: Trial, project: UseViewedProject, services: UseServices, lonlat: InLonLat = False) -> Result:
    """A layout's figures, at once. Its networks are a quick design, and flicker that limits nothing is left out."""
    bench = _bench(project, services)
    draft = _checked(bench, trial, lonlat)
    return bench.preview(draft.layout, draft.site.substations)


@router.post("/projects/{project_id}/pattern")
def lay_out_pattern(
    trial: PatternTrial, project: UseProject, services: UseServices, lonlat: InLonLat = False
) -> LaidOut:
    """A pattern, clipped to the buildable land and to the limits on number and capacity."""
    bench = _bench(project, services)
    draft = _checked(bench, trial, lonlat, trial.pattern)
    laid = draft.model_copy(update={"layout": bench.lay_out(trial.pattern, draft.layout, draft.site.substations)})
    laid = moved(laid, laid.crs, LONLAT) if lonlat else laid
    return LaidOut(layout=laid.layout, pattern=bench.problem.settled(trial.pattern))


@router.post("/coordinates")
def convert_coordinates(wanted: Conversion) -> Converted:
    source, target = check_crs(wanted.source), check_crs(wanted.target)
    positions = transform(wanted.positions, source, target).round(decimals(target) + 2 * is_geographic(target))
    return Converted(
        positions=positions.tolist(), name=crs_name(target), is_geographic=is_geographic(target), unit=unit_of(target)
    )
