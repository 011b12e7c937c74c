"""A trade-off run: the best layout, and then the best with more noise margin and with other numbers of turbines."""

import math
from collections.abc import Iterator
from dataclasses import replace

from cierzo.assessment.figures import Assessment
from cierzo.assessment.search_figures import Against, Step, TradeOff
from cierzo.assessment.stored_network import network_of, placements_of
from cierzo.errors import InputError, NoCompliantLayoutError
from cierzo.search.budget import Budget, Clock
from cierzo.search.run import Report, Run
from cierzo.study.document import Study
from cierzo.study.problem import Problem
from cierzo.study.search import MAX_TURBINES, Search
from cierzo.works.design import Designer

_FIRST_SHARE = 0.25
_MORE_DB, _FEWER, _MORE = (1, 2, 3, 4, 6), (0.9, 0.8, 0.6, 0.4), (1.1, 1.2)


def check_trade_offs(search: Search) -> None:
    if search.mode == "network" or search.objective != "npv":
        raise InputError("A trade-off run compares layouts by their NPV. Set the aim to NPV, and let turbines move.")


def varied(study: Study, against: Against, setting: float) -> Study:
    changes = (
        dict.fromkeys(("min_turbines", "max_turbines"), int(setting))
        if against == "turbines"
        else {"noise_margin_db": setting}
    )
    return study.model_copy(update={"search": study.search.model_copy(update=changes | {"method": "hybrid"})})


def _point(against: Against, setting: float, found: Assessment) -> TradeOff:
    return TradeOff(
        against=against,
        setting=setting,
        npv=found.finance.npv,
        turbines=len(found.turbines),
        capacity_mw=found.capacity_mw,
        net_gwh=found.energy.net_gwh,
        noise_margin_db=found.noise.worst_margin_db,
        layout=placements_of(found),
        network=network_of(found),
    )


def _paths(problem: Problem, best: Assessment) -> Iterator[tuple[Against, list[float]]]:
    """Each leads away from the best layout, so that every search can start from the one before."""
    count = len(best.turbines)
    if (margin_db := best.noise.worst_margin_db) is not None:
        yield "noise_margin", [float(db) for more in _MORE_DB if (db := math.floor(margin_db + 0.3) + more) <= 40]
    fewer = (min(round(share * count), count - step) for step, share in enumerate(_FEWER, 1))
    yield "turbines", [n for n in fewer if n >= max(len(problem.pinned), 1)]
    yield (
        "turbines",
        [n for step, share in enumerate(_MORE, 1) if (n := max(round(share * count), count + step)) <= MAX_TURBINES],
    )


def _front(points: list[TradeOff]) -> list[TradeOff]:
    """Without those margins that a larger one beats."""

    def is_beaten(own: TradeOff) -> bool:
        return any(
            n.against == own.against and n.npv > own.npv and (n.noise_margin_db or 0) >= (own.noise_margin_db or 0)
            for n in points
        )

    kept = [each for each in points if each.against == "turbines" or not is_beaten(each)]
    return sorted(kept, key=lambda each: (each.against, each.setting))


def search_trade_offs(
    problem: Problem, budget: Budget, seed: int, threads: int, report: Report, resumed: Assessment | None = None
) -> Assessment:
    """A `resumed` result keeps its layout and the points that it has."""
    check_trade_offs(problem.study.search)
    clock, designer, told = Clock(budget), Designer(problem), 0

    def tell(progress: Step, best: Assessment | None) -> None:
        nonlocal told
        told += 1
        report(progress.model_copy(update={"generation": told, "elapsed_s": round(clock.elapsed_s, 3)}), best)

    if resumed is None or resumed.trade_offs is None:
        best = Run(designer, clock.part(_FIRST_SHARE), seed, threads, tell).best()
        points = [_point("turbines", len(best.turbines), best)]
        points += [_point("noise_margin", problem.study.search.noise_margin_db, best)] * bool(best.noise.receptors)
    else:
        best, points = resumed, list(resumed.trade_offs)
    paths = list(_paths(problem, best))
    known = {(each.against, each.setting): each for each in points}
    left = sum((against, setting) not in known for against, settings in paths for setting in settings)

    def shown() -> Assessment:
        result = best.model_copy(update={"trade_offs": _front(list(known.values()))})
        tell(Step(generation=0, elapsed_s=0, best=best.finance.npv, mean=None), result)
        return result

    result = shown()
    for against, settings in paths:
        start = placements_of(best)
        for index, setting in enumerate(settings):
            if (against, setting) not in known and not clock.is_stopped:
                study = varied(problem.study, against, setting).model_copy(update={"layout": start, "network": None})
                run = Run(
                    designer.for_variant(replace(problem, study=study)),
                    clock.part(1 / max(left, 1)),
                    seed,
                    threads,
                    lambda *_: None,
                    prices_decibels=False,
                )
                try:
                    found = run.best()
                except NoCompliantLayoutError:
                    left -= len(settings) - index
                    break
                # One that was cut short would misstate the front.
                if not clock.is_stopped:
                    known[against, setting], left = _point(against, setting, found), left - 1
                    result = shown()
            start = known[against, setting].layout if (against, setting) in known else start
    return result
