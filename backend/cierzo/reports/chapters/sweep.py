"""A sweep's charts and table."""

from collections.abc import Iterator

import numpy as np

from cierzo.assessment.summary_figures import Sweep
from cierzo.reports.blocks import Block, Subject, heading, note, paragraph, picture
from cierzo.reports.drawing import BLUE, VERMILION, as_svg, new_figure, plain_axes
from cierzo.reports.summaries import measures, summary_table

_CHARTED = ("efficiency_percent", "npv", "irr", "lcoe_per_mwh", "payback_years", "turbulence_percent")
_UNITS = {"spacing": "D", "rotation": "°", "hub_height": "m"}
_MOST_NAMES = 12


def _charts(subject: Subject, sweep: Sweep) -> bytes:
    say, figure, is_named = subject.say, new_figure(4.0), sweep.over == "turbine"
    x = np.arange(1, len(sweep.points) + 1) if is_named else np.array([each.value for each in sweep.points])
    breaks = np.array([each.violation is not None for each in sweep.points])
    label = ", ".join(filter(None, [say(f"sweep.{sweep.over}"), _UNITS.get(sweep.over)]))
    for number, measure in enumerate(measures(subject, _CHARTED), 1):
        axes = plain_axes(figure.add_subplot(2, 3, number), say, label, f"{measure.label}, {measure.unit}")
        y = np.array([measure.of(each.summary) for each in sweep.points], dtype=float)
        axes.plot(x, y, linestyle="none" if is_named else "-", color=BLUE)
        axes.plot(x[~breaks], y[~breaks], "o", color=BLUE, markersize=3.5)
        axes.plot(x[breaks], y[breaks], "x", color=VERMILION, markersize=5.5, markeredgewidth=1.4)
        if np.isnan(y).all():
            axes.set_yticks([])
        elif np.nanmax(y) - np.nanmin(y) < 10.0**-measure.decimals:
            axes.set_ylim(np.round(np.nanmean(y) + np.array([-2, 2]) * 10.0**-measure.decimals, measure.decimals))
        if is_named:
            axes.set(xticks=x[:: len(x) // _MOST_NAMES + 1], xlim=(0.5, len(x) + 0.5))
    return as_svg(figure)


def blocks(subject: Subject) -> Iterator[Block]:
    say, sweep = subject.say, subject.assessment.sweep
    if sweep is None:
        return
    yield heading(say("sweep.title"))
    yield paragraph(f"{say(f'sweep.how.{sweep.over}' + '.pattern' * sweep.of_pattern)} {say('sweep.lead')}")
    yield picture(_charts(subject, sweep), say("sweep.chart"))
    named = [
        (f"({number}) {each.value}" if isinstance(each.value, str) else say.brief(each.value), each.summary)
        for number, each in enumerate(sweep.points, 1)
    ]
    first = say(f"sweep.{sweep.over}"), _UNITS.get(sweep.over, "")
    yield summary_table(subject, first, named, ("turbines", "net_gwh", *_CHARTED))
    broken = [
        f"{name}: {say.notice(n.violation)}" for (name, _), n in zip(named, sweep.points, strict=True) if n.violation
    ]
    if broken:
        yield note(say("sweep.broken"), broken)
