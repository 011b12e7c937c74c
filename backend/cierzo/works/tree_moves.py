"""Changes to a cable tree: hanging a branch elsewhere, and taking turbines out and putting them back.

The second follows Christiaens and Vanden Berghe's "slack induction by string removals" (Transportation Science, 2020),
carried over from vehicle routes to trees that branch.
"""

import numpy as np

from cierzo.numeric import Indices, inner_kernel
from cierzo.works.tree_field import GONE, Field, Tree, leads_through, line_cost

_LONGEST_STRING, _MOST_STRINGS = 10, 3
# A place is overlooked now and then, so that putting back is not always the same.
_BLINK = 0.02
_TRIED_NEIGHBOURS = 12


@inner_kernel
def pick(count: int) -> int:
    return int(np.random.random() * count)


@inner_kernel
def _add_load(tree: Tree, node: int, extra: int) -> None:
    while node >= 0:
        tree.load[node] += extra
        node = tree.parent[node]


@inner_kernel
def _load_cost(field: Field, tree: Tree, node: int, extra: int) -> float:
    """What it costs to send more power home from a node."""
    cost = 0.0
    while node >= 0:
        load, up = tree.load[node], tree.parent[node]
        if load + extra >= len(field.by_load):
            return np.inf
        cost += field.length_m[node, up] * (field.by_load[load + extra, 0] - field.by_load[load, 0])
        node = up
    return cost


@inner_kernel
def rehang_cost(field: Field, tree: Tree, cut: int, start: int, end: int) -> float:
    """The change of cost if line `cut` is removed, and the branch behind it is joined from `start` to `end`."""
    parent, load, branch = tree.parent, tree.load, tree.load[cut]
    change = line_cost(field, start, end, branch) - line_cost(field, cut, parent[cut], branch)
    while start != cut:
        # Between `start` and the cut, power now flows the other way.
        up = parent[start]
        change += line_cost(field, start, up, branch - load[start]) - line_cost(field, start, up, load[start])
        start = up
    change += _load_cost(field, tree, parent[cut], -branch)
    _add_load(tree, parent[cut], -branch)
    change += _load_cost(field, tree, end, branch)
    _add_load(tree, parent[cut], branch)
    return change


@inner_kernel
def rehang(tree: Tree, cut: int, start: int, end: int) -> None:
    branch = tree.load[cut]
    _add_load(tree, tree.parent[cut], -branch)
    _add_load(tree, end, branch)
    node, behind = start, 0
    while end != cut:
        up, old = tree.parent[node], tree.load[node]
        tree.parent[node], tree.load[node] = end, branch - behind
        end, node, behind = node, up, old


@inner_kernel
def _take_out(field: Field, tree: Tree, node: int) -> int:
    """Its children go to its parent. Returns one of them, or `GONE`."""
    up, child, children = tree.parent[node], GONE, 0
    _add_load(tree, up, -field.units[node])
    for other in range(len(tree.parent) if tree.load[node] > field.units[node] else 0):
        if tree.parent[other] == node:
            tree.parent[other], children = up, children + 1
            child = other if children == 1 or pick(children) == 0 else child
    tree.parent[node] = GONE
    return child


@inner_kernel
def _gate(parent: Indices, node: int) -> int:
    while parent[node] >= 0:
        node = parent[node]
    return node


@inner_kernel
def _take_string(field: Field, tree: Tree, node: int, size: int, out: Indices, count: int) -> int:
    """Take out up to `size` turbines that lie in a row through one, and add them to the `count` in `out`."""
    up, down = node, GONE
    for step in range(size):
        if up >= 0 and (down < 0 or np.random.random() < 0.5):
            node, up = up, tree.parent[up]
            child = _take_out(field, tree, node)
            down = child if step == 0 else down
        elif down >= 0:
            node = down
            down = _take_out(field, tree, node)
        else:
            break
        out[count], count = node, count + 1
    return count


@inner_kernel
def _rehang_at_random(field: Field, tree: Tree, start: int, out: Indices) -> int:
    """A feeder that this overloads sheds a string."""
    choice = pick(min(field.near.shape[1], _TRIED_NEIGHBOURS) + 1) - 1
    end, cut = field.near[start, choice] if choice >= 0 else -1 - pick(field.draws.shape[1]), start
    while tree.parent[cut] >= 0 and np.random.random() < 0.7:
        cut = tree.parent[cut]
    if leads_through(tree.parent, end, cut):
        return 0
    rehang(tree, cut, start, end)
    gate, count = _gate(tree.parent, start), 0
    shed = pick(len(tree.parent))
    while tree.load[gate] >= len(field.by_load):
        shed = (shed + 1) % len(tree.parent)
        if shed != gate and leads_through(tree.parent, shed, gate):
            over = (tree.load[gate] - len(field.by_load)) // field.units[shed] + 1
            for _ in range(over):
                if shed >= 0 and shed != gate:
                    up = tree.parent[shed]
                    child = _take_out(field, tree, shed)
                    out[count], count, shed = shed, count + 1, child if child >= 0 else up
    return count


@inner_kernel
def ruin(field: Field, tree: Tree, out: Indices) -> int:
    """Change the tree round one turbine, and list in `out` those that are taken out of it."""
    seed, draw, count = pick(len(tree.parent)), np.random.random(), 0
    if draw < 0.3:
        count = _rehang_at_random(field, tree, seed, out)
        if draw < 0.15:
            return count
    strings = 1 + pick(_MOST_STRINGS)
    longest = min(_LONGEST_STRING, len(field.by_load) // field.units[seed])
    last_gate = GONE
    for rank in range(-1, field.near.shape[1]):
        node = seed if rank < 0 else field.near[seed, rank]
        if strings and tree.parent[node] != GONE and _gate(tree.parent, node) != last_gate:
            last_gate, strings = _gate(tree.parent, node), strings - 1
            count = _take_string(field, tree, node, 1 + pick(longest), out, count)
    return count


@inner_kernel
def _splice_cost(field: Field, tree: Tree, node: int, below: int) -> float:
    """Of leading the line that leaves `below` through a turbine, without what its load costs further on."""
    up, load = tree.parent[below], tree.load[below]
    spliced = line_cost(field, below, node, load) + line_cost(field, node, up, load + field.units[node])
    return spliced - line_cost(field, below, up, load)


@inner_kernel
def _put_back(field: Field, tree: Tree, node: int) -> None:
    """Where it costs least: on a feeder of its own, as a spur from a neighbour, or in the course of a line."""
    parent, units = tree.parent, field.units[node]
    best, end, below = np.inf, -1, GONE
    for substation in range(-field.draws.shape[1], 0):
        if line_cost(field, node, substation, units) < best and (substation == -1 or np.random.random() > _BLINK):
            best, end = line_cost(field, node, substation, units), substation
    tried = 0
    for other in field.near[node]:
        if parent[other] == GONE or tried == _TRIED_NEIGHBOURS:
            continue
        onward, tried = _load_cost(field, tree, parent[other], units), tried + 1
        if onward >= best:
            continue
        load, up = tree.load[other], parent[other]
        spur = line_cost(field, node, other, units) + line_cost(field, other, up, load + units)
        spur += onward - line_cost(field, other, up, load)
        if spur < best and np.random.random() > _BLINK:
            best, end, below = spur, other, GONE
        spliced = onward + _splice_cost(field, tree, node, other)
        if spliced < best and np.random.random() > _BLINK:
            best, end, below = spliced, up, other
    for gate in range(len(parent)):
        if GONE < parent[gate] < 0:
            spliced = _splice_cost(field, tree, node, gate)
            if spliced < best and np.random.random() > _BLINK:
                best, end, below = spliced, parent[gate], gate
    parent[node], tree.load[node] = end, 0
    if below != GONE:
        parent[below], tree.load[node] = node, tree.load[below]
    _add_load(tree, node, units)


@inner_kernel
def rebuild(field: Field, tree: Tree, out: Indices) -> None:
    """Put turbines back at random, or the furthest from the substation first, or the nearest."""
    sign = (0.0, 0.0, 1.0, 1.0, -1.0)[pick(5)]
    for left in range(len(out), 0, -1):
        chosen = pick(left)
        for entry in range(left):
            if sign * (field.length_m[out[entry], -1] - field.length_m[out[chosen], -1]) > 0:
                chosen = entry
        node, out[chosen] = out[chosen], out[left - 1]
        _put_back(field, tree, node)
