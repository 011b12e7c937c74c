"""The annealer's running sums for one layout, and what one more turbine would be worth to it."""

import math
from typing import NamedTuple

import numpy as np

from cierzo.numeric import Array, inner_kernel, kernel, lean_kernel, pasted_kernel
from cierzo.search.model import Model
from cierzo.search.network_moves import ELEVATION, Tree, grow_tree, new_tree, read_map, to_substation_m, tree_with
from cierzo.search.noise_moves import add_sound, noise_charge
from cierzo.search.objective import Prices
from cierzo.search.shadow_moves import TALLY, change_shadows
from cierzo.search.soils import foundation_at
from cierzo.search.state import Genes, Spot, Turbines, new_turbines
from cierzo.search.turbulence_moves import change_stress
from cierzo.search.view_moves import change_views
from cierzo.search.wake_moves import POWER, Wakes, exchange_wakes, new_wakes

ROOM_KW, ROOM_MONEY, EXCESS, SHADE = range(4)


class State(NamedTuple):
    turbines: Turbines
    wakes: Wakes
    load: Array  # [row of the ears]: noise as a share of its limit
    stress: Array  # [turbine]: turbulence likewise
    shade: Array  # [window, tally]: minutes of flicker
    seen: Array  # [viewpoint]
    substations: Array  # [substation, 2], fixed while annealing
    cables: Tree
    roads: Tree
    totals: Array  # by ROOM_KW and ROOM_MONEY (what is left), EXCESS (of turbulence and sight) and SHADE (its burden)


class Heat(NamedTuple):
    temperature: float  # in the units of the objective, as are the next two
    stiffness: float  # of the spring on each noise limit
    excess_price: float  # of the logarithm of any other excess
    step_m: float  # the largest of the small steps


class Room(NamedTuple):
    kw: float = np.inf
    money: float = np.inf


def new_state(model: Model, substations: Array, room: Room = Room()) -> State:  # noqa: B008 - it is immutable
    return State(
        new_turbines(model.most),
        new_wakes(model.most, model.tables, len(model.neighbours.x)),
        np.zeros(len(model.ears.x)),
        np.zeros(model.most + 1),
        np.zeros((len(model.shadows.windows) + 1, TALLY)),
        np.zeros(len(model.views.cap)),
        substations.copy(),
        new_tree(model.most),
        new_tree(model.most + len(substations)),
        np.array([room.kw + 1e-6, room.money, 0, 0]),
    )


@pasted_kernel
def spot_at(turbines: Turbines, slot: int) -> Spot:
    return Spot(turbines.x[slot], turbines.y[slot], turbines.option[slot], turbines.schedule[slot])


@pasted_kernel
def _voice(model: Model, spot: Spot) -> int:
    return int(spot.option * model.lost.shape[1] + spot.schedule)


@pasted_kernel
def own_cost(model: Model, prices: Prices, substations: Array, spot: Spot) -> float:
    option = spot.option
    cost = prices.option[option] + prices.option_foundation[option] * foundation_at(model.soils, spot.x, spot.y)
    cost += prices.option_yield[option] * model.lost[option, spot.schedule]
    return float(cost + prices.option_cable_m[option] * to_substation_m(substations, spot.x, spot.y))


@pasted_kernel
def _impacts(model: Model, state: State, spot: Spot, sign: float, keep: bool) -> tuple[float, float]:
    """EXCESS and SHADE, once a turbine has come or gone."""
    excess, shade = 0.0, 0.0
    if len(model.stresses.table):
        excess += change_stress(model.stresses, state.stress, state.turbines, model.neighbours, spot, sign, keep)
    if len(model.views.cap):
        excess += change_views(model.views, state.seen, spot, sign, keep)
    if len(model.shadows.windows):
        ground_m = read_map(model.works, spot.x, spot.y, ELEVATION)
        shade = max(state.totals[SHADE] + change_shadows(model.shadows, state.shade, spot, ground_m, sign, keep), 0.0)
    return excess, shade


@pasted_kernel
def _impact_charge(model: Model, prices: Prices, heat: Heat, excess: float, shade: float) -> float:
    # Windows near one another share their stops, so these add as a root of squares.
    flicker = heat.excess_price * shade if model.shadows.is_limit else prices.stopped_minute * math.sqrt(shade)
    return heat.excess_price * excess + flicker


@inner_kernel
def _book(model: Model, prices: Prices, state: State, spot: Spot, sign: float) -> float:
    add_sound(model.ears, spot.x, spot.y, _voice(model, spot), sign, state.load)
    state.totals[EXCESS], state.totals[SHADE] = _impacts(model, state, spot, sign, True)
    state.totals[ROOM_KW] -= sign * model.rated_kw[spot.option]
    state.totals[ROOM_MONEY] -= sign * prices.option_investment[spot.option]
    return exchange_wakes(model.tables, state.wakes, state.turbines, model.neighbours, spot, sign, True)


@pasted_kernel
def place(model: Model, prices: Prices, state: State, spot: Spot) -> None:
    _book(model, prices, state, spot, 1.0)
    turbines, slot = state.turbines, state.turbines.size[0]
    turbines.x[slot], turbines.y[slot], turbines.option[slot], turbines.schedule[slot] = spot
    turbines.size[0] += 1


@pasted_kernel
def swap_with_last(state: State, slot: int) -> None:
    """Exchange a turbine with the last one, with all that is kept for each."""
    turbines, cells, last = state.turbines, state.wakes.cells, state.turbines.size[0] - 1
    for values in (turbines.x, turbines.y, state.stress):
        values[slot], values[last] = values[last], values[slot]
    for whole in (turbines.option, turbines.schedule):
        whole[slot], whole[last] = whole[last], whole[slot]
    for direction in range(cells.shape[1]):
        for part in range(4):
            cells[slot, direction, part], cells[last, direction, part] = (
                cells[last, direction, part],
                cells[slot, direction, part],
            )


@pasted_kernel
def lift(model: Model, prices: Prices, state: State, slot: int) -> float:
    """Take a turbine out, and give the kW that it added. The last one takes its slot."""
    swap_with_last(state, slot)
    state.turbines.size[0] -= 1
    return _book(model, prices, state, spot_at(state.turbines, state.turbines.size[0]), -1.0)


@pasted_kernel
def has_room(model: Model, prices: Prices, state: State, option: int) -> bool:
    """With room left for the least number. Money is only estimated, so the cheapest may always make that up."""
    lacking, least_kw, least_money = model.fewest - state.turbines.size[0], 0.0, 0.0
    if lacking > 0:
        least_kw, least_money = np.inf, np.inf
        for each in model.offered:
            least_kw, least_money = (
                min(least_kw, model.rated_kw[each]),
                min(least_money, prices.option_investment[each]),
            )
    money = max(state.totals[ROOM_MONEY] - (lacking - 1) * least_money, least_money if lacking > 0 else -np.inf)
    room_kw = min(max(state.totals[ROOM_KW] - (lacking - 1) * least_kw, least_kw), state.totals[ROOM_KW])
    return bool(prices.option_investment[option] <= money and model.rated_kw[option] <= room_kw)


@pasted_kernel
def shared_cost(model: Model, prices: Prices, state: State, heat: Heat) -> float:
    """What belongs to no one turbine: the trees, which are grown here, and the charges for limits."""
    cost = prices.by_count[state.turbines.size[0]] + noise_charge(model.ears, state.load, heat.stiffness, 0.0, 0.0, -1)
    if prices.cable_m > 0:
        cost += prices.cable_m * grow_tree(model.works, state.substations, state.turbines, False, state.cables)
    if prices.road_m > 0:
        cost += prices.road_m * grow_tree(model.works, state.substations, state.turbines, True, state.roads)
    return float(cost + _impact_charge(model, prices, heat, state.totals[EXCESS], state.totals[SHADE]))


@pasted_kernel
def cost_with(model: Model, prices: Prices, state: State, heat: Heat, spot: Spot) -> float:
    """One more turbine's own cost, and the shared cost with it. It needs the trees of `shared_cost`."""
    cost = own_cost(model, prices, state.substations, spot) + prices.by_count[state.turbines.size[0] + 1]
    cost += noise_charge(model.ears, state.load, heat.stiffness, spot.x, spot.y, _voice(model, spot))
    if prices.cable_m > 0:
        cost += prices.cable_m * tree_with(model.works, state.substations, False, state.cables, spot.x, spot.y)
    if prices.road_m > 0:
        cost += prices.road_m * tree_with(model.works, state.substations, True, state.roads, spot.x, spot.y)
    excess, shade = _impacts(model, state, spot, 1.0, False)
    return float(cost + _impact_charge(model, prices, heat, excess, shade))


@lean_kernel
def value_of(model: Model, prices: Prices, state: State, heat: Heat) -> float:
    """What the annealer maximises."""
    value = -shared_cost(model, prices, state, heat)
    for slot in range(state.turbines.size[0]):
        value -= own_cost(model, prices, state.substations, spot_at(state.turbines, slot))
        for direction in range(state.wakes.cells.shape[1]):
            value += prices.mean_kw * state.wakes.cells[slot, direction, POWER]
    return value


@kernel
def own_costs(model: Model, prices: Prices, substations: Array, genes: Genes) -> Array:
    costs = np.empty(len(genes.option))
    for index in range(len(costs)):
        spot = Spot(genes.points[index, 0], genes.points[index, 1], genes.option[index], genes.schedule[index])
        costs[index] = own_cost(model, prices, substations, spot)
    return costs
