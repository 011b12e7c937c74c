"""What one more dB would be worth at the receptors that bind a search's best layout."""

from concurrent.futures import ThreadPoolExecutor

import numpy as np

from cierzo.assessment.figures import Assessment
from cierzo.assessment.noise import tightest
from cierzo.search.anneal import seed_thread
from cierzo.search.annealer import Annealer
from cierzo.search.breeding import spares
from cierzo.search.budget import Budget, Clock
from cierzo.search.listening import Listening, front_rows
from cierzo.search.objective import npv_per_investment
from cierzo.search.population import Individual
from cierzo.search.scoring import Scorer

_SWEEPS, _MOST_PAIRS = 300, 40_000


def decibel_worths(scorer: Scorer, best: Individual, threads: int) -> dict[int, float]:
    """In NPV, by receptor. The layout is reheated with that limit eased, gently and then with more turbines."""
    problem, model, genes, search = scorer.problem, scorer.model, best.genes, scorer.problem.study.search
    if not (binding := tightest(best.assessment.noise)) or not best.assessment.feasible:
        return {}
    offered = np.unique(genes.option) if search.one_type else model.offered
    terms, clock = scorer.terms(best)._replace(offered=offered), Clock(Budget(generations=1))
    listening = Listening(problem, scorer.options, model.ears, front_rows(model))

    def settled(receptor: int, more: int) -> float:
        seed_thread(more)
        annealer = Annealer(model, listening.eased(receptor), clock)
        state = annealer.implant(terms, genes, spares(model, genes, np.random.default_rng(0)), genes.size + more)
        annealer.listen(state)
        visits = min(_SWEEPS * genes.size, _MOST_PAIRS / genes.size) / 2
        if more:
            # The newcomers would be sent away before they had found their places.
            annealer.model = annealer.model._replace(fewest=int(state.turbines.size[0]))
            annealer.cool(terms, state, 1.5, 0.3, visits)
            annealer.model = annealer.model._replace(fewest=model.fewest)
        annealer.cool(terms, state, 0.3 if more else 0.05, 0.002, visits)
        return annealer.value(terms, state)

    with ThreadPoolExecutor(threads, thread_name_prefix="search") as pool:
        values = list(
            pool.map(settled, np.repeat([-1, *binding], 2).tolist(), [0, 1 + genes.size // 8] * (len(binding) + 1))
        )
    base, *eased = np.reshape(values, (-1, 2)).max(axis=1).tolist()
    per_investment = npv_per_investment(problem, best.assessment)
    return {index: max(value - base, 0) * per_investment for index, value in zip(binding, eased, strict=True)}


def with_worths(assessment: Assessment, worths: dict[int, float]) -> Assessment:
    if not worths:
        return assessment
    noise = assessment.noise.model_copy(deep=True)
    for index, worth in worths.items():
        noise.receptors[index].npv_per_db = max(worth, noise.receptors[index].npv_per_db or 0)
    return assessment.model_copy(update={"noise": noise})
