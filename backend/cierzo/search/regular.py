"""The `pattern` method: the best regular layout, by an evolution of its few parameters.

Each pattern is clipped to the land, thinned where noise demands it, and priced by the search model. The best of each
generation go to the exact one.
"""

import itertools
import math
import time
from collections.abc import Iterator
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np
from scipy.spatial import KDTree

from cierzo.errors import InputError
from cierzo.numeric import Array
from cierzo.search.annealer import Annealer, Terms
from cierzo.search.budget import Clock
from cierzo.search.ground import on_land
from cierzo.search.listening import Listening, front_rows
from cierzo.search.noise_moves import load_of
from cierzo.search.patterns import clear_of_pinned, most_central
from cierzo.search.population import Individual, Population
from cierzo.search.scoring import Scorer
from cierzo.search.state import Genes
from cierzo.study.pattern import Pattern, span_m, wind_axes

_TRIALS_PER_GENERATION = 300
# Each kind and each sector of rotation keeps its own best, so that one lucky pattern does not end the search.
_SECTOR_DEG, _PARENTS = 15, 24
_SCORED = 2
_LEAST_COMPLIANT = 3


class _Trial(NamedTuple):
    pattern: Pattern
    option: int
    schedule: int
    genes: Genes
    rank: tuple[float, float]  # minus its excess over limits, and its value


class RegularSearch:
    is_exploring, proof = False, None

    def __init__(self, scorer: Scorer, clock: Clock, seed: int, threads: int) -> None:
        problem, model = scorer.problem, scorer.model
        if not model.ground.area_m2:
            raise InputError("A pattern cannot keep to candidate sites. Remove them, or use another method.")
        self._scorer, self._problem, self._model, self._clock = scorer, problem, model, clock
        self._annealer = Annealer(model, Listening(problem, scorer.options, model.ears, front_rows(model)), clock)
        self._random, self.population = np.random.default_rng(seed), Population(0.2 * model.tables.closest_m)
        self._niches: dict[tuple[str, int], _Trial] = {}
        self._scored: set[bytes] = set()

    def adopt(self, given: Individual) -> None:
        """Only a layout that is regular itself."""
        pattern = self._problem.pattern_under(self._scorer.layout_of(given.genes))
        if pattern is not None and pattern.kind in self._problem.study.search.patterns:
            self._offer(given, pattern)
            self._try(self._scorer.terms(given), pattern, int(given.genes.option[-1]), 0)

    def _offer(self, child: Individual, pattern: Pattern) -> None:
        self.population.offer(replace(child, assessment=child.assessment.model_copy(update={"pattern": pattern})))

    def _between(self, low: float, high: float) -> float:
        return float(np.exp(self._random.uniform(np.log(low), np.log(max(high, low)))))

    def _new(self, option: int) -> Pattern:
        """Round a spot on the land, and about as dense as the number of turbines asks."""
        random, model, kinds = self._random, self._model, self._problem.study.search.patterns
        diameter_m, turn_deg = self._problem.diameter_m[self._scorer.options.kind[option]], random.uniform(0, 360)
        least, count = model.spacing_m[option] / diameter_m, self._between(model.fewest, 1.5 * model.most)
        cell = max(model.ground.area_m2 / count / diameter_m**2 * random.uniform(0.4, 1.1), least**2)
        across = self._between(least, math.sqrt(cell))
        middle_m, half_m = span_m(self._problem.land.boundary, axes := wind_axes(turn_deg))
        shift, rows = (random.choice(model.ground.spots) @ axes.T - middle_m) / diameter_m, None
        if random.random() < 0.3:
            rows = int(self._between(1, 2 + 2 * half_m[0] / diameter_m * across / cell))
        pattern = Pattern.model_construct(
            kind=kinds[random.integers(len(kinds))],
            along_diameters=cell / across,
            across_diameters=across,
            rotation_deg=turn_deg,
            rows=rows,
            first_radius_diameters=self._between(10, 200),
            shift_along_diameters=shift[0],
            shift_across_diameters=shift[1],
        )
        if pattern.is_fan and rows is None:
            pattern = pattern.model_copy(update={"shift_along_diameters": -random.uniform(0, cell / across)})
        return pattern

    def _mutated(self, pattern: Pattern) -> Pattern:
        random, size = self._random, self._between(0.003, 0.3)
        step = random.normal(0, size, 6) * (random.random(6) < 0.6)
        changes: dict[str, float | None] = {
            "along_diameters": pattern.along_diameters * math.exp(step[0]),
            "across_diameters": pattern.across_diameters * math.exp(step[1]),
            "first_radius_diameters": pattern.first_radius_diameters * math.exp(3 * step[2]),
            "rotation_deg": (pattern.rotation_deg or 0) + 60 * step[3],
            "shift_along_diameters": pattern.shift_along_diameters + 15 * step[4],
            "shift_across_diameters": pattern.shift_across_diameters + 15 * step[5],
        }
        for key in ("rows", "columns"):
            if random.random() < 0.1:
                count = getattr(pattern, key) or int(self._between(1, self._model.most + 1))
                changes[key] = min(count + int(random.integers(-1, 2)), 1000) * (random.random() < 0.8) or None
        return pattern.model_copy(update=changes)

    def _written(self, pattern: Pattern, option: int) -> Pattern:
        """In round figures within their ranges, as a planner would write it."""
        options = self._scorer.options
        kind = self._problem.types[options.kind[option]]
        least = math.ceil(100 * self._problem.spacing.across_diameters - 1e-6) / 100
        ranges = {"along": (max(least / 2, 0.5), 100), "across": (least, 100), "first_radius": (1, 500)}
        ranges |= {"shift_along": (-1000, 1000), "shift_across": (-1000, 1000)}
        keys: dict[str, Any] = {"kind": pattern.kind, "rows": pattern.rows, "columns": pattern.columns}
        for name, (low, high) in ranges.items():
            keys[f"{name}_diameters"] = round(min(max(getattr(pattern, f"{name}_diameters"), low), high), 2)
        return Pattern(
            **keys,
            rotation_deg=round((pattern.rotation_deg or 0) % 360, 1),
            turbine=kind.name,
            hub_height_m=options.hub_height_m[option],
        )

    def _quiet_enough(self, points: Array, voice: int) -> Array:
        """The loudest turbine at the worst place goes, until all are within their limits."""
        ears, pinned, schedules = self._annealer.listening.ears, self._scorer.pinned, self._model.lost.shape[1]
        voices, held = np.full(len(points), voice), load_of(ears, pinned.points, (pinned.option + 1) * schedules - 1)
        if (over := held + load_of(ears, points, voices) - 1).max(initial=0) <= 0:
            return points
        shares, kept = np.array([load_of(ears, point[None], voices[:1]) for point in points]), voices >= 0
        while over.max() > 0 and kept.sum() + pinned.size > self._model.fewest:
            loudest = np.where(kept, shares @ (over > 0), -1).argmax()
            kept[loudest], over = False, over - shares[loudest]
        return points[kept]

    def _places(self, terms: Terms, pattern: Pattern, option: int, schedule: int) -> Array:
        """None if they are too close."""
        problem, model, pinned = self._problem, self._model, self._scorer.pinned.option
        diameter_m, points = problem.diameter_m[self._scorer.options.kind[option]], problem.places_of(pattern)
        points = clear_of_pinned(problem, points[on_land(model.ground, option, points)], diameter_m)
        costs = terms.prices.option_investment
        room = min(
            model.most - model.pinned,
            (terms.room.kw + 1e-6 - model.rated_kw[pinned].sum()) / model.rated_kw[option],
            max((terms.room.money - costs[pinned].sum()) / max(costs[option], 1e-9), model.fewest - model.pinned),
        )
        points = most_central(points, 1.5 * room)
        if not len(points) or KDTree(points @ problem.spacing.squeeze).query_pairs(
            problem.spacing.across_diameters * diameter_m
        ):
            return points[:0]
        return most_central(self._quiet_enough(points, option * model.lost.shape[1] + schedule), room)

    def _priced(self, terms: Terms, genes: Genes) -> tuple[float, float]:
        state = self._annealer.implant(terms, genes, genes.after(genes.size), 0)
        excess = self._annealer.excess(state) + 1e3 * max(self._model.fewest - genes.size, 0)
        return -round(excess, 2), self._annealer.value(terms, state)

    def _try(self, terms: Terms, pattern: Pattern, option: int, schedule: int) -> None:
        pattern = self._written(pattern, option)
        try:
            points = self._places(terms, pattern, option, schedule)
        except InputError:
            return
        if len(points) or self._model.pinned:
            pinned = self._scorer.pinned._replace(schedule=np.full(self._model.pinned, self._model.lost.shape[1] - 1))
            genes = pinned.joined(Genes.usual(points, option)._replace(schedule=np.full(len(points), schedule)))
            trial = _Trial(pattern, option, schedule, genes, self._priced(terms, genes))
            niche = pattern.kind, int((pattern.rotation_deg or 0) % (360 if pattern.is_fan else 180) // _SECTOR_DEG)
            if niche not in self._niches or trial.rank > self._niches[niche].rank:
                self._niches[niche] = trial

    def _ranked(self) -> list[_Trial]:
        return sorted(self._niches.values(), key=lambda trial: trial.rank, reverse=True)

    def _breed(self, terms: Terms, spent: float) -> None:
        random, model = self._random, self._model
        option, schedule = int(random.choice(model.offered)), int(random.integers(model.lost.shape[1]))
        if not self._niches or random.random() < 0.7 * (1 - spent) ** 2:
            self._try(terms, self._new(option), option, schedule)
            return
        parents = self._ranked()[: max(int(_PARENTS * (1 - spent) ** 2), 2)]
        parent, (retypes, reschedules) = parents[random.integers(len(parents))], random.random(2) < 0.1
        option, schedule = option if retypes else parent.option, schedule if reschedules else parent.schedule
        self._try(terms, self._mutated(parent.pattern), option, schedule)

    def _score_best(self) -> None:
        """Of the leaders, those that the exact model has not seen; and others, while too few of them comply."""
        compliant = sum(each.assessment.feasible for each in self.population.members)
        leaders = self._ranked()[: None if compliant < _LEAST_COMPLIANT else _LEAST_COMPLIANT]
        for trial in [each for each in leaders if each.genes.points.tobytes() not in self._scored][:_SCORED]:
            self._scored.add(trial.genes.points.tobytes())
            self._offer(child := self._scorer.child(trial.genes), trial.pattern)
            self._scorer.learn([child])

    def generations(self) -> Iterator[bool]:
        clock, annealer = self._clock, self._annealer
        for done in itertools.count():
            seconds, terms = clock.generation_s(done), self._scorer.terms(self.population.best)
            end, spent = time.monotonic() + seconds, min(clock.spent(done), 1)
            if (best := self.population.best) is not None:
                annealer.listen(annealer.implant(terms, best.genes, best.genes.after(best.genes.size), 0))
            self._niches = {
                key: each._replace(rank=self._priced(terms, each.genes)) for key, each in self._niches.items()
            }
            for trials in itertools.count():
                is_due = time.monotonic() > end if clock.is_timed else trials >= _TRIALS_PER_GENERATION
                if self._niches and (is_due or clock.is_stopped):
                    break
                if not self._niches and trials > 10 * _TRIALS_PER_GENERATION:
                    raise InputError(
                        "No place of the pattern is on buildable land. Shift it, or bring its places closer."
                    )
                self._breed(terms, spent)
            self._score_best()
            clock.note_overhead(seconds)
            yield clock.spent(done + 1) >= 1
