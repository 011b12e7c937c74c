"""`cierzo evaluate` and `cierzo optimise`."""

import json
import signal
import sys
import threading
from argparse import Namespace
from collections.abc import Sequence

from rich.console import Console
from rich.progress import BarColumn, TaskProgressColumn, TextColumn
from rich.progress import Progress as ProgressBar

from cierzo import operations
from cierzo.assessment.figures import Assessment
from cierzo.assessment.search_figures import History, Progress, Step
from cierzo.cli import folder
from cierzo.cli.printout import print_assessment
from cierzo.errors import NoCompliantLayoutError
from cierzo.formats.resolve import problem_of
from cierzo.formats.study_file import load_study, write_study
from cierzo.reports.blocks import Subject
from cierzo.reports.downloads import DOWNLOAD_NAMES, render
from cierzo.reports.language import Voice
from cierzo.search.budget import default_seconds
from cierzo.study.document import Study


def write_out(arguments: Namespace, study: Study, assessment: Assessment, steps: Sequence[Step] = ()) -> None:
    if arguments.out is None:
        return
    study, history = operations.with_result(study, assessment), History.of(steps)
    # The study goes first, so the layout is safe whatever happens to a report.
    folder.write(arguments.out, write_study(study, reserved=DOWNLOAD_NAMES))
    others = {f"{n.against}-{n.setting:g}": operations.with_trade_off(study, n) for n in assessment.trade_offs or []}
    for rank, member in enumerate(history.population[1:], 2):
        others[f"population-{rank}"] = study.model_copy(update={"layout": member.layout, "network": member.network})
    for stem, other in others.items():
        folder.write(arguments.out, {f"{stem}.yaml": write_study(other, reserved=DOWNLOAD_NAMES)["study.yaml"]})
    subject = Subject(problem_of(study), assessment, Voice(arguments.language), history)
    for name in DOWNLOAD_NAMES:
        folder.write(arguments.out, {name: render(name, subject)})
    print(f"Wrote report.pdf, study.yaml, the tables and the maps to {arguments.out}", file=sys.stderr)


def _deliver(arguments: Namespace, study: Study, assessment: Assessment, steps: Sequence[Step] = ()) -> None:
    if arguments.json:
        print(json.dumps(assessment.model_dump(), indent=2), flush=True)
    else:
        print_assessment(study.name, assessment)
    write_out(arguments, study, assessment, steps)


def evaluate(arguments: Namespace) -> None:
    study = load_study(arguments.study)
    _deliver(arguments, study, operations.evaluate(study))


def _standing(study: Study, progress: Progress, best: Assessment | None) -> str:
    if best is None or progress.best is None:
        return f"generation {progress.generation}: no compliant layout yet"
    money = study.finance.currency
    figure = {
        "npv": f"NPV {progress.best / 1e6:,.2f} million {money}",
        "energy": f"{progress.best:,.3f} GWh",
        "lcoe": f"LCOE {progress.best:,.2f} {money}/MWh",
    }[study.search.objective]
    figure += "" if progress.gap_percent is None else f"; the model's gap is {progress.gap_percent:,.2f} %"
    figure += f"; {len(best.trade_offs)} trade-offs" if best.trade_offs else ""
    return f"generation {progress.generation}: {len(best.turbines)} turbines, {figure}"


def _search(arguments: Namespace, study: Study, history: list[Step]) -> Assessment:
    """Optimise behind a progress bar. The first Ctrl-C stops the search and keeps its best layout."""
    console, stop = Console(stderr=True), threading.Event()
    columns = BarColumn(), TaskProgressColumn(), TextColumn("{task.description}", markup=False)
    bar = ProgressBar(*columns, console=console, transient=True, disable=not console.is_terminal)
    task = bar.add_task("loading the kernels; the first time, compiling them takes about half a minute", total=None)

    def show(progress: Step, best: Assessment | None) -> None:
        history.append(progress)
        done = progress.generation if arguments.generations else progress.elapsed_s
        total, standing = (
            arguments.generations or arguments.seconds or default_seconds(arguments.trade_offs),
            _standing(study, progress, best),
        )
        bar.update(task, total=total, completed=done, description=standing)
        if not console.is_terminal:
            print(f"{min(done / total, 1):4.0%}  {standing}", file=sys.stderr)

    def interrupt(*details: object) -> None:
        if stop.is_set() or not history:
            raise KeyboardInterrupt
        stop.set()

    previous = signal.signal(signal.SIGINT, interrupt)
    try:
        with bar:
            options = {
                key: getattr(arguments, key) for key in ("seconds", "seed", "threads", "generations", "trade_offs")
            }
            return operations.optimise(study, **options, on_generation=show, should_stop=stop.is_set)
    finally:
        signal.signal(signal.SIGINT, previous)


def optimise(arguments: Namespace) -> None:
    study = load_study(arguments.study)
    history: list[Step] = []
    if arguments.method:
        study.search.method = arguments.method
    if arguments.out is not None:
        folder.prepare(arguments.out)
    try:
        best = _search(arguments, study, history)
    except NoCompliantLayoutError as error:
        if arguments.json:
            blocked = {"kind": error.limit, "message": str(error), "details": {}, "turbines": []}
            print(json.dumps({"feasible": False, "violations": [blocked]}, indent=2))
        raise
    _deliver(arguments, study, best, history)
