"""The `milp` method: the best choice among candidate sites, with a bound that says how far from proven it is."""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from cierzo.assessment.search_figures import Proof
from cierzo.energy.interactions import interactions
from cierzo.errors import NoCompliantLayoutError
from cierzo.highs import Standing, follow
from cierzo.numeric import Array
from cierzo.search.budget import Clock
from cierzo.search.candidates import candidates, check_size, may_stand_together
from cierzo.search.hybrid import Hybrid
from cierzo.search.objective import figure_with
from cierzo.search.population import Individual, Population
from cierzo.search.programme import Layouts, layouts_of, noise_loads
from cierzo.search.scoring import Scorer
from cierzo.search.state import Genes

_WARM_SHARE, _LONGEST_WARM_S, _WARM_GENERATIONS = 0.15, 10.0, 3
_MOST_TRIPLES = 6000
_NODES_PER_GENERATION = 500
_REPORT_S = 1.0
_MOST_ROUNDS = 20
# The bound is tight and each relaxation large, so cuts, restarts and strong branching cost more than they save.
_OPTIONS: dict[str, float] = dict.fromkeys(
    ("mip_allow_cut_separation_at_nodes", "mip_allow_restart", "mip_find_analytic_centre", "mip_detect_symmetry"), False
) | {"mip_pscost_minreliable": 0, "mip_pool_soft_limit": 1}
_NO_HEURISTICS = {
    f"mip_heuristic_run_{name}": False for name in ("rins", "rens", "root_reduced_cost", "feasibility_jump")
}


class _Answer(NamedTuple):
    standing: Standing
    built: Array  # [unit, schedule]: the programme's best choice so far
    child: Individual | None  # and what the exact model makes of it


class Milp:
    is_exploring = True

    def __init__(self, scorer: Scorer, clock: Clock, seed: int, threads: int) -> None:
        check_size(scorer.problem, scorer.model)
        self._scorer, self._clock, self._seed, self._threads = scorer, clock, seed, threads
        self._search = scorer.problem.study.search
        self.population = Population(twin_distance_m=1e-3)
        self.proof: Proof | None = None

    def adopt(self, given: Individual) -> None:
        self.population.offer(given)

    def _warm_up(self) -> Iterator[bool]:
        clock = self._clock.part(min(_WARM_SHARE, _LONGEST_WARM_S / max(self._clock.left_s, 1)), _WARM_GENERATIONS)
        hybrid = Hybrid(self._scorer, clock, self._seed, self._threads)
        for member in self.population.members:
            hybrid.adopt(member)
        for is_last in hybrid.generations():
            self.population.offer(hybrid.population.members[0])
            yield False
            if is_last:
                return

    def _units(self) -> Genes:
        """With the options of the best layout so far, the most used first, and then the most promising."""
        scorer, best = self._scorer, self.population.best
        model, prices, kind = scorer.model, scorer.prices(*scorer.outlook(best)), scorer.options.kind
        start = scorer.pinned if best is None else best.genes
        used, promise = np.bincount(start.option, minlength=len(kind)), prices.promise(model)
        ranked = model.offered[np.lexsort((-promise[model.offered], -used[model.offered]))]
        if self._search.one_type:
            ranked, start = (
                ranked[kind[ranked] == kind[ranked[0]]],
                start.taken(np.flatnonzero(kind[start.option] == kind[ranked[0]])),
            )
        return candidates(scorer.problem, model, start, ranked)

    def _start(self, layouts: Layouts, units: Genes) -> Array | None:
        """[unit, schedule]: the best layout so far, if all its turbines are candidates."""
        if (best := self.population.best) is None or not best.assessment.feasible:
            return None
        same = (np.abs(best.genes.points[:, None] - units.points).max(axis=2) < 0.02) & (
            best.genes.option[:, None] == units.option
        )
        chosen = np.zeros(layouts.built.shape)
        chosen[same.argmax(axis=1), best.genes.schedule] = 1
        return chosen if same.any(axis=1).all() else None

    def _take(self, units: Genes, built: Array) -> Individual:
        chosen = np.flatnonzero(built.sum(axis=1) > 0.5)
        child = self._scorer.child(units._replace(schedule=built.argmax(axis=1)).taken(chosen))
        self.population.offer(child)
        return child

    def _solve(self, layouts: Layouts, units: Genes) -> Iterator[_Answer]:
        clock, settings = self._clock, self._search.milp
        limit = (
            {"time_limit": max(clock.left_s, 0.05)}
            if clock.is_timed
            else {"mip_max_nodes": _NODES_PER_GENERATION * clock.generations}
        )
        start = self._start(layouts, units)
        options = _OPTIONS | limit | ({} if start is None else _NO_HEURISTICS)
        solver = layouts.programme.solver(
            mip_rel_gap=settings.gap_percent / 100, random_seed=self._seed % 2**31, **options
        )
        if start is not None:
            solver.setSolution(start.size, layouts.built.ravel().astype(np.int32), start.ravel())
        built, child = np.zeros(layouts.built.shape), None
        for standing in follow(solver, _REPORT_S if clock.is_timed else None, lambda: clock.is_stopped):
            if standing.solution is not None and ((found := standing.solution[layouts.built].round()) != built).any():
                built, child = found, self._take(units, found)
            self._prove(layouts, standing)
            yield _Answer(standing, built, child)

    def _prove(self, layouts: Layouts, standing: Standing) -> None:
        primal, dual, is_proven = standing.primal, standing.dual, standing.is_proven
        proof = Proof(candidates=len(layouts.built), pairs=layouts.pairs, triples=layouts.triples, is_proven=is_proven)
        if (best := self.population.best) is not None and np.isfinite([primal, dual]).all():
            proof.gap_percent = 100 * max(primal - dual, 0) / max(abs(primal), 1e-9)
            proof.bound = figure_with(self._scorer.problem, best.assessment, max(primal - dual, 0) * layouts.scale)
        self.proof = proof

    def generations(self) -> Iterator[bool]:
        scorer, problem, clock = self._scorer, self._scorer.problem, self._clock
        if self._search.milp.warm_start:
            yield from self._warm_up()
        units = self._units()
        together, (farm, inflow) = (
            may_stand_together(problem, scorer.model, units),
            problem.farm(scorer.layout_of(units)),
        )

        def is_late() -> bool:
            return bool(self.population.members) and clock.is_over

        wakes = interactions(
            farm, problem.all_types, inflow, problem.wake, together, _MOST_TRIPLES * self._search.milp.triples, is_late
        )
        loads, refused, answer = noise_loads(scorer, units), list[Array](), None
        # It is solved again if the exact check refuses its answer, or if the answer has moved the prices.
        for _ in range(_MOST_ROUNDS if wakes is not None else 0):
            assert wakes is not None
            layouts, before = (
                layouts_of(scorer, scorer.terms(self.population.best), units, together, wakes, loads),
                self.population.best,
            )
            for chosen in refused:
                layouts.programme.add_rows(
                    layouts.built.ravel(), np.repeat(2 * chosen - 1, layouts.built.shape[1]), most=chosen.sum() - 1
                )
            for answer in self._solve(layouts, units):  # noqa: B007 - the last one is used below
                if self.population.members:
                    yield False
            if answer is None or answer.child is None or not answer.standing.is_proven or is_late():
                break
            if not answer.child.assessment.feasible:
                refused.append(answer.built.sum(axis=1))
            elif (
                self._search.objective == "energy"
                or self.population.best is before
                or (before and self._search.objective == "npv")
            ):
                break
        if not self.population.members and answer is not None and answer.standing.is_infeasible:
            raise NoCompliantLayoutError(
                "candidates",
                f"No choice among the integer programme's {units.size} candidates keeps the limits. Give it more "
                "sites, or a warm start.",
            )
        if not self.population.members:
            # Its time ran out before it had any choice.
            for _ in self._warm_up():
                pass
        yield True
