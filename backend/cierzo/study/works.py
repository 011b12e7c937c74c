"""The `electrical` and `network` sections."""

from typing import Self

from pydantic import Field, model_validator

from cierzo.study.section import Money, Name, Position, Section


class Cable(Section):
    name: Name
    max_current_a: float = Field(ge=0.001, le=1e7)
    resistance_ohm_km: float = Field(0, ge=0, le=100)
    reactance_ohm_km: float = Field(0, ge=0, le=100)
    cost_per_m: Money = Field(description="Of the three phases, without the trench.")


# Ratings and resistances of 36 kV aluminium cables as in NREL's LandBOSSE; reactances and prices are round figures.
_ALUMINIUM_CABLES = [
    Cable(name="Al120", max_current_a=300, resistance_ohm_km=0.253, reactance_ohm_km=0.13, cost_per_m=30),
    Cable(name="Al240", max_current_a=440, resistance_ohm_km=0.125, reactance_ohm_km=0.11, cost_per_m=45),
    Cable(name="Al500", max_current_a=640, resistance_ohm_km=0.0605, reactance_ohm_km=0.10, cost_per_m=65),
    Cable(name="Al800", max_current_a=830, resistance_ohm_km=0.0367, reactance_ohm_km=0.09, cost_per_m=80),
]


class Transformer(Section):
    """Its losses, in percent of the rated power that it serves."""

    no_load_percent: float = Field(ge=0, le=10, description="Lost all year.")
    load_percent: float = Field(ge=0, le=10, description="At rated power. It falls with the square of the power.")


class Electrical(Section):
    voltage_kv: float = Field(33, ge=0.1, le=500)
    power_factor: float = Field(0.95, ge=0.5, le=1)
    trench_cost_per_m: Money = Field(40, description="On level, ordinary ground.")
    shared_trench_percent: float = Field(
        25, ge=0, le=100, description="What each further cable adds to a trench's price. At 100 none is shared."
    )
    fibre_cost_per_m: Money = 0
    line_cost: Money = Field(0, description="A fixed sum for each cable, such as its terminations.")
    feeder_cost: Money = Field(50_000, description="Of the switchgear bay for each cable into a substation.")
    max_voltage_drop_percent: float = Field(3, gt=0, le=100)
    allow_crossings: bool = Field(True, description="False at sea: cables neither cross nor share trenches.")
    cables: list[Cable] = Field(_ALUMINIUM_CABLES, min_length=1, max_length=30)
    turbine_transformer: Transformer = Transformer(no_load_percent=0.1, load_percent=0.8)
    substation_transformer: Transformer = Transformer(no_load_percent=0.04, load_percent=0.35)
    grid_voltage_kv: float = Field(132, ge=0.1, le=1200, description="Of the line from a substation to a power line.")
    grid_resistance_ohm_km: float = Field(0.12, ge=0, le=100)

    @model_validator(mode="after")
    def _check(self) -> Self:
        if len({cable.name for cable in self.cables}) != len(self.cables):
            raise ValueError("two cables have the same name")
        return self


class Route(Section):
    path: list[Position] = Field(min_length=2)


class CableRoute(Route):
    from_: int = Field(alias="from", description="A turbine's index in the layout.")
    to: int = Field(description="The next turbine's index, or -1, -2, … for the substations.")
    cable: Name


class NetworkSubstation(Section):
    position: Position
    grid_path: list[Position] = Field([], description="The high-voltage line to an existing power line.")


class Network(Section):
    """The works of the layout, as an optimisation wrote them. Without this section they are designed afresh."""

    substations: list[NetworkSubstation]
    cables: list[CableRoute]
    roads: list[Route]
