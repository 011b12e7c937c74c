"""The layouts that the genetic algorithm keeps, ranked by the exact model."""

from dataclasses import dataclass

import numpy as np
from scipy.spatial.distance import cdist

from cierzo.assessment.figures import Assessment
from cierzo.numeric import Array, Indices
from cierzo.works.estimate import Outlook

SIZE = 8


@dataclass(frozen=True)
class Individual:
    points: Array
    option: Indices
    substations: Array
    outlook: Outlook
    assessment: Assessment
    merit: float

    @property
    def rank(self) -> tuple[float, ...]:
        """Higher is better. Any compliant layout ranks above any other; those rank by how near they come."""
        if self.assessment.feasible:
            return (1, self.merit)
        is_short = any(violation.kind == "too_few_turbines" for violation in self.assessment.violations)
        excess_db = sum(max(-(receptor.margin_db or 0), 0) for receptor in self.assessment.noise.receptors)
        return (0, not is_short, len(self.option) * is_short, -excess_db, -len(self.assessment.violations))


class Population:
    def __init__(self, twin_distance_m: float) -> None:
        self.members: list[Individual] = []  # the best first
        self._twin_distance_m = twin_distance_m

    def _are_twins(self, first: Individual, second: Individual) -> bool:
        if len(first.option) != len(second.option):
            return False
        return bool(cdist(first.points, second.points).min(axis=1).mean() < self._twin_distance_m)

    def offer(self, child: Individual) -> None:
        """A child competes with its twins if it has any, so that one layout cannot fill the population."""
        twins = [member for member in self.members if self._are_twins(member, child)]
        if all(child.rank > twin.rank for twin in twins):
            others = [member for member in self.members if not any(member is twin for twin in twins)]
            self.members = sorted([*others, child], key=lambda member: member.rank, reverse=True)[:SIZE]

    def parents(self, random: np.random.Generator) -> tuple[Individual, Individual]:
        """Two different members where there are two, by roulette on rank."""
        weight = np.arange(len(self.members), 0, -1.0) ** 2
        chosen = random.choice(len(weight), min(2, len(weight)), replace=False, p=weight / weight.sum())
        return self.members[chosen[0]], self.members[chosen[-1]]
