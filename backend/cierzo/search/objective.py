"""What the search maximises: exactly, from an assessment; and as the linear prices that the annealer uses."""

from typing import NamedTuple

import numpy as np

from cierzo.assessment.figures import Assessment
from cierzo.energy.annual import HOURS_PER_YEAR
from cierzo.finance.cash_flow import Plant, cash_flow
from cierzo.finance.investment import overhead_factor, substation_price, turbine_prices
from cierzo.numeric import Array
from cierzo.search.options import Options
from cierzo.study.problem import Problem
from cierzo.works.estimate import Outlook

# Of the transformers, which lose about as much on any network.
_TRANSFORMER_LOSS_PERCENT = 1.2
_USUAL_EFFICIENCY = 0.92


class Prices(NamedTuple):
    """As investment, in the study's currency. For the energy objective only the first two are not 0."""

    mean_kw: float  # of mean power after wakes
    option_yield: Array  # [option]: of all that it makes, of which quiet modes lose a share
    option: Array  # [option]: of owning that turbine, without its foundation
    option_foundation: Array  # [option]: multiplies the soil's price of a foundation
    option_cable_m: Array  # [option]: of each metre from that turbine to its substation
    cable_m: float  # of the cables' spanning tree
    road_m: float
    stopped_minute: float = 0.0  # of a turbine's yearly stops for shadow flicker, in the worst case


class Calibration(NamedTuple):
    """What designed networks have cost on this site, over their quick estimates."""

    cables: float = 1.0
    roads: float = 1.0


def _lost_gwh(assessment: Assessment, *names: str) -> float:
    return sum(loss.gwh for loss in assessment.energy.losses if loss.name in names)


def figure(problem: Problem, assessment: Assessment) -> float | None:
    """The objective as the user reads it."""
    figures = {
        "npv": assessment.finance.npv,
        "energy": assessment.energy.waked_gwh - _lost_gwh(assessment, "noise_modes"),
        "lcoe": assessment.finance.lcoe_per_mwh,
    }
    return figures[problem.study.search.objective]


def prices_networks(problem: Problem) -> bool:
    """Whether the cost of cables and roads bears on the layout."""
    study = problem.study
    return study.search.objective != "energy" and study.search.mode != "layout" and study.costs.total_per_mw is None


def merit(problem: Problem, assessment: Assessment) -> float:
    """The objective such that more is better, leaving out the networks and their losses where the mode ignores them."""
    study, items = problem.study, assessment.finance.investment_items
    if study.search.objective == "energy":
        return assessment.energy.waked_gwh - _lost_gwh(assessment, "noise_modes")
    investment, net_gwh = assessment.finance.investment, assessment.energy.net_gwh
    if study.search.mode == "layout":
        investment -= (items.cables + items.roads + items.delivery + items.grid_lines) * overhead_factor(study.costs)
        stopped_gwh = _lost_gwh(assessment, "noise_modes", "flicker")
        net_gwh = (assessment.energy.waked_gwh - stopped_gwh) * study.losses.net_share(_TRANSFORMER_LOSS_PERCENT)
    plant = Plant(investment, 1000 * assessment.capacity_mw, len(assessment.turbines), 1000 * net_gwh)
    flow = cash_flow(plant, study.costs, study.finance)
    if study.search.objective == "npv":
        return flow.npv
    return -np.inf if flow.lcoe_per_mwh is None else -flow.lcoe_per_mwh


def prices(outlook: Outlook, options: Options, free_kw: Array, calibration: Calibration) -> Prices:
    """At the margin of a farm like the outlook's."""
    problem, worth, none = outlook.problem, outlook.worth, np.zeros(len(options))
    study, costs, rated_kw = problem.study, problem.study.costs, problem.rated_kw[options.kind]
    waked_kw = _USUAL_EFFICIENCY * free_kw
    if study.search.objective == "energy":
        return Prices(1.0, waked_kw, none, none, none, 0.0, 0.0)
    mean_kw = worth.net_mwh * HOURS_PER_YEAR / 1000 * study.losses.net_share(_TRANSFORMER_LOSS_PERCENT)
    running = -worth.capacity_kw * rated_kw - worth.turbines
    minute_mwh = outlook.plant.net_mwh / outlook.plant.turbines / HOURS_PER_YEAR / 60
    stopped_minute = worth.net_mwh * minute_mwh * study.flicker.sunshine_percent / 100
    if costs.total_per_mw is not None:
        return Prices(
            mean_kw,
            mean_kw * waked_kw,
            running + costs.total_per_mw * rated_kw / 1000,
            none,
            none,
            0.0,
            0.0,
            stopped_minute,
        )
    overhead, rates, capacity_kw = overhead_factor(costs), outlook.cable_rates, outlook.plant.capacity_kw
    cables, roads = (overhead * factor * prices_networks(problem) for factor in calibration)
    models = zip(options.kind, options.hub_height_m, strict=True)
    built = np.array([sum(turbine_prices(problem.types[kind], hub_m, costs)) for kind, hub_m in models])
    substation_per_kw = (substation_price(costs, capacity_kw) - substation_price(costs, capacity_kw / 2)) / (
        capacity_kw / 2
    )
    built += (costs.installation_per_kw + substation_per_kw) * rated_kw
    built += min((road.delivery_cost for road in study.site.roads), default=0) * prices_networks(problem)
    return Prices(
        mean_kw,
        mean_kw * waked_kw,
        option=running + overhead * built + cables * rates.per_kw * rated_kw,
        option_foundation=overhead * rated_kw,
        option_cable_m=cables * rates.per_kw_m * rated_kw,
        cable_m=cables * rates.per_m,
        road_m=roads * costs.road_per_m,
        stopped_minute=stopped_minute,
    )
