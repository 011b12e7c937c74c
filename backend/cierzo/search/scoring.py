"""The exact model's verdict on a search's layouts, and the prices that follow from the best of them."""

import threading
from dataclasses import replace
from functools import cached_property

import numpy as np
from scipy.spatial.distance import cdist

from cierzo.assessment.assess import assess
from cierzo.assessment.energy import layout_production
from cierzo.assessment.noise import schedule_of
from cierzo.assessment.schedule import Scheduler
from cierzo.energy.annual import GWH_PER_MEAN_KW, HOURS_PER_YEAR
from cierzo.numeric import Array, Indices
from cierzo.search.anneal import admit
from cierzo.search.annealer import Terms
from cierzo.search.breeding import converted, spares
from cierzo.search.calibration import Calibrator
from cierzo.search.ledger import Room, new_state
from cierzo.search.model import model_of, most_kw
from cierzo.search.noise_moves import schedules_of
from cierzo.search.objective import Prices, merit, prices, prices_networks
from cierzo.search.population import Individual
from cierzo.search.shelter import Surveyor
from cierzo.search.state import Genes
from cierzo.search.wake_moves import POWER
from cierzo.search.wake_tables import WakeTables, wake_tables
from cierzo.study.land import TOLERANCE_M
from cierzo.study.problem import Layout
from cierzo.study.search import Classic
from cierzo.study.works import Network
from cierzo.works.design import QUICK, Designer
from cierzo.works.estimate import Outlook

_OVERLOADS = ("grid_capacity", "substation_capacity", "investment")
_WAKE_TOLERANCE, _WAKE_RANGE = 0.01, (0.7, 1.4)


class Scorer:
    """What every method of a search shares. Threads may use it at once."""

    def __init__(self, designer: Designer) -> None:
        self.problem, self.designer = designer.problem, designer
        self.model, self.options = model_of(designer)
        self.calibrator, self._schedules = Calibrator(self.model.works), schedules_of(self.problem)
        self.pinned, self._wake_factor = self.genes_of(self.problem.pinned), 1.0
        self.room = Room(most_kw(designer), self.problem.study.search.max_investment or np.inf)
        self._surveyor = Surveyor(self.problem, self.options, self.model)
        self._tree_moves = QUICK if prices_networks(self.problem) else 0
        # GEOS's prepared geometries are not safe to share between threads, so the exact model takes turns.
        self._exact = threading.Lock()

    @cached_property
    def fine_tables(self) -> WakeTables:
        tables, spots = self.model.tables, self.model.ground.spots
        bounds = [*spots.min(axis=0), *spots.max(axis=0)]
        fine = wake_tables(self.problem, self.options, tables.closest_m, bounds, tables.winds, fine=True)
        fine.deficit[:] *= self._wake_factor
        return fine

    def genes_of(self, layout: Layout) -> Genes:
        return Genes.usual(layout.points, self.options.nearest(layout))

    def layout_of(self, genes: Genes) -> Layout:
        return self.options.layout(genes.points, genes.option)

    def score(
        self,
        layout: Layout,
        network: Network | None = None,
        modes: Indices | None = None,
        classic: Classic | None = None,
    ) -> Individual:
        problem, frame = self.problem, self.problem.frame
        # Rounded as it will be written, so that the saved study gives the same figures.
        layout = Layout(frame.to_metres(frame.to_study(layout.points)), layout.kind, layout.hub_height_m)
        production = layout_production(problem, layout)
        network = network or self.designer.design(layout, production, self._tree_moves, classic)
        scheduler = Scheduler(problem, layout, production.energy, modes)
        with self._exact:
            assessment = assess(problem, layout, network, production, brief=True, scheduler=scheduler)
        unlike = np.abs(schedule_of(problem, assessment.turbines)[:, None] - self._schedules).sum(axis=2)
        genes = self.genes_of(layout)._replace(schedule=unlike.argmin(axis=1))
        return Individual(
            genes.taken(np.argsort(~problem.is_pinned(layout), kind="stable")),
            frame.to_metres([substation.position for substation in assessment.substations]),
            Outlook.of(problem, layout, production),
            assessment,
            merit(problem, assessment),
        )

    def child(self, genes: Genes, classic: Classic | None = None) -> Individual:
        genes = genes.eastwards(held := self.model.pinned)
        child = self.score(self.layout_of(genes), None, self._schedules[genes.schedule], classic)
        # The lines' capacities may add up to enough and yet not take whole turbines, and the investment is only
        # estimated. Then the weakest turbine goes.
        if genes.size > self.model.fewest and any(v.kind in _OVERLOADS for v in child.assessment.violations):
            weakest = held + np.argmin([each.waked_gwh / each.rated_kw for each in child.assessment.turbines[held:]])
            return self.child(genes.taken(np.delete(np.arange(genes.size), weakest)), classic)
        # Rounded as they are written, turbines that just keep the spacing would be pushed apart by the annealer.
        return replace(child, genes=child.genes._replace(points=genes.points), is_bred=True)

    def start(self, layout: Layout, network: Network | None = None) -> Individual:
        """A layout from elsewhere: as it is, unless the pinned turbines, the sites or the number call for changes."""
        model, is_pinned, sites = self.model, self.problem.is_pinned(layout), self.problem.land.candidates
        is_off = len(sites) and (cdist(layout.points[~is_pinned], sites).min(axis=1) > TOLERANCE_M).any()
        if is_pinned.sum() == model.pinned and not is_off and model.fewest <= len(layout) <= model.most:
            return self.score(layout, network)
        state, prices = new_state(model, np.zeros((1, 2))), self.prices(*self.outlook(None))
        random, free = np.random.default_rng(0), self.genes_of(layout).taken(np.flatnonzero(~is_pinned))
        admit(model, prices, state, self.pinned, model.most, True)
        admit(model, prices, state, free.taken(random.permutation(free.size)), model.most, False)
        more = converted(spares(model, self.genes_of(layout), random, 2000), model.offered)
        admit(model, prices, state, more, model.fewest, False)
        return self.child(Genes.of(state.turbines))

    def outlook(self, best: Individual | None) -> tuple[Outlook, Indices]:
        """The best farm so far, or at first a guess; and its turbines' options."""
        if best is not None and best.genes.size and best.assessment.energy.net_gwh > 0:
            exact = {"investment": best.assessment.finance.investment, "net_mwh": 1000 * best.assessment.energy.net_gwh}
            return replace(best.outlook, plant=best.outlook.plant._replace(**exact)), best.genes.option
        model = self.model
        share = 0.9 * model.tables.free_kw / model.rated_kw
        option = np.full(max(min(model.most, 20), model.fewest), model.offered[share[model.offered].argmax()])
        waked_mwh = HOURS_PER_YEAR / 1000 * float(share[option] @ model.rated_kw[option])
        layout = self.options.layout(np.zeros((len(option), 2)), option)
        return Outlook.rough(self.problem, layout, waked_mwh, square_share=share[option[0]] ** 1.35), option

    def prices(self, outlook: Outlook, option: Indices) -> Prices:
        return prices(outlook, self.options, self.model, self.calibrator.calibration, option)

    def first_substations(self, genes: Genes, outlook: Outlook) -> Array:
        return self.designer.plans(self.layout_of(genes), outlook)[0].places

    def terms(self, best: Individual | None) -> Terms:
        """At the margin of the best farm so far or, at first, of one that is spread over the land."""
        (outlook, option), spots = self.outlook(best), self.model.ground.spots
        spread = Genes.usual(spots[np.linspace(0, len(spots) - 1, len(option)).astype(int)], option)
        substations = self.first_substations(spread, outlook) if best is None else best.substations
        return Terms(self.prices(outlook, option), substations, self.room, self.model.offered)

    def _calibrate_wakes(self, child: Individual) -> None:
        """The tables take every wake at one thrust, which errs the more the deeper a farm is."""
        model, energy = self.model, child.assessment.energy
        if energy.wake_loss_percent > 1 and child.genes.size <= model.most:
            state = new_state(model, child.substations)
            admit(model, self.prices(*self.outlook(child)), state, child.genes, model.most, True)
            modelled_gwh = GWH_PER_MEAN_KW * state.wakes.cells[: child.genes.size, :, POWER].sum()
            ratio = (energy.gross_gwh - energy.waked_gwh) / max(energy.gross_gwh - modelled_gwh, 1e-9)
            if abs(ratio - 1) > _WAKE_TOLERANCE and _WAKE_RANGE[0] < self._wake_factor * ratio**0.5 < _WAKE_RANGE[1]:
                self._wake_factor *= ratio**0.5
                model.tables.deficit[:] *= ratio**0.5

    def learn(self, children: list[Individual]) -> None:
        """The search model is approximate, so it follows the exact model's verdicts."""
        best = max(children, key=lambda child: child.rank)
        self._calibrate_wakes(best)
        self._surveyor.follow(best.genes)
        for child in children:
            self.calibrator.learn(child.outlook, child.assessment)
        shadows, settings = self.model.shadows, self.problem.study.flicker
        stated = np.array([settings.max_minutes_day, 60 * settings.max_hours_year])
        for index, kind in enumerate(("flicker_minutes", "flicker_hours") if shadows.is_limit else ()):
            broken = np.mean([any(each.kind == kind for each in child.assessment.violations) for child in children])
            factor = 1.015 - 0.1 * broken
            shadows.allowed[index] = np.clip(factor * shadows.allowed[index], 0.6 * stated[index], 1.05 * stated[index])
