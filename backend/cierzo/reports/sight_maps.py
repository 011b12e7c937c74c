"""The report's maps of what the neighbours get: shadow flicker, turbines in sight, and noise over its limits."""

from collections.abc import Sequence

import numpy as np

from cierzo.assessment.flicker import flicker_map
from cierzo.assessment.noise_maps import excess_map
from cierzo.assessment.visibility import visibility_map
from cierzo.reports.blocks import Subject
from cierzo.reports.drawing import HALO, INK, VERMILION
from cierzo.reports.map_sheet import MapSheet
from cierzo.reports.maps import draw_boundary, draw_homes, draw_turbines
from cierzo.reports.relief import shaded_relief
from cierzo.reports.web_image import (
    EXCESS_COLOURS,
    EXCESS_RANGE_DB,
    FLICKER_COLOURS,
    SIGHT_COLOURS,
    coloured,
    most_flicker_hours,
)
from cierzo.study.raster import Raster

_RING = {"marker": "o", "fillstyle": "none", "color": VERMILION, "markersize": 9, "path_effects": HALO}
_MOST_LABELS = 100


def _sheet(
    subject: Subject,
    grid: Raster,
    colours: Sequence[str],
    high: float,
    label: str,
    low: float = 0,
    extend: str = "neither",
) -> MapSheet:
    corners = np.array([[grid.x[0], grid.y[0]], [grid.x[-1], grid.y[-1]]])
    sheet = MapSheet(subject.problem.frame, corners + 0.07 * (corners[::-1] - corners), 4.3, subject.say)
    if (terrain := subject.problem.land.terrain) is not None:
        sheet.axes.imshow(shaded_relief(terrain), origin="lower", extent=terrain.extent, interpolation="bilinear")
    sheet.axes.imshow(
        coloured(grid.values, low, high, colours), origin="lower", extent=grid.extent, interpolation="bilinear"
    )
    sheet.colour_bar(colours, low, high, label, extend)
    draw_boundary(sheet, subject)
    draw_homes(sheet, subject)
    draw_turbines(sheet, subject, labelled=False)
    return sheet


def flicker_hours_map(subject: Subject) -> bytes:
    problem, say, flicker = subject.problem, subject.say, subject.assessment.flicker
    assert flicker is not None
    hours = flicker_map(problem, problem.layout_of(subject.assessment.turbines))
    sheet = _sheet(
        subject, hours, FLICKER_COLOURS, most_flicker_hours(flicker.max_hours_year), say("flicker.unit"), extend="max"
    )
    sheet.lines(
        hours.above(flicker.max_hours_year or 0.1).boundary,
        say("flicker.limit_line", hours=flicker.max_hours_year),
        color=INK,
        linewidth=0.4,
    )
    places = problem.frame.to_metres([each.position for each in flicker.receptors])
    sheet.points(places[[n for n, each in enumerate(flicker.receptors) if each.is_over]], say("map.too_loud"), **_RING)
    worst = np.argsort([-each.hours_year for each in flicker.receptors])[:_MOST_LABELS]
    sheet.labels(places[worst], [f"R{index + 1}" for index in worst], weight="bold")
    return sheet.svg()


def turbines_seen_map(subject: Subject) -> bytes:
    problem, say, views = subject.problem, subject.say, subject.assessment.viewpoints
    layout = problem.layout_of(subject.assessment.turbines)
    sheet = _sheet(subject, visibility_map(problem, layout), SIGHT_COLOURS, len(layout), say("sight.seen"))
    places = problem.frame.to_metres([view.position for view in views])
    over = [n for n, view in enumerate(views) if view.is_over]
    sheet.points(places, say("sight.viewpoint"), marker="^", color=INK, markeredgecolor="white", markersize=7)
    sheet.points(places[over], say("map.too_loud"), **_RING)
    sheet.labels(places, [f"V{index + 1}" for index in range(len(views))], weight="bold")
    return sheet.svg()


def noise_excess_map(subject: Subject) -> bytes:
    excess_db = excess_map(subject.problem, subject.assessment.turbines)
    label, receptors = subject.say("noise.excess"), subject.assessment.noise.receptors
    sheet = _sheet(subject, excess_db, EXCESS_COLOURS, EXCESS_RANGE_DB, label, -EXCESS_RANGE_DB, "both")
    places = subject.problem.frame.to_metres([each.position for each in receptors])
    worst = np.argsort([each.margin_db or 0 for each in receptors])[:_MOST_LABELS]
    sheet.labels(places[worst], [f"R{index + 1}" for index in worst], weight="bold")
    return sheet.svg()
