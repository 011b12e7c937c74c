"""What a search says beside its layout: its progress, its proof and its trade-offs."""

from typing import Literal

from pydantic import BaseModel, Field

from cierzo.study.turbines import Placement
from cierzo.study.works import Network

Against = Literal["noise_margin", "turbines"]


class Progress(BaseModel):
    """One point of the convergence chart."""

    generation: int
    elapsed_s: float
    best: float | None = Field(description="The objective of the best compliant layout: money, GWh or money per MWh.")
    mean: float | None = Field(description="The same, averaged over the compliant layouts of the population.")
    bound: float | None = Field(None, description="Of `milp`, as in `Proof`; and so is the next.")
    gap_percent: float | None = None


class Proof(BaseModel):
    """What the integer programme has shown. It holds for that model and its candidates, not for every layout."""

    candidates: int = Field(description="Each is a site with a type and a hub height.")
    pairs: int = Field(description="The number of wake terms of two turbines, and next of three.")
    triples: int
    is_proven: bool = Field(description="Whether the gap has closed to `search.milp.gap_percent`.")
    gap_percent: float | None = Field(None, description="From the model's best choice to its bound.")
    bound: float | None = Field(None, description="The best layout's objective, with all that the gap leaves open.")


class TradeOff(BaseModel):
    """The best layout that was found with one limit set otherwise."""

    against: Against
    setting: float = Field(description="The margin in dB that was asked for, or the number of turbines.")
    npv: float
    turbines: int
    capacity_mw: float
    net_gwh: float
    noise_margin_db: float | None = Field(description="The least that it leaves.")
    layout: list[Placement]
    network: Network
