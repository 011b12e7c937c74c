"""The `hybrid` method: islands whose children are annealed on the search model and ranked by the exact one."""

import itertools
from collections.abc import Callable, Iterator
from concurrent.futures import ThreadPoolExecutor
from functools import partial

import numpy as np

from cierzo.search.anneal import seed_thread
from cierzo.search.annealer import Annealer
from cierzo.search.budget import Clock, Effort
from cierzo.search.island import Brief, Family, Island
from cierzo.search.listening import Listening, front_rows
from cierzo.search.population import Individual, Population
from cierzo.search.scoring import Scorer

# Shares of the budget at which each phase begins. Before these, lattices are tried.
_WANDERING_FROM, _BREEDING_FROM, _POLISHING_FROM = 0.1, 0.55, 0.96
_LEAST_FINE_S = 0.15
_LEAST_CRYSTAL = 24
# A search by generations has so many on any machine, so that its seed repeats it there.
_COUNTED_ISLANDS = 2
_MIGRATION_GENERATIONS = 3
_OTHER_FAMILY_SHARE = 0.2

Task = Callable[[], Individual]


def _families(scorer: Scorer) -> list[Family]:
    model, kind, room_kw = scorer.model, scorer.options.kind[scorer.model.offered], scorer.room.kw
    menus = (
        [model.offered[kind == each] for each in np.unique(kind)]
        if scorer.problem.study.search.one_type
        else [model.offered]
    )
    menus = [each for each in menus if model.fewest * model.rated_kw[each].min() <= room_kw + 1e-6] or menus
    least_kw = model.fewest * model.rated_kw.max()
    steps_kw = [room_kw, *(kw for kw in scorer.designer.grid.steps_kw if least_kw <= kw < room_kw)]
    return [Family(offered, kw) for kw in steps_kw for offered in menus]


def _seeded(seed: int, work: Task) -> Individual:
    seed_thread(seed)
    return work()


class Hybrid:
    def __init__(self, scorer: Scorer, clock: Clock, seed: int, threads: int) -> None:
        self._scorer, self._clock, self._threads, model = scorer, clock, threads, scorer.model
        self._random, self._families, front = np.random.default_rng(seed), _families(scorer), front_rows(model)
        self.population = Population(twin_distance_m=0.2 * model.tables.closest_m)
        self.islands = [
            Island(scorer, Annealer(model, Listening(scorer.problem, scorer.options, model.ears, front), clock), random)
            for random in self._random.spawn(threads if clock.is_timed else _COUNTED_ISLANDS)
        ]
        self._unfounded, self._is_given = self._families * -(-len(self.islands) // len(self._families)), False
        self.is_exploring, self.proof = True, None

    def adopt(self, given: Individual) -> None:
        self._is_given |= not self.population.members
        for population in (self.population, self.islands[self._random.integers(len(self.islands))].population):
            population.offer(given)

    def _family_of(self, member: Individual) -> Family:
        """The narrowest that holds it."""
        capacity_kw, option = 1000 * member.assessment.capacity_mw, member.genes.option[-1:]
        return min(
            self._families, key=lambda f: (not np.isin(option, f.offered).all(), f.room_kw < capacity_kw - 1, f.room_kw)
        )

    def _brief(self, effort: Effort) -> Brief:
        outlook, option = self._scorer.outlook(self.population.best)
        return Brief(outlook, self._scorer.prices(outlook, option), effort)

    def _tries_lattices(self, island: Island, best: Individual, start: float, wandered: float) -> bool:
        model = self._scorer.model
        is_due = wandered < _WANDERING_FROM / _BREEDING_FROM or (start < _BREEDING_FROM and not island.has_lattices)
        return is_due and model.ground.area_m2 > 0 and best.genes.size - model.pinned >= _LEAST_CRYSTAL

    def _founding(self, island: Island, brief: Brief, is_crowded: bool) -> Task:
        families, random = self._families, self._random
        family = self._unfounded.pop(0) if self._unfounded else families[random.integers(len(families))]
        return partial(island.found, brief, family, is_crowded and random.random() < 0.7)

    def _breeding(self, island: Island, brief: Brief, best: Individual, start: float) -> Task:
        families, random = self._families, self._random
        parent = best if random.random() < start**2 else island.population.parent(random)
        is_other = random.random() < _OTHER_FAMILY_SHARE
        family = families[random.integers(len(families))] if is_other else self._family_of(parent)
        return partial(island.breed, brief, family, parent)

    def _task(self, island: Island, brief: Brief, start: float, end: float, wandered: tuple[float, float]) -> Task:
        """For the part of the budget from `start` to `end`."""
        best, is_first = self.population.best, island is self.islands[0]
        if best is None or best.genes.size < self._scorer.model.fewest:
            return self._founding(island, brief, best is not None)
        family = self._family_of(best)
        if self._is_given and is_first:
            self._is_given = False
            return partial(island.polish, brief, family, best, False)
        if self._unfounded and start < _BREEDING_FROM:
            return self._founding(island, brief, False)
        if not island.population.members:
            island.population.offer(best)
        if end > _POLISHING_FROM and is_first:
            return partial(island.polish, brief, family, best, (brief.effort.seconds or 1) > _LEAST_FINE_S)
        if self._tries_lattices(island, best, start, wandered[0]):
            return partial(island.crystallise, brief, family, best)
        if sum(wandered) < 2:
            return partial(island.wander, brief, family, *wandered)
        return self._breeding(island, brief, best, start)

    def _breeding_from(self) -> float:
        """A small farm takes its shape quickly, and gains more from breeding."""
        best = self.population.best
        return _BREEDING_FROM / (2 if best is not None and best.genes.size < _LEAST_CRYSTAL else 1)

    def _migrate(self) -> None:
        """Round a ring."""
        bests = [island.population.best for island in self.islands]
        for island, best in zip(self.islands[1:] + self.islands[:1], bests, strict=True):
            if best is not None:
                island.population.offer(best)

    def generations(self) -> Iterator[bool]:
        clock, stall = self._clock, self._scorer.problem.study.search.stall_generations or np.inf
        with ThreadPoolExecutor(self._threads, thread_name_prefix="search") as pool:
            for done in itertools.count():
                start, seconds = min(clock.spent(done), 1.0), clock.generation_s(done)
                end = start + clock.share_of(seconds)
                until = self._breeding_from()
                wandered = max(start / until, done / stall), max(end / until, (done + 1) / stall)
                self.is_exploring = wandered[0] < 1
                if not self.is_exploring and done % _MIGRATION_GENERATIONS == 0:
                    self._migrate()
                brief = self._brief(Effort(seconds if clock.is_timed else None))
                tasks = [self._task(island, brief, start, end, wandered) for island in self.islands]
                children = list(pool.map(_seeded, self._random.integers(2**31, size=len(tasks)).tolist(), tasks))
                for child in children:
                    self.population.offer(child)
                clock.note_overhead(seconds)
                self._scorer.learn(children)
                yield clock.spent(done + 1) >= 1
