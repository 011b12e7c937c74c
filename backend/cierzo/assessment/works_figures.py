"""An assessment's substations, cables and roads. Positions are in the study's `crs`."""

from pydantic import BaseModel, ConfigDict, Field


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
