"""The flow through a farm: turbines are solved in upwind order, for all speeds of a direction at once.

Heights are above the ground, so wakes follow the terrain. A deficit is a share of the free speed.
"""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

from cierzo.energy.curves import Curves, look_up
from cierzo.energy.lanes import WIDTH, bits_below, if_above, load, lowest_bit, maximum, repeat, sqrt, store
from cierzo.numeric import Array, Indices, lean_kernel, template_kernel

# Turbines side by side must not wake each other through the rounding of sin and cos.
MIN_DOWNWIND_M = 1e-6
_BITS = 56  # of whole lanes in a signed integer
SQUARED, LINEAR, STRONGEST, CHAINED = range(4)


class Farm(NamedTuple):
    x: Array  # [turbine], metres east
    y: Array  # [turbine], metres north
    hub_height_m: Array
    radius_m: Array
    kind: Indices  # row of `Curves`


class Inflow(NamedTuple):
    """The free wind at each hub. Directions of one sector share its rows."""

    direction_deg: Array  # [direction]
    sector: Indices  # [direction]
    weight: Array  # [direction]: its share of its sector
    speed_ms: Array  # [speed], at the wind's own height and place
    ratio: Array  # [sector, turbine]: the free speed at the hub over `speed_ms`
    wake_scale: Array  # [sector, turbine]: a deficit is passed on in the ratio of this at its source and its target
    probability: Array  # [sector, turbine or just one for all, speed]


class Rules(NamedTuple):
    """How single wakes make a turbine's wind."""

    superposition: int
    edge: float  # for the chained form, a smaller deficit is outside the wake
    max_length_diameters: float
    samples: Array  # [sample, (across, up)] on the rotor, in radii
    sample_radius: float  # in radii: 1 averages a wake over the rotor, and 0 takes it at a point


class Source(NamedTuple):
    """The turbine that is casting its wake."""

    radius_m: float
    hub_height_m: float
    ct: Array  # [speed]
    first: Array  # [speed], for what the model works out once for each source
    second: Array  # [speed], likewise


class Reach(NamedTuple):
    """At x metres downwind, a wake lies within start + slope·x + √(bow·x) of its axis."""

    start_m: float
    slope: float
    bow_m: float


class Target(NamedTuple):
    along_m: float
    across_m: float
    height_m: float
    radius_m: float  # 0 for a point


class Sweep(NamedTuple):
    """Working memory for one direction. Turbines are held by rank, from upwind to downwind."""

    order: Indices  # [rank] → turbine
    along_m: Array  # [rank], and then a spare set of lanes that lies upwind of everything
    across_m: Array  # likewise
    near: Indices  # the ranks that one wake may reach
    gathered: Array  # [rank, sample, speed]: the wakes so far, as the superposition adds them
    rows: Array  # [(ct, first, second, deficit, share of the free speed left, speed of a sample), speed]


class Flow(NamedTuple):
    power_kw: Array  # [direction, turbine]: Σ over speeds of probability × power
    speed_ms: Array  # [direction, turbine, speed] at each hub; with one row, for the last direction


def new_sweep(farm: Farm, inflow: Inflow, rules: Rules) -> Sweep:
    count, speeds = len(farm.x), len(inflow.speed_ms)
    first = math.radians(inflow.direction_deg[0])
    order = np.argsort(-farm.x * math.sin(first) - farm.y * math.cos(first))
    gathered = np.zeros((count, len(rules.samples), speeds))
    along_m, across_m = np.full(count + WIDTH, -1e12), np.zeros(count + WIDTH)
    return Sweep(order, along_m, across_m, order.copy(), gathered, np.zeros((6, speeds)))


@template_kernel
def squared_offset_m2(source: Source, target: Target) -> float:
    return target.across_m**2 + (target.height_m - source.hub_height_m) ** 2


@lean_kernel
def _rank_downwind(farm: Farm, direction_deg: float, sweep: Sweep) -> None:
    sin, cos = math.sin(math.radians(direction_deg)), math.cos(math.radians(direction_deg))
    order, along_m = sweep.order, sweep.along_m
    # Insertion sort, since the order left by the previous direction is nearly right.
    for rank in range(len(order)):
        turbine = order[rank]
        distance_m = -farm.x[turbine] * sin - farm.y[turbine] * cos
        place = rank
        while place > 0 and along_m[place - 1] > distance_m:
            order[place], along_m[place] = order[place - 1], along_m[place - 1]
            place -= 1
        order[place], along_m[place] = turbine, distance_m
    for rank in range(len(order)):
        sweep.across_m[rank] = farm.x[order[rank]] * cos - farm.y[order[rank]] * sin


@template_kernel
def gather_wake(rules: Rules, gathered: Array, deficit: Array, scale: float, source_share: Array) -> None:
    for speed in range(0, len(deficit), WIDTH):
        before, wake = load(gathered, speed), load(deficit, speed) * scale
        if rules.superposition == SQUARED:
            after = before + wake * wake
        elif rules.superposition == LINEAR:
            after = before + wake
        elif rules.superposition == STRONGEST:
            after = maximum(before, wake)
        else:
            lost = (1.0 - load(source_share, speed) * (1.0 - load(deficit, speed))) * scale
            after = before + if_above(load(deficit, speed), rules.edge, lost * lost, 0.0)
        store(gathered, speed, after)


@template_kernel
def _run_turbine(
    farm: Farm, curves: Curves, inflow: Inflow, rules: Rules, sweep: Sweep, sector: int, rank: int, hub_ms: Array
) -> float:
    """Set a turbine's speeds and Ct from the wakes upon it, and return its probability-weighted power."""
    turbine, samples = sweep.order[rank], len(rules.samples)
    ct, share, sample_ms, kind = sweep.rows[0], sweep.rows[4], sweep.rows[5], farm.kind[turbine]
    is_rooted = rules.superposition in (SQUARED, CHAINED)
    probability = inflow.probability[sector, min(turbine, inflow.probability.shape[1] - 1)]
    ratio, per_scale = inflow.ratio[sector, turbine], 1 / inflow.wake_scale[sector, turbine]
    power_kw = 0.0
    for sample in range(samples):
        gathered = sweep.gathered[rank, sample]
        for speed in range(0, len(ct), WIDTH):
            lost = load(gathered, speed)
            if is_rooted:
                lost = sqrt(lost)
            left, free_ms = maximum(1.0 - lost * per_scale, 0.0), load(inflow.speed_ms, speed) * ratio
            mean = left if sample == 0 else load(share, speed) + (left - load(share, speed)) / (sample + 1)
            store(gathered, speed, repeat(0.0))
            store(sample_ms, speed, free_ms * left)
            store(share, speed, mean)
            store(hub_ms, speed, free_ms * mean)
        power_kw += look_up(curves, kind, sample_ms, probability, ct)
    if samples > 1:
        look_up(curves, kind, hub_ms, probability, ct)
    return power_kw / samples


@template_kernel
def _find_near(sweep: Sweep, rank: int, reach: Reach, rotor_m: float, length_m: float) -> int:
    """List the turbines that one's wake may reach. Most are outside it, at no pattern that a branch could predict."""
    count, turbines = 0, len(sweep.order)
    from_along_m, from_across_m = sweep.along_m[rank], sweep.across_m[rank]
    for first in range(rank + 1, turbines, _BITS):
        inside = 0
        for offset in range(0, min(_BITS, turbines - first), WIDTH):
            along_m = load(sweep.along_m, first + offset) - from_along_m
            across_m = load(sweep.across_m, first + offset) - from_across_m
            straight_m = reach.start_m + rotor_m + reach.slope * along_m
            beyond_m = maximum(maximum(across_m, 0.0 - across_m) - straight_m, 0.0)
            is_out = bits_below(reach.bow_m * along_m, beyond_m * beyond_m) | bits_below(length_m, along_m)
            inside |= (bits_below(MIN_DOWNWIND_M, along_m) & ~is_out) << offset
        while inside:
            sweep.near[np.uint64(count)] = first + lowest_bit(inside)
            count, inside = count + 1, inside & (inside - 1)
    return count


Prepare = Callable[[Any, Source], Reach]
Cast = Callable[[Any, Source, Target, Array], None]


@template_kernel
def march(
    prepare: Prepare,
    cast: Cast,
    model: Any,
    farm: Farm,
    curves: Curves,
    inflow: Inflow,
    rules: Rules,
    sweep: Sweep,
    flow: Flow,
) -> None:
    """Fill `flow`.

    `prepare` gives the reach of a source's wake. `cast` writes its deficit on one target at every speed.
    """
    rows, widest_m = sweep.rows, 0.0
    if rules.sample_radius > 0 or len(rules.samples) > 1:
        for radius_m in farm.radius_m:
            widest_m = max(widest_m, radius_m)
    for direction in range(len(inflow.direction_deg)):
        _rank_downwind(farm, inflow.direction_deg[direction], sweep)
        sector, hub_ms = inflow.sector[direction], flow.speed_ms[min(direction, len(flow.speed_ms) - 1)]
        for rank in range(len(sweep.order)):
            turbine = sweep.order[rank]
            power_kw = _run_turbine(farm, curves, inflow, rules, sweep, sector, rank, hub_ms[turbine])
            flow.power_kw[direction, turbine] = inflow.weight[direction] * power_kw
            source = Source(farm.radius_m[turbine], farm.hub_height_m[turbine], rows[0], rows[1], rows[2])
            reach = prepare(model, source)
            length_m = 2 * source.radius_m * rules.max_length_diameters
            for entry in range(_find_near(sweep, rank, reach, widest_m, length_m)):
                behind = sweep.near[entry]
                radius_m, hub_m = farm.radius_m[sweep.order[behind]], farm.hub_height_m[sweep.order[behind]]
                for sample in range(len(rules.samples)):
                    target = Target(
                        sweep.along_m[behind] - sweep.along_m[rank],
                        sweep.across_m[behind] - sweep.across_m[rank] + radius_m * rules.samples[sample, 0],
                        hub_m + radius_m * rules.samples[sample, 1],
                        radius_m * rules.sample_radius,
                    )
                    cast(model, source, target, rows[3])
                    scale = inflow.wake_scale[sector, turbine]
                    gather_wake(rules, sweep.gathered[behind, sample], rows[3], scale, rows[4])


@template_kernel
def survey(prepare: Prepare, cast: Cast, model: Any, source: Source, targets: Array, deficits: Array) -> None:
    """One wake on many targets [n, (along, across, height, radius)]. `deficits` is [n, speed], and starts at 0."""
    reach = prepare(model, source)
    for index in range(len(targets)):
        target = Target(targets[index, 0], targets[index, 1], targets[index, 2], targets[index, 3])
        half_width_m = reach.start_m + reach.slope * target.along_m + math.sqrt(reach.bow_m * abs(target.along_m))
        if target.along_m > MIN_DOWNWIND_M and abs(target.across_m) < half_width_m + target.radius_m:
            cast(model, source, target, deficits[index])
