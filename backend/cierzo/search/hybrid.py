"""The `hybrid` method: a genetic algorithm whose children are annealed on the search model and ranked by the exact."""

import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import replace

import numpy as np

from cierzo.assessment.assess import assess
from cierzo.assessment.energy import layout_production
from cierzo.assessment.noise import tightest
from cierzo.assessment.schedule import Scheduler
from cierzo.energy.annual import HOURS_PER_YEAR
from cierzo.finance.cash_flow import cash_flow
from cierzo.numeric import Array, Indices
from cierzo.search import breeding
from cierzo.search.anneal import EXCESS, VALUE, Heat, State, admit, anneal, new_state, reschedule, seed_thread
from cierzo.search.breeding import HOT, MILD, WARM, Embryo
from cierzo.search.budget import Clock
from cierzo.search.calibration import Calibrator
from cierzo.search.listening import Listening
from cierzo.search.model import Model, free_power_kw, model_of
from cierzo.search.noise_moves import schedules_of
from cierzo.search.objective import Prices, merit, prices, prices_networks
from cierzo.search.population import SIZE, Individual, Population
from cierzo.study.problem import Layout
from cierzo.study.works import Network
from cierzo.works.design import QUICK, Designer
from cierzo.works.estimate import Outlook

_COLD = 1e-5
_LEAST_CHILDREN = 4
_FOUNDER_SHARE = 0.1
_RENEWALS = 5
# Half of what the margin under a noise limit allows.
_NO_EXCESS = 1e-3
_OVERLOADS = ("grid_capacity", "substation_capacity")


def _eastwards(state: State) -> Indices:
    return np.argsort(state.turbines.x[: state.turbines.size[0]])


class Hybrid:
    def __init__(self, designer: Designer, seed: int) -> None:
        self._problem, self._designer = designer.problem, designer
        self.model, self._options = model_of(designer)
        self._free_kw, self.calibrator = free_power_kw(self.model), Calibrator(self.model.works)
        self._listening = Listening(self._problem, self._options, self.model)
        self.population = Population(twin_distance_m=0.2 * self.model.tables.closest_m)
        self._random, self._founders = np.random.default_rng(seed), 0
        self._tree_moves = QUICK if prices_networks(self._problem) else 0
        # GEOS's prepared geometries are not safe to share between threads, so the exact model takes turns.
        self._exact = threading.Lock()

    def adopt(self, layout: Layout, network: Network | None) -> None:
        """Put a given layout into the population, as it is."""
        self.population.offer(self._individual(layout, network))

    def _individual(self, layout: Layout, network: Network | None = None, modes: Indices | None = None) -> Individual:
        problem, frame = self._problem, self._problem.frame
        # Rounded as it will be written, so that the saved study gives the same figures.
        layout = Layout(frame.to_metres(frame.to_study(layout.points)), layout.kind, layout.hub_height_m)
        production = layout_production(problem, layout)
        network = network or self._designer.design(layout, production, self._tree_moves)
        scheduler = Scheduler(problem, layout, production.energy, modes)
        with self._exact:
            assessment = assess(problem, layout, network, production, brief=True, scheduler=scheduler)
        substations = frame.to_metres([substation.position for substation in assessment.substations])
        outlook, option = Outlook.of(problem, layout, production), self._options.nearest(layout)
        return Individual(layout.points, option, substations, outlook, assessment, merit(problem, assessment))

    def _outlook(self) -> Outlook:
        """The best farm so far, or at first a guess."""
        if self.population.members and self.population.members[0].assessment.feasible:
            best = self.population.members[0]
            exact = {"investment": best.assessment.finance.investment, "net_mwh": 1000 * best.assessment.energy.net_gwh}
            return replace(best.outlook, plant=best.outlook.plant._replace(**exact))
        count, option = min(self.model.most, 20), int((self._free_kw / self.model.rated_kw).argmax())
        layout = self._options.layout(np.zeros((count, 2)), np.full(count, option))
        share = 0.9 * self._free_kw[option] / self.model.rated_kw[option]
        waked_mwh = HOURS_PER_YEAR / 1000 * share * count * self.model.rated_kw[option]
        return Outlook.rough(self._problem, layout, waked_mwh, square_share=share**1.35)

    def _prices(self, outlook: Outlook) -> Prices:
        return prices(outlook, self._options, self._free_kw, self.calibrator.calibration)

    def _layout(self, state: State) -> Layout:
        turbines, eastwards = state.turbines, _eastwards(state)
        return self._options.layout(np.column_stack([turbines.x, turbines.y])[eastwards], turbines.option[eastwards])

    @staticmethod
    def _implant(model: Model, embryo: Embryo, price: Prices, substations: Array) -> State:
        state = new_state(model, substations, embryo.room_kw)
        admit(model, price, state, np.ascontiguousarray(embryo.points), embryo.option, embryo.count)
        return state

    def _heat(self, price: Prices, temperature: float) -> Heat:
        """Everything follows from one turbine's yield and the spacing, so that users set only a time."""
        turbine_yield = max(float(np.mean(price.mean_kw * self._free_kw)), float(price.option.mean()), 1e-9)
        warmth = temperature / HOT
        step_m = self.model.tables.closest_m * 2 * warmth**0.35
        return Heat(temperature * turbine_yield, turbine_yield * warmth**-0.6, step_m)

    def _grow(
        self, embryo: Embryo, price: Prices, outlook: Outlook, stages: Iterator[tuple[float, int]], seed: int
    ) -> Individual:
        seed_thread(seed)
        substations, model = embryo.substations, self.model._replace(ears=self._listening.new_ears())
        if substations is None:
            unplaced = self._layout(self._implant(model, embryo, price, np.zeros((1, 2))))
            substations = self._designer.plans(unplaced, outlook)[0].places
        state, renewals = self._implant(model, embryo, price, substations), 0
        for progress, moves in stages:
            if progress >= renewals / _RENEWALS:
                self._listening.renew(model.ears, state)
                # A child starts in the usual modes, and must not lose turbines for that.
                reschedule(model, price, state, self._heat(price, MILD), 40 * embryo.count * (renewals == 0))
                renewals += 1
            # Most of the time is spent warm, where the layout takes its shape.
            temperature = embryo.temperature * (_COLD / embryo.temperature) ** (progress**2)
            anneal(model, price, state, self._heat(price, temperature), moves)
        self._quieten(model, state, price)
        modes = schedules_of(self._problem)[state.schedule[_eastwards(state)]]
        return self._within_grid(self._individual(self._layout(state), modes=modes))

    def _within_grid(self, child: Individual) -> Individual:
        """The lines' capacities may add up to enough and yet not take whole turbines. Then the weakest ones go."""
        while len(child.option) > self.model.fewest and any(v.kind in _OVERLOADS for v in child.assessment.violations):
            weakest = int(np.argmin([turbine.waked_gwh / turbine.rated_kw for turbine in child.assessment.turbines]))
            kept = np.arange(len(child.option)) != weakest
            child = self._individual(self._options.layout(child.points[kept], child.option[kept]))
        return child

    def _quieten(self, model: Model, state: State, price: Prices) -> None:
        """Remove what excess over limits is left, at any cost: by steps if they will do, else by jumps and removals."""
        cold = self._heat(price, _COLD)
        for factor in (10, 10, 100, 100, 1e4, 1e6):
            self._listening.renew(model.ears, state)
            if state.totals[EXCESS] < _NO_EXCESS:
                return
            heat = cold._replace(excess_price=factor * cold.excess_price)
            anneal(model, price, state, heat, min(200 + 40 * int(state.turbines.size[0]), 3000))

    def _conceive(self, price: Prices, spent: float) -> Embryo:
        members = self.population.members
        if members and self._founders >= SIZE and self._random.random() > _FOUNDER_SHARE * (1 - spent):
            return breeding.conceive(self.model, self.population, self._random, spent)
        # Founders take the options in turn, the most promising first.
        promise = np.argsort(price.option - price.mean_kw * self._free_kw)
        option, self._founders = int(promise[self._founders % len(promise)]), self._founders + 1
        is_crowded = bool(members) and len(members[0].option) < self.model.fewest
        return breeding.founder(self.model, self._random, option, is_crowded)

    def _with_room(self, embryo: Embryo) -> Embryo:
        """The annealer cannot see the price of one more power line, so children differ in how many they may use."""
        least_kw = self.model.fewest * self.model.rated_kw[embryo.option].max()
        *steps_kw, most_kw = self._designer.grid.steps_kw
        return replace(
            embryo, room_kw=float(self._random.choice([*(kw for kw in steps_kw if kw >= least_kw), most_kw]))
        )

    def _settled_value(self, eased: int, more: int) -> float:
        """The annealer's value of the best layout, reheated with `more` turbines and 1 dB more at receptor `eased`."""
        seed_thread(more)
        best, whole, price = self.population.members[0], self.model.ears, self._prices(self._outlook())
        listening = self._listening.with_limits(whole.per_limit * np.where(whole.receptor == eased, 10**-0.1, 1))
        model, count = self.model._replace(ears=listening.new_ears()), len(best.option)
        points, option = (
            np.vstack([best.points, model.ground.spots[::-40]]),
            np.resize(best.option, count + len(model.ground.spots[::-40])),
        )
        state = self._implant(model, Embryo(points, option, count + more, WARM), price, best.substations)
        for stage, temperature in enumerate(np.geomspace(WARM if more else MILD, _COLD, 6)):
            if stage % 3 == 0:
                listening.renew(model.ears, state)
            reschedule(model, price, state, self._heat(price, temperature), 40 * count)
            anneal(model, price, state, self._heat(price, temperature), min(40 * count + 200, 1500))
        return float(state.totals[VALUE] - self._heat(price, _COLD).excess_price * state.totals[EXCESS])

    def decibel_worths(self, threads: int) -> dict[int, float]:
        """For the receptors that bind the best layout, the NPV that 1 dB more would add."""
        best, study, plant = self.population.members[0].assessment, self._problem.study, self._outlook().plant
        if not (binding := tightest(best.noise)) or not best.feasible or study.search.objective != "npv":
            return {}
        with ThreadPoolExecutor(threads, thread_name_prefix="search") as pool:
            values = list(pool.map(self._settled_value, np.repeat([-1, *binding], 2), [0, 1] * (len(binding) + 1)))
        base, *eased = np.reshape(values, (-1, 2)).max(axis=1).tolist()
        # The annealer counts in investment.
        dearer = plant._replace(investment=1.01 * plant.investment + 1)
        before, after = (cash_flow(each, study.costs, study.finance).npv for each in (plant, dearer))
        per_investment = (before - after) / (dearer.investment - plant.investment)
        return {index: max(value - base, 0) * per_investment for index, value in zip(binding, eased, strict=True)}

    def _adjust_shade(self, children: list[Individual]) -> None:
        """The annealer's flicker is approximate, so its allowances follow the exact model's verdicts."""
        shadows, settings = self.model.shadows, self._problem.study.flicker
        stated = np.array([settings.max_minutes_day, 60 * settings.max_hours_year])
        for index, kind in enumerate(("flicker_minutes", "flicker_hours") if shadows.is_limit else ()):
            broken = np.mean([any(each.kind == kind for each in child.assessment.violations) for child in children])
            factor = 1.015 - 0.1 * broken
            shadows.allowed[index] = np.clip(factor * shadows.allowed[index], 0.6 * stated[index], 1.05 * stated[index])

    def generations(self, clock: Clock, threads: int) -> Iterator[int]:
        """Breed for as long as the caller asks, giving each generation's number when it is done."""
        children = max(threads, _LEAST_CHILDREN)
        rounds, done = -(-children // threads), 0
        with ThreadPoolExecutor(threads, thread_name_prefix="search") as pool:
            while True:
                spent = min(clock.spent(done), 1.0)
                outlook, seconds = self._outlook(), clock.generation_s(done) / rounds
                price = self._prices(outlook)
                embryos = [self._with_room(self._conceive(price, spent)) for _ in range(children)]
                seeds = self._random.integers(2**31, size=children).tolist()
                growing = [
                    pool.submit(self._grow, embryo, price, outlook, clock.stages(seconds, embryo.count), seed)
                    for embryo, seed in zip(embryos, seeds, strict=True)
                ]
                for child in [each.result() for each in growing]:
                    self.population.offer(child)
                    self.calibrator.learn(child.outlook, child.assessment)
                self._adjust_shade([each.result() for each in growing])
                clock.note_overhead(seconds * rounds)
                done += 1
                yield done
