"""The `wind` and `wake` sections."""

from typing import Annotated, Literal, Self

import numpy as np
from pydantic import Field, model_validator

from cierzo.study.section import FileName, Section

Direction = Annotated[float, Field(ge=-360, le=360)]
Speed = Annotated[float, Field(ge=0, le=150)]
Share = Annotated[float, Field(ge=0, le=1e9)]


class Sectors(Section):
    """A wind rose. Sector 0 is centred on north, and the others follow clockwise."""

    frequency: list[Share] = Field(min_length=1, max_length=360, description="As fractions or in percent.")
    weibull_a_ms: list[Annotated[float, Field(ge=0, le=50)]]
    weibull_k: list[Annotated[float, Field(ge=0, le=50)]]
    direction_deg: list[Direction] | None = Field(None, description="Sector centres, if they are in another order.")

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

    direction_deg: list[Direction] = Field(min_length=1, max_length=1440)
    speed_ms: list[Speed] = Field(min_length=1, max_length=500)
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
    exponent: float | None = Field(None, ge=-0.5, le=1, description="Of the power law.")
    roughness_m: float | None = Field(None, ge=1e-6, le=4, description="Of the log law.")

    @model_validator(mode="after")
    def _check(self) -> Self:
        if (self.exponent is None) == (self.roughness_m is None):
            raise ValueError("give either exponent or roughness_m")
        return self


class Wind(Section):
    height_m: float | None = Field(None, ge=5, le=500, description="The height at which the wind is given.")
    sectors: Sectors | None = None
    cases: Cases | None = None
    file: FileName | None = Field(None, description="A WAsP .tab file.")
    shear: Shear | None = Field(None, description="A power law with exponent 0.14 if left out.")
    air_density_kgm3: float = Field(1.225, ge=0.6, le=1.6)

    @model_validator(mode="after")
    def _check(self) -> Self:
        if sum(source is not None for source in (self.sectors, self.cases, self.file)) != 1:
            raise ValueError("give exactly one of sectors, cases and file")
        if self.shear is not None and self.shear.exponent != 0 and self.height_m is None and self.file is None:
            raise ValueError("shear needs height_m, the height at which the wind is given")
        return self


class Wake(Section):
    model: Literal["jensen", "gaussian"] = "jensen"
    k: float | None = Field(None, ge=0.001, le=0.5, description="Wake growth. Jensen: 0.075; Gaussian: 0.0324555.")
    epsilon: float | None = Field(None, ge=0.05, le=2, description="Gaussian only: fixes σ/D at the rotor.")

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.epsilon is not None and self.model != "gaussian":
            raise ValueError("epsilon belongs to the gaussian model")
        return self


class Losses(Section):
    """Applied one after another to the energy after wakes."""

    availability_percent: float = Field(3, ge=0, le=90, description="Lost while turbines are out of service.")
    electrical_percent: float = Field(2, ge=0, le=90, description="Lost in cables and transformers.")
    other_percent: float = Field(1, ge=0, le=90, description="Icing, soiling and the rest.")

    @property
    def net_share(self) -> float:
        return (
            (1 - self.availability_percent / 100) * (1 - self.electrical_percent / 100) * (1 - self.other_percent / 100)
        )
