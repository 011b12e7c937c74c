"""What is asked of a run on an operating plant: its files, how to read them, and what is known of the plant."""

from typing import Annotated, Literal

from pydantic import Field, field_validator

from cierzo.study.frame import check_crs
from cierzo.study.section import Crs, FileName, Name, Position, Section
from cierzo.study.wind import DateOrder, Units

MAX_SERIES = 200
Power = Annotated[float, Field(ge=1, le=1e8)]


class PlantColumns(Section):
    """Columns by heading, or by number from 1. Those left out are recognised by their headings."""

    time: Name | None = None
    turbine: Name | None = Field(None, description="In a long table: the turbine or tag that a row is of.")
    power: Name | None = None
    speed: Name | None = None
    direction: Name | None = None
    temperature: Name | None = None
    pressure: Name | None = None
    humidity: Name | None = None
    available: Name | None = Field(None, description="A fraction, a percentage or a number of turbines.")
    setpoint: Name | None = None
    curtailed: Name | None = Field(None, description="Above 0 while the plant is held back, if it logs no set-point.")


class PlantUnits(Units):
    power: Literal["W", "kW", "MW"] | None = Field(None, description="If left out: from the heading or the size.")


class PlantSeries(Section):
    series: list[FileName] = Field(min_length=1, max_length=MAX_SERIES, description="They are joined by their times.")
    columns: PlantColumns = PlantColumns()
    units: PlantUnits = PlantUnits()
    dates: DateOrder | None = Field(None, description="How to read 01/02/2024, where a file does not show it.")
    logging: Literal["periodic", "on_change"] | None = Field(None, description="If left out: judged by the times.")
    nacelle: Name | None = Field(None, description="The turbine, as the SCADA names it, that stands in for a mast.")


class PlantPlan(PlantSeries):
    """With a `station`, a model is fitted to the series. With a `model`, that one is used."""

    model: FileName | None = None
    station: Position | None = Field(None, description="Where the wind is measured.")
    station_crs: Crs | None = Field(None, description="If left out: the study's.")
    monthly: bool = Field(False, description="Calibrate for each month, on the twelve before it.")
    limit_kw: Power | None = Field(None, description="The most that the plant may deliver. If left out: as logged.")
    loss_percent: float | None = Field(None, ge=0, le=15, description="Electrical, at full power. Fitted if left out.")

    @field_validator("station_crs")
    @classmethod
    def _check_crs(cls, crs: str | None) -> str | None:
        return crs and check_crs(crs)
