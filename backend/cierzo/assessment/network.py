"""A network's lengths, currents and costs."""

from itertools import islice

import numpy as np
import shapely

from cierzo.assessment.figures import CableLine, Cables, PlacedSubstation, RoadLine, Roads
from cierzo.study.land import Area
from cierzo.study.problem import Layout, Problem
from cierzo.study.works import Network
from cierzo.works.conductors import line_currents_a, lines_home, voltage_drops_percent
from cierzo.works.routes import path_length_m

_SAME_PLACE_M = 0.05
# A new road may end on an existing one that is drawn this far from its end.
_JOINED_M = 0.5


def _cables_fit(problem: Problem, layout: Layout, network: Network) -> bool:
    lines, count = sorted(network.cables, key=lambda line: line.from_), len(layout)
    names = {cable.name for cable in problem.study.electrical.cables}
    if [line.from_ for line in lines] != list(range(count)):
        return False
    if not all(-len(network.substations) <= line.to < count and line.cable in names for line in lines):
        return False
    parent = np.array([line.to for line in lines])
    if any(len(list(islice(lines_home(parent, turbine), count + 1))) > count for turbine in range(count)):
        return False
    to_metres = problem.frame.to_metres
    nodes = np.vstack([layout.points, to_metres([substation.position for substation in network.substations])[::-1]])
    ends = to_metres([line.path[0] for line in lines] + [line.path[-1] for line in lines])
    return bool(np.abs(ends - np.vstack([layout.points, nodes[parent]])).max() <= _SAME_PLACE_M)


def _joins(places: list[shapely.Geometry], paths: list[shapely.Geometry], existing: list[Area]) -> bool:
    """Whether paths join every place to something that exists or, if nothing does, to one another."""
    anchors = [area.shape for area in existing]
    pieces = shapely.get_parts(shapely.union_all(shapely.buffer(places + paths + anchors, _JOINED_M / 2, quad_segs=2)))
    if not anchors:
        return len(pieces) == 1
    return all(shapely.intersects(piece, anchors).any() for piece in pieces)


def fits(problem: Problem, layout: Layout, network: Network) -> bool:
    """Whether a stored network still serves this layout on this site, either of which may have been edited."""
    if not len(layout) or not _cables_fit(problem, layout, network):
        return False
    land, to_metres = problem.land, problem.frame.to_metres
    substations = to_metres([substation.position for substation in network.substations])
    fixed = land.substations
    if len(fixed) and (len(fixed) != len(substations) or np.abs(fixed - substations).max() > _SAME_PLACE_M):
        return False
    grid_paths = [to_metres(substation.grid_path) for substation in network.substations if substation.grid_path]
    if any(len(path) < 2 for path in grid_paths) or (grid_paths and not land.power_lines):
        return False
    grid_lines = [shapely.LineString(path) for path in grid_paths]
    if land.power_lines and not _joins(list(shapely.points(substations)), grid_lines, land.power_lines):
        return False
    roads = [shapely.LineString(to_metres(road.path)) for road in network.roads]
    return _joins(list(shapely.points(np.vstack([layout.points, substations]))), roads, land.roads)


def measure_cables(problem: Problem, layout: Layout, network: Network) -> Cables:
    electrical = problem.study.electrical
    routes = sorted(network.cables, key=lambda line: line.from_)
    names = [cable.name for cable in electrical.cables]
    parent = np.array([route.to for route in routes], dtype=np.int64)
    cable = np.array([names.index(route.cable) for route in routes], dtype=np.int64)
    length_m = np.array([path_length_m(problem.frame.to_metres(route.path)) for route in routes])
    current_a = line_currents_a(parent, problem.rated_kw[layout.kind], electrical)
    drop_percent = voltage_drops_percent(parent, cable, current_a * length_m, electrical)
    per_m = electrical.trench_cost_per_m + np.array([c.cost_per_m for c in electrical.cables])[cable]
    cost = length_m * per_m + electrical.feeder_cost * (parent < 0)
    lines = [
        CableLine(
            from_=index,
            to=route.to,
            cable=route.cable,
            path=route.path,
            length_m=length_m[index],
            current_a=current_a[index],
            voltage_drop_percent=drop_percent[index],
            cost=cost[index],
        )
        for index, route in enumerate(routes)
    ]
    return Cables(length_m=length_m.sum(), cost=cost.sum(), lines=lines)


def measure_roads(problem: Problem, network: Network) -> Roads:
    lines = [RoadLine(path=r.path, length_m=path_length_m(problem.frame.to_metres(r.path))) for r in network.roads]
    length_m = sum(line.length_m for line in lines)
    return Roads(length_m=length_m, cost=length_m * problem.study.costs.road_per_m, lines=lines)


def measure_substations(problem: Problem, network: Network) -> list[PlacedSubstation]:
    return [
        PlacedSubstation(
            position=substation.position,
            grid_path=substation.grid_path,
            grid_length_m=path_length_m(problem.frame.to_metres(substation.grid_path)),
        )
        for substation in network.substations
    ]
