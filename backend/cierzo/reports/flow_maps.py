"""The report's maps of wind, wakes, efficiency, and the places that a search tried."""

from collections.abc import Sequence

import numpy as np
import shapely

from cierzo.assessment.fields import mean_speed_map, wakes_at
from cierzo.assessment.visits import visits_map
from cierzo.notices import node_label
from cierzo.reports.blocks import Subject
from cierzo.reports.drawing import GREY, INK
from cierzo.reports.map_sheet import MapSheet
from cierzo.reports.maps import draw_boundary, draw_neighbours, draw_turbines, new_sheet
from cierzo.reports.web_image import (
    DEEPEST_WAKE_PERCENT,
    VISIT_COLOURS,
    WAKE_COLOURS,
    WIND_COLOURS,
    coloured,
    speed_range_ms,
)
from cierzo.study.raster import Raster

_EFFICIENCY_COLOURS = ("#b03f00", "#f2b632", "#fdf0d5", "#84bfe3", "#0b6aa8")
_MOST_LABELS = 100


def _painted(
    subject: Subject, grid: Raster, colours: Sequence[str], low: float, high: float, label: str, extend: str = "neither"
) -> MapSheet:
    sheet = new_sheet(subject, 3.9, with_neighbours=False, relief=False)
    sheet.axes.imshow(
        coloured(grid.values, low, high, colours), origin="lower", extent=grid.extent, interpolation="bilinear"
    )
    sheet.colour_bar(colours, low, high, label, extend)
    draw_boundary(sheet, subject)
    draw_neighbours(sheet, subject)
    # Labels would hide the colours.
    draw_turbines(sheet, subject, labelled=False)
    return sheet


def wind_map(subject: Subject, height_m: float) -> bytes:
    speeds = mean_speed_map(subject.problem.resource, subject.problem.land.boundary.bounds, height_m)
    return _painted(
        subject, speeds, WIND_COLOURS, *speed_range_ms(speeds), f"{subject.say('wind.mean_speed')}, m/s"
    ).svg()


def wake_map(subject: Subject, direction_deg: float, speed_ms: float) -> bytes:
    wakes = wakes_at(subject.problem, subject.problem.layout_of(subject.assessment.turbines), direction_deg, speed_ms)
    label = f"{subject.say('energy.deficit')}, %"
    sheet = _painted(subject, wakes.deficit_percent, WAKE_COLOURS, 0, DEEPEST_WAKE_PERCENT, label, "max")
    west, east, south, north = wakes.deficit_percent.extent
    edge = shapely.box(west, south, east, north).boundary
    sheet.lines(edge, subject.say("map.calculated"), color=GREY, linewidth=0.6, linestyle=":")
    return sheet.svg()


def efficiency_map(subject: Subject) -> bytes:
    sheet: MapSheet = new_sheet(subject, 3.9, with_neighbours=False)
    turbines = subject.assessment.turbines
    points = subject.problem.frame.to_metres([turbine.position for turbine in turbines])
    percent = np.array([100 if each.efficiency_percent is None else each.efficiency_percent for each in turbines])
    high = np.ceil(percent.max().round(6))
    low = min(np.floor(percent.min()), high - 1)
    scale = sheet.colour_bar(_EFFICIENCY_COLOURS, low, high, f"{subject.say('energy.efficiency')}, %")
    draw_boundary(sheet, subject)
    draw_neighbours(sheet, subject)
    sheet.points(points, subject.say("map.turbine"), marker="o", color="white", markeredgecolor=INK, markersize=3)
    size = 40 if len(points) <= _MOST_LABELS else 14
    sheet.axes.scatter(
        points[:, 0], points[:, 1], s=size, c=scale.to_rgba(percent), edgecolors=INK, linewidths=0.5, zorder=50
    )
    if len(points) <= _MOST_LABELS:
        sheet.labels(points, [node_label(index) for index in range(len(points))])
    return sheet.svg()


def search_map(subject: Subject) -> bytes:
    visits = visits_map(subject.problem, subject.history.layouts)
    return _painted(subject, visits, VISIT_COLOURS, 0, 100, f"{subject.say('search.share')}, %").svg()
