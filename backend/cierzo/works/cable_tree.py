"""The shape of the cable network: radial trees whose feeders stay within the largest conductor's rating.

Turbines are first swept into wedges round their substation, each wedge a spanning tree, so that no cables cross. Links
are then exchanged while that lowers the cost of trench, conductors and feeder bays.
"""

from typing import NamedTuple

import numpy as np

from cierzo.numeric import Array, Indices, lean_kernel
from cierzo.study.works import Electrical
from cierzo.works.conductors import kw_per_ampere, line_currents_a
from cierzo.works.roads import spanning_tree

_NEIGHBOURS = 10
_SWEEP_STARTS = 6


class _Field(NamedTuple):
    """Nodes are the turbines, then the substations in reverse, so that a parent of −1 indexes the first."""

    points: Array  # [node, 2]
    length_m: Array  # [node, node]
    choices: Indices  # [turbine, choice]: the parents worth trying
    capacity_kw: Array  # [conductor], by rising price
    cost_per_m: Array  # [conductor], with the trench
    feeder_cost: float
    allow_crossings: bool


@lean_kernel
def _line_cost(field: _Field, start: int, end: int, load_kw: float) -> float:
    for conductor in range(len(field.capacity_kw)):
        if load_kw <= field.capacity_kw[conductor]:
            bay = field.feeder_cost if end < 0 else 0.0
            return float(field.length_m[start, end] * field.cost_per_m[conductor] + bay)
    return np.inf


@lean_kernel
def _add_load(field: _Field, parent: Indices, load_kw: Array, node: int, extra_kw: float) -> float:
    """Send more power home from a node, and return what that adds to the cost."""
    change = 0.0
    while node >= 0:
        change -= _line_cost(field, node, parent[node], load_kw[node])
        load_kw[node] += extra_kw
        change += _line_cost(field, node, parent[node], load_kw[node])
        node = parent[node]
    return change


@lean_kernel
def _side(points: Array, a: int, b: int, c: int) -> float:
    ax, ay = points[a, 0], points[a, 1]
    return float((points[b, 0] - ax) * (points[c, 1] - ay) - (points[b, 1] - ay) * (points[c, 0] - ax))


@lean_kernel
def _crosses(points: Array, parent: Indices, start: int, end: int, removed: int) -> bool:
    for line in range(len(parent)):
        other = parent[line]
        if line == removed or line in (start, end) or other in (start, end):
            continue
        straddles = _side(points, start, end, line) * _side(points, start, end, other) < 0
        if straddles and _side(points, line, other, start) * _side(points, line, other, end) < 0:
            return True
    return False


@lean_kernel
def _leads_through(parent: Indices, node: int, through: int) -> bool:
    while node >= 0 and node != through:
        node = parent[node]
    return node == through


@lean_kernel
def _try_exchange(field: _Field, parent: Indices, load_kw: Array, cut: int, start: int, end: int) -> float:
    """If it pays, remove line `cut` and join the branch behind it from `start` to `end`. Returns the saving."""
    branch_kw = load_kw[cut]
    change = _line_cost(field, start, end, branch_kw) - _line_cost(field, cut, parent[cut], branch_kw)
    node = start
    while node != cut:
        # Between `start` and the cut, power now flows the other way.
        up = parent[node]
        change += _line_cost(field, node, up, branch_kw - load_kw[node]) - _line_cost(field, node, up, load_kw[node])
        node = up
    change += _add_load(field, parent, load_kw, parent[cut], -branch_kw)
    change += _add_load(field, parent, load_kw, end, branch_kw)
    if change > -1e-6 or (not field.allow_crossings and _crosses(field.points, parent, start, end, cut)):
        _add_load(field, parent, load_kw, end, -branch_kw)
        _add_load(field, parent, load_kw, parent[cut], branch_kw)
        return 0.0
    node, behind_kw = start, 0.0
    while end != cut:
        up, old_kw = parent[node], load_kw[node]
        parent[node], load_kw[node] = end, branch_kw - behind_kw
        end, node, behind_kw = node, up, old_kw
    return -change


@lean_kernel
def _improve(field: _Field, parent: Indices, load_kw: Array) -> float:
    """Exchange links until none pays, and return the cost."""
    saving = 1.0
    while saving > 0:
        saving = 0.0
        for start in range(len(parent)):
            for end in field.choices[start]:
                cut = start
                while cut >= 0 and end != parent[start] and not _leads_through(parent, end, cut):
                    saving += _try_exchange(field, parent, load_kw, cut, start, end)
                    cut = parent[cut]
    cost = 0.0
    for line in range(len(parent)):
        cost += _line_cost(field, line, parent[line], load_kw[line])
    return cost


def _swept_tree(field: _Field, rated_kw: Array, feeder_kw: float, turn: float) -> Indices:
    """Wedges of at most `feeder_kw`, starting `turn` of the way round each substation's turbines."""
    count = len(rated_kw)
    parent = np.empty(count, dtype=np.int64)
    home = -1 - field.length_m[:count, : count - 1 : -1].argmin(axis=1)
    for substation in np.unique(home):
        members = np.flatnonzero(home == substation)
        angle = np.arctan2(*(field.points[:count] - field.points[substation]).T)
        members = np.roll(members[np.argsort(angle[members])], -int(turn * len(members)))
        wedges: list[list[int]] = [[]]
        for turbine in members.tolist():
            wedge = wedges[-1]
            full = rated_kw[wedge].sum() + rated_kw[turbine] > feeder_kw
            # A wedge over half a turn is not convex, and its links could cross another's.
            if wedge and (full or (angle[turbine] - angle[wedge[0]]) % (2 * np.pi) >= np.pi):
                wedges.append([])
            wedges[-1].append(turbine)
        for wedge in wedges:
            up = spanning_tree(field.length_m[np.ix_(wedge, wedge)], field.length_m[wedge, substation])
            parent[wedge] = np.where(up < 0, substation, np.array(wedge)[up])
    return parent


def design_tree(points: Array, length_m: Array, rated_kw: Array, electrical: Electrical, feeder_kw: float) -> Indices:
    """Each turbine's parent. `points` and `length_m` cover the turbines, then the substations in reverse."""
    count = len(rated_kw)
    cables = sorted(electrical.cables, key=lambda cable: cable.cost_per_m)
    capacity_kw = np.minimum([cable.max_current_a * kw_per_ampere(electrical) for cable in cables], feeder_kw)
    neighbours = np.argsort(length_m[:count, :count], axis=1)[:, : _NEIGHBOURS + 1]
    field = _Field(
        np.ascontiguousarray(points),
        length_m,
        np.hstack([neighbours, np.tile(np.arange(count - len(points), 0), (count, 1))]),
        capacity_kw * (1 + 1e-10),
        np.array([cable.cost_per_m + electrical.trench_cost_per_m for cable in cables], dtype=float),
        float(electrical.feeder_cost),
        electrical.allow_crossings,
    )
    trees = []
    for start in range(_SWEEP_STARTS):
        parent = _swept_tree(field, rated_kw, feeder_kw * (1, 0.75)[start % 2], start / _SWEEP_STARTS)
        load_kw = line_currents_a(parent, rated_kw, electrical) * kw_per_ampere(electrical)
        trees.append((_improve(field, parent, load_kw), start, parent))
    return min(trees)[2]
