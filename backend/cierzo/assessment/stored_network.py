"""The network that a study holds, and whether it still serves its layout."""

from itertools import islice

import numpy as np
import shapely

from cierzo.assessment.connections import anchors_reached
from cierzo.assessment.figures import Assessment
from cierzo.study.document import parse
from cierzo.study.land import Area
from cierzo.study.problem import Layout, Problem
from cierzo.study.turbines import Placement
from cierzo.study.works import Network
from cierzo.works.conductors import lines_home

_SAME_PLACE_M = 0.05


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
    return all(anchors_reached(places, paths, [area.shape for area in existing] or places[:1]))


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
    if not problem.builds_roads:
        return not network.roads
    roads = [shapely.LineString(to_metres(road.path)) for road in network.roads]
    return _joins(list(shapely.points(np.vstack([layout.points, substations]))), roads, land.roads)


def network_of(assessment: Assessment) -> Network:
    """What a study stores, so that it evaluates to the same figures."""
    network = {
        "substations": [each.model_dump(include={"position", "grid_path"}) for each in assessment.substations],
        "cables": [line.model_dump(include={"from_", "to", "cable", "path"}) for line in assessment.cables.lines],
        "roads": [{"path": line.path} for line in assessment.roads.lines],
    }
    return parse(Network, network)


def placements_of(assessment: Assessment) -> list[Placement]:
    keys = set(Placement.model_fields)
    return [
        Placement.model_validate(each.model_dump(include=keys, exclude_defaults=True)) for each in assessment.turbines
    ]
