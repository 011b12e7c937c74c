"""The search for the best network of one layout: a population of designs, each annealed, ranked by the exact model."""

import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, replace

import numpy as np

from cierzo.assessment.assess import assess
from cierzo.assessment.check_works import works_violations
from cierzo.assessment.energy import layout_production
from cierzo.assessment.figures import Assessment
from cierzo.assessment.network import measure
from cierzo.assessment.schedule import Scheduler
from cierzo.numeric import Indices
from cierzo.search.budget import Clock
from cierzo.study.problem import Layout
from cierzo.study.works import Network
from cierzo.works.cable_tree import HOT
from cierzo.works.design import NO_DETOURS, Designer, Draft
from cierzo.works.estimate import Outlook

_SIZE = 6
_GENERATIONS = 8
# The way round other cables is only estimated, so children differ in how much they fear it.
_DETOUR_WEIGHTS = (1.0, 1.0, 1.5, 3.0, NO_DETOURS)


@dataclass(frozen=True)
class _Design:
    draft: Draft | None  # None for a network that was given
    parent: Indices | None
    network: Network
    rank: tuple[int, float]  # limits broken and lifetime cost: lower is better


class NetworkSearch:
    def __init__(self, designer: Designer, layout: Layout, seed: int) -> None:
        self._designer, self._problem, self._layout = designer, designer.problem, layout
        self._production = layout_production(self._problem, layout)
        self._outlook, self._random = Outlook.of(self._problem, layout, self._production), np.random.default_rng(seed)
        plan = designer.plans(layout, self._outlook)[0]
        self._first = Draft(designer, layout, self._production, self._outlook, plan, is_thorough=True)
        self._scheduler = Scheduler(self._problem, layout, self._production.energy)
        self._members: list[_Design] = []
        self._assessed: tuple[_Design, Assessment] | None = None
        # GEOS's prepared geometries are not safe to share between threads, so the exact model takes turns.
        self._exact = threading.Lock()

    def _judge(self, network: Network, draft: Draft | None = None, parent: Indices | None = None) -> _Design:
        problem = self._problem
        with self._exact:
            works = measure(problem, self._layout, self._production, network)
            broken = list(works_violations(problem, works))
        return _Design(draft, parent, network, (len(broken), works.lifetime_cost + 1e-6 * works.cables.length_m))

    def _offer(self, design: _Design) -> None:
        if all(abs(design.rank[1] - member.rank[1]) > 1e-7 for member in self._members):
            self._members = sorted([*self._members, design], key=lambda member: member.rank)[:_SIZE]

    def adopt(self, network: Network) -> None:
        """A network to beat."""
        self._offer(self._judge(network))

    def assess(self, network: Network) -> Assessment:
        return assess(self._problem, self._layout, network, self._production, scheduler=self._scheduler)

    @property
    def best(self) -> Assessment:
        best = self._members[0]
        if self._assessed is None or self._assessed[0] is not best:
            self._assessed = best, self.assess(best.network)
        return self._assessed[1]

    def _child(self, stages: Iterator[tuple[float, int]], seed: int, spent: float) -> _Design:
        """A new tree, or a member's reheated; and, where the study leaves them free, perhaps other substations."""
        random = np.random.default_rng(seed)
        draft, start, heat = self._first, None, HOT
        if own := [member for member in self._members if member.draft is not None]:
            elder = own[int(len(own) * random.random() ** 2 * (1 - spent))]
            draft = elder.draft or draft
            if random.random() < 2 * spent:
                start, heat = elder.parent, HOT * random.uniform(0.3, 0.8)
            if not len(self._problem.land.substations) and random.random() > spent / 2:
                plans = self._designer.plans(self._layout, self._outlook, random)
                plan = plans[int(random.random() < 0.25 and len(plans) > 1 and plans[1].cost < 1.15 * plans[0].cost)]
                start = start if len(plan.places) == len(draft.plan.places) == 1 else None
                draft = replace(draft, plan=plan)
        weight = float(random.choice(_DETOUR_WEIGHTS)) if own else 1.0
        is_cautious = bool(own) and self._members[0].rank[0] > 0 and random.random() < 0.5
        search = self._problem.study.search
        is_bred = search.method == "classic"
        parent = (
            draft.bred(search.classic, random, start)
            if is_bred
            else draft.tree(stages, random, heat, start, weight, is_cautious)
        )
        return self._judge(draft.network(parent)[0], draft, parent)

    def generations(self, clock: Clock, threads: int) -> Iterator[int]:
        """Breed until the budget is spent, giving each generation's number when it is done. There is always one."""
        # A small network is solved at once, and gains more from trying many places for its substations.
        longest_s, done = len(self._layout) ** 2 / 8000, 0
        with ThreadPoolExecutor(threads, thread_name_prefix="network") as pool:
            while (spent := clock.spent(done)) < 1 or done == 0:
                seconds = clock.generation_s(done, _GENERATIONS)
                children = threads * int(np.clip(seconds / (longest_s + 0.1), 1, 10)) if clock.is_timed else 2
                share_s = min(seconds * threads / children, longest_s)
                growing = [
                    pool.submit(self._child, clock.stages(share_s, len(self._layout)), seed, spent)
                    for seed in self._random.integers(2**31, size=children).tolist()
                ]
                for child in [each.result() for each in growing]:
                    self._offer(child)
                clock.note_overhead(share_s * children / threads)
                done += 1
                yield done
