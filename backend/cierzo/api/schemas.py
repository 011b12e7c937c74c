"""The bodies of requests and responses that are not a study or an assessment."""

from datetime import datetime
from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from cierzo.assessment.figures import Progress
from cierzo.assessment.scene import Result
from cierzo.notices import Notice
from cierzo.study.document import Objective, StudyDraft
from cierzo.study.geometry import Geometry
from cierzo.study.section import Name, Section

Step = Literal["site", "wind", "turbines", "neighbours"]


class Failure(BaseModel):
    detail: str = Field(description="What is wrong and how to mend it.")


class Basemap(BaseModel):
    name: str
    url: str
    attribution: str = Field(description="Plain text.")
    max_zoom: int = 19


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


class RunCreate(Section):
    kind: Literal["optimise", "evaluate"] = Field("optimise", description="`evaluate` scores the study's own layout.")
    seconds: float = Field(30, ge=1, le=86_400)
    seed: int | None = Field(None, ge=0, lt=2**31, description="Random if left out.")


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
    kind: Literal["optimise", "evaluate"]
    status: Literal["queued", "running", "done", "stopped", "failed"]
    objective: Objective
    seconds: float
    seed: int
    elapsed_s: float
    stop_requested: bool
    revision: int = Field(description="The revision of the project's study that the run uses.")
    error: str | None = Field(description="Why the run failed, such as the limit that blocks every layout.")
    headline: Headline | None = Field(description="Of the best layout so far.")
    created_at: datetime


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
    updated_at: datetime
    latest_run: RunPublic | None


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


class WindReview(BaseModel):
    height_m: float | None
    mean_speed_ms: float
    direction_deg: list[float]
    frequency_percent: list[float]
    speed_ms: list[float] = Field(description="The mean speed in each sector.")
    weibull_a_ms: list[float] | None
    weibull_k: list[float] | None


class TurbinePublic(BaseModel):
    name: str
    rated_kw: float
    rotor_diameter_m: float
    hub_heights_m: list[float]
    speed_ms: list[float]
    power_kw: list[float]
    ct: list[float]
    sound_power_dba: float
    sound_estimated: bool


class SiteReview(BaseModel):
    area_km2: float
    buildable_km2: float
    buildable: Geometry | None = Field(description="The land left for turbines, in longitude and latitude.")
    hillshade_bounds: list[float] | None = Field(description="West, south, east and north of `hillshade.png`.")


class Review(BaseModel):
    """What Cierzo understood of a project's study, and what it still needs."""

    revision: int
    ready: bool = Field(description="Whether it can be optimised.")
    missing: dict[Step, str] = Field(description="What is missing or wrong, by step of the page.")
    warnings: dict[Step, list[Notice]]
    site: SiteReview | None
    wind: WindReview | None
    turbines: list[TurbinePublic]
