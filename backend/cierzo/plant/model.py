"""A fitted plant as a versioned document. It holds all that is needed to predict, and nothing that can run."""

from datetime import date
from typing import Annotated, Literal, Self

import numpy as np
import shapely
from pydantic import Field, field_validator, model_validator

from cierzo.numeric import Array
from cierzo.plant.plan import Power
from cierzo.study.frame import Frame, check_crs
from cierzo.study.search import MAX_TURBINES
from cierzo.study.section import Crs, Name, Position, Section

VERSION = 1
SECTORS, BINS = 72, 20
Factor = Annotated[float, Field(ge=0.01, le=100)]
Moderate = Annotated[float, Field(ge=-1e9, le=1e9)]


class Bin(Section):
    """One sector and speed bin of the empirical model: a line through the mean of its samples."""

    sector: int = Field(ge=0, lt=SECTORS)
    speed_bin: int = Field(ge=0, lt=BINS)
    samples: int = Field(ge=1, le=10**9)
    wind_power_wm2: float = Field(ge=0, le=1e6)
    spread_wm2: float = Field(ge=0, le=1e6, description="The standard deviation of the wind power.")
    power_kw: Moderate
    slope: Moderate = Field(description="kW for each W/m².")


class FittedCurve(Section):
    """Of a type with no maker's curve."""

    cp: float = Field(ge=0.01, le=2, description="At 1.225 kg/m³.")
    friction_kw: float = Field(ge=0, le=1e5)
    gustiness: float = Field(ge=0, le=1, description="The spread of the gusts, as a share of the speed.")


class Parameters(Section):
    gamma_atmosphere: Factor = Field(description="How fast a wake mixes with the air above.")
    alpha_terrain: Factor = Field(description="How fast it mixes sideways.")
    extraction: Factor = Field(description="Power taken from the wind, for each kW generated.")
    station_factor: Factor = Field(description="The station's wind power, over the free wind's.")
    turbine_factors: list[Factor] = Field(description="The same at each turbine.")
    loss_percent: float = Field(ge=0, le=15)
    curves: dict[Name, FittedCurve] = {}


class Calibration(Section):
    first_day: date
    last_day: date = Field(description="Of the data that it was fitted to. It serves from the next day on.")
    samples: int = Field(ge=0)
    parameters: Parameters
    bins: list[Bin] = Field(max_length=SECTORS * BINS)


class Machine(Section):
    rotor_diameter_m: float = Field(ge=1, le=400)
    rated_kw: float = Field(gt=0, le=100_000)
    speed_ms: list[Moderate] | None = Field(None, description="The maker's curve, at 1.225 kg/m³.")
    power_kw: list[Moderate] | None = None

    @model_validator(mode="after")
    def _check(self) -> Self:
        if len(self.speed_ms or []) != len(self.power_kw or []):
            raise ValueError("a curve needs both speed_ms and power_kw")
        return self


class Stand(Section):
    position: Position
    turbine: Name


class Air(Section):
    """What is taken where a series does not say."""

    temperature_c: float = Field(15.0, ge=-80, le=60)
    pressure_pa: float = Field(101_325.0, ge=40_000, le=140_000)
    humidity_percent: float = Field(0.0, ge=0, le=105)


class PlantModel(Section):
    format: Literal["cierzo-plant-model"] = "cierzo-plant-model"
    version: int = VERSION
    name: Name
    crs: Crs
    turbines: dict[Name, Machine] = Field(min_length=1, max_length=MAX_TURBINES)
    layout: list[Stand] = Field(min_length=1, max_length=MAX_TURBINES)
    station: Position
    nacelle: Name | None = Field(None, description="The SCADA's name of the turbine that is the station.")
    limit_kw: Power
    air: Air = Air()
    calibrations: list[Calibration] = Field([], max_length=240, description="The oldest first.")

    @field_validator("crs")
    @classmethod
    def _check_crs(cls, crs: str) -> str:
        return check_crs(crs)

    @model_validator(mode="after")
    def _check(self) -> Self:
        fits = all(
            len(each.parameters.turbine_factors) == len(self.layout) and list(each.parameters.curves) == self.curveless
            for each in self.calibrations
        )
        if not fits or any(stand.turbine not in self.turbines for stand in self.layout):
            raise ValueError("its layout, turbines and calibrations do not belong together")
        return self

    @property
    def curveless(self) -> list[str]:
        return [name for name, machine in self.turbines.items() if not machine.power_kw]

    @property
    def rated_kw(self) -> Array:
        return np.array([self.turbines[stand.turbine].rated_kw for stand in self.layout])

    @property
    def positions(self) -> list[list[float]]:
        """Of the turbines, and then of the station."""
        return [*(stand.position for stand in self.layout), self.station]

    def frame(self) -> Frame:
        return Frame.around(shapely.MultiPoint(self.positions), self.crs)
