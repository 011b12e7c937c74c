"""What can be done with a study. The Python API, the command line and the workers all come through here."""

import os
import random
from collections.abc import Callable

from cierzo.assessment.assess import assess_study, study_layout
from cierzo.assessment.energy import layout_energy
from cierzo.assessment.figures import Assessment
from cierzo.assessment.search_figures import Step, TradeOff
from cierzo.assessment.stored_network import network_of, placements_of
from cierzo.energy.annual import AnnualEnergy
from cierzo.errors import InputError
from cierzo.formats.resolve import problem_of
from cierzo.search.budget import Budget, default_seconds
from cierzo.search.patterns import laid_out
from cierzo.search.run import search
from cierzo.search.trade_offs import search_trade_offs, varied
from cierzo.search.warm_up import warm_up
from cierzo.study.document import Study


def annual_energy(study: Study, *, threads: int | None = None) -> AnnualEnergy:
    """The energy of the study's layout with and without wakes, and nothing else. By default it uses every core."""
    if threads is not None and threads < 1:
        raise InputError(f"threads must be above 0, not {threads}.")
    problem = laid_out(problem_of(study, with_terrain=not study.layout))
    return layout_energy(problem, study_layout(problem), threads or usable_cores())


def evaluate(study: Study) -> Assessment:
    """Every figure of the study's layout. A layout that breaks limits is still scored, and lists them."""
    return assess_study(laid_out(problem_of(study)))


def usable_cores() -> int:
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def optimise(
    study: Study,
    *,
    seconds: float | None = None,
    seed: int | None = None,
    threads: int | None = None,
    generations: int | None = None,
    trade_offs: bool = False,
    on_generation: Callable[[Step, Assessment | None], object] | None = None,
    should_stop: Callable[[], bool] | None = None,
) -> Assessment:
    """Search for the best layout that keeps every limit, or raise `NoCompliantLayoutError`.

    The search runs for `seconds` (30 by default), or for a number of `generations`, in which case a `seed` repeats it
    exactly. With `trade_offs` (120 s by default), the result also lists the best layouts for other noise margins and
    numbers of turbines. After each generation, `on_generation` gets the progress and the best assessment so far, if
    there is one. When `should_stop` returns true, the best so far is returned.
    """
    if seconds is not None and generations is not None:
        raise InputError("Give either seconds or generations.")
    for name, value in (("seconds", seconds), ("threads", threads), ("generations", generations)):
        if value is not None and not 0 < value < 1e9:
            raise InputError(f"{name} must be above 0, not {value}.")
    if seed is not None and seed < 0:
        raise InputError(f"seed must be 0 or more, not {seed}.")
    problem = problem_of(study)
    warm_up(study.wake.model, study.search.method)
    return (search_trade_offs if trade_offs else search)(
        problem,
        Budget(seconds or default_seconds(trade_offs), generations, should_stop or (lambda: False)),
        seed=random.randrange(2**31) if seed is None else seed,
        threads=threads or usable_cores(),
        report=on_generation or (lambda progress, best: None),
    )


def with_result(study: Study, assessment: Assessment) -> Study:
    """A copy of the study that holds an assessment's layout and network, and so evaluates to the same figures."""
    built = {"layout": placements_of(assessment), "network": network_of(assessment), "pattern": assessment.pattern}
    return study.model_copy(update=built)


def with_trade_off(study: Study, point: TradeOff) -> Study:
    """A copy of the study with that point's limit, layout and network."""
    changed = varied(study, point.against, point.setting)
    return changed.model_copy(update={"layout": point.layout, "network": point.network})
