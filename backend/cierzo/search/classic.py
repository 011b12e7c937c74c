"""The `classic` method: a plain genetic algorithm with no local search, as a baseline.

Every layout is priced by the search model, with its quick estimate of the networks. The best gets its cables from the
classic network algorithm, and its figures from the exact model.
"""

import itertools
import time
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from cierzo.search import breeding
from cierzo.search.annealer import Annealer
from cierzo.search.budget import Clock
from cierzo.search.crossovers import CROSSOVERS
from cierzo.search.listening import Listening, front_rows
from cierzo.search.population import Individual, Population
from cierzo.search.scoring import Scorer
from cierzo.search.state import Genes

# Rounds of breeding in each generation that is reported, if the clock decides nothing.
_ROUNDS = 10
_TRIES = 5


class Member(NamedTuple):
    genes: Genes  # with the pinned turbines first, and the others from west to east
    rank: tuple[float, float]  # minus its excess over limits, and its value
    parents: frozenset[int]
    name: int


def may_mate(first: Member, second: Member) -> bool:
    """Neither twins nor siblings."""
    return first.rank != second.rank and not first.parents & second.parents


class ClassicSearch:
    is_exploring, proof = False, None

    def __init__(self, scorer: Scorer, clock: Clock, seed: int, threads: int) -> None:
        model, self._search = scorer.model, scorer.problem.study.search
        self._scorer, self._clock, self._model, self._random = scorer, clock, model, np.random.default_rng(seed)
        self._annealer = Annealer(
            model, Listening(scorer.problem, scorer.options, model.ears, front_rows(model)), clock
        )
        self.population = Population(twin_distance_m=0.2 * model.tables.closest_m)
        self.members: list[Member] = []
        # Pinned turbines have no genes, so they leave the others all the noise that they can.
        self._pinned = scorer.pinned._replace(schedule=np.full(model.pinned, model.lost.shape[1] - 1))
        self._arrivals: list[Genes] = []
        self._names, self._terms = itertools.count(), scorer.terms(None)

    def adopt(self, given: Individual) -> None:
        self.population.offer(given)
        self._arrivals.append(given.genes)

    def _at_random(self, count: int) -> Genes:
        model, random = self._model, self._random
        schedule = random.integers(model.lost.shape[1], size=count)
        return Genes(random.choice(model.ground.spots, count), random.choice(model.offered, count), schedule)

    def _repaired(self, free: Genes, parents: frozenset[int] = frozenset()) -> Member:
        """Turbines come onto the land and apart, those past a cap go, and a shortfall is made up at random."""
        model, annealer, terms, kind = self._model, self._annealer, self._terms, self._scorer.options.kind
        spares = self._at_random(5 * model.fewest + 20)
        if self._search.one_type:
            same = model.offered[kind[model.offered] == kind[free.joined(spares).option[0]]]
            free, spares = breeding.converted(free, same), breeding.converted(spares, same)
        state = annealer.implant(terms, self._pinned, free, model.most)
        annealer.admit(terms, state, spares, model.fewest)
        genes, excess = Genes.of(state.turbines), annealer.excess(state)
        rank = (-excess - 1e3 * max(model.fewest - genes.size, 0), annealer.value(terms, state))
        return Member(genes.eastwards(model.pinned), rank, parents, next(self._names))

    def _mutated(self, genes: Genes) -> Genes:
        """A few turbines step, jump, change their option or modes, go, or are joined by another."""
        random, genes = self._random, genes.taken(np.arange(genes.size))
        fresh, chosen = (
            self._at_random(genes.size),
            random.random(genes.size) < self._search.classic.mutation_percent / 100,
        )
        steps, jumps, retypes, goes, brings = chosen & (
            random.choice(5, genes.size, p=[0.5, 0.2, 0.1, 0.1, 0.1]) == np.arange(5)[:, None]
        )
        genes.points[steps] += random.normal(0, self._model.tables.closest_m / 3, (steps.sum(), 2))
        genes.points[jumps] = fresh.points[jumps]
        genes.option[retypes], genes.schedule[retypes] = fresh.option[retypes], fresh.schedule[retypes]
        return genes.taken(np.flatnonzero(~goes)).joined(fresh.taken(np.flatnonzero(brings)))

    def _child(self) -> Member:
        settings, random, weight = self._search.classic, self._random, np.arange(len(self.members), 0, -1.0)
        mother, *suitors = (self.members[n] for n in random.choice(len(weight), 1 + _TRIES, p=weight / weight.sum()))
        father, genes = (
            next((each for each in suitors if may_mate(mother, each)), None),
            mother.genes.after(self._model.pinned),
        )
        if (
            father is None
            or min(mother.genes.size, father.genes.size) == self._model.pinned
            or random.random() >= settings.crossover_percent / 100
        ):
            return self._repaired(self._mutated(genes), frozenset([mother.name]))
        cross = CROSSOVERS[settings.crossovers[random.integers(len(settings.crossovers))]]
        return self._repaired(
            self._mutated(cross(genes, father.genes.after(self._model.pinned), random)),
            frozenset([mother.name, father.name]),
        )

    def _fill(self, members: list[Member], is_first: bool) -> None:
        """With no clones, so where few layouts are possible the population is smaller."""
        size, model, known = self._search.classic.population, self._model, {each.rank: each for each in members}
        for _ in range(_TRIES * size):
            if len(known) >= size or (known and self._clock.is_stopped):
                break
            count = int(self._random.integers(model.fewest, model.most + 1)) - model.pinned
            child = self._repaired(self._at_random(count)) if is_first else self._child()
            known.setdefault(child.rank, child)
        self.members = sorted(known.values(), key=lambda each: each.rank, reverse=True)[:size]

    def generations(self) -> Iterator[bool]:
        clock, settings, scored = self._clock, self._search.classic, None
        for done in itertools.count():
            seconds, self._terms = clock.generation_s(done), self._scorer.terms(self.population.best)
            end = time.monotonic() + seconds
            again = [self._repaired(each.genes.after(self._model.pinned), each.parents) for each in self.members]
            self._fill(again + [self._repaired(genes.after(self._model.pinned)) for genes in self._arrivals], not again)
            self._arrivals = []
            for rounds in itertools.count():
                if clock.is_stopped or (time.monotonic() > end if clock.is_timed else rounds == _ROUNDS):
                    break
                self._fill(self.members[: settings.elites], False)
            best = self.members[0].genes
            if scored is None or not all(map(np.array_equal, best, scored)):
                child, scored = self._scorer.child(best, settings), best
                self.population.offer(child)
                self._scorer.learn([child])
                self._annealer.listen(self._annealer.implant(self._terms, best, best.after(self._model.pinned), 0))
            clock.note_overhead(seconds)
            yield clock.spent(done + 1) >= 1
