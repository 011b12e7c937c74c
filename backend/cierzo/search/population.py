"""The layouts that the genetic algorithm keeps, ranked by the exact model."""

from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import cdist

from cierzo.assessment.figures import Assessment
from cierzo.numeric import Array
from cierzo.search.state import Genes
from cierzo.works.estimate import Outlook

SIZE = 6


@dataclass(frozen=True)
class Individual:
    genes: Genes  # with the pinned turbines first
    substations: Array
    outlook: Outlook
    assessment: Assessment
    merit: float
    is_bred: bool = False  # it keeps the search's own margins of land and spacing

    @property
    def rank(self) -> tuple[float, ...]:
        """Higher is better. Any compliant layout ranks above any other; those rank by how near they come."""
        if self.assessment.feasible:
            return (1, self.merit)
        is_short = any(violation.kind == "too_few_turbines" for violation in self.assessment.violations)
        excess = sum(max(-(receptor.margin_db or 0), 0) for receptor in self.assessment.noise.receptors)
        shortfall = (not is_short, self.genes.size * is_short, -excess, -len(self.assessment.violations))
        return (0, *shortfall, self.assessment.noise.worst_margin_db or 0, -self.assessment.finance.investment)


class Population:
    def __init__(self, twin_distance_m: float) -> None:
        self.members: list[Individual] = []  # the best first
        self._twin_distance_m = twin_distance_m

    @property
    def best(self) -> Individual | None:
        return self.members[0] if self.members else None

    def _are_twins(self, first: Individual, second: Individual) -> bool:
        if first.genes.size != second.genes.size:
            return False
        return bool(cdist(first.genes.points, second.genes.points).min(axis=1).mean() < self._twin_distance_m)

    def offer(self, child: Individual) -> None:
        """A child competes with its twins if it has any, so that one layout cannot fill the population."""
        twins = [member for member in self.members if self._are_twins(member, child)]
        if all(child.rank > twin.rank for twin in twins):
            others = [member for member in self.members if not any(member is twin for twin in twins)]
            self.members = sorted([*others, child], key=lambda member: member.rank, reverse=True)[:SIZE]

    def parent(self, random: np.random.Generator) -> Individual:
        """By roulette on rank."""
        weight = np.arange(len(self.members), 0, -1.0) ** 2
        return self.members[random.choice(len(weight), p=weight / weight.sum())]
