"""The assessment: every figure of one layout. Positions are in the study's `crs`."""

from typing import Literal

from pydantic import BaseModel, Field

from cierzo.assessment.money_figures import Returns
from cierzo.assessment.search_figures import Proof, TradeOff
from cierzo.assessment.summary_figures import Sweep
from cierzo.assessment.works_figures import Cables, ElectricalLosses, PlacedSubstation, Roads
from cierzo.notices import Notice
from cierzo.study.noise_limits import Period
from cierzo.study.pattern import Pattern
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
    rotor_diameter_m: float | None = Field(None, description="Null only in a run that an earlier version stored.")
    pinned: bool = Field(False, description="Whether the study keeps it where it is.")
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
    binds: bool = Field(description="Whether its margin is under 0.1 dB, beyond any that the study keeps.")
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
    proof: Proof | None = Field(None, description="Only from a search by `milp`.")
    trade_offs: list[TradeOff] | None = Field(None, description="Only from a trade-off run.")
    pattern: Pattern | None = Field(None, description="The one that the turbines stand on, if any.")
    sweep: Sweep | None = Field(None, description="Only from a sweep.")
