"""What lies between a source and a receiver: the ground's profile, its crests, and its porosity."""

import math
from typing import NamedTuple

from cierzo.impact.relief import Relief, ground_m
from cierzo.numeric import Array, inner_kernel

# The regions at the source and the receiver are each this many of their heights long.
REGION_HEIGHTS = 30
_MOST_SAMPLES = 150


class Landscape(NamedTuple):
    relief: Relief
    has_terrain: bool
    ground_factor: float  # outside the zones
    edges: Array  # [edge, (x0, y0, x1, y1, how much higher G is on its left)]


class Path(NamedTuple):
    """Heights are above the ground."""

    source_m: float
    receiver_m: float
    flat_m: float
    distance_m: float
    mean_height_m: float
    source_ground: float
    middle_ground: float
    receiver_ground: float
    to_crest_m: float  # from the source to the first crest in the way; 0 if there is none
    over_crests_m: float  # from there to the last
    from_crest_m: float
    hides_tip: bool


@inner_kernel
def level_path(source_m: float, receiver_m: float, flat_m: float, ground: float) -> Path:
    distance_m, mean_m = max(math.hypot(flat_m, source_m - receiver_m), 1.0), (source_m + receiver_m) / 2
    return Path(source_m, receiver_m, flat_m, distance_m, mean_m, ground, ground, ground, 0.0, 0.0, 0.0, False)


@inner_kernel
def _ground_factors(land: Landscape, source: Array, receiver: Array, flat_m: float) -> tuple[float, float, float]:
    """The means over the three regions. G steps wherever the whole line through the two ends crosses an edge."""
    east, north = (receiver[0] - source[0]) / flat_m, (receiver[1] - source[1]) / flat_m
    source_end_m = max(min(REGION_HEIGHTS * source[2], flat_m), 1e-6)
    receiver_start_m = min(max(flat_m - REGION_HEIGHTS * receiver[2], 0.0), flat_m - 1e-6)
    first = middle = last = land.ground_factor
    for edge in land.edges:
        start = east * (edge[1] - source[1]) - north * (edge[0] - source[0])
        end = east * (edge[3] - source[1]) - north * (edge[2] - source[0])
        if (start > 0) != (end > 0):
            share, step = start / (start - end), edge[4] if start > 0 else -edge[4]
            at_m = east * (edge[0] + share * (edge[2] - edge[0]) - source[0])
            at_m += north * (edge[1] + share * (edge[3] - edge[1]) - source[1])
            first += step * min(max(1 - at_m / source_end_m, 0.0), 1.0)
            middle += step * min(max((receiver_start_m - at_m) / max(receiver_start_m - source_end_m, 1e-6), 0.0), 1.0)
            last += step * min(max((flat_m - at_m) / (flat_m - receiver_start_m), 0.0), 1.0)
    return first, middle, last


@inner_kernel
def path_between(land: Landscape, source: Array, receiver: Array) -> Path:
    """A source is (x, y, height, rotor radius), and a receiver (x, y, height)."""
    east_m, north_m = receiver[0] - source[0], receiver[1] - source[1]
    flat_m = max(math.hypot(east_m, north_m), 1e-3)
    first, middle, last = _ground_factors(land, source, receiver, flat_m)
    start_m = ground_m(land.relief, source[0], source[1]) + source[2]
    climb_m = ground_m(land.relief, receiver[0], receiver[1]) + receiver[2] - start_m
    # The crests are the points that stand highest as seen from each end: (share of the way, height over the ray).
    near, far, mean_m, hides_tip = (1.0, 0.0), (0.0, 0.0), (source[2] + receiver[2]) / 2, False
    step_m = land.relief.cell_m * (int(flat_m / land.relief.cell_m) // _MOST_SAMPLES + 1)
    # The ground is read where the path crosses the grid's lines, on which its crests lie.
    for from_m, way_m in ((source[0] - land.relief.west, east_m), (source[1] - land.relief.south, north_m)):
        low, high = min(from_m, from_m + way_m) / step_m, max(from_m, from_m + way_m) / step_m
        for line in range(math.floor(low + 1e-9) + 1, math.ceil(high - 1e-9) if land.has_terrain else math.floor(low)):
            share = (line * step_m - from_m) / way_m
            over_m = ground_m(land.relief, source[0] + share * east_m, source[1] + share * north_m)
            over_m -= start_m + share * climb_m
            bulge_m = over_m + source[2] + share * (receiver[2] - source[2])
            mean_m -= bulge_m * step_m / (abs(east_m) + abs(north_m))
            if over_m > 0:
                near = (share, over_m) if over_m / share > near[1] / near[0] else near
                far = (share, over_m) if over_m / (1 - share) > far[1] / (1 - far[0]) else far
                hides_tip |= over_m > (1 - share) * source[3]
    to_m = over_m = from_m = 0.0
    if near[1] > 0:
        near_m, far_m = near[1] + near[0] * climb_m, far[1] + far[0] * climb_m
        to_m, from_m = math.hypot(near[0] * flat_m, near_m), math.hypot((1 - far[0]) * flat_m, climb_m - far_m)
        over_m = math.hypot((far[0] - near[0]) * flat_m, far_m - near_m)
    distance_m = max(math.hypot(flat_m, climb_m), 1.0)
    return Path(
        source[2], receiver[2], flat_m, distance_m, mean_m, first, middle, last, to_m, over_m, from_m, hides_tip
    )
