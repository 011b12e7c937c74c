"""Simulated annealing by moves of one turbine.

Land and spacing always hold. Noise, turbulence, flicker or sight over a limit is charged for, at a price that the
caller raises as it cools, so turbines can trade their shares of a limit with one another.
"""

import math
from typing import NamedTuple

import numpy as np

from cierzo.numeric import Array, Indices, inner_kernel, lean_kernel
from cierzo.search.ground import onto_land
from cierzo.search.model import Model
from cierzo.search.network_moves import ELEVATION, read_map, to_substation_m, tree_after
from cierzo.search.noise_moves import noise_excess, try_noise
from cierzo.search.objective import Prices
from cierzo.search.shadow_moves import SEASONS, change_shadows
from cierzo.search.soils import foundation_at
from cierzo.search.state import Move, Turbines, new_turbines
from cierzo.search.turbulence_moves import try_turbulence
from cierzo.search.view_moves import change_views
from cierzo.search.wake_moves import Wakes, keep_wakes, new_wakes, try_wakes

VALUE, EXCESS, TREES, LONGEST_LINK, ROOM_KW, SHADE = range(6)
# Of all moves, the shares up to which each kind is drawn. The rest are small steps.
_ADD, _REMOVE, _RETYPE, _JUMP = 0.08, 0.10, 0.16, 0.34


class State(NamedTuple):
    turbines: Turbines
    wakes: Wakes
    load: Array  # [(now, on trial), point]: noise as a share of its limit
    stress: Array  # [(now, on trial), turbine]: turbulence likewise
    schedule: Indices  # [turbine]: its modes; and last, those of the move on trial
    shade: Array  # [window, season]: minutes of flicker
    seen: Array  # [viewpoint]
    substations: Array  # [substation, 2], fixed while annealing
    totals: Array  # by VALUE, EXCESS, TREES (their cost), LONGEST_LINK, ROOM_KW (in the grid) and SHADE (its burden)
    scratch: Array  # [5, turbine or substation]


class Heat(NamedTuple):
    temperature: float  # in the units of the objective
    excess_price: float
    step_m: float  # the largest of the small steps


def new_state(model: Model, substations: Array, room_kw: float = np.inf) -> State:
    wakes, load, stress = (
        new_wakes(model.most, model.tables),
        np.zeros((2, len(model.ears.x))),
        np.zeros((2, model.most)),
    )
    scratch, totals = np.empty((5, model.most + len(substations))), np.array([0, 0, 0, 0, room_kw + 1e-6, 0])
    shade, seen = np.zeros((len(model.shadows.windows) + 1, SEASONS)), np.zeros(len(model.views.cap))
    return State(
        new_turbines(model.most),
        wakes,
        load,
        stress,
        np.zeros(model.most + 1, dtype=np.int64),
        shade,
        seen,
        substations.copy(),
        totals,
        scratch,
    )


@inner_kernel
def _crowder(model: Model, turbines: Turbines, move: Move) -> int:
    """A turbine that is too near the move's spot, or −1."""
    for other in range(turbines.size[0]):
        needed_m = max(model.spacing_m[move.option], model.spacing_m[turbines.option[other]])
        if (turbines.x[other] - move.x) ** 2 + (turbines.y[other] - move.y) ** 2 < needed_m**2 and other != move.slot:
            return other
    return -1


@inner_kernel
def _make_room(model: Model, turbines: Turbines, move: Move) -> tuple[Move, bool]:
    """Bring a move onto the land and, if a neighbour is too near, push it clear; and say whether that worked."""
    x, y = move.x, move.y
    for _ in range(2):
        x, y = onto_land(model.ground, move.option, x, y)
        move = Move(move.slot, x, y, move.option)
        other = _crowder(model, turbines, move)
        if other < 0:
            return move, True
        east_m, north_m = x - turbines.x[other], y - turbines.y[other]
        needed_m = max(model.spacing_m[move.option], model.spacing_m[turbines.option[other]]) + 1e-4
        stretch = needed_m / max(math.sqrt(east_m**2 + north_m**2), 1e-6)
        x, y = turbines.x[other] + stretch * east_m, turbines.y[other] + stretch * north_m
    return move, False


@inner_kernel
def _own_cost(model: Model, prices: Prices, state: State, x: float, y: float, option: int, schedule: int) -> float:
    cost = prices.option[option] + prices.option_foundation[option] * foundation_at(model.soils, x, y)
    cost += prices.option_yield[option] * model.lost[option, schedule]
    return float(cost + prices.option_cable_m[option] * to_substation_m(state.substations, x, y))


@inner_kernel
def _shade_after(model: Model, state: State, move: Move, keep: bool) -> float:
    if not len(model.shadows.windows):
        return 0.0
    turbines, slot = state.turbines, min(move.slot, model.most - 1)
    ground_m = (
        read_map(model.works, turbines.x[slot], turbines.y[slot], ELEVATION),
        read_map(model.works, move.x, move.y, ELEVATION),
    )
    return max(state.totals[SHADE] + change_shadows(model.shadows, state.shade, turbines, move, ground_m, keep), 0.0)


@inner_kernel
def _keep(state: State, move: Move) -> None:
    turbines, last = state.turbines, state.turbines.size[0] - 1
    keep_wakes(state.wakes, move, last)
    for point in range(state.load.shape[1]):
        state.load[0, point] = state.load[1, point]
    for turbine in range(max(last, move.slot) + 1):
        state.stress[0, turbine] = state.stress[1, turbine]
    state.schedule[move.slot] = state.schedule[last if move.option < 0 else -1]
    if move.option < 0:
        move = Move(move.slot, turbines.x[last], turbines.y[last], turbines.option[last])
        turbines.size[0] -= 1
    elif move.slot > last:
        turbines.size[0] += 1
    turbines.x[move.slot], turbines.y[move.slot], turbines.option[move.slot] = move.x, move.y, move.option


@inner_kernel
def attempt(model: Model, prices: Prices, state: State, move: Move, excess_price: float, least_gain: float) -> bool:
    """Make a move if it gains at least `least_gain`, which may be negative. The cheap reasons to refuse come first."""
    turbines, totals, slot = state.turbines, state.totals, move.slot
    more_kw = model.rated_kw[move.option] if move.option >= 0 else 0.0
    more_kw -= model.rated_kw[turbines.option[slot]] if slot < turbines.size[0] else 0.0
    if more_kw > totals[ROOM_KW]:
        return False
    schedules, was, wanted = model.lost.shape[1], state.schedule[slot], state.schedule[-1]
    voices = turbines.option[slot] * schedules + was, move.option * schedules + wanted
    excess = try_noise(model.ears, state.load[0], state.load[1], turbines, move, voices)
    if len(model.stresses.table):
        excess += try_turbulence(model.stresses, state.stress, turbines, model.neighbours, move)
    excess += change_views(model.views, state.seen, turbines, move, False)
    gain, shortening_m, shade = 0.0, 0.0, _shade_after(model, state, move, False)
    if model.shadows.is_limit:
        excess += shade
    else:
        # Windows near one another share their stops, so these add as a root of squares.
        gain -= prices.stopped_minute * (math.sqrt(shade) - math.sqrt(totals[SHADE]))
    least_gain += excess_price * (excess - totals[EXCESS])
    if move.option >= 0:
        gain -= _own_cost(model, prices, state, move.x, move.y, move.option, wanted)
    if slot < turbines.size[0]:
        gain += _own_cost(model, prices, state, turbines.x[slot], turbines.y[slot], turbines.option[slot], was)
        moved_m = math.sqrt((move.x - turbines.x[slot]) ** 2 + (move.y - turbines.y[slot]) ** 2)
        shortening_m = 2 * min(totals[LONGEST_LINK], 1.5 * moved_m if move.option >= 0 else np.inf)
    gain += prices.mean_kw * try_wakes(model.tables, state.wakes, turbines, model.neighbours, move)
    if gain + shortening_m * (prices.cable_m + prices.road_m) < least_gain:
        return False
    trees, longest_m = 0.0, 0.0
    for of_roads, per_m in ((False, prices.cable_m), (True, prices.road_m)):
        if per_m > 0:
            length_m, link_m = tree_after(model.works, state.substations, turbines, move, of_roads, state.scratch)
            trees, longest_m = trees + per_m * length_m, max(longest_m, link_m)
    gain -= trees - totals[TREES]
    if gain < least_gain:
        return False
    totals[SHADE] = _shade_after(model, state, move, True)
    change_views(model.views, state.seen, turbines, move, True)
    _keep(state, move)
    totals[VALUE], totals[EXCESS], totals[TREES], totals[LONGEST_LINK] = totals[VALUE] + gain, excess, trees, longest_m
    totals[ROOM_KW] -= more_kw
    return True


@lean_kernel
def admit(model: Model, prices: Prices, state: State, points: Array, option: Indices, up_to: int) -> None:
    """Add candidates in their order, those for which there is room, until there are `up_to` turbines."""
    state.schedule[-1] = 0
    for candidate in range(len(option)):
        if state.turbines.size[0] >= min(up_to, model.most):
            return
        wanted = Move(state.turbines.size[0], points[candidate, 0], points[candidate, 1], option[candidate])
        move, fits = _make_room(model, state.turbines, wanted)
        if fits:
            attempt(model, prices, state, move, 0.0, -np.inf)


@inner_kernel
def _pick(count: int) -> int:
    return int(np.random.random() * count)


@inner_kernel
def _propose(model: Model, turbines: Turbines, step_m: float) -> Move:
    count, options, draw = turbines.size[0], len(model.spacing_m), np.random.random()
    spot = model.ground.spots[_pick(len(model.ground.spots))]
    slot = _pick(count)
    x, y, option = turbines.x[slot], turbines.y[slot], turbines.option[slot]
    other_option = (option + 1 + _pick(options - 1)) % options
    if count < model.most and (draw < _ADD or count == 0 or (count < model.fewest and draw < 0.5)):
        return Move(count, spot[0], spot[1], other_option if np.random.random() < 0.3 else option)
    if _ADD <= draw < _REMOVE and count > model.fewest:
        return Move(slot, x, y, -1)
    if _RETYPE <= draw < _JUMP:
        return Move(slot, spot[0], spot[1], other_option if np.random.random() < 0.1 else option)
    if _REMOVE <= draw < _RETYPE:
        option = other_option
    length_m, heading = step_m * math.exp(-4 * np.random.random()), 2 * math.pi * np.random.random()
    return Move(slot, x + length_m * math.sin(heading), y + length_m * math.cos(heading), option)


@lean_kernel
def reschedule(model: Model, prices: Prices, state: State, heat: Heat, moves: int) -> None:
    """Try other modes for single turbines, which changes only their noise and their own yield."""
    turbines, schedules, load = state.turbines, model.lost.shape[1], state.load
    for _ in range(moves if schedules > 1 and turbines.size[0] else 0):
        slot, wanted = _pick(turbines.size[0]), _pick(schedules)
        option, was = turbines.option[slot], state.schedule[slot]
        stay, voices = (
            Move(slot, turbines.x[slot], turbines.y[slot], option),
            (option * schedules + was, option * schedules + wanted),
        )
        more = try_noise(model.ears, load[0], load[1], turbines, stay, voices) - noise_excess(model.ears, load[0])
        gain = prices.option_yield[option] * (model.lost[option, was] - model.lost[option, wanted])
        if gain - heat.excess_price * more > heat.temperature * math.log(1 - np.random.random()):
            for row in range(load.shape[1]):
                load[0, row] = load[1, row]
            state.schedule[slot] = wanted
            state.totals[VALUE] += gain
            state.totals[EXCESS] += more


@lean_kernel
def seed_thread(seed: int) -> None:
    """Each thread has its own generator in compiled code."""
    np.random.seed(seed)


@lean_kernel
def anneal(model: Model, prices: Prices, state: State, heat: Heat, moves: int) -> None:
    turbines = state.turbines
    for _ in range(moves):
        reschedule(model, prices, state, heat, 1)
        move, fits = _propose(model, turbines, heat.step_m), True
        is_new = move.slot == turbines.size[0] or (model.lost.shape[1] > 1 and np.random.random() < 0.1)
        state.schedule[-1] = _pick(model.lost.shape[1]) if is_new else state.schedule[move.slot]
        if move.option >= 0:
            move, fits = _make_room(model, turbines, move)
        if fits:
            is_needed = move.slot == turbines.size[0] < model.fewest
            least_gain = -np.inf if is_needed else heat.temperature * math.log(1 - np.random.random())
            attempt(model, prices, state, move, heat.excess_price, least_gain)
