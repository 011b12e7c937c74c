"""The `wind` section."""

from typing import Annotated, Any, Literal, Self

import numpy as np
from pydantic import Field, field_validator, model_validator

from cierzo.study.section import Crs, FileName, Name, Section
from cierzo.wind.climate import Fit, sector_of
from cierzo.wind.shear import CLASS_ROUGHNESS_M

MAX_DIRECTIONS, MAX_SPEEDS = 1440, 500

Direction = Annotated[float, Field(ge=-360, le=360)]
Speed = Annotated[float, Field(ge=0, le=150)]
Share = Annotated[float, Field(ge=0, le=1e9)]
Roughness = Annotated[float, Field(ge=1e-6, le=4)]
DateOrder = Literal["day_first", "month_first"]


class Sectors(Section):
    """A wind rose. Sector 0 is centred on north, and the others follow clockwise."""

    frequency: list[Share] = Field(min_length=1, max_length=360, description="As fractions or in percent.")
    weibull_a_ms: list[Annotated[float, Field(ge=0, le=50)]]
    weibull_k: list[Annotated[float, Field(ge=0, le=50)]]
    direction_deg: list[Direction] | None = Field(None, description="Sector centres, if they are in another order.")
    calm_percent: float = Field(0, ge=0, le=99, description="The frequencies share the rest of the time.")

    @model_validator(mode="after")
    def _check(self) -> Self:
        count = len(self.frequency)
        for key in ("weibull_a_ms", "weibull_k", "direction_deg"):
            values = getattr(self, key)
            if values is not None and len(values) != count:
                raise ValueError(f"frequency has {count} values, but {key} has {len(values)}")
        if sum(self.frequency) <= 0:
            raise ValueError("every frequency is 0")
        for sector, (share, a, k) in enumerate(zip(self.frequency, self.weibull_a_ms, self.weibull_k, strict=True)):
            if share > 0 and (a < 0.1 or k < 0.5):
                raise ValueError(f"sector {sector + 1} has wind, so it needs a Weibull A from 0.1 m/s and a k from 0.5")
        if self.direction_deg is not None:
            gaps = np.diff(np.sort(np.mod(self.direction_deg, 360)))
            if not np.allclose(gaps, 360 / count, atol=min(1.0, 36 / count)):
                raise ValueError(f"the {count} directions must be {360 / count:g}° apart, with north listed once")
        return self


class Cases(Section):
    """Directions and speeds with their probabilities, used exactly as given."""

    direction_deg: list[Direction] = Field(min_length=1, max_length=MAX_DIRECTIONS)
    speed_ms: list[Speed] = Field(min_length=1, max_length=MAX_SPEEDS)
    probability: list[list[Share]] = Field(description="A row per direction, a column per speed.")

    @model_validator(mode="after")
    def _check(self) -> Self:
        rows, columns = len(self.direction_deg), len(self.speed_ms)
        if len(self.probability) != rows or any(len(row) != columns for row in self.probability):
            raise ValueError(f"probability needs {rows} rows (directions) of {columns} values (speeds)")
        total = sum(map(sum, self.probability))
        if not 0 < total <= 1.02:
            raise ValueError(f"the probabilities add up to {total:g}. They are fractions of the year, at most 1 in all")
        return self


class Shear(Section):
    """One of these. Roughness means the log law, and a .lib file is read for that roughness."""

    exponent: float | None = Field(None, ge=-0.5, le=1, description="Of the power law.")
    roughness_m: Roughness | list[Roughness] | None = Field(None, description="Or one for each sector, from north.")
    roughness_class: float | None = Field(None, description="From 0 to 4, in halves.")
    file: FileName | None = Field(None, description="A WAsP .map file, read for the roughness upwind of the site.")
    crs: Crs | None = Field(None, description="Of that file.")

    @model_validator(mode="after")
    def _check(self) -> Self:
        if sum(given is not None for given in (self.exponent, self.roughness_m, self.roughness_class, self.file)) != 1:
            raise ValueError("give one of exponent, roughness_m, roughness_class and file")
        if self.roughness_m == [] or self.roughness_class not in (None, *CLASS_ROUGHNESS_M):
            raise ValueError("roughness_m needs a value, and roughness_class runs from 0 to 4 in halves")
        return self

    def roughness_from(self, direction_deg: Any) -> Any:
        by_sector = np.atleast_1d(self.roughness_m or CLASS_ROUGHNESS_M[self.roughness_class or 0])
        return by_sector[sector_of(direction_deg, len(by_sector))]


class Columns(Section):
    """Columns by heading, or by number from 1. Those left out are recognised by their headings."""

    time: Name | None = None
    speed: Name | None = None
    direction: Name | None = None
    speed_sd: Name | None = Field(None, description="The standard deviation of the speed.")
    temperature: Name | None = None
    pressure: Name | None = None
    humidity: Name | None = None


class Units(Section):
    """Those left out are read from the headings, or else are m/s and degrees."""

    speed: Literal["m/s", "km/h", "kn", "mph"] | None = None
    direction: Literal["deg", "rad"] | None = None


class SeriesFile(Section):
    file: FileName | None = None
    columns: Columns = Columns()
    units: Units = Units()
    dates: DateOrder | None = Field(None, description="How to read 01/02/2024, where the file does not show it.")


class OtherFile(Section):
    file: FileName

    @model_validator(mode="before")
    @classmethod
    def _from_name(cls, given: Any) -> Any:
        return {"file": given} if isinstance(given, str) else given


class Wind(SeriesFile):
    """One of `sectors`, `cases` and `file`. `columns`, `units` and `dates` are for a series."""

    file: FileName | None = Field(None, description="A series, a .tab or .lib file, a resource grid, or windIO.")
    sectors: Sectors | None = None
    cases: Cases | None = None
    height_m: float | None = Field(None, ge=2, le=500, description="The height at which the wind is given.")
    shear: Shear | None = Field(None, description="If left out: from the file, or else an exponent of 0.14.")
    air_density_kgm3: float = Field(1.225, ge=0.6, le=1.6)
    turbulence_intensity: float | None = Field(
        None, ge=0.01, le=0.5, description="The ambient mean at 15 m/s. If left out: from the file, or else 0.1."
    )
    sector_count: int = Field(12, ge=1, le=360, description="Into how many sectors a series is sorted.")
    fit: Fit = Field("energy", description="The Weibull fit: energy-preserving, or maximum likelihood.")
    energy_from: Literal["weibull", "histogram"] = "weibull"
    keep_stuck: bool = Field(False, description="Use readings that do not change for hours.")
    exclude: OtherFile | None = Field(None, description="A table of periods to leave out: sensor, start and stop.")
    long_term: SeriesFile | None = Field(None, description="A long series that a mast is corrected against.")
    crs: Crs | None = Field(None, description="Of a resource grid.")
    other_heights: list[OtherFile] = Field([], max_length=20, description="More files of that grid.")

    @field_validator("long_term", mode="before")
    @classmethod
    def _from_name(cls, given: Any) -> Any:
        return {"file": given} if isinstance(given, str) else given

    @model_validator(mode="after")
    def _check(self) -> Self:
        if sum(source is not None for source in (self.sectors, self.cases, self.file)) != 1:
            raise ValueError("give exactly one of sectors, cases and file")
        if self.shear is not None and self.shear.exponent != 0 and self.height_m is None and self.file is None:
            raise ValueError("shear needs height_m, the height at which the wind is given")
        if self.long_term is not None and self.long_term.file is None:
            raise ValueError("long_term needs a file")
        return self
