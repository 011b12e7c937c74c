"""The `hybrid` method: a genetic algorithm whose children are annealed on the search model and ranked by the exact."""

import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor

import numpy as np

from cierzo.assessment.assess import assess
from cierzo.numeric import Array
from cierzo.search import breeding
from cierzo.search.anneal import EXCESS, Heat, State, admit, anneal, new_state, seed_thread
from cierzo.search.breeding import HOT, Embryo
from cierzo.search.budget import Clock
from cierzo.search.model import free_power_kw, model_of
from cierzo.search.objective import Prices, merit, prices
from cierzo.search.population import SIZE, Individual, Population
from cierzo.study.problem import Layout, Problem
from cierzo.works.design import Designer

_COLD = 1e-5
_LEAST_CHILDREN = 4
_FOUNDER_SHARE = 0.1


class Hybrid:
    def __init__(self, problem: Problem, seed: int) -> None:
        self._problem, self._designer = problem, Designer(problem)
        self.model, self._options = model_of(problem, self._designer.roads)
        self._free_kw = free_power_kw(self.model)
        self.population = Population(twin_distance_m=0.2 * self.model.tables.closest_m)
        self._random, self._founders = np.random.default_rng(seed), 0
        # GEOS's prepared geometries are not safe to share between threads, so the exact model takes turns.
        self._exact = threading.Lock()

    def adopt(self, layout: Layout) -> None:
        """Put a given layout into the population, as it is."""
        self.population.offer(self._individual(layout))

    def _individual(self, layout: Layout) -> Individual:
        problem, frame = self._problem, self._problem.frame
        with self._exact:
            # Rounded as it will be written, so that the saved study gives the same figures.
            layout = Layout(frame.to_metres(frame.to_study(layout.points)), layout.kind, layout.hub_height_m)
            assessment = assess(problem, layout, self._designer.design(layout))
            substations = frame.to_metres([substation.position for substation in assessment.substations])
        return Individual(
            layout.points, self._options.nearest(layout), substations, assessment, merit(problem, assessment)
        )

    def _layout(self, state: State) -> Layout:
        turbines, count = state.turbines, state.turbines.size[0]
        return self._options.layout(np.column_stack([turbines.x, turbines.y])[:count], turbines.option[:count])

    def _implant(self, embryo: Embryo, price: Prices, substations: Array) -> State:
        state = new_state(self.model, substations)
        admit(self.model, price, state, np.ascontiguousarray(embryo.points), embryo.option, embryo.count)
        return state

    def _heat(self, price: Prices, temperature: float) -> Heat:
        """Everything follows from one turbine's yield and the spacing, so that users set only a time."""
        turbine_yield = max(float(np.mean(price.mean_kw * self._free_kw)), float(price.option.mean()), 1e-9)
        warmth = temperature / HOT
        step_m = self.model.tables.closest_m * 2 * warmth**0.35
        return Heat(temperature * turbine_yield, turbine_yield * warmth**-0.6, step_m)

    def _grow(self, embryo: Embryo, price: Prices, stages: Iterator[tuple[float, int]], seed: int) -> Individual:
        seed_thread(seed)
        substations = embryo.substations
        if substations is None:
            unplaced = self._layout(self._implant(embryo, price, np.zeros((1, 2))))
            with self._exact:
                substations = self._designer.substations(unplaced)
        state = self._implant(embryo, price, substations)
        for progress, moves in stages:
            # Most of the time is spent warm, where the layout takes its shape.
            temperature = embryo.temperature * (_COLD / embryo.temperature) ** (progress**2)
            anneal(self.model, price, state, self._heat(price, temperature), moves)
        self._quieten(state, price)
        return self._individual(self._layout(state))

    def _quieten(self, state: State, price: Prices) -> None:
        """Remove what excess over limits is left, at any cost: by steps if they will do, else by jumps and removals."""
        cold = self._heat(price, _COLD)
        for factor in (10, 100, 1e4, 1e6):
            if state.totals[EXCESS] > 1e-4:
                heat = cold._replace(excess_price=factor * cold.excess_price)
                anneal(self.model, price, state, heat, min(200 + 60 * int(state.turbines.size[0]), 4000))

    def _conceive(self, price: Prices, spent: float) -> Embryo:
        members = self.population.members
        if members and self._founders >= SIZE and self._random.random() > _FOUNDER_SHARE * (1 - spent):
            return breeding.conceive(self.model, self.population, self._random, spent)
        # Founders take the options in turn, the most promising first.
        promise = np.argsort(price.option - price.mean_kw * self._free_kw)
        option, self._founders = int(promise[self._founders % len(promise)]), self._founders + 1
        is_crowded = bool(members) and len(members[0].option) < self.model.fewest
        return breeding.founder(self.model, self._random, option, is_crowded)

    def generations(self, clock: Clock, threads: int) -> Iterator[int]:
        """Breed until the budget is spent, giving each generation's number when it is done. There is always one."""
        children = max(threads, _LEAST_CHILDREN)
        rounds, done = -(-children // threads), 0
        with ThreadPoolExecutor(threads, thread_name_prefix="search") as pool:
            while (spent := clock.spent(done)) < 1 or done == 0:
                members = self.population.members
                best_merit = members[0].merit if members and members[0].assessment.feasible else None
                price, seconds = prices(self._problem, self._options, best_merit), clock.generation_s(done) / rounds
                embryos = [self._conceive(price, spent) for _ in range(children)]
                seeds = self._random.integers(2**31, size=children).tolist()
                growing = [
                    pool.submit(self._grow, embryo, price, clock.stages(seconds, embryo.count), seed)
                    for embryo, seed in zip(embryos, seeds, strict=True)
                ]
                for child in growing:
                    self.population.offer(child.result())
                done += 1
                yield done
