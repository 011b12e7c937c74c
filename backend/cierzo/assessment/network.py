"""A network's lengths, currents, losses and costs."""

from typing import NamedTuple

import numpy as np
import shapely

from cierzo.assessment.connections import JOINED_M, anchors_reached
from cierzo.assessment.works_figures import (
    CableCosts,
    CableLine,
    Cables,
    Delivery,
    ElectricalLosses,
    PlacedSubstation,
    RoadLine,
    Roads,
)
from cierzo.energy.annual import HOURS_PER_YEAR
from cierzo.energy.production import Production
from cierzo.finance.investment import grid_line_per_m, substation_price
from cierzo.numeric import Array, Indices
from cierzo.study.problem import Layout, Problem
from cierzo.study.works import Network, Transformer
from cierzo.works.conductors import Conductors, Loads, joule_kw, kw_per_ampere
from cierzo.works.cost_map import CostMap, leg_lengths_m, legs_of, path_length_m
from cierzo.works.estimate import Outlook
from cierzo.works.trenches import cables_in_trench, trench_share

_MWH_PER_MEAN_KW = HOURS_PER_YEAR / 1000


class Works(NamedTuple):
    substations: list[PlacedSubstation]
    power_lines: list[int | None]  # the index of the one that each substation feeds
    cables: Cables
    roads: Roads
    losses: ElectricalLosses
    lifetime_cost: float  # of all the works, and the investment that their losses are worth


def _cables(problem: Problem, network: Network, parent: Indices, loads: Loads, conductors: Conductors) -> Cables:
    electrical, routes = problem.study.electrical, sorted(network.cables, key=lambda line: line.from_)
    names = [cable.name for cable in electrical.cables]
    chosen = np.arange(len(routes)), np.array([names.index(route.cable) for route in routes], dtype=np.int64)
    legs, line = legs_of(problem.frame.each_to_metres([route.path for route in routes]))
    leg_m, in_trench = leg_lengths_m(legs), cables_in_trench(legs)

    def by_line(values: Array) -> Array:
        return np.bincount(line, values, len(routes)).astype(float)

    length_m, shared_m = by_line(leg_m), by_line(leg_m * (in_trench > 1))
    dug_m = by_line(CostMap.of_trenches(problem).weighted_m(legs) * trench_share(in_trench, electrical))
    items = {
        "conductors": length_m * conductors.cost_per_m[chosen[1]],
        "trenches": dug_m * electrical.trench_cost_per_m,
        "fibre": length_m * electrical.fibre_cost_per_m,
        "terminations": np.full(len(routes), electrical.line_cost),
        "bays": electrical.feeder_cost * (parent < 0),
    }
    cost, lost_kw = (
        np.sum(list(items.values()), axis=0),
        length_m * conductors.loss_kw_per_m(loads.mean_square_kw2)[chosen],
    )
    drop_percent = length_m * conductors.drop_percent_per_m(loads.rated_kw)[chosen] @ loads.on_way
    gates = np.flatnonzero(parent < 0)
    feeder = (1 + np.arange(len(gates))) @ loads.on_way[gates[np.argsort(-parent[gates], kind="stable")]]
    lines = [
        CableLine(
            from_=index,
            to=route.to,
            feeder=feeder[index],
            cable=route.cable,
            path=route.path,
            length_m=length_m[index],
            shared_m=shared_m[index],
            load_kw=loads.rated_kw[index],
            current_a=loads.rated_kw[index] / kw_per_ampere(electrical),
            voltage_drop_percent=drop_percent[index],
            loss_mwh=_MWH_PER_MEAN_KW * lost_kw[index],
            conductor_cost=items["conductors"][index],
            cost=cost[index],
        )
        for index, route in enumerate(routes)
    ]
    return Cables(
        length_m=length_m.sum(),
        trench_m=(leg_m / in_trench).sum(),
        cost=cost.sum(),
        cost_items=CableCosts(**{key: each.sum() for key, each in items.items()}),
        lifetime_cost=cost.sum() + conductors.loss_per_kw * lost_kw.sum(),
        lines=lines,
    )


def _deliveries(problem: Problem, layout: Layout, paths: list[Array]) -> list[Delivery]:
    """Each turbine comes by the cheapest of the existing roads that its own is joined to."""
    existing, price = problem.land.roads, [road.delivery_cost for road in problem.study.site.roads]
    if not existing or not len(layout):
        return []
    lines, by_road = list(map(shapely.LineString, paths)), dict[int, list[int]]()
    reached = anchors_reached(list(shapely.points(layout.points)), lines, [road.shape for road in existing])
    for turbine, roads in enumerate(reached):
        by_road.setdefault(min(sorted(roads or range(len(price))), key=price.__getitem__), []).append(turbine)
    return [
        Delivery(road=existing[n].name, turbines=own, cost=len(own) * price[n]) for n, own in sorted(by_road.items())
    ]


def _roads(problem: Problem, layout: Layout, network: Network) -> Roads:
    paths, ground = problem.frame.each_to_metres([road.path for road in network.roads]), CostMap.of_roads(problem)
    (legs, road), steepest = legs_of(paths), np.full(len(paths), np.nan)
    cost = problem.study.costs.road_per_m * np.bincount(road, ground.weighted_m(legs), len(paths))
    np.fmax.at(steepest, road, ground.gradient_percent(legs))
    if (terrain := problem.land.terrain) is not None:
        for own in np.unique(road[np.isnan(terrain.at(legs[:, 1]))]):
            steepest[own] = np.fmax(steepest[own], ground.gradient_off_terrain_percent(paths[own]))
    lines = [
        RoadLine(
            path=own.path,
            length_m=path_length_m(path),
            gradient_percent=None if np.isnan(percent) else percent,
            cost=price,
        )
        for own, path, percent, price in zip(network.roads, paths, steepest, cost, strict=True)
    ]
    length_m = sum(line.length_m for line in lines)
    return Roads(length_m=length_m, cost=cost.sum(), lines=lines, deliveries=_deliveries(problem, layout, paths))


def _power_lines(problem: Problem, network: Network, load_kw: Array) -> list[int | None]:
    """Where a line to the grid ends on several power lines, it feeds the one with most room left."""
    left_kw = [np.inf if own.capacity_mw is None else 1000 * own.capacity_mw for own in problem.study.site.power_lines]
    found: list[int | None] = [None] * len(load_kw)
    for index in np.argsort(-load_kw, kind="stable").tolist() if left_kw else []:
        substation = network.substations[index]
        end = shapely.Point(problem.frame.to_metres([substation.position, *substation.grid_path])[-1])
        apart_m = shapely.distance(end, [line.shape for line in problem.land.power_lines])
        found[index] = line = max(np.flatnonzero(apart_m <= apart_m.min() + JOINED_M).tolist(), key=left_kw.__getitem__)
        left_kw[line] -= load_kw[index]
    return found


def _transformer_mwh(kind: Transformer, rated_kw: Array, mean_square_kw2: Array) -> float:
    lost_kw = kind.no_load_percent * rated_kw + kind.load_percent * mean_square_kw2 / np.maximum(rated_kw, 1e-9)
    return float(_MWH_PER_MEAN_KW * lost_kw.sum() / 100)


def measure(problem: Problem, layout: Layout, production: Production, network: Network) -> Works:
    costs, electrical, products_kw2 = problem.study.costs, problem.study.electrical, production.products_kw2
    parent = np.array([line.to for line in sorted(network.cables, key=lambda line: line.from_)], dtype=np.int64)
    rated_kw, conductors = problem.rated_kw[layout.kind], Outlook.of(problem, layout, production).conductors
    loads, is_feeder = (
        Loads.of(parent, rated_kw, products_kw2),
        -1 - np.arange(len(network.substations))[:, None] == parent,
    )
    served = is_feeder @ loads.on_way
    load_kw, square_kw2 = served @ rated_kw, (served @ products_kw2 * served).sum(axis=1)
    grid_m = np.array([path_length_m(problem.frame.to_metres(each.grid_path)) for each in network.substations])
    names = [each.name for each in problem.study.site.substations]
    power_lines = _power_lines(problem, network, load_kw)
    substations = [
        PlacedSubstation(
            name=names[index] if names else "",
            position=each.position,
            load_mw=load_kw[index] / 1000,
            feeders=is_feeder[index].sum(),
            cost=substation_price(costs, load_kw[index]),
            power_line=None if line is None else problem.land.power_lines[line].name,
            grid_path=each.grid_path,
            grid_length_m=grid_m[index],
            grid_cost=grid_m[index] * grid_line_per_m(costs, load_kw[index]),
        )
        for index, (each, line) in enumerate(zip(network.substations, power_lines, strict=True))
    ]
    cables, roads = _cables(problem, network, parent, loads, conductors), _roads(problem, layout, network)
    grid_ohm = electrical.grid_resistance_ohm_km * grid_m / 1000
    grid_kw = joule_kw(square_kw2, grid_ohm, electrical.grid_voltage_kv, electrical.power_factor)
    losses = ElectricalLosses(
        cables_mwh=sum(line.loss_mwh for line in cables.lines),
        turbine_transformers_mwh=_transformer_mwh(electrical.turbine_transformer, rated_kw, products_kw2.diagonal()),
        substation_transformers_mwh=_transformer_mwh(electrical.substation_transformer, load_kw, square_kw2),
        grid_lines_mwh=_MWH_PER_MEAN_KW * grid_kw.sum(),
    )
    cost = cables.cost + roads.cost + sum(each.cost for each in roads.deliveries)
    cost += sum(each.cost + each.grid_cost for each in substations)
    lifetime_cost = cost + conductors.loss_per_kw * losses.total_mwh / _MWH_PER_MEAN_KW
    return Works(substations, power_lines, cables, roads, losses, lifetime_cost)
