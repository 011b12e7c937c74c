"""The PDF report of an operating plant: the settlement first, and then what it rests on."""

from collections.abc import Iterator

import numpy as np

from cierzo.notices import node_label
from cierzo.plant.empirical import SECTOR_DEG
from cierzo.plant.figures import Check, Curtailment, Data, PlantFigures
from cierzo.plant.outcome import Outcome
from cierzo.reports.blocks import Block, heading, key_figures, note, paragraph, picture, settings, table
from cierzo.reports.drawing import house_style
from cierzo.reports.language import NONE, Voice
from cierzo.reports.pdf import typeset
from cierzo.reports.plant import charts

_MOST_EVENTS = 600
_FLOW_MS = 8


def _months(settled: Curtailment, say: Voice) -> Block:
    keys = ("events", "hours", "delivered_mwh", "curtailed_mwh")
    values = np.array([[getattr(month, key) for key in keys] for month in settled.months])
    named = zip([*(month.month for month in settled.months), say("plant.total")], [*values, values.sum(0)], strict=True)
    columns = [("month", ""), ("events", ""), ("hours", "h"), ("delivered", "MWh"), ("curtailed", "MWh")]
    rows = [[name, say.fixed(row[0]), *(say.fixed(each, 1) for each in row[1:])] for name, row in named]
    return table([(say(f"plant.{key}"), unit) for key, unit in columns], rows, total=True)


def _summary(figures: PlantFigures, say: Voice) -> Iterator[Block]:
    settled, data, check = figures.curtailment, figures.data, figures.check
    possible_mwh = settled.curtailed_mwh + settled.delivered_mwh
    yield paragraph(say("plant.lead", mw=figures.rated_kw / 1000, first=str(data.first_day), last=str(data.last_day)))
    yield key_figures(
        [
            (say("plant.curtailed"), say.fixed(settled.curtailed_mwh, 1), "MWh"),
            (say("plant.share"), say.fixed(100 * settled.curtailed_mwh / possible_mwh if possible_mwh else 0, 2), "%"),
            (say("plant.delivered"), say.fixed(settled.delivered_mwh), "MWh"),
            (say("plant.error"), say.fixed(check.theoretical.mean_absolute if check else None, 2), "%"),
        ]
    )
    if figures.warnings:
        yield note(say("bear_in_mind"), map(say.notice, figures.warnings))
    yield heading(say("plant.by_month"))
    if settled.curtailed_mwh:
        yield picture(charts.by_month(figures, say), say("plant.by_month.chart"))
    yield _months(settled, say)


def _events(outcome: Outcome, say: Voice) -> Iterator[Block]:
    events = outcome.figures.curtailment.events
    yield heading(say("plant.by_event"))
    if not events:
        yield paragraph(say("plant.no_events"), leads=False)
        return
    largest = max(events, key=lambda event: event.curtailed_mwh)
    yield picture(
        charts.around(largest, outcome.course, say), say("plant.largest", mwh=round(largest.curtailed_mwh, 1))
    )
    if len(events) > _MOST_EVENTS:
        yield paragraph(say("plant.first_events", count=_MOST_EVENTS, all=len(events)))
    columns = [
        ("start", "UTC" * largest.start.endswith(("Z", "+00:00"))),
        ("hours", "h"),
        ("unknown", "h"),
        ("setpoint", "MW"),
        ("factor", ""),
    ]
    columns += [("delivered", "MWh"), ("curtailed", "MWh")]
    rows = [
        [
            each.start[:16].replace("T", " "),
            say.fixed(each.hours, 1),
            say.fixed(each.unknown_hours, 1) if each.unknown_hours else NONE,
            say.fixed(each.setpoint_kw / 1000, 2),
            say.fixed(each.short_term_factor, 3),
            say.fixed(each.delivered_mwh, 2),
            say.fixed(each.curtailed_mwh, 2),
        ]
        for each in events[:_MOST_EVENTS]
    ]
    yield table([(say(f"plant.{key}"), unit) for key, unit in columns], rows)


def _data(data: Data, say: Voice) -> Iterator[Block]:
    yield heading(say("plant.data"))
    counts = {key: getattr(data, key) for key in ("rows", "untimed_rows", "repeated_rows", "impossible_values")}
    facts = [(say("plant.rows"), say("plant.counts", **counts))]
    facts += [(say(f"plant.column.{key}"), name) for key, name in data.columns.items()]
    facts += [(say("plant.turbines"), ", ".join(data.turbines))] * bool(data.turbines)
    facts += [(say("plant.station"), say("plant.nacelle", name=data.nacelle or ""))] * bool(data.nacelle)
    yield settings([*facts, (say("plant.availability"), f"{say.fixed(data.availability_percent, 1)} %")])
    steps = {"free": data.free_steps, **data.dropped, "all": data.steps}
    yield table(
        [(say("plant.steps", minutes=data.step_minutes), ""), (say("plant.number"), ""), (say("plant.part"), "%")],
        ([say(f"plant.steps.{key}"), say.fixed(n), say.fixed(100 * n / data.steps, 1)] for key, n in steps.items()),
        total=True,
    )


def _check(check: Check | None, say: Voice) -> Iterator[Block]:
    yield heading(say("plant.check"))
    if check is None:
        yield paragraph(say("plant.no_check"), leads=False)
        return
    figures = {"steps": check.steps, "percent": round(check.coverage_percent, 1)}
    yield paragraph(f"{say(f'plant.held_back.{check.held_back}')} {say('plant.check.lead', **figures)}")
    models = {key: errors for key in ("empirical", "theoretical", "binned") if (errors := getattr(check, key))}
    yield table(
        [("", ""), *((say(f"plant.{key}"), "%") for key in ("mean_absolute", "root_mean_square", "bias"))],
        ([say(f"plant.{key}"), *(say.fixed(value, 2) for _, value in errors)] for key, errors in models.items()),
    )
    yield picture(charts.agreement(check, say), say("plant.check.chart"))


def _models(outcome: Outcome, say: Voice) -> Iterator[Block]:
    figures, last = outcome.figures, outcome.figures.calibrations[-1].parameters
    yield heading(say("plant.empirical"))
    yield paragraph(say("plant.empirical.how"))
    yield picture(charts.validity(figures, say), say("plant.validity"))
    yield heading(say("plant.theoretical"))
    yield paragraph(say("plant.theoretical.how"))
    keys = ("gamma_atmosphere", "alpha_terrain", "extraction", "station_factor", "loss_percent")
    yield table(
        [
            (say("plant.fitted_to"), ""),
            (say("plant.samples"), ""),
            *zip((say(f"plant.{key}") for key in keys), ("γ", "α", "f", "η", "%"), strict=True),
        ],
        (
            [
                f"{n.first_day} – {n.last_day}",
                say.fixed(n.samples),
                *(say.fixed(getattr(n.parameters, k), 3) for k in keys),
            ]
            for n in figures.calibrations
        ),
    )
    factors = "; ".join(f"{node_label(n)}\u00a0{say.fixed(each, 3)}" for n, each in enumerate(last.turbine_factors))
    yield paragraph(say("plant.turbine_factors", factors=factors), leads=False)
    direction_deg = SECTOR_DEG * int(np.sum(figures.samples, axis=1).argmax())
    caption = say("plant.flow", direction=direction_deg, speed=_FLOW_MS)
    yield picture(charts.flow_map(outcome.model, direction_deg, _FLOW_MS, say), caption)
    if last.curves:
        yield heading(say("plant.curves"), 2)
        yield paragraph(say("plant.curves.how"))
        yield table(
            [(say("map.turbine"), ""), ("Cp", ""), ("P0", "kW"), (say("plant.gustiness"), "")],
            (
                [n, say.fixed(c.cp, 3), say.fixed(c.friction_kw), say.fixed(c.gustiness, 3)]
                for n, c in last.curves.items()
            ),
        )
        yield picture(charts.curves(figures, say), say("plant.curves.chart"))


def plant_pdf(outcome: Outcome, say: Voice) -> bytes:
    figures = outcome.figures
    with house_style():
        blocks = [*_summary(figures, say), *_events(outcome, say), *_data(figures.data, say)]
        blocks += [*_check(figures.check, say), *_models(outcome, say)]
    blocks += [heading(say("plant.method")), paragraph(say("plant.method.how"), leads=False)]
    return typeset(figures.name, say("plant.title"), say, blocks)
