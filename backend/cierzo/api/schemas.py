"""The bodies of requests and responses that are not a study or an assessment."""

from datetime import datetime
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from cierzo.assessment.flicker import Spell
from cierzo.assessment.scene import Result
from cierzo.assessment.search_figures import Progress
from cierzo.assessment.wind import WindFigures
from cierzo.basemaps import Basemap
from cierzo.jobs.turn import MOST_SECONDS
from cierzo.notices import Notice
from cierzo.search.sweeps import SweepPlan
from cierzo.store.fingerprints import Fingerprint
from cierzo.store.members import Role
from cierzo.store.runs import Kind, LayoutKind, Status
from cierzo.store.tables import Project, Run
from cierzo.study.document import StudyDraft
from cierzo.study.geometry import Geometry
from cierzo.study.pattern import PatternKind
from cierzo.study.search import Objective
from cierzo.study.section import Name, Section
from cierzo.study.turbines import Turbine
from cierzo.turbines.curves import Estimate

Step = Literal["site", "wind", "turbines", "neighbours"]


class Failure(BaseModel):
    detail: str = Field(description="What is wrong and how to mend it.")


class PageSettings(BaseModel):
    basemaps: list[Basemap] = Field(description="Empty when tiles are turned off.")


class ExamplePublic(BaseModel):
    name: str
    description: str


class ProjectCreate(Section):
    """An empty project, a copy of an example, or a study that names no files yet."""

    name: Name | None = None
    example: Name | None = None
    study: StudyDraft | None = None


class ProjectCopy(Section):
    name: Name
    run_id: Name | None = Field(None, description="Copy the study that this run used, with its layout.")
    with_runs: bool | None = Field(
        None, description="Instead, copy the whole project, with its runs and all its uploads."
    )


class RunCreate(Section):
    kind: LayoutKind = Field(
        "optimise", description="`evaluate` scores the study's own layout. `trade_offs` also varies noise and number."
    )
    name: Name = ""
    sweep: SweepPlan | None = Field(None, description="For the kind `sweep`.")
    pattern: PatternKind | None = Field(None, description="Find the best regular layout of this kind.")
    seconds: float = Field(30, ge=1, le=MOST_SECONDS)
    seed: int | None = Field(None, ge=0, lt=2**31, description="Random if left out.")
    workers: int = Field(1, ge=1, le=32, description="Of a `hybrid` layout search: so many share it, if they are free.")


class RunChange(Section):
    name: Name


class RunResume(Section):
    seconds: float | None = Field(
        None, ge=1, le=MOST_SECONDS, description="From now. If left out: what it had left, or 30."
    )


class Headline(BaseModel):
    feasible: bool
    turbines: int
    capacity_mw: float
    net_gwh: float
    npv: float
    currency: str


class RunPublic(BaseModel):
    model_config = ConfigDict(from_attributes=True)

    id: str
    project_id: str
    kind: Kind
    name: str
    status: Status
    objective: Objective
    seconds: float
    seed: int
    elapsed_s: float
    done_share: float | None = Field(description="Of a run on a plant: how far it has come, from 0 to 1.")
    stop_requested: bool
    pause_requested: bool = Field(description="Whether that stop is only a pause.")
    workers: int
    helpers: int = Field(description="Of those workers, the ones that have joined the first.")
    parent_id: str | None = Field(description="The run of which this is a point or a member.")
    sweep: SweepPlan | None
    outdated: bool = Field(False, description="Whether the study has changed since, other than in its layout.")
    layout_changed: bool = Field(False, description="Whether its layout has.")
    revision: int = Field(description="The revision of the project's study that the run uses.")
    error: str | None = Field(description="Why the run failed, such as the limit that blocks every layout.")
    headline: Headline | None = Field(description="Of the best layout so far.")
    created_at: datetime

    @classmethod
    def of(cls, run: Run, project: Project) -> "RunPublic":
        then, now = (Fingerprint.read(each.fingerprint, each.revision) for each in (run, project))
        marks = {"outdated": then[:2] != now[:2], "layout_changed": then.layout != now.layout}
        return cls.model_validate(run).model_copy(update=marks)


class RunState(BaseModel):
    """A run with its progress. In a stream, each event after the first holds only what is new."""

    run: RunPublic
    progress: list[Progress]
    best: Result | None


class ProjectPublic(BaseModel):
    id: str
    name: str
    revision: int
    outline: Geometry | None = Field(description="The boundary, simplified, in longitude and latitude.")
    is_local: bool = Field(description="Its study is in flat metres, so its outline is of no real place.")
    updated_at: datetime
    deleted_at: datetime | None
    latest_run: RunPublic | None
    role: Role = Field(description="Yours.")
    owner: str | None = Field(description="A user's name. Null on a server with no accounts.")


class StudyRevision(Section):
    study: StudyDraft
    revision: int = Field(
        ge=0, lt=2**31 - 1, description="To save, send the revision that was read. A stale one gets 409."
    )


class FilePublic(BaseModel):
    name: str = Field(description="What a study's `file` calls it.")
    size_bytes: int


class FeaturePublic(BaseModel):
    name: str
    geometry: Geometry = Field(description="In longitude and latitude.")
    values: dict[str, float] = Field(description="Its columns that are named as a study's keys, such as `limit_dba`.")


class FileFeatures(BaseModel):
    features: list[FeaturePublic]
    warnings: list[Notice]


class TurbinePublic(BaseModel):
    """The curves are for the study's air density."""

    name: str
    rated_kw: float
    rotor_diameter_m: float
    hub_heights_m: list[float]
    speed_ms: list[float]
    power_kw: list[float]
    ct: list[float]
    sound_power_dba: float
    estimated: list[Estimate]
    definition: Turbine = Field(description="The same type as an entry of a study that needs no file.")


class CatalogueEntry(TurbinePublic):
    own: bool = Field(description="Added by you. Only a built-in entry can be named by a study's `catalogue`.")


class ScaledImage(BaseModel):
    """A picture in web Mercator whose colours run evenly from `low` to `high`."""

    url: str
    bounds: list[float] = Field(description="West, south, east and north.")
    low: float
    high: float
    colours: list[str]
    height_m: float = Field(description="Above the ground.")


class Calendar(BaseModel):
    utc_offset_hours: float = Field(description="Of its clock, which has no summer time.")
    spells: list[Spell]


class WakeField(BaseModel):
    image: ScaledImage = Field(description="The percent of the free speed that is lost.")
    speed_ms: list[float] = Field(description="At each turbine.")
    power_kw: list[float]
    free_power_kw: float = Field(description="Of the farm with no wakes.")


class TerrainReview(BaseModel):
    hillshade_bounds: list[float] = Field(description="West, south, east and north of `hillshade.png`.")
    elevation_m: list[float] | None = Field(description="The lowest and highest on the site.")
    air_density_kgm3: float | None = Field(description="Of the standard atmosphere at the hubs.")
    steep: Geometry | None = Field(description="The part of the site that is over the slope limit.")


class SiteReview(BaseModel):
    area_km2: float
    buildable_km2: float = Field(description="For the smallest turbine on offer.")
    buildable: Geometry | None = Field(description="The land left for turbines, in longitude and latitude.")
    terrain: TerrainReview | None


class LimitCells(BaseModel):
    limit_dba: float
    centres: list[list[float]] = Field(description="Longitude and latitude.")


class Review(BaseModel):
    """What Cierzo understood of a project's study, and what it still needs."""

    revision: int
    ready: bool = Field(description="Whether it can be optimised.")
    missing: dict[Step, str] = Field(description="What is missing or wrong, by step of the page.")
    warnings: dict[Step, list[Notice]]
    site: SiteReview | None
    wind: WindFigures | None
    limit_cells: list[LimitCells] = Field([], description="Of a raster of noise limits, those that are judged.")
    has_wind_map: bool = False
    turbines: list[TurbinePublic]
