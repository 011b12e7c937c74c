"""The independent check of the limits on cables, substations and roads."""

from collections.abc import Iterator

import numpy as np
import shapely

from cierzo.assessment.network import Works
from cierzo.assessment.works_figures import Cables, PlacedSubstation, Roads
from cierzo.finance.investment import largest_substation_kw
from cierzo.notices import Notice, node_label, notice
from cierzo.numeric import Array
from cierzo.study.problem import Problem
from cierzo.works.cost_map import USUAL_GRADIENT_PERCENT


def _routes(problem: Problem, substations: list[PlacedSubstation], cables: Cables, roads: Roads) -> Iterator[Notice]:
    def lines(paths: list[list[list[float]]]) -> Array:
        return np.array(list(map(shapely.LineString, problem.frame.each_to_metres(paths))))

    origins = list(range(len(cables.lines))) + [-number for number in range(1, len(substations) + 1)]
    laid = lines([line.path for line in cables.lines] + [substation.grid_path for substation in substations])
    for zone in problem.land.forbidding("cables"):
        for origin in np.array(origins)[zone.is_entered_by(laid)].tolist():
            yield notice("cable_route", [origin] if origin >= 0 else [], origin=node_label(origin), name=zone.name)
    if roads.lines and problem.land.forbidding("roads"):
        built = lines([line.path for line in roads.lines])
        yield from (
            notice("road_route", name=z.name) for z in problem.land.forbidding("roads") if z.is_entered_by(built).any()
        )
    if not problem.study.electrical.allow_crossings:
        laid = laid[: len(cables.lines)]
        for first, second in shapely.STRtree(laid).query(laid, predicate="crosses").T.tolist():
            if first < second and _cut_across(laid[first], laid[second]):
                yield notice("cable_crossing", [first, second], first=node_label(first), second=node_label(second))


def _cut_across(first: shapely.Geometry, second: shapely.Geometry) -> bool:
    """Whether two lines meet away from their bends and ends, where cables may lie side by side."""
    vertices = shapely.multipoints(shapely.get_coordinates([first, second]))
    meetings = shapely.points(shapely.get_coordinates(first.intersection(second)))
    return bool((shapely.distance(meetings, vertices) > 0.5).any())


def _electrical(problem: Problem, cables: Cables) -> Iterator[Notice]:
    electrical = problem.study.electrical
    rating_a = {cable.name: cable.max_current_a for cable in electrical.cables}
    for line in cables.lines:
        label = node_label(line.from_)
        if line.current_a > rating_a[line.cable] * (1 + 1e-8):
            load = {"current_a": round(line.current_a, 1), "limit_a": rating_a[line.cable]}
            yield notice("cable_current", [line.from_], turbine=label, **load)
        if line.voltage_drop_percent > electrical.max_voltage_drop_percent:
            drop = {
                "drop_percent": round(line.voltage_drop_percent, 2),
                "limit_percent": electrical.max_voltage_drop_percent,
            }
            yield notice("voltage_drop", [line.from_], turbine=label, **drop)


def _capacity(problem: Problem, works: Works) -> Iterator[Notice]:
    largest_mw = largest_substation_kw(problem.study.costs, bool(problem.land.power_lines)) / 1000
    for number, each in enumerate(works.substations, 1):
        if each.load_mw > largest_mw + 1e-8:
            load = {"load_mw": round(each.load_mw, 3), "limit_mw": largest_mw}
            yield notice("substation_capacity", [], substation=node_label(-number), **load)
    for index, (area, line) in enumerate(zip(problem.land.power_lines, problem.study.site.power_lines, strict=True)):
        load_mw = sum(
            each.load_mw for each, fed in zip(works.substations, works.power_lines, strict=True) if fed == index
        )
        if line.capacity_mw is not None and load_mw > line.capacity_mw + 1e-8:
            yield notice("grid_capacity", name=area.name, load_mw=round(load_mw, 3), limit_mw=line.capacity_mw)


def _steep_roads(problem: Problem, works: Works) -> Iterator[Notice]:
    limit_percent = problem.study.site.max_road_gradient_percent or USUAL_GRADIENT_PERCENT
    steep = [percent for line in works.roads.lines if (percent := line.gradient_percent or 0) > limit_percent]
    if steep:
        steepest = float(np.ceil(10 * max(steep)) / 10)
        yield notice("road_gradient", count=len(steep), gradient_percent=steepest, limit_percent=limit_percent)


def works_violations(problem: Problem, works: Works) -> Iterator[Notice]:
    yield from _routes(problem, works.substations, works.cables, works.roads)
    yield from _electrical(problem, works.cables)
    yield from _capacity(problem, works)
    if problem.study.site.max_road_gradient_percent is not None:
        yield from _steep_roads(problem, works)


def works_warnings(problem: Problem, works: Works) -> Iterator[Notice]:
    if problem.study.site.max_road_gradient_percent is None:
        yield from _steep_roads(problem, works)
    for number, each in enumerate(works.substations, 1):
        if not each.feeders:
            yield notice("idle_substation", substation=node_label(-number))
