"""Every export of a run on a plant, by its file name."""

from collections.abc import Sequence
from typing import Literal

from pydantic import BaseModel

from cierzo.formats.plant_model import write_model
from cierzo.plant.figures import Event, Month
from cierzo.plant.outcome import Outcome
from cierzo.reports.language import Voice
from cierzo.reports.tables import Table, as_csv

PlantDownloadName = Literal[
    "operation.pdf", "events.csv", "months.csv", "steps.csv", "power_curves.csv", "figures.json", "model.json"
]


def steps_table(outcome: Outcome, keys: Sequence[str]) -> Table:
    return [keys, *zip(*(getattr(outcome.course, key) for key in keys), strict=True)]


def _listed(rows: Sequence[BaseModel], kind: type[BaseModel], *first: str) -> Table:
    keys = list(dict.fromkeys([*first, *kind.model_fields]))
    return [keys, *([getattr(row, key) for key in keys] for row in rows)]


def _table(name: PlantDownloadName, outcome: Outcome) -> Table:
    figures = outcome.figures
    if name == "events.csv":
        return _listed(figures.curtailment.events, Event, "start", "end")
    if name == "months.csv":
        return _listed(figures.curtailment.months, Month, "month")
    if name == "steps.csv":
        return steps_table(outcome, list(type(outcome.course).model_fields))
    rows = [(c.turbine, *point) for c in figures.curves for point in zip(c.speed_ms, c.power_kw, strict=True)]
    return [["turbine", "speed_ms", "power_kw"], *rows]


def render_plant(name: PlantDownloadName, outcome: Outcome, say: Voice) -> bytes:
    if name == "model.json":
        return write_model(outcome.model)
    if name == "figures.json":
        return outcome.figures.model_dump_json(indent=2).encode()
    if name == "operation.pdf":
        from cierzo.reports.plant.report import plant_pdf  # matplotlib is slow to load.

        return plant_pdf(outcome, say)
    return as_csv(_table(name, outcome))
