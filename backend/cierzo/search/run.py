"""A search from start to end."""

import statistics
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from typing import Protocol

from threadpoolctl import threadpool_limits

from cierzo.assessment.assess import completed, study_layout
from cierzo.assessment.figures import Assessment
from cierzo.assessment.search_figures import Proof, Step
from cierzo.assessment.stored_network import fits, network_of
from cierzo.assessment.summary import member_of
from cierzo.search.budget import Budget, Clock
from cierzo.search.classic import ClassicSearch
from cierzo.search.decibels import decibel_worths, with_worths
from cierzo.search.diagnosis import blocked_by, check_pinned, noise_bars_all_land
from cierzo.search.hybrid import Hybrid
from cierzo.search.milp import Milp
from cierzo.search.networks import NetworkSearch
from cierzo.search.objective import figure
from cierzo.search.population import Individual, Population
from cierzo.search.regular import RegularSearch
from cierzo.search.scoring import Scorer
from cierzo.study.problem import Layout, Problem
from cierzo.study.works import Network
from cierzo.works.design import Designer

Report = Callable[[Step, Assessment | None], object]
# It is given the population at the start and after each generation, and gives back any layouts from elsewhere.
Exchange = Callable[[Sequence[Assessment]], Sequence[Layout]]

# Of the time, what is kept for the network of the best layout.
_FINISHING_SHARE, _LONGEST_FINISH_S = 0.03, 10.0
# A shorter search has no time to spare for what a dB is worth.
_LEAST_TO_PRICE_S, _PRICING_S = 4.0, 0.4
_STALLED_GAIN = 1e-4


class Method(Protocol):
    @property
    def population(self) -> Population: ...
    @property
    def proof(self) -> Proof | None: ...
    @property
    def is_exploring(self) -> bool:
        """While it is, a lack of gain does not mean that it has converged."""

    def adopt(self, given: Individual) -> None: ...
    def generations(self) -> Iterator[bool]:
        """Says after each whether it was the last."""


METHODS: dict[str, Callable[[Scorer, Clock, int, int], Method]] = {
    "hybrid": Hybrid,
    "classic": ClassicSearch,
    "milp": Milp,
    "pattern": RegularSearch,
}


def alone(population: Sequence[Assessment]) -> Sequence[Layout]:
    return ()


@dataclass
class Run:
    designer: Designer
    clock: Clock
    seed: int
    threads: int
    report: Report
    exchange: Exchange = alone
    prices_decibels: bool = True
    _bests: list[float | None] = field(default_factory=list)
    _seen: list[list[list[float]]] = field(default_factory=list)  # the positions of the last population

    def _tell(
        self, generation: int, ranked: list[Assessment], proof: Proof | None = None, is_last: bool = False
    ) -> None:
        compliant = [assessment for assessment in ranked if assessment.feasible]
        figures = [value for each in compliant if (value := figure(self.designer.problem, each)) is not None]
        best, mean = (figures[0], statistics.fmean(figures)) if figures else (None, None)
        bounds = {} if proof is None else {"bound": proof.bound, "gap_percent": proof.gap_percent}
        before, self._seen = self._seen, [[each.position for each in one.turbines] for one in ranked]
        step = Step(
            generation=generation,
            elapsed_s=round(self.clock.elapsed_s, 3),
            best=best,
            mean=mean,
            newcomers=[layout for layout in self._seen if layout and layout not in before],
            population=[member_of(each) for each in ranked if is_last and each.turbines],
            **bounds,
        )
        self.report(step, compliant[0] if compliant else None)

    def _has_stalled(self, best: Assessment) -> bool:
        """To be asked once in each generation."""
        patience = self.designer.problem.study.search.stall_generations
        self._bests.append(now := figure(self.designer.problem, best) if best.feasible else None)
        if patience is None or len(self._bests) <= patience:
            return False
        then = self._bests[-1 - patience]
        return now == then or (now is not None and then is not None and abs(now - then) < _STALLED_GAIN * abs(then))

    def _given(self) -> tuple[Layout, Network | None]:
        problem = self.designer.problem
        layout, stored = study_layout(problem), problem.study.network
        return layout, stored if stored is not None and fits(problem, layout, stored) else None

    def _networks(self) -> Assessment:
        layout, stored = self._given()
        networks = NetworkSearch(self.designer, layout, self.seed)
        if stored is not None:
            networks.adopt(stored)
        for generation in networks.generations(self.clock, self.threads):
            self._tell(generation, [networks.best])
            if self._has_stalled(networks.best):
                break
        return networks.best

    def _may_price(self) -> bool:
        return (
            self.prices_decibels and self.designer.problem.study.search.objective == "npv" and not self.clock.is_stopped
        )

    def _finished(self, scorer: Scorer, found: Individual) -> Assessment:
        """In full, and with the whole search for its network unless that does less for the objective."""
        problem, clock, brief = self.designer.problem, self.clock, found.assessment
        is_priced = self._may_price() and (not clock.is_timed or clock.elapsed_s > _LEAST_TO_PRICE_S)
        worths = decibel_worths(scorer, found, self.threads) if is_priced else {}
        networks = NetworkSearch(self.designer, problem.layout_of(brief.turbines), self.seed)
        networks.adopt(network_of(brief))
        # A search that has converged does not spend all the time that it saved.
        share = min(2 * _FINISHING_SHARE * clock.elapsed_s / max(clock.left_s, 0.01), 1)
        list(networks.generations(clock.part(share, generations=1), self.threads))
        sign = -1 if problem.study.search.objective == "lcoe" else 1

        def rank(each: Assessment) -> tuple[bool, float]:
            return each.feasible, sign * (figure(problem, each) or 0)

        best = networks.best
        if rank(best) < rank(brief):
            best = max(best, networks.assess(network_of(brief)), key=rank)
        return with_worths(best if best.feasible or not brief.feasible else completed(problem, brief), worths)

    def _welcome(self, scorer: Scorer, method: Method, is_last: bool = False) -> None:
        for layout in self.exchange([member.assessment for member in method.population.members]):
            if not method.population.members or not (is_last or self.clock.is_over):
                method.adopt(scorer.start(layout))

    def _layouts(self) -> Assessment:
        problem, scorer = self.designer.problem, Scorer(self.designer)
        check_pinned(scorer)
        left_s = max(self.clock.left_s, 0.01)
        pricing_s = _PRICING_S * (self._may_price() and left_s > _LEAST_TO_PRICE_S and bool(problem.land.listeners))
        kept_s = min(_FINISHING_SHARE * left_s, _LONGEST_FINISH_S) + pricing_s
        clock = self.clock.part(1 - kept_s / left_s, scorings_left=2, goes_on=True)
        method = METHODS[problem.study.search.method](scorer, clock, self.seed, self.threads)
        if len(problem.study.layout) > scorer.model.pinned or len(problem.study.layout) >= scorer.model.fewest:
            method.adopt(scorer.start(*self._given()))
        self._welcome(scorer, method)
        shown = None
        for generation, is_last in enumerate(method.generations(), 1):
            self._welcome(scorer, method, is_last)
            first, *others = method.population.members
            is_last |= generation == 3 and not first.assessment.feasible and noise_bars_all_land(scorer.model)
            is_last |= (not method.is_exploring and self._has_stalled(first.assessment)) or clock.is_stopped
            if is_last and first.genes.size:
                best = self._finished(scorer, first)
            elif first is not shown:
                shown, best = first, completed(problem, first.assessment)
            if (best.proof, best.pattern) != (method.proof, first.assessment.pattern):
                best = best.model_copy(update={"proof": method.proof, "pattern": first.assessment.pattern})
            self._tell(generation, [best, *(each.assessment for each in others)], method.proof, is_last)
            if is_last or clock.is_stopped:
                break
        return best

    def best(self) -> Assessment:
        """The best layout found, which has passed the independent check of every limit."""
        problem = self.designer.problem
        # BLAS's idle threads spin after every product of matrices, on the cores that the search needs.
        with threadpool_limits(1, "blas"):
            best = self._networks() if problem.study.search.mode == "network" else self._layouts()
        if not best.feasible:
            raise blocked_by(problem, best)
        return best


def search(
    problem: Problem, budget: Budget, seed: int, threads: int, report: Report, exchange: Exchange = alone
) -> Assessment:
    clock = Clock(budget)
    return Run(Designer(problem), clock, seed, threads, report, exchange).best()
