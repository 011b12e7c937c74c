"""A search from start to end."""

import statistics
from collections.abc import Callable
from dataclasses import dataclass

from threadpoolctl import threadpool_limits

from cierzo.assessment.assess import completed, study_layout
from cierzo.assessment.figures import Assessment, Progress
from cierzo.assessment.stored_network import fits, network_of
from cierzo.search.budget import Budget, Clock
from cierzo.search.diagnosis import blocked_by, noise_bars_all_land
from cierzo.search.hybrid import Hybrid
from cierzo.search.networks import NetworkSearch
from cierzo.search.objective import figure
from cierzo.study.problem import Layout, Problem
from cierzo.study.works import Network
from cierzo.works.design import Designer

Report = Callable[[Progress, Assessment | None], object]
# Of the time, what is kept for the network of the best layout.
_FINISHING_SHARE = 0.05
# A shorter search has no time to spare for what a dB is worth.
_LEAST_TO_PRICE_S = 4.0


def _with_worths(assessment: Assessment, worths: dict[int, float]) -> Assessment:
    if not worths:
        return assessment
    noise = assessment.noise.model_copy(deep=True)
    for index, worth in worths.items():
        noise.receptors[index].npv_per_db = max(worth, noise.receptors[index].npv_per_db or 0)
    return assessment.model_copy(update={"noise": noise})


@dataclass
class _Run:
    designer: Designer
    clock: Clock
    seed: int
    threads: int
    report: Report

    def _tell(self, generation: int, ranked: list[Assessment]) -> None:
        compliant = [assessment for assessment in ranked if assessment.feasible]
        figures = [value for each in compliant if (value := figure(self.designer.problem, each)) is not None]
        best, mean = (figures[0], statistics.fmean(figures)) if figures else (None, None)
        progress = Progress(generation=generation, elapsed_s=round(self.clock.elapsed_s, 3), best=best, mean=mean)
        self.report(progress, compliant[0] if compliant else None)

    def _given(self) -> tuple[Layout, Network | None]:
        problem = self.designer.problem
        layout, stored = study_layout(problem), problem.study.network
        return layout, stored if stored is not None and fits(problem, layout, stored) else None

    def networks(self) -> Assessment:
        layout, stored = self._given()
        networks = NetworkSearch(self.designer, layout, self.seed)
        if stored is not None:
            networks.adopt(stored)
        for generation in networks.generations(self.clock, self.threads):
            self._tell(generation, [networks.best])
        return networks.best

    def _finished(self, best: Assessment) -> Assessment:
        """The same layout with the full search for its network, unless that does less for the objective."""
        problem = self.designer.problem
        networks = NetworkSearch(self.designer, problem.layout_of(best.turbines), self.seed)
        networks.adopt(network_of(best))
        list(networks.generations(self.clock.part(1, generations=1), self.threads))
        sign = -1 if problem.study.search.objective == "lcoe" else 1

        def rank(each: Assessment) -> tuple[bool, float]:
            return each.feasible, sign * (figure(problem, each) or 0)

        if rank(networks.best) >= rank(best):
            return networks.best
        return max(
            networks.best,
            networks.assess(network_of(best)),
            best,
            key=lambda each: (each.feasible, each is not best, rank(each)),
        )

    def layouts(self) -> Assessment:
        hybrid = Hybrid(self.designer, self.seed)
        if self.designer.problem.study.layout:
            hybrid.adopt(*self._given())
        clock = self.clock.part(1 - _FINISHING_SHARE, scorings_left=2)
        brief = None
        for generation in hybrid.generations(clock, self.threads):
            ranked = [member.assessment for member in hybrid.population.members]
            is_hopeless = generation == 3 and not ranked[0].feasible and noise_bars_all_land(hybrid.model)
            is_last, worths = is_hopeless or clock.spent(generation) >= 1, {}
            if is_last and ranked[0].turbines:
                if not clock.is_stopped and (not clock.is_timed or clock.elapsed_s > _LEAST_TO_PRICE_S):
                    worths = hybrid.decibel_worths(self.threads)
                ranked[0] = self._finished(ranked[0])
            if ranked[0] is not brief:
                brief, best = ranked[0], completed(self.designer.problem, ranked[0])
            best = _with_worths(best, worths)
            self._tell(generation, [best, *ranked[1:]])
            if is_last or clock.is_stopped:
                break
        return best


def search(problem: Problem, budget: Budget, seed: int, threads: int, report: Report) -> Assessment:
    """The best layout found, which has passed the independent check of every limit."""
    clock = Clock(budget)
    # BLAS's idle threads spin after every product of matrices, on the cores that the search needs.
    with threadpool_limits(1, "blas"):
        run = _Run(Designer(problem), clock, seed, threads, report)
        best = run.networks() if problem.study.search.mode == "network" else run.layouts()
    if not best.feasible:
        raise blocked_by(problem, best)
    return best
