"""One thread's population, and the child that it adds in each generation.

An island first founds a layout of each family. Then one long annealing wanders through the temperatures at which a farm
takes its shape, and each child is a cooled copy of it. From there on, a child is the best of a brood: a line of
crossovers and mutations that compete on the search model, so that only the winner needs the exact one.
"""

from typing import NamedTuple

import numpy as np

from cierzo.numeric import Array, Indices
from cierzo.search import breeding
from cierzo.search.annealer import Annealer, Terms
from cierzo.search.breeding import Embryo
from cierzo.search.budget import Effort
from cierzo.search.lattices import Lattices
from cierzo.search.ledger import Room, State
from cierzo.search.objective import Prices
from cierzo.search.population import Individual, Population
from cierzo.search.scoring import Scorer
from cierzo.search.state import Genes
from cierzo.works.estimate import Outlook

_WANDER_FROM, _WANDER_TO = 1.4, 0.55
_SETTLING_SHARE = 0.1


class Family(NamedTuple):
    """A choice that the annealer cannot make: the farm's one type, or how many power lines it takes up."""

    offered: Indices
    room_kw: float


class Brief(NamedTuple):
    """What an island is told for one generation."""

    outlook: Outlook
    prices: Prices
    effort: Effort


class Island:
    def __init__(self, scorer: Scorer, annealer: Annealer, random: np.random.Generator) -> None:
        self._scorer, self.annealer, self._random, self._model = scorer, annealer, random, scorer.model
        self.population = Population(twin_distance_m=0.2 * self._model.tables.closest_m)
        self._wanderer: Genes | None = None
        self._lattices: Lattices | None = None
        self._last: Individual | None = None

    @property
    def has_lattices(self) -> bool:
        return self._lattices is not None

    def _implant(self, terms: Terms, embryo: Embryo, pinned: Genes | None = None) -> State:
        genes = breeding.converted(embryo.genes, terms.offered)
        pinned = self._scorer.pinned if pinned is None else pinned
        held = pinned.joined(genes.taken(np.arange(embryo.still)))
        return self.annealer.implant(terms, held, genes.after(embryo.still), pinned.size + embryo.turbines)

    def _copy(self, terms: Terms, genes: Genes, is_bred: bool = True) -> State:
        """As it is, if it fits the terms."""
        free, pinned = genes.after(self._model.pinned), genes.taken(np.arange(self._model.pinned))
        fits = np.isin(free.option, terms.offered).all() and self._model.rated_kw[genes.option].sum() <= terms.room.kw
        fits &= terms.prices.option_investment[genes.option].sum() <= terms.room.money
        return self._implant(terms, Embryo(free, free.size, 0, free.size if is_bred and fits else 0), pinned)

    def _terms(self, brief: Brief, family: Family, parent: Individual | None) -> Terms:
        """The investment is only estimated, so children differ a little in what they may spend."""
        money = self._scorer.room.money * self._random.uniform(0.995, 1.02)
        substations = np.zeros((1, 2)) if parent is None else parent.substations
        return Terms(brief.prices, substations, Room(family.room_kw, money), family.offered)

    def _born(self, terms: Terms, state: State, amount: float, coldest: float = 1e-5) -> Individual:
        self.annealer.settle(terms, state, _SETTLING_SHARE * amount, coldest)
        child = self._scorer.child(Genes.of(state.turbines))
        self.population.offer(child)
        return child

    def found(self, brief: Brief, family: Family, is_crowded: bool) -> Individual:
        model, prices, offered = self._model, brief.prices, family.offered
        promise = -model.spacing_m if is_crowded else prices.promise(model)
        embryo = breeding.founder(model, self._random, int(offered[promise[offered].argmax()]), is_crowded)
        terms = self._terms(brief, family, None)
        state = self._implant(terms, embryo)
        for option in offered.tolist():
            # The limits on capacity or investment may have left too few of the first choice.
            if state.turbines.size[0] < model.fewest:
                self.annealer.admit(terms, state, Genes.usual(embryo.genes.points, option), model.fewest)
        unplaced = Genes.of(state.turbines)
        terms = terms._replace(substations=self._scorer.first_substations(unplaced, brief.outlook))
        state = self._copy(terms, unplaced)
        amount = brief.effort.amount(int(state.turbines.size[0]))
        self.annealer.find_freezing(terms, state, 0.3 * amount)
        self.annealer.listen(state)
        self.annealer.quench(terms, state, 1.0, 0.6 * amount)
        return self._born(terms, state, amount)

    def crystallise(self, brief: Brief, family: Family, like: Individual) -> Individual:
        """Screen lattices for a farm of that size, and fill up and anneal the best of them."""
        terms, annealer, free = self._terms(brief, family, like), self.annealer, like.genes.after(self._model.pinned)
        option, amount = int(np.bincount(free.option).argmax()), brief.effort.amount(free.size)
        self._lattices = self._lattices or Lattices(self._model.ground, option, free.size)

        def grown(points: Array) -> State:
            return self._implant(terms, Embryo(Genes.usual(points, option), len(points), 0))

        end = annealer.meter + 0.45 * amount
        while annealer.meter < end and not annealer.clock.is_stopped:
            self._lattices.try_one(self._random, lambda points: annealer.value(terms, grown(points)))
            annealer.charge(free.size / 5)
        states = [grown(points) for points in self._lattices.best] or [self._copy(terms, like.genes, like.is_bred)]
        for state in states:
            own = 0.45 * amount / len(states)
            crystal = Genes.of(state.turbines)
            ring = breeding.spares(self._model, free, self._random, 3 * free.size)
            annealer.admit(terms, state, breeding.converted(ring, terms.offered), like.genes.size)
            annealer.cool(terms, state, 0.6, 0.3, 0.25 * own, crystal.size)
            annealer.quench(terms, state, 0.5, 0.75 * own)
        return self._born(terms, max(states, key=lambda state: annealer.value(terms, state)), amount)

    def wander(self, brief: Brief, family: Family, start: float, end: float) -> Individual:
        """From one share of the way to another."""
        guide = self._last or self.population.members[0]
        terms, annealer = self._terms(brief, family, guide), self.annealer
        state = self._copy(terms, guide.genes if self._wanderer is None else self._wanderer, guide.is_bred)
        amount = brief.effort.amount(int(state.turbines.size[0]))
        annealer.listen(state)
        left = 0.7 * amount
        if start < 0.3 or self._wanderer is None:
            annealer.find_freezing(terms, state, (left := left / 2))
        warm, cool = (_WANDER_FROM * (_WANDER_TO / _WANDER_FROM) ** share for share in (start, min(end, 1)))
        annealer.cool(terms, state, warm, cool, left)
        self._wanderer = Genes.of(state.turbines)
        annealer.quench(terms, state, cool, 0.2 * amount)
        self._last = self._born(terms, state, amount)
        if start < 0.6 and self._last.genes.is_like(guide.genes):
            annealer.thaw()
        return self._last

    def _embryo(self, terms: Terms, mother: Genes) -> Embryo:
        father = self.population.parent(self._random).genes.after(self._model.pinned)
        if not mother.size:
            return breeding.founder(self._model, self._random, int(terms.offered[0]), False)
        if father.size and self._random.random() < 0.3:
            return breeding.crossover(self._model, mother, father, self._random)
        return breeding.mutation(self._model, mother, terms.offered, self._random)

    def _better(self, terms: Terms, holder: State, challenger: State, amount: float) -> State:
        """A challenger may owe its lead to a fault in the map of shelter, so the exact noise has its say first."""
        annealer = self.annealer

        def leads() -> bool:
            return annealer.value(terms, challenger) > annealer.value(terms, holder)

        if leads() and annealer.listening.needs_renewal:
            annealer.listen(challenger)
            annealer.cool(terms, challenger, 0.02, 0.002, amount)
            annealer.listen(challenger)
            if not leads():
                annealer.listen(holder)
        return challenger if leads() else holder

    def breed(self, brief: Brief, family: Family, parent: Individual) -> Individual:
        terms, annealer, held = self._terms(brief, family, parent), self.annealer, self._model.pinned
        best = self._copy(terms, parent.genes, parent.is_bred)
        annealer.listen(best)
        amount = brief.effort.amount(int(best.turbines.size[0]))
        end = annealer.meter + (1 - _SETTLING_SHARE) * amount
        if not annealer.knows_freezing:
            annealer.find_freezing(terms, self._copy(terms, Genes.of(best.turbines)), 0.4 * amount)
        while (left := end - annealer.meter) > 0.03 * amount and not annealer.clock.is_stopped:
            genes = Genes.of(best.turbines)
            embryo = self._embryo(terms, genes.after(self._model.pinned))
            state = self._implant(terms, embryo, genes.taken(np.arange(held)))
            own = min(
                annealer.per_visit * max(embryo.turbines - embryo.still, 2) * np.exp(self._random.uniform(2.8, 5.2)),
                left,
            )
            if embryo.still:
                annealer.quench(terms, state, embryo.warmth, 0.6 * own, held + embryo.still)
                annealer.cool(terms, state, 0.05, 0.002, 0.4 * own)
            else:
                annealer.quench(terms, state, embryo.warmth, own)
            best = self._better(terms, best, state, 0.2 * own)
        return self._born(terms, best, amount)

    def polish(self, brief: Brief, family: Family, parent: Individual, fine: bool) -> Individual:
        annealer, terms, started = self.annealer, self._terms(brief, family, parent), self.annealer.meter
        usual = annealer.model
        if fine:
            annealer.model = usual._replace(tables=self._scorer.fine_tables)
        state = self._copy(terms, parent.genes, parent.is_bred)
        annealer.listen(state)
        amount = brief.effort.amount(parent.genes.size)
        amount = max(amount - (annealer.meter - started), amount / 2)
        annealer.cool(terms, state, 0.01 if fine else 0.2, 1e-5 if fine else 1e-3, (1 - 2 * _SETTLING_SHARE) * amount)
        child, annealer.model = self._born(terms, state, 2 * amount, coldest=1e-7 if fine else 1e-5), usual
        return child
