"""What a tree is charged beyond its lines: for crossings, for the voltage drop, and for overloading the grid."""

import math

from cierzo.numeric import Array, Indices, inner_kernel
from cierzo.works.tree_field import DROP, GONE, LEAST_DROP, RATE, UPGRADE, Field, Tree, leads_through
from cierzo.works.walls import side


@inner_kernel
def _side(places: Array, a: int, b: int, others: Array, c: int) -> float:
    return side(places[a, 0], places[a, 1], places[b, 0], places[b, 1], others[c, 0], others[c, 1])


@inner_kernel
def _legs_cross(places: Array, a: int, b: int, others: Array, c: int, d: int) -> bool:
    if _side(places, a, b, others, c) * _side(places, a, b, others, d) >= -1e-6:
        return False
    return _side(others, c, d, places, a) * _side(others, c, d, places, b) < -1e-6


@inner_kernel
def _cuts_route(field: Field, places: Array, a: int, b: int, c: int, d: int) -> bool:
    route = field.route[c, d] if len(field.route_places) else -1
    if route < 0:
        return _legs_cross(places, a, b, field.points, c, d)
    for bend in range(field.route_ends[route] + 1, field.route_ends[route + 1]):
        if _legs_cross(places, a, b, field.route_places, bend - 1, bend):
            return True
    return False


@inner_kernel
def _routes_cross(field: Field, a: int, b: int, c: int, d: int) -> bool:
    route = field.route[a, b] if len(field.route_places) else -1
    if route < 0:
        return _cuts_route(field, field.points, a, b, c, d)
    for bend in range(field.route_ends[route] + 1, field.route_ends[route + 1]):
        if _cuts_route(field, field.route_places, bend - 1, bend, c, d):
            return True
    return False


@inner_kernel
def adds_crossing(field: Field, before: Indices, parent: Indices) -> bool:
    """Whether a new link crosses a link, or a new feeder another substation's. A feeder may go round links."""
    for line in range(len(parent) if field.detour_weight else 0):
        end = parent[line]
        if end == before[line] or (end >= 0 and before[end] == line):
            continue
        for other in range(len(parent)):
            is_rival = (parent[other] < 0) == (end < 0) and parent[other] != end and other != line
            if is_rival and _routes_cross(field, line, end, other, parent[other]):
                return True
    return False


@inner_kernel
def _order_outwards(parent: Indices, order: Indices, feeder: Indices, stack: Indices) -> None:
    """List the turbines, each after its parent, and find each one's feeder."""
    feeder[:], count = GONE, 0
    for start in range(len(parent)):
        node, depth = start, 0
        while node >= 0 and feeder[node] == GONE:
            stack[depth], node, depth = node, parent[node], depth + 1
        own = stack[depth - 1] if node < 0 else feeder[node]
        for step in range(depth - 1, -1, -1):
            feeder[stack[step]], order[count], count = own, stack[step], count + 1


@inner_kernel
def _detour_m(field: Field, parent: Indices, feeder: Indices, gate: int) -> float:
    """A feeder passes a link that is in its way round the far end of that link's branch."""
    points, home, left_m, right_m = field.points, parent[gate], 0.0, 0.0
    for link in range(len(parent)):
        if parent[link] < 0 or not _routes_cross(field, gate, home, link, parent[link]):
            continue
        is_left = _side(points, gate, home, points, link) > 0
        for node in range(len(parent)):
            is_beside = feeder[node] == feeder[link] and (_side(points, gate, home, points, node) > 0) == is_left
            if is_beside and leads_through(parent, node, link):
                out_m = math.hypot(points[node, 0] - points[gate, 0], points[node, 1] - points[gate, 1])
                extra_m = max(out_m + field.length_m[node, home] - field.length_m[gate, home], 1.0)
                left_m, right_m = (max(left_m, extra_m), right_m) if is_left else (left_m, max(right_m, extra_m))
    return left_m + right_m


@inner_kernel
def _drop_charge(field: Field, tree: Tree, order: Indices, feeder: Indices, sums: Array) -> float:
    """For each feeder, roughly what thicker conductors cost that keep its drop; or a breach, if none do."""
    limit = field.max_drop_percent
    for node in order:
        up = tree.parent[node]
        for column in (DROP, LEAST_DROP, UPGRADE):
            own = field.length_m[node, up] * field.by_load[tree.load[node], column]
            sums[node, column] = own + sums[up, column] if up >= 0 else own
        drop, least, charge, sums[node, 0] = sums[node, DROP], sums[node, LEAST_DROP], 0.0, 0.0
        if least > limit:
            charge = field.breach * least / limit
        elif drop > limit:
            charge = sums[node, UPGRADE] * ((drop - limit) / (drop - least)) ** 1.5
        sums[feeder[node], 0] = max(sums[feeder[node], 0], charge)
    total = 0.0
    for node in order:
        total += sums[node, 0]
    return total


@inner_kernel
def charges(field: Field, tree: Tree, lists: Indices, sums: Array, enough: float) -> float:
    """The sum of the charges, or some part of it that is over `enough`. `lists` and `sums` are working memory."""
    parent, order, feeder, total = tree.parent, lists[0], lists[1], 0.0
    for limit in range(len(field.limit_units)):
        over = -field.limit_units[limit]
        for gate in range(len(parent)):
            over += tree.load[gate] * field.draws[limit, parent[gate]] if parent[gate] < 0 else 0.0
        total += field.breach * (1 + over / field.units[0]) if over > 0 else 0.0
    _order_outwards(parent, order, feeder, lists[2])
    if field.by_load[-1, DROP] > 0:
        total += _drop_charge(field, tree, order, feeder, sums)
    for gate in range(len(parent) if field.detour_weight else 0):
        if parent[gate] < 0 and total <= enough:
            per_m = field.by_load[tree.load[gate], RATE] + field.trench_per_m
            total += field.detour_weight * per_m * _detour_m(field, parent, feeder, gate)
    return total
