"""The assessment: every figure of one layout. Positions are in the study's `crs`."""

from pydantic import BaseModel, ConfigDict, Field

from cierzo.notices import Notice


class Energy(BaseModel):
    gross_gwh: float = Field(description="A year's energy with no wakes and no losses.")
    waked_gwh: float = Field(description="After wakes only.")
    net_gwh: float = Field(description="After every loss.")
    wake_loss_percent: float
    capacity_factor_percent: float = Field(description="Of the net energy.")


class PlacedTurbine(BaseModel):
    position: list[float]
    turbine: str
    hub_height_m: float
    rated_kw: float
    elevation_m: float | None = Field(description="Of the ground, where the terrain file covers it.")
    gross_gwh: float
    waked_gwh: float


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
