"""Laying cables so that none touches another: a cable that would is led round those that are laid already."""

import heapq
import math

import numpy as np

from cierzo.numeric import Array, Indices, inner_kernel, kernel, lean_kernel
from cierzo.works.cost_map import leg_lengths_m, legs_of, path_length_m
from cierzo.works.routes import trace
from cierzo.works.surface import BLOCKED_M, Surface, cost_between
from cierzo.works.walls import side

# How far a cable is led from a turbine or a bend that it passes, and how near it may come to each.
_BERTH_M = 5.0
_TURBINE_CLEARANCE_M, _BEND_CLEARANCE_M = 0.5, 0.02
_SAME_M = 1e-6


@inner_kernel
def _squared_gap_m2(ax: float, ay: float, bx: float, by: float, x: float, y: float) -> float:
    share = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / max((bx - ax) ** 2 + (by - ay) ** 2, 1e-18)
    share = min(max(share, 0.0), 1.0)
    return (ax + share * (bx - ax) - x) ** 2 + (ay + share * (by - ay) - y) ** 2


@lean_kernel
def _is_clear(laid: Array, posts: Array, places: Array, first: int, second: int) -> bool:
    """Whether a leg crosses none that is `laid`, and keeps clear of all `posts` [(x, y, clearance)] but its ends."""
    ax, ay, bx, by = places[first, 0], places[first, 1], places[second, 0], places[second, 1]
    for leg in range(len(laid)):
        cx, cy, dx, dy = laid[leg, 0, 0], laid[leg, 0, 1], laid[leg, 1, 0], laid[leg, 1, 1]
        straddles = side(ax, ay, bx, by, cx, cy) * side(ax, ay, bx, by, dx, dy) < -_SAME_M
        if straddles and side(cx, cy, dx, dy, ax, ay) * side(cx, cy, dx, dy, bx, by) < -_SAME_M:
            return False
    for post in range(len(posts)):
        x, y, clearance_m = posts[post, 0], posts[post, 1], posts[post, 2]
        if _squared_gap_m2(ax, ay, bx, by, x, y) < clearance_m**2:
            is_own_end = min(math.hypot(x - ax, y - ay), math.hypot(x - bx, y - by)) < _SAME_M
            if not is_own_end or clearance_m < _TURBINE_CLEARANCE_M:
                return False
    return True


@kernel
def _passing_places(laid: Array, posts: Array) -> Array:
    """Beside each post, a place in every wide gap between the legs that meet there, short of any other leg."""
    places, count = np.empty((4 * len(posts), 2)), 0
    headings = np.zeros(2 * len(laid) + 2)
    for post in range(len(posts)):
        x, y, legs, headings[0] = posts[post, 0], posts[post, 1], 0, 0.0
        for leg in laid:
            for end in range(2):
                if abs(leg[end, 0] - x) + abs(leg[end, 1] - y) < _SAME_M:
                    heading, place = math.atan2(leg[1 - end, 1] - y, leg[1 - end, 0] - x), legs
                    while place and headings[place - 1] > heading:
                        headings[place], place = headings[place - 1], place - 1
                    headings[place], legs = heading, legs + 1
        headings[max(legs, 1)] = headings[0] + 2 * math.pi
        for index in range(max(legs, 1)):
            heading, gap = headings[index], headings[index + 1] - headings[index]
            parts = 4 if gap > 1.6 * math.pi else 2 if gap > 0.8 * math.pi else 0
            for part in range(1, parts):
                east, north = math.cos(heading + gap * part / parts), math.sin(heading + gap * part / parts)
                room_m = _room_m(laid, x, y, east, north)
                places[count, 0], places[count, 1], count = x + room_m * east, y + room_m * north, count + 1
    return places[:count]


@inner_kernel
def _room_m(laid: Array, x: float, y: float, east: float, north: float) -> float:
    """The berth, or half the way to the first leg in that direction."""
    room_m = _BERTH_M
    for leg in range(len(laid)):
        cx, cy, dx, dy = laid[leg, 0, 0], laid[leg, 0, 1], laid[leg, 1, 0], laid[leg, 1, 1]
        if side(x, y, x + east, y + north, cx, cy) * side(x, y, x + east, y + north, dx, dy) <= 0:
            ahead_m = side(x, y, cx, cy, dx, dy) / (east * (dy - cy) - north * (dx - cx))
            room_m = min(room_m, ahead_m / 2) if ahead_m > 1e-3 else room_m
    return room_m


@kernel
def _way_round(surface: Surface, laid: Array, posts: Array, places: Array) -> Indices:
    """A* from the second place to the first. Returns each place's next on the way to the second."""
    cost_m, previous, is_done = np.full(len(places), np.inf), np.full(len(places), -1), np.zeros(len(places), np.bool_)
    left_m = np.hypot(places[:, 0] - places[0, 0], places[:, 1] - places[0, 1])
    heap, cost_m[1] = [(0.0, 1)], 0.0
    while heap and not is_done[0]:
        node = heapq.heappop(heap)[1]
        if is_done[node]:
            continue
        is_done[node] = True
        for other in range(len(places)):
            straight_m = math.hypot(places[other, 0] - places[node, 0], places[other, 1] - places[node, 1])
            least_m = cost_m[node] + straight_m
            may_gain = least_m < cost_m[other] and least_m + left_m[other] < cost_m[0] and not is_done[other]
            if may_gain and _is_clear(laid, posts, places, node, other):
                # The half metre keeps a straight run from being cut at every place along it.
                through_m = cost_m[node] + cost_between(surface, places, node, other) + 0.5
                if through_m < min(cost_m[other], BLOCKED_M):
                    cost_m[other], previous[other] = through_m, node
                    heapq.heappush(heap, (through_m + left_m[other], other))
    return previous


class _Bed:
    """What is laid so far."""

    def __init__(self, surface: Surface, nodes: Array, corners: Array) -> None:
        self._surface, self._corners, self._laid = surface, corners, np.empty((0, 2, 2))
        self._posts = np.column_stack([nodes, np.full(len(nodes), _TURBINE_CLEARANCE_M)])

    def takes(self, path: Array) -> bool:
        return all(_is_clear(self._laid, self._posts, path, leg, leg + 1) for leg in range(len(path) - 1))

    def lay(self, path: Array) -> None:
        bends = np.column_stack([path[1:-1], np.full(len(path) - 2, _BEND_CLEARANCE_M)])
        self._laid, self._posts = np.vstack([self._laid, legs_of([path])[0]]), np.vstack([self._posts, bends])

    def way_round(self, path: Array) -> Array | None:

        def round_m(points: Array) -> Array:
            return np.asarray(np.hypot(*(points[:, :2] - path[0]).T) + np.hypot(*(points[:, :2] - path[-1]).T))

        # The way is sought within an ellipse, which grows until it holds one.
        for stretch in (1.03, 1.3, 2.5, np.inf):
            reach_m = stretch * path_length_m(path) + 4 * _BERTH_M
            near_m = reach_m + 4 * _BERTH_M
            laid = self._laid[round_m(self._laid.mean(axis=1)) - leg_lengths_m(self._laid) < near_m]
            posts = self._posts[round_m(self._posts) < near_m]
            beside = np.vstack([path[1:-1], _passing_places(laid, posts), self._corners])
            places = np.vstack([path[[0, -1]], beside[round_m(beside) < reach_m]])
            previous = _way_round(self._surface, laid, posts, places)
            if previous[0] >= 0:
                return trace(places, previous, 0)
        return None


def untangled(
    surface: Surface, nodes: Array, corners: Array, paths: list[Array], parent: Indices
) -> list[Array] | None:
    """Links are laid before feeders, which have more room to bend, and short before long. None if one is shut in."""
    bed, paths = _Bed(surface, nodes, corners), [np.ascontiguousarray(path) for path in paths]
    for group in (np.flatnonzero(parent >= 0), np.flatnonzero(parent < 0)):
        in_the_way = []
        for line in sorted(group.tolist(), key=lambda line: path_length_m(paths[line])):
            if bed.takes(paths[line]):
                bed.lay(paths[line])
            else:
                in_the_way.append(line)
        for line in in_the_way:
            if (way := bed.way_round(paths[line])) is None:
                return None
            paths[line] = way
            bed.lay(paths[line])
    return paths
