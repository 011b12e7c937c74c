"""Shadow flicker: its map, each dwelling's hours, the worst ones' calendars, and the stops."""

from collections.abc import Iterator

import numpy as np

from cierzo.assessment.figures import ShadedReceptor
from cierzo.assessment.flicker import calendar_at, place_of, reach_m
from cierzo.notices import node_label
from cierzo.reports.blocks import Block, Subject, heading, left_out, paragraph, picture, table
from cierzo.reports.drawing import SERIES, as_svg, new_figure, plain_axes
from cierzo.reports.sight_maps import flicker_hours_map

_MOST_CALENDARS = 6
_MONTH_STARTS = np.cumsum([1, 31, 28, 31, 30, 31, 30, 31, 31, 30, 31, 30])


def _calendars(subject: Subject, shaded: list[tuple[int, ShadedReceptor]]) -> bytes:
    say, problem, rows = subject.say, subject.problem, (len(shaded) + 1) // 2
    figure, layout = new_figure(1.75 * rows), problem.layout_of(subject.assessment.turbines)
    for place, (index, receptor) in enumerate(shaded, 1):
        axes = plain_axes(figure.add_subplot(rows, min(len(shaded), 2), place), say, "", say("flicker.hour"))
        spells = calendar_at(problem, layout, receptor.position)
        for rank, turbine in enumerate(sorted({spell.turbine for spell in spells})):
            day, start, end = np.array(
                [(n.day, n.start_minute, n.end_minute) for n in spells if n.turbine == turbine]
            ).T
            axes.vlines(day, start / 60, end / 60, SERIES[rank % len(SERIES)], linewidth=0.8, label=node_label(turbine))
        axes.set(xlim=(0, 366), ylim=(0, 24), yticks=range(0, 25, 6), title=f"R{index + 1} {receptor.name[:40]}")
        axes.set_xticks(_MONTH_STARTS + 15, say("flicker.months").split())
        axes.legend(
            loc="lower center",
            ncols=8,
            fontsize=5.5,
            handlelength=0.8,
            handletextpad=0.4,
            columnspacing=0.7,
            borderaxespad=0,
        )
    return as_svg(figure)


def blocks(subject: Subject) -> Iterator[Block]:
    say, flicker, place = subject.say, subject.assessment.flicker, place_of(subject.problem)
    if flicker is None or place is None or not subject.assessment.turbines:
        reason = "flicker.no_latitude" if subject.assessment.turbines else "no_turbines"
        yield from left_out(say("flicker.title"), say(reason))
        return
    settings, over = subject.problem.study.flicker, [n for n, each in enumerate(flicker.receptors) if each.is_over]
    reach = {"sun": settings.min_sun_deg, "reach": round(reach_m(subject.problem).max()), "height": settings.height_m}
    limits = {"hours": flicker.max_hours_year, "minutes": flicker.max_minutes_day}
    verdict = say("flicker.over" if over else "flicker.within", over=len(over), count=len(flicker.receptors), **limits)
    loss = sum(each.percent for each in subject.assessment.energy.losses if each.name == "flicker")
    mode = say(f"flicker.{flicker.mode}", loss=say.fixed(loss, 3), sunshine=settings.sunshine_percent)
    yield heading(say("flicker.title"))
    found = f"{verdict} {mode}" if flicker.receptors else say("flicker.nobody")
    yield paragraph(f"{found} {say('flicker.lead', **reach)}")
    yield picture(flicker_hours_map(subject), say("flicker.map"))
    rows = [
        [f"R{number}", each.name, say.fixed(each.hours_year, 1), say.fixed(each.minutes_day), say.fixed(each.days)]
        for number, each in enumerate(flicker.receptors, 1)
    ]
    if rows:
        columns = [("", ""), (say("noise.receptor"), ""), (say("flicker.year"), "h"), (say("flicker.day"), "min")]
        yield table([*columns, (say("flicker.days"), "")], rows, text_columns=2, marked=over)
    shaded = sorted(
        (each for each in enumerate(flicker.receptors) if each[1].days), key=lambda each: -each[1].hours_year
    )
    if shaded:
        offset = say.fixed(place.utc_offset_hours, 1 if place.utc_offset_hours % 1 else 0, sign=True)
        yield picture(_calendars(subject, shaded[:_MOST_CALENDARS]), say("flicker.calendars", offset=offset))
    if stopped := [[node_label(n), say.fixed(hours, 1)] for n, hours in enumerate(flicker.stopped_hours) if hours]:
        yield table([(say("map.turbine"), ""), (say("flicker.stopped"), "h")], stopped)
