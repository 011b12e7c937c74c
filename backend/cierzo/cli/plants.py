"""`cierzo plant`."""

import sys
from argparse import Namespace
from pathlib import Path
from typing import Any, get_args

from rich.console import Console
from rich.progress import Progress
from rich.table import Table

from cierzo.cli import folder
from cierzo.errors import InputError
from cierzo.formats.files import Files
from cierzo.formats.plant_model import read_model, write_model
from cierzo.formats.study_file import read_local_study
from cierzo.operating import apply_model, fit_plant
from cierzo.operations import usable_cores
from cierzo.plant.figures import PlantFigures
from cierzo.plant.outcome import Outcome
from cierzo.plant.plan import PlantPlan, PlantSeries
from cierzo.reports.language import Voice
from cierzo.reports.plant.downloads import PlantDownloadName, render_plant, steps_table
from cierzo.reports.tables import as_csv
from cierzo.study.document import StudyDraft, parse

_MOST_EVENTS = 15


def _reading(arguments: Namespace) -> dict[str, Any]:
    keys = {key: getattr(arguments, key) for key in ("series", "dates", "logging", "nacelle")}
    return keys | {"columns": dict(arguments.column), "units": dict(arguments.unit)}


def _table(headings: list[str], rows: list[list[str]]) -> Table:
    table = Table(headings[0], box=None)
    for heading in headings[1:]:
        table.add_column(heading, justify="right")
    for row in rows:
        table.add_row(*row)
    return table


def _fit_tables(figures: PlantFigures) -> list[Table]:
    data, check, say = figures.data, figures.check, Voice("en")
    steps = [[say(f"plant.steps.{key}"), f"{n:,}"] for key, n in {"free": data.free_steps, **data.dropped}.items()]
    keys = ("gamma_atmosphere", "alpha_terrain", "extraction", "station_factor", "loss_percent")
    fits = [
        [f"{n.first_day} to {n.last_day}", *(f"{getattr(n.parameters, k):.3f}" for k in keys)]
        for n in figures.calibrations
    ]
    errors = [
        [say(f"plant.{key}"), *(f"{value:.2f}" for _, value in own)]
        for key in ("empirical", "theoretical", "binned")
        if (own := getattr(check, key, None))
    ]
    return [
        _table([f"Steps of {data.step_minutes:g} minutes", "Number"], steps),
        _table(["Fitted to", "γ", "α", "f", "Station", "Loss, %"], fits),
        *[_table(["Error when held back, % of rating", "Absolute", "RMS", "Bias"], errors)] * bool(errors),
    ]


def _settlement_tables(figures: PlantFigures) -> list[Table]:
    settled = figures.curtailment
    largest = sorted(settled.events, key=lambda event: -event.curtailed_mwh)[:_MOST_EVENTS]
    events = [[n.start, f"{n.hours:.1f}", f"{n.short_term_factor:.3f}", f"{n.curtailed_mwh:,.2f}"] for n in largest]
    months = [[n.month, str(n.events), f"{n.delivered_mwh:,.1f}", f"{n.curtailed_mwh:,.2f}"] for n in settled.months]
    months.append(["Total", str(len(settled.events)), f"{settled.delivered_mwh:,.1f}", f"{settled.curtailed_mwh:,.2f}"])
    return [
        *[_table(["Largest events", "Hours", "Factor", "Curtailed, MWh"], events)] * bool(events),
        _table(["Month", "Events", "Delivered, MWh", "Curtailed, MWh"], months),
    ]


def _deliver(arguments: Namespace, outcome: Outcome, tables: list[Table]) -> None:
    if arguments.json:
        print(outcome.figures.model_dump_json(indent=2), flush=True)
    else:
        console, data = Console(markup=False, highlight=False, emoji=False), outcome.figures.data
        counts = data.model_dump(include={"rows", "untimed_rows", "repeated_rows", "impossible_values"})
        console.print(f"{outcome.figures.name}, {data.first_day} to {data.last_day}")
        console.print(f"Columns: {', '.join(f'{key} = {name}' for key, name in data.columns.items())}")
        console.print(f"Rows: {Voice('en')('plant.counts', **counts)}")
        for table in tables:
            console.print("", table)
        for warning in outcome.figures.warnings:
            console.print(f"\nNote: {warning.message}")
    if arguments.report is not None:
        for name in get_args(PlantDownloadName):
            if name != "model.json":
                folder.write(arguments.report, {name: render_plant(name, outcome, Voice(arguments.language))})
        print(f"Wrote operation.pdf and the tables to {arguments.report}", file=sys.stderr)


def _fit(arguments: Namespace, files: Files) -> None:
    try:
        x, y = map(float, arguments.station.split(","))
    except ValueError:
        raise InputError(f'--station is X,Y in the study\'s coordinates, not "{arguments.station}".') from None
    known = {key: getattr(arguments, key) for key in ("monthly", "limit_kw", "loss_percent")}
    plan = parse(PlantPlan, _reading(arguments) | known | {"station": [x, y]})
    study, console = read_local_study(StudyDraft, arguments.study), Console(stderr=True)
    folder.prepare(arguments.out.parent)
    with Progress(console=console, transient=True, disable=not console.is_terminal) as bar:
        task = bar.add_task("Calibrating", total=1)
        outcome = fit_plant(study, plan, files, usable_cores(), lambda share, _: bar.update(task, completed=share))
    folder.write(arguments.out.parent, {arguments.out.name: write_model(outcome.model)})
    _deliver(arguments, outcome, _fit_tables(outcome.figures))


def plant(arguments: Namespace) -> None:
    files = Files.in_folder(Path.cwd())
    if arguments.action == "fit":
        return _fit(arguments, files)
    model = files.read(str(arguments.model), read_model)
    outcome = apply_model(model, parse(PlantSeries, _reading(arguments)), files, usable_cores())
    if arguments.action == "curtailment":
        return _deliver(arguments, outcome, _settlement_tables(outcome.figures))
    print(as_csv(steps_table(outcome, ["time", "empirical_kw", "theoretical_kw"])).decode().replace("\r", ""), end="")
    return None
