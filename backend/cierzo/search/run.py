"""A search from start to end."""

import statistics
from collections.abc import Callable

from cierzo.assessment.assess import assess, study_layout
from cierzo.assessment.figures import Assessment, Progress
from cierzo.search.budget import Budget, Clock
from cierzo.search.diagnosis import blocked_by, noise_bars_all_land
from cierzo.search.hybrid import Hybrid
from cierzo.search.objective import figure
from cierzo.study.problem import Problem

Report = Callable[[Progress, Assessment | None], object]


def _report(problem: Problem, report: Report, generation: int, clock: Clock, ranked: list[Assessment]) -> None:
    compliant = [assessment for assessment in ranked if assessment.feasible]
    figures = [value for assessment in compliant if (value := figure(problem, assessment)) is not None]
    best, mean = (figures[0], statistics.fmean(figures)) if figures else (None, None)
    progress = Progress(generation=generation, elapsed_s=round(clock.elapsed_s, 3), best=best, mean=mean)
    report(progress, compliant[0] if compliant else None)


def _search_layouts(problem: Problem, clock: Clock, seed: int, threads: int, report: Report) -> Assessment:
    hybrid = Hybrid(problem, seed)
    if problem.study.layout:
        hybrid.adopt(study_layout(problem))
    for generation in hybrid.generations(clock, threads):
        ranked = [member.assessment for member in hybrid.population.members]
        _report(problem, report, generation, clock, ranked)
        if generation == 3 and not ranked[0].feasible and noise_bars_all_land(hybrid.model):
            break
    return ranked[0]


def search(problem: Problem, budget: Budget, seed: int, threads: int, report: Report) -> Assessment:
    """The best layout found, which has passed the independent check of every limit."""
    clock = Clock(budget)
    if problem.study.search.mode == "network":
        best = assess(problem, study_layout(problem))
        _report(problem, report, 1, clock, [best])
    else:
        best = _search_layouts(problem, clock, seed, threads, report)
    if not best.feasible:
        raise blocked_by(problem, best)
    return best
