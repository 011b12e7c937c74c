"""What a search says beside its layout: its progress, its population, its proof and its trade-offs."""

from collections.abc import Sequence
from typing import Literal, NamedTuple

from pydantic import BaseModel, Field

from cierzo.assessment.summary_figures import Summary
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


class Member(BaseModel):
    """A layout of a search's last population."""

    summary: Summary
    layout: list[Placement]
    network: Network


class Step(Progress):
    """A generation's progress, with what a run keeps of it beside the chart."""

    newcomers: list[list[list[float]]] = Field([], description="The positions of each layout that joined.")
    population: list[Member] = Field([], description="After the last generation only, the best first.")


class History(NamedTuple):
    """The course of a search. It is empty for a layout that was only evaluated."""

    progress: Sequence[Progress] = ()
    layouts: Sequence[list[list[float]]] = ()  # the positions of those that were ever in the population
    population: Sequence[Member] = ()

    @classmethod
    def of(cls, steps: Sequence[Step]) -> "History":
        population = next((step.population for step in reversed(steps) if step.population), [])
        return cls(steps, [layout for step in steps for layout in step.newcomers], population)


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
