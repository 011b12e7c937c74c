"""The `search` section: the aim, the limits on the farm as a whole, and each method's settings."""

from typing import Annotated, Literal, Self, get_args

from pydantic import Field, model_validator

from cierzo.study.money import Percent
from cierzo.study.pattern import PATTERN_KINDS, PatternKind
from cierzo.study.section import ListOfOne, Section

MAX_TURBINES = 2000
MAX_EXACT_SITES = 200

Objective = Literal["npv", "energy", "lcoe"]
Crossover = Literal["one_cut", "mean", "union", "mixed_union", "gene_swap"]


class Classic(Section):
    """The plain genetic algorithm."""

    population: int = Field(40, ge=4, le=1000)
    elites: int = Field(2, ge=1, le=100, description="The best, which pass on unchanged.")
    crossover_percent: Percent = Field(80, description="Of children, those that have two parents.")
    mutation_percent: Percent = Field(5, description="Of a child's turbines, those that are changed.")
    crossovers: Annotated[list[Crossover], ListOfOne] = Field(list(get_args(Crossover)), min_length=1, max_length=5)
    network_population: int = Field(20, ge=4, le=100, description="Of the cable trees that are bred for a layout.")
    network_generations: int = Field(20, ge=0, le=200)

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.elites >= self.population:
            raise ValueError(f"elites ({self.elites}) must be fewer than the population ({self.population})")
        return self


class Milp(Section):
    """The integer programme over candidate sites."""

    sites: int = Field(
        50, ge=2, le=MAX_EXACT_SITES, description="How many are generated, if `site.candidates` has none."
    )
    triples: bool = Field(True, description="Whether terms of three turbines correct those of pairs.")
    gap_percent: float = Field(0.01, ge=0, le=50, description="It stops when its bound is this near to its best.")
    warm_start: bool = Field(True, description="Begin with a short annealing, whose places join the generated sites.")


class Search(Section):
    objective: Objective = Field("npv", description="`energy` is the energy after wakes and quiet modes.")
    mode: Literal["full", "layout", "network"] = Field(
        "full", description="`layout` ignores cables and roads until the end; `network` keeps the study's layout."
    )
    method: Literal["hybrid", "classic", "milp", "pattern"] = Field(
        "hybrid", description="`pattern` finds the best regular layout."
    )
    min_turbines: int = Field(1, ge=1, le=MAX_TURBINES)
    max_turbines: int | None = Field(None, ge=1, le=MAX_TURBINES, description="If left out: what fits, up to 300.")
    max_capacity_mw: float | None = Field(None, gt=0, le=100_000, description="Of the turbines' rated power.")
    max_investment: float | None = Field(None, gt=0, le=1e13)
    max_substations: int | None = Field(
        None, ge=1, le=8, description="Of those that the search places. If left out: 4 with a power line, or else 1."
    )
    min_spacing_diameters: float = Field(3, ge=0.5, le=50, description="In diameters of the larger rotor.")
    min_spacing_along_diameters: float | None = Field(
        None, ge=0.5, le=50, description="Makes the spacing an ellipse that is this long along the wind."
    )
    spacing_direction_deg: float | None = Field(
        None, ge=0, le=360, description="Of that ellipse. If left out: the axis of the wind with the most energy."
    )
    one_type: bool = Field(False, description="The whole farm has one type, which the search chooses.")
    noise_margin_db: float = Field(0, ge=0, le=40, description="Kept free under every noise limit.")
    limit_turbulence: bool = Field(False, description="Keep each turbine within its type's `turbulence_class`.")
    stall_generations: int | None = Field(
        None, ge=2, le=100_000, description="End early after so many generations that gain under 0.01 % in all."
    )
    patterns: list[PatternKind] = Field(
        list(PATTERN_KINDS), min_length=1, max_length=4, description="Those that the method `pattern` tries."
    )
    classic: Classic = Classic()
    milp: Milp = Milp()

    @model_validator(mode="after")
    def _check(self) -> Self:
        if self.max_turbines is not None and self.min_turbines > self.max_turbines:
            raise ValueError(f"min_turbines ({self.min_turbines}) is above max_turbines ({self.max_turbines})")
        if (along := self.min_spacing_along_diameters) is not None and along < self.min_spacing_diameters:
            raise ValueError(f"min_spacing_along_diameters ({along:g}) is below min_spacing_diameters")
        return self
