"""The figures by which layouts are compared, and a sweep's list of them."""

from typing import Literal

from pydantic import BaseModel, Field

from cierzo.notices import Notice

Swept = Literal["spacing", "rotation", "turbine", "hub_height", "directions"]


class Summary(BaseModel):
    feasible: bool
    turbines: int
    capacity_mw: float
    net_gwh: float
    efficiency_percent: float = Field(description="The energy after wakes, as a share of the gross.")
    capacity_factor_percent: float
    turbulence_percent: float = Field(description="The highest effective intensity at 15 m/s.")
    noise_margin_db: float | None = Field(description="The least at any receptor.")
    cables_km: float
    roads_km: float
    currency: str
    investment: float
    npv: float
    irr: float | None
    lcoe_per_mwh: float | None
    payback_years: float | None


class SweepPoint(BaseModel):
    value: float | str
    summary: Summary | None = Field(description="Null where no turbine fits.")
    violation: Notice | None = Field(None, description="The first limit that it breaks.")


class Sweep(BaseModel):
    over: Swept
    of_pattern: bool = Field(description="Whether the study's pattern was laid out anew, not its layout moved.")
    points: list[SweepPoint]
