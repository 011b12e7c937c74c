"""The study: one versioned document that holds everything a planner has decided."""

from collections.abc import Iterator
from typing import Annotated, Any, Self, TypeVar

from pydantic import Field, PrivateAttr, ValidationError, field_validator, model_validator

from cierzo.errors import InputError
from cierzo.study.frame import LONLAT, check_crs
from cierzo.study.geometry import Feature, Geometry
from cierzo.study.money import Costs, Finance
from cierzo.study.noise import Noise
from cierzo.study.pattern import Pattern
from cierzo.study.search import MAX_TURBINES, Search
from cierzo.study.section import ListOfOne, Name, Section, describe_errors, did_you_mean
from cierzo.study.sight import Flicker, Visibility
from cierzo.study.site import Site, SiteDraft
from cierzo.study.turbines import Placement, Turbine
from cierzo.study.wakes import DanishEstimate, Losses, Uncertainty, Wake
from cierzo.study.wind import Wind
from cierzo.study.works import Electrical, Network

VERSION = 1
MAX_TURBINE_TYPES = 12

AnySection = TypeVar("AnySection", bound=Section)


class StudyDraft(Section):
    """A study that may still lack its boundary, wind or turbines."""

    version: int = VERSION
    name: Name = "Untitled study"
    description: str = Field("", max_length=2000)
    crs: str = Field(LONLAT, max_length=5000, description='Or "local": flat metres, with y to true north.')
    site: SiteDraft = SiteDraft()
    wind: Wind | None = None
    turbines: dict[Name, Turbine] = Field({}, max_length=MAX_TURBINE_TYPES)
    wake: Wake = Wake()
    losses: Losses = Losses()
    uncertainty: Uncertainty = Uncertainty()
    danish_estimate: DanishEstimate = DanishEstimate()
    noise: Noise = Noise()
    flicker: Flicker = Flicker()
    visibility: Visibility = Visibility()
    electrical: Electrical = Electrical()
    costs: Costs = Costs()
    finance: Finance = Finance()
    layout: Annotated[list[Placement], ListOfOne] = Field([], max_length=MAX_TURBINES)
    pattern: Pattern | None = Field(None, description="Stands for the `layout`, if that is left out.")
    network: Network | None = None
    search: Search = Search()

    # Where the files that the study names are found. Only `cierzo.formats` looks inside.
    _files: Any = PrivateAttr(None)

    @field_validator("version")
    @classmethod
    def _check_version(cls, version: int) -> int:
        if version != VERSION:
            raise ValueError(f"this Cierzo reads studies of version {VERSION}, not {version}. A newer one may read it")
        return version

    @field_validator("crs")
    @classmethod
    def _check_crs(cls, crs: str) -> str:
        return check_crs(crs)

    @model_validator(mode="after")
    def _check_layout(self) -> Self:
        for index, placement in enumerate(self.layout):
            name = placement.turbine
            if name is None and len(self.turbines) > 1:
                raise ValueError(f"layout[{index}]: say which turbine stands here, as the study has not just one type")
            if name is not None and name not in self.turbines:
                raise ValueError(f'layout[{index}]: "{name}" is not in turbines. {did_you_mean(name, self.turbines)}')
        if self.pattern is not None and (name := self.pattern.turbine) is not None and name not in self.turbines:
            raise ValueError(f'pattern: "{name}" is not in turbines. {did_you_mean(name, self.turbines)}')
        for name in (farm.turbine for farm in self.site.neighbours if isinstance(farm.turbine, str)):
            if name not in self.turbines:
                raise ValueError(f'site.neighbours: "{name}" is not in turbines. {did_you_mean(name, self.turbines)}')
        return self

    def feature_lists(self) -> dict[str, list[Any]]:
        """The study's own lists of map features, by their paths in the document."""
        return {
            "site.zones": self.site.zones,
            "site.soils": self.site.soils,
            "site.neighbours": self.site.neighbours,
            "site.viewpoints": self.site.viewpoints,
            "site.candidates": self.site.candidates,
            "site.roads": self.site.roads,
            "site.power_lines": self.site.power_lines,
            "noise.receptors": self.noise.receptors,
        }

    def features(self) -> Iterator[Feature]:
        for features in self.feature_lists().values():
            yield from features

    def file_references(self) -> list[Any]:
        """Every section of the study that names a `file`."""
        return [section for section in _sections(self) if getattr(section, "file", None)]

    def document(self) -> dict[str, Any]:
        """The keys that were given, as plain data. Defaults stay unwritten, so values in files still apply."""
        return {"version": self.version} | _given(self)


class Study(StudyDraft):
    """A study with everything that an assessment needs."""

    site: Site
    wind: Wind
    turbines: dict[Name, Turbine] = Field(min_length=1, max_length=MAX_TURBINE_TYPES)


def _sections(value: Any) -> Iterator[Section]:
    if isinstance(value, dict | list):
        for item in value.values() if isinstance(value, dict) else value:
            yield from _sections(item)
    elif isinstance(value, Section) and not isinstance(value, Geometry):
        yield value
        yield from _sections(dict(value))


def _given(value: Any) -> Any:
    """Like pydantic's `exclude_unset`, but it also keeps a default section or list that was edited in place."""
    if isinstance(value, Section):
        return {
            field.alias or name: _given(item)
            for name, field in type(value).model_fields.items()
            if (item := getattr(value, name)) is not None and (name in value.model_fields_set or item != field.default)
        }
    if isinstance(value, dict):
        return {key: _given(item) for key, item in value.items()}
    return [_given(item) for item in value] if isinstance(value, list) else value


def parse(kind: type[AnySection], document: Any, where: str = "") -> AnySection:
    """Validate plain data as a study or a section of one."""
    try:
        return kind.model_validate(document)
    except ValidationError as error:
        problems = describe_errors(error.errors())
        raise InputError(f"{where}: {problems}" if where else problems) from None
