"""The assessment: every figure of one layout. Positions are in the study's `crs`."""

from typing import Literal

from pydantic import BaseModel, ConfigDict, Field

from cierzo.notices import Notice
from cierzo.study.noise_limits import Period
from cierzo.turbines.curves import TurbulenceClass


class Loss(BaseModel):
    name: Literal["wake", "noise_modes", "flicker", "availability", "electrical", "curtailment", "other"]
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
    modes: list[str | None] = Field(description="By day, evening and night. Null is the usual mode.")
    foundation: Literal["footing", "piles"]
    foundation_cost: float
    mean_speed_ms: float = Field(description="Of the free wind at the hub.")
    gross_gwh: float
    waked_gwh: float
    net_gwh: float
    efficiency_percent: float | None
    sector_waked_gwh: list[float] = Field(description="In the order of `energy.sectors`, as is the next.")
    sector_efficiency_percent: list[float | None]
    turbulence: TurbineTurbulence


class ReceptorLevel(BaseModel):
    """In the period and at the wind speed that leave it the least margin."""

    name: str
    level_dba: float | None = Field(description="Null when there are no turbines.")
    existing_dba: float | None = Field(description="The part of it that other farms make. Null if none counts.")
    limit_dba: float
    margin_db: float | None = Field(description="The limit less the level: negative when it is broken.")
    position: list[float] = Field(description="The receptor's loudest place.")
    period: Period | None = Field(description="Null when neither its limit nor any turbine's mode varies.")
    speed_ms: float | None = Field(description="Standardised, at 10 m. Null for each turbine's loudest.")
    metric: Literal["LAeq", "LA90"]
    background_dba: float | None = Field(description="Where its limit is relative to one.")
    binds: bool = Field(description="Whether its margin is under 0.1 dB.")
    npv_per_db: float | None = Field(
        None, description="What a limit 1 dB higher is worth: by other modes, and in a search also by moves."
    )


class NoiseLevels(BaseModel):
    receptors: list[ReceptorLevel]
    worst_margin_db: float | None


class ShadedReceptor(BaseModel):
    """In the worst case, before any turbine is stopped."""

    name: str
    position: list[float] = Field(description="The receptor's place with the most hours.")
    hours_year: float
    minutes_day: int = Field(description="On its worst day.")
    days: int = Field(description="With any flicker.")
    is_over: bool = Field(description="Whether it is over either limit.")


class ShadowFlicker(BaseModel):
    mode: Literal["report", "limit", "shutdown"]
    max_hours_year: float
    max_minutes_day: float
    receptors: list[ShadedReceptor]
    stopped_hours: list[float] = Field(description="By turbine, in the worst case. All 0 unless the mode is shutdown.")


class View(BaseModel):
    name: str
    position: list[float]
    turbines: list[int] = Field(description="Those in sight.")
    max_turbines: int | None
    nearest_m: float | None = Field(description="To the nearest turbine in sight.")
    is_over: bool = Field(description="Whether it sees more than its `max_turbines`.")


class PlacedSubstation(BaseModel):
    name: str = Field(description="As the study gives it; empty for one that was placed.")
    position: list[float]
    load_mw: float = Field(description="The rated power of its turbines.")
    feeders: int
    cost: float
    power_line: str | None = Field(description="The name of the existing line that it feeds.")
    grid_path: list[list[float]] = Field(description="The high-voltage line; empty when the site has no power line.")
    grid_length_m: float
    grid_cost: float


class CableLine(BaseModel):
    model_config = ConfigDict(serialize_by_alias=True, validate_by_name=True)

    from_: int = Field(validation_alias="from", serialization_alias="from", description="A turbine's index.")
    to: int = Field(description="The next turbine's index, or -1, -2, … for the substations.")
    feeder: int = Field(description="From 1, by substation.")
    cable: str
    path: list[list[float]]
    length_m: float
    shared_m: float = Field(description="Of its length, what lies in one trench with other cables.")
    load_kw: float = Field(description="At rated power, as are the next two.")
    current_a: float
    voltage_drop_percent: float = Field(description="From the substation to the turbine at `from`.")
    loss_mwh: float = Field(description="A year's Joule loss, over all winds.")
    conductor_cost: float
    cost: float = Field(description="Conductor, its share of the trench, fibre, the fixed sum, and a feeder's bay.")


class CableCosts(BaseModel):
    conductors: float
    trenches: float
    fibre: float
    terminations: float
    bays: float


class ElectricalLosses(BaseModel):
    """In MWh a year."""

    cables_mwh: float
    turbine_transformers_mwh: float
    substation_transformers_mwh: float
    grid_lines_mwh: float

    @property
    def total_mwh(self) -> float:
        return float(sum(mwh for _, mwh in self))


class Cables(BaseModel):
    length_m: float
    trench_m: float = Field(description="A shared trench counts once.")
    cost: float
    cost_items: CableCosts
    lifetime_cost: float = Field(description="The cost, and the investment that the cables' losses are worth.")
    lines: list[CableLine]


class RoadLine(BaseModel):
    path: list[list[float]]
    length_m: float
    gradient_percent: float | None = Field(description="Of its steepest stretch. Null with no terrain under it.")
    cost: float


class Delivery(BaseModel):
    road: str = Field(description="The name of an existing road.")
    turbines: list[int] = Field(description="Those that are brought in by it.")
    cost: float


class Roads(BaseModel):
    length_m: float
    cost: float = Field(description="Of building them, without the deliveries.")
    lines: list[RoadLine]
    deliveries: list[Delivery]


class InvestmentItems(BaseModel):
    turbines: float = Field(0, description="Without their towers.")
    towers: float = 0
    foundations: float = 0
    installation: float = 0
    delivery: float = 0
    roads: float = 0
    cables: float = 0
    substations: float = 0
    grid_lines: float = 0
    masts: float = 0
    safety: float = 0
    project: float = 0
    all_in: float = Field(0, description="From `costs.total_per_mw`, which leaves the others at 0.")


class RunningItems(BaseModel):
    """The first year's running costs, by what they are charged on."""

    capacity: float
    energy: float
    turbines: float
    fixed: float
    investment: float
    revenue: float


class CashYear(BaseModel):
    year: int = Field(description="0 is the year of the investment.")
    equity: float = Field(description="What the owners put in.")
    price_per_mwh: float
    revenue: float
    running_cost: float
    decommissioning: float
    interest: float
    principal: float
    depreciation: float
    tax: float
    vat: float = Field(description="Negative when it is paid, and positive as it is recovered.")
    net: float = Field(description="To the owners.")
    cumulative: float
    cumulative_discounted: float


class LoanYear(BaseModel):
    year: int
    instalment: float
    interest: float
    principal: float
    balance: float = Field(description="Owed at the year's end.")
    cover: float | None = Field(description="Revenue less running costs and tax, over the instalment: the DSCR.")


class Swing(BaseModel):
    """The NPV with one input lower and higher by `finance.sensitivity_percent`."""

    input: Literal["price", "energy", "investment", "running_cost", "discount_rate", "interest"]
    npv_lower: float
    npv_higher: float


class Returns(BaseModel):
    currency: str
    npv: float = Field(description="Of the owners' cash flow, as are the IRR and the payback.")
    irr: float | None = Field(description="A fraction: 0.08 is 8 %. Null when no such rate exists.")
    lcoe_per_mwh: float | None = Field(description="Before the loan, tax and VAT. Null when there is no energy.")
    payback_years: float | None = Field(description="Undiscounted. Null when the farm never pays back.")
    investment: float
    equity: float = Field(description="The part of the investment that is not borrowed.")
    debt: float = Field(description="The loan with its fee.")
    investment_items: InvestmentItems
    running_items: RunningItems
    cash_flow: list[CashYear]
    loan: list[LoanYear]
    sensitivity_percent: float
    sensitivity: list[Swing] = Field(description="The widest first.")


class Assessment(BaseModel):
    feasible: bool = Field(description="Whether the layout keeps every limit.")
    violations: list[Notice]
    warnings: list[Notice]
    capacity_mw: float
    energy: Energy
    turbines: list[PlacedTurbine]
    noise: NoiseLevels
    flicker: ShadowFlicker | None = Field(description="Null for a study in local metres that gives no latitude.")
    viewpoints: list[View]
    substations: list[PlacedSubstation]
    cables: Cables
    electrical_losses: ElectricalLosses = Field(description="Calculated, even if the study states a percentage.")
    roads: Roads
    finance: Returns


class Progress(BaseModel):
    """One point of the convergence chart."""

    generation: int
    elapsed_s: float
    best: float | None = Field(description="The objective of the best compliant layout: money, GWh or money per MWh.")
    mean: float | None = Field(description="The same, averaged over the compliant layouts of the population.")
