"""The report's maps."""

import numpy as np
import shapely

from cierzo.assessment.noise_maps import CONTOUR_LEVELS_DBA, PRINT_PATHS, at_night, noise_map
from cierzo.notices import node_label
from cierzo.numeric import Array
from cierzo.reports.blocks import Subject
from cierzo.reports.drawing import BLUE, BROWN, GREEN, GREY, HALO, INK, ORANGE, PURPLE, VERMILION
from cierzo.reports.map_sheet import MapSheet
from cierzo.reports.relief import shaded_relief

_NEIGHBOURHOOD_M = 2500
_MOST_LABELS = 150
_CONDUCTOR_COLOURS = ("#2196e0", GREEN, VERMILION, "#4b2a85", GREY, BLUE)
_NOISE_COLOURS = ("#fdf0d5", "#f9cf9c", "#f0a08a", "#cf7197", "#8f4f9a")


def _places(subject: Subject, placed: list[list[float]]) -> Array:
    return subject.problem.frame.to_metres(placed)


def _turbine_places(subject: Subject) -> Array:
    return _places(subject, [turbine.position for turbine in subject.assessment.turbines])


def new_sheet(subject: Subject, height_in: float, with_neighbours: bool = True, relief: bool = True) -> MapSheet:
    land, assessment, terrain = subject.problem.land, subject.assessment, subject.problem.land.terrain
    around = [np.reshape(land.boundary.bounds, (2, 2)), _turbine_places(subject)]
    around.append(_places(subject, [substation.position for substation in assessment.substations]))
    if with_neighbours:
        heard = _places(subject, [receptor.position for receptor in assessment.noise.receptors])
        around.append(heard[shapely.dwithin(land.boundary.envelope, shapely.points(heard), _NEIGHBOURHOOD_M)])
        others = subject.problem.neighbours.points
        around.append(others[shapely.dwithin(land.boundary.envelope, shapely.points(others), _NEIGHBOURHOOD_M)])
    sheet = MapSheet(land.frame, np.vstack(around), height_in, subject.say)
    if terrain is not None and relief:
        sheet.axes.imshow(shaded_relief(terrain), origin="lower", extent=terrain.extent, interpolation="bilinear")
    return sheet


def draw_boundary(sheet: MapSheet, subject: Subject) -> None:
    sheet.areas(subject.problem.land.boundary, subject.say("map.boundary"), fill=False, edgecolor=INK, linewidth=0.9)


def draw_neighbours(sheet: MapSheet, subject: Subject) -> None:
    style = {"marker": "o", "color": GREY, "markeredgecolor": "white", "markeredgewidth": 0.4, "markersize": 4}
    sheet.points(subject.problem.neighbours.points, subject.say("map.neighbour"), **style)


def _draw_existing(sheet: MapSheet, subject: Subject) -> None:
    land, say = subject.problem.land, subject.say
    for areas, label, colour, style in (
        (land.zones, say("map.zone"), VERMILION, {"linewidth": 0.8, "linestyle": "--"}),
        (land.roads, say("map.road"), GREY, {"linewidth": 1.8}),
        (land.power_lines, say("map.power_line"), INK, {"linewidth": 0.9, "linestyle": "-."}),
    ):
        shapes = np.array([area.shape for area in areas], dtype=object)
        sheet.areas(shapes, label, facecolor=f"{colour}33", edgecolor=colour, **(style | {"linewidth": 0.6}))
        sheet.lines(shapes, label, color=colour, **style)
        spots = shapely.get_coordinates(shapes[shapely.get_dimensions(shapes) == 0])
        sheet.points(spots, label, marker="x", color=colour, markersize=3)
    draw_neighbours(sheet, subject)


def draw_homes(sheet: MapSheet, subject: Subject) -> None:
    shapes = np.array([home.shape for home in subject.problem.land.homes], dtype=object)
    sheet.areas(shapes, subject.say("map.village"), facecolor=f"{ORANGE}80", edgecolor=INK, linewidth=0.5)
    dwellings = shapely.get_coordinates(shapes[shapely.get_dimensions(shapes) == 0])
    style = {"marker": "p", "color": INK, "markeredgecolor": "white", "markeredgewidth": 0.4}
    sheet.points(dwellings, subject.say("map.dwelling"), markersize=5.5 if len(dwellings) < 100 else 3, **style)


def _draw_soils(sheet: MapSheet, subject: Subject) -> None:
    soils = np.array([shape for shape, _ in subject.problem.land.soils], dtype=object)
    sheet.areas(soils, subject.say("map.soil"), facecolor=f"{BROWN}30", edgecolor=BROWN, linewidth=0.5, linestyle=":")


def _draw_works(sheet: MapSheet, subject: Subject, by_conductor: bool = False) -> None:
    assessment, say = subject.assessment, subject.say

    def lines(paths: list[list[list[float]]]) -> Array:
        return np.array([shapely.LineString(_places(subject, path)) for path in paths if path], dtype=object)

    roads = lines([line.path for line in assessment.roads.lines])
    sheet.lines(roads, say("map.new_road"), color=f"{BROWN}80", linewidth=3.4 if by_conductor else 2.6)
    laid = assessment.cables.lines
    if by_conductor:
        used = [each for each in subject.problem.study.electrical.cables if any(n.cable == each.name for n in laid)]
        # The thickest lies lowest, so that those in its trench still show.
        for rank, cable in reversed(list(enumerate(sorted(used, key=lambda each: each.max_current_a)))):
            style = {
                "color": _CONDUCTOR_COLOURS[rank % len(_CONDUCTOR_COLOURS)],
                "linewidth": 0.9 + 1.4 * rank / len(used),
            }
            sheet.lines(
                lines([n.path for n in laid if n.cable == cable.name]), f"{say('map.cable')} {cable.name}", **style
            )
    else:
        sheet.lines(lines([line.path for line in laid]), say("map.cable"), color=BLUE, linewidth=0.9)
    to_grid = lines([substation.grid_path for substation in assessment.substations])
    sheet.lines(to_grid, say("map.grid_line"), color=BLUE, linewidth=1.2, linestyle="--")
    substations = _places(subject, [substation.position for substation in assessment.substations])
    sheet.points(substations, say("map.substation"), marker="s", color=BLUE, markeredgecolor="white", markersize=6)
    sheet.labels(substations, [node_label(-1 - index) for index in range(len(substations))], color=BLUE)


def draw_turbines(sheet: MapSheet, subject: Subject, labelled: bool = True) -> None:
    points = _turbine_places(subject)
    is_few = len(points) <= _MOST_LABELS
    style = {"marker": "o", "markeredgecolor": INK, "markeredgewidth": 0.8, "markersize": 4.5 if is_few else 2.8}
    sheet.points(points, subject.say("map.turbine"), color="white", **style)
    broken = sorted({index for violation in subject.assessment.violations for index in violation.turbines})
    sheet.points(points[broken], subject.say("map.broken"), color=VERMILION, **style)
    if labelled and is_few:
        sheet.labels(points, [node_label(index) for index in range(len(points))])


def layout_map(subject: Subject, height_in: float) -> bytes:
    sheet = new_sheet(subject, height_in)
    for draw in (draw_boundary, _draw_existing, draw_homes, _draw_works, draw_turbines):
        draw(sheet, subject)
    return sheet.svg()


def works_map(subject: Subject) -> bytes:
    sheet = new_sheet(subject, 5.0, with_neighbours=False)
    for draw in (_draw_soils, draw_boundary, _draw_existing):
        draw(sheet, subject)
    _draw_works(sheet, subject, by_conductor=True)
    draw_turbines(sheet, subject)
    return sheet.svg()


def land_map(subject: Subject) -> bytes:
    sheet = new_sheet(subject, 4.6, with_neighbours=False)
    sheet.areas(subject.problem.land.buildable, subject.say("map.buildable"), facecolor=f"{GREEN}40", linewidth=0)
    land, say = subject.problem.land, subject.say
    sheet.areas(land.steep.intersection(land.boundary), say("map.steep"), facecolor=f"{PURPLE}55", linewidth=0)
    sheet.points(land.candidates, say("search.candidates"), marker="+", color=INK, markersize=3, markeredgewidth=0.5)
    for draw in (_draw_soils, draw_boundary, _draw_existing, draw_homes, draw_turbines):
        draw(sheet, subject)
    return sheet.svg()


def noise_level_map(subject: Subject) -> bytes:
    problem, receptors, say = subject.problem, subject.assessment.noise.receptors, subject.say
    turbines, heard = _turbine_places(subject), _places(subject, [receptor.position for receptor in receptors])
    low, high = turbines.min(axis=0), turbines.max(axis=0)
    near = heard[((heard > low - _NEIGHBOURHOOD_M) & (heard < high + _NEIGHBOURHOOD_M)).all(axis=1)]
    sheet = MapSheet(problem.frame, np.vstack([low - 1100, high + 1100, near]), 5.2, say)
    x, y = np.linspace(sheet.low, sheet.high, 300).T.copy()
    levels_dba = noise_map(problem, at_night(problem, subject.assessment.turbines), x, y, PRINT_PATHS)
    sheet.axes.contourf(x, y, levels_dba, [*CONTOUR_LEVELS_DBA, 200], colors=_NOISE_COLOURS, zorder=0)
    contours = sheet.axes.contour(x, y, levels_dba, CONTOUR_LEVELS_DBA[:3], colors=PURPLE, linewidths=0.4, zorder=1)
    sheet.axes.clabel(contours, fmt="%g", fontsize=6)
    for level, colour in zip(CONTOUR_LEVELS_DBA[::-1], _NOISE_COLOURS[::-1], strict=True):
        if levels_dba.max() >= level:
            band = f"≥ {level:g}" if level == CONTOUR_LEVELS_DBA[-1] else f"{level:g}–{level + 5:g}"
            sheet.key(f"{band} dB(A)", facecolor=colour)
    draw_boundary(sheet, subject)
    for cells in problem.land.listeners[len(problem.land.homes) :]:
        sheet.points(cells.points, say("noise.raster"), marker=".", color=GREY, markersize=1)
    draw_homes(sheet, subject)
    draw_neighbours(sheet, subject)
    draw_turbines(sheet, subject, labelled=False)
    margin_db = np.array([receptor.margin_db or 0 for receptor in receptors])
    ring = {"marker": "o", "fillstyle": "none", "color": VERMILION, "markersize": 9, "path_effects": HALO}
    sheet.points(heard[margin_db < 0], say("map.too_loud"), **ring)
    worst = np.argsort(margin_db)[:_MOST_LABELS]
    sheet.labels(heard[worst], [f"R{index + 1}" for index in worst], weight="bold")
    return sheet.svg()
