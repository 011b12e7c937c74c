"""The assessment: every figure of one layout. Positions are in the study's `crs`."""

from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from cierzo.notices import Notice
from cierzo.turbines.curves import TurbulenceClass


class Loss(BaseModel):
    name: Literal["wake", "availability", "electrical", "curtailment", "other"]
    percent: float = Field(description="Of what the losses before it leave.")
    gwh: float


class SectorEnergy(BaseModel):
    direction_deg: float = Field(description="The centre of the sector that the wind comes from.")
    gross_gwh: float
    waked_gwh: float
    efficiency_percent: float | None = Field(description="Waked over gross. Null for a sector with no energy.")


class Exceedance(BaseModel):
    probability_percent: int = Field(description="90 for the P90.")
    lifetime_gwh: float = Field(description="The yearly mean over the farm's life.")
    one_year_gwh: float = Field(description="In any single year.")


class EnergyUncertainty(BaseModel):
    """Standard errors, in percent of the net energy."""

    sensitivity: float = Field(description="The percent of energy that one percent of wind speed is worth.")
    parts_percent: dict[str, float] = Field(description="For one year, by their keys in the study's `uncertainty`.")
    lifetime_percent: float
    one_year_percent: float


class Energy(BaseModel):
    gross_gwh: float = Field(description="A year's energy with no wakes and no losses.")
    waked_gwh: float = Field(description="After wakes only.")
    net_gwh: float = Field(description="After every loss.")
    wake_loss_percent: float
    capacity_factor_percent: float = Field(description="Of the net energy, as are the next two.")
    equivalent_hours: float
    mean_power_mw: float
    losses: list[Loss]
    sectors: list[SectorEnergy]
    uncertainty: EnergyUncertainty
    exceedance: list[Exceedance]


class TurbineTurbulence(BaseModel):
    effective_percent: float = Field(description="Frandsen's effective intensity at 15 m/s.")
    reference_percent: float = Field(description="The least Iref that holds from 0.6 of rated speed to cut-out.")
    worst_speed_ms: float = Field(description="Where that is decided.")
    class_needed: TurbulenceClass | None = Field(description="Null when even A+ is too little.")
    own_class: TurbulenceClass | None
    within_class: bool | None = Field(description="Null when the type has no class.")
    danish_percent: float


class PlacedTurbine(BaseModel):
    position: list[float]
    turbine: str
    hub_height_m: float
    rated_kw: float
    elevation_m: float | None = Field(description="Of the ground, where the terrain file covers it.")
    mean_speed_ms: float = Field(description="Of the free wind at the hub.")
    gross_gwh: float
    waked_gwh: float
    net_gwh: float
    efficiency_percent: float | None
    sector_waked_gwh: list[float] = Field(description="In the order of `energy.sectors`, as is the next.")
    sector_efficiency_percent: list[float | None]
    turbulence: TurbineTurbulence


class ReceptorLevel(BaseModel):
    name: str
    level_dba: float | None = Field(description="Null when there are no turbines.")
    limit_dba: float
    margin_db: float | None = Field(description="The limit less the level: negative when it is broken.")
    position: list[float] = Field(description="The receptor's loudest place.")


class NoiseLevels(BaseModel):
    receptors: list[ReceptorLevel]
    worst_margin_db: float | None


class PlacedSubstation(BaseModel):
    position: list[float]
    grid_path: list[list[float]] = Field(description="The high-voltage line; empty when the site has no power line.")
    grid_length_m: float


class CableLine(BaseModel):
    model_config = ConfigDict(serialize_by_alias=True, validate_by_name=True)

    from_: int = Field(validation_alias="from", serialization_alias="from", description="A turbine's index.")
    to: int = Field(description="The next turbine's index, or -1, -2, … for the substations.")
    cable: str
    path: list[list[float]]
    length_m: float
    current_a: float = Field(description="At rated power.")
    voltage_drop_percent: float = Field(description="From the substation to the turbine at `from`.")
    cost: float = Field(description="Trench and conductor, and the switchgear bay of a feeder.")


class Cables(BaseModel):
    length_m: float
    cost: float
    lines: list[CableLine]


class RoadLine(BaseModel):
    path: list[list[float]]
    length_m: float


class Roads(BaseModel):
    length_m: float
    cost: float
    lines: list[RoadLine]


class InvestmentItems(BaseModel):
    turbines: float
    foundations: float
    installation: float
    roads: float
    cables: float
    substations: float
    grid_lines: float


class CashYear(BaseModel):
    year: int = Field(description="0 is the year of the investment.")
    revenue: float
    running_cost: float
    net: float
    cumulative: float
    cumulative_discounted: float


class Returns(BaseModel):
    currency: str
    npv: float
    irr: float | None = Field(description="A fraction: 0.08 is 8 %. Null when no such rate exists.")
    lcoe_per_mwh: float | None = Field(description="Null when there is no energy.")
    payback_years: float | None = Field(description="Undiscounted. Null when the farm never pays back.")
    investment: float
    investment_items: InvestmentItems
    cash_flow: list[CashYear]


class Assessment(BaseModel):
    feasible: bool = Field(description="Whether the layout keeps every limit.")
    violations: list[Notice]
    warnings: list[Notice]
    capacity_mw: float
    energy: Energy
    turbines: list[PlacedTurbine]
    noise: NoiseLevels
    substations: list[PlacedSubstation]
    cables: Cables
    roads: Roads
    finance: Returns


class Progress(BaseModel):
    """One point of the convergence chart."""

    generation: int
    elapsed_s: float
    best: float | None = Field(description="The objective of the best compliant layout: money, GWh or money per MWh.")
    mean: float | None = Field(description="The same, averaged over the compliant layouts of the population.")
