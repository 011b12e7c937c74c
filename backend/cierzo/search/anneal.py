"""Simulated annealing by moves of one turbine.

A visit lifts a turbine out, tries it at several spots and puts it down again, so the rest of the farm is worked out
once for all of them. Land, spacing and capacity always hold. The other limits are charged for.
"""

import math

import numpy as np

from cierzo.numeric import inner_kernel, lean_kernel, pasted_kernel
from cierzo.search.ground import onto_land
from cierzo.search.ledger import Heat, State, cost_with, has_room, lift, place, shared_cost, spot_at, swap_with_last
from cierzo.search.model import Model
from cierzo.search.objective import Prices
from cierzo.search.state import Genes, Spot, Turbines
from cierzo.search.wake_moves import exchange_wakes

MOVES_PER_VISIT = 10
_NEWCOMERS, _DEPARTURES = 0.08, 0.3
# Of all moves, the shares that are jumps, and that try another option or other modes.
_JUMPS, _RETYPES, _RESCHEDULES = 0.25, 0.1, 0.2
_NEUTRAL = 0.05
_NOWHERE = Spot(0.0, 0.0, -1, 0)


@pasted_kernel
def _apart_m(model: Model, turbines: Turbines, other: int, x: float, y: float) -> float:
    """Squared, where the spacing's ellipse is a circle."""
    east_m, north_m, squeeze = x - turbines.x[other], y - turbines.y[other], model.squeeze
    return float((squeeze[0] * east_m + squeeze[1] * north_m) ** 2 + (squeeze[1] * east_m + squeeze[2] * north_m) ** 2)


@pasted_kernel
def _crowder(model: Model, turbines: Turbines, x: float, y: float, option: int) -> int:
    """A turbine that is too near, or −1."""
    for other in range(turbines.size[0]):
        squared_m2 = _apart_m(model, turbines, other, x, y)
        if squared_m2 < model.widest_m**2 and (
            squared_m2 < max(model.spacing_m[option], model.spacing_m[turbines.option[other]]) ** 2
        ):
            return other
    return -1


@pasted_kernel
def _with_room(model: Model, turbines: Turbines, spot: Spot) -> Spot:
    """Brought onto the land and, if a neighbour is too near, pushed clear; or nowhere."""
    x, y = spot.x, spot.y
    for _ in range(2):
        x, y = onto_land(model.ground, spot.option, x, y)
        other = _crowder(model, turbines, x, y, spot.option)
        if other < 0:
            return Spot(x, y, spot.option, spot.schedule)
        needed_m = max(model.spacing_m[spot.option], model.spacing_m[turbines.option[other]]) + 1e-4
        stretch = needed_m / max(math.sqrt(_apart_m(model, turbines, other, x, y)), 1e-6)
        x, y = x + (stretch - 1) * (x - turbines.x[other]), y + (stretch - 1) * (y - turbines.y[other])
    return _NOWHERE


@lean_kernel
def admit(model: Model, prices: Prices, state: State, genes: Genes, up_to: int, as_given: bool) -> None:
    """Add turbines in their order until there are `up_to`: as they are given, or those for which there is room."""
    for index in range(len(genes.option)):
        if state.turbines.size[0] >= min(up_to, model.most):
            return
        spot = Spot(genes.points[index, 0], genes.points[index, 1], genes.option[index], genes.schedule[index])
        if not as_given:
            spot = _with_room(model, state.turbines, spot) if has_room(model, prices, state, spot.option) else _NOWHERE
        if spot.option >= 0:
            place(model, prices, state, spot)


@inner_kernel
def _pick(count: int) -> int:
    return int(np.random.random() * count)


@pasted_kernel
def _propose(model: Model, turbines: Turbines, here: Spot, step_m: float, is_pinned: bool) -> Spot:
    (x, y, option, schedule), schedules, draw = here, model.lost.shape[1], np.random.random()
    if is_pinned or (option >= 0 and schedules > 1 and np.random.random() < _RESCHEDULES):
        schedule = _pick(schedules)
        if is_pinned or draw < 0.5:
            return Spot(x, y, option, schedule)
    if option < 0 or draw < _JUMPS:
        chosen = _pick(len(model.ground.spots))
        x, y = model.ground.spots[chosen, 0], model.ground.spots[chosen, 1]
    else:
        length_m, heading = step_m * math.exp(-3 * np.random.random()), 2 * math.pi * np.random.random()
        # A short step from a candidate site would only come back to it.
        length_m += 0.0 if model.ground.area_m2 else model.tables.closest_m * (0.5 + np.random.random())
        x, y = x + length_m * math.sin(heading), y + length_m * math.cos(heading)
    if option < 0 and turbines.size[0] > model.pinned and np.random.random() < 0.7:
        like = model.pinned + _pick(turbines.size[0] - model.pinned)
        option, schedule = turbines.option[like], _pick(schedules)
    elif option < 0 or (len(model.offered) > 1 and np.random.random() < _RETYPES):
        option = model.offered[_pick(len(model.offered))]
    return _with_room(model, turbines, Spot(x, y, option, schedule))


@pasted_kernel
def _visit(model: Model, prices: Prices, state: State, heat: Heat, slot: int) -> bool:
    """To a turbine or, in the slot just past the last, to one that may come. True if it has leapt far."""
    turbines, here, added_kw, is_pinned = state.turbines, _NOWHERE, 0.0, slot < model.pinned
    if slot < turbines.size[0]:
        here = spot_at(turbines, slot)
        added_kw = lift(model, prices, state, slot)
    start, without = here, -shared_cost(model, prices, state, heat)
    worth = first_worth = without = -np.inf if is_pinned or turbines.size[0] < model.fewest else without
    # The first move prices the turbine where it stood.
    for move in range(0 if here.option >= 0 else 1, MOVES_PER_VISIT + 1):
        spot = _propose(model, turbines, here, heat.step_m, is_pinned) if move else here
        if move and (spot.option < 0 or not (is_pinned or has_room(model, prices, state, spot.option))):
            continue
        cost = cost_with(model, prices, state, heat, spot)
        least = worth + heat.temperature * math.log(1 - np.random.random()) if move else -np.inf
        if move and prices.mean_kw * model.tables.most_kw[spot.option] - cost < least:
            continue
        spot_kw = added_kw
        if spot[:3] != here[:3]:
            spot_kw = exchange_wakes(model.tables, state.wakes, turbines, model.neighbours, spot, 1.0, False)
        if prices.mean_kw * spot_kw - cost > least:
            here, worth, added_kw = spot, prices.mean_kw * spot_kw - cost, spot_kw
            first_worth = first_worth if move else worth
    leaves = np.random.random() < _DEPARTURES and without > worth + heat.temperature * math.log(1 - np.random.random())
    if here.option >= 0 and not leaves:
        place(model, prices, state, here)
        if is_pinned:
            swap_with_last(state, slot)
    # A leap between places that are worth the same says nothing of the temperature.
    is_telling = start.option >= 0 and abs(worth - first_worth) > _NEUTRAL * heat.temperature
    return is_telling and (here.x - start.x) ** 2 + (here.y - start.y) ** 2 > model.tables.closest_m**2


@lean_kernel
def seed_thread(seed: int) -> None:
    """Each thread has its own generator in compiled code."""
    np.random.seed(seed)


@lean_kernel
def anneal(model: Model, prices: Prices, state: State, heat: Heat, visits: int) -> int:
    """Counts the visits in which a turbine leapt further than the spacing."""
    # A pinned turbine is visited only for its modes.
    leaps, first = 0, 0 if model.lost.shape[1] > 1 else model.pinned
    for _ in range(visits):
        count = state.turbines.size[0]
        is_new = count < model.most and np.random.random() < (0.5 if count < model.fewest else _NEWCOMERS)
        slot = count if is_new or count == first else first + _pick(count - first)
        if slot < model.most:
            leaps += _visit(model, prices, state, heat, slot)
    return leaps
