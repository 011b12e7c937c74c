"""What the search maximises: exactly, from an assessment; and as the linear prices that the annealer uses."""

from typing import NamedTuple

import numpy as np

from cierzo.assessment.figures import Assessment
from cierzo.energy.annual import GWH_PER_MEAN_KW, HOURS_PER_YEAR
from cierzo.finance.cash_flow import Plant, cash_flow
from cierzo.finance.investment import overhead_factor, paid_share, substation_price, turbine_prices
from cierzo.numeric import Array, Indices
from cierzo.search.model import Model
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
    stopped_minute: float  # of a turbine's yearly stops for shadow flicker, in the worst case
    by_count: Array  # [number of turbines]: the volume discount, which is negative
    option_investment: Array  # [option]: with its share of the works, whatever the objective

    def promise(self, model: Model) -> Array:
        """[option]: what a turbine with no wakes would be worth."""
        return self.mean_kw * model.tables.free_kw - self.option


class Calibration(NamedTuple):
    """What designed networks have cost on this site, over their quick estimates."""

    cables: float = 1.0
    roads: float = 1.0


def _lost_gwh(assessment: Assessment, *names: str) -> float:
    return sum(loss.gwh for loss in assessment.energy.losses if loss.name in names)


def _plant(assessment: Assessment, investment: float, net_gwh: float) -> Plant:
    return Plant(investment, 1000 * assessment.capacity_mw, len(assessment.turbines), 1000 * net_gwh)


def figure(problem: Problem, assessment: Assessment) -> float | None:
    """The objective as the user reads it."""
    figures = {
        "npv": assessment.finance.npv,
        "energy": assessment.energy.waked_gwh - _lost_gwh(assessment, "noise_modes"),
        "lcoe": assessment.finance.lcoe_per_mwh,
    }
    return figures[problem.study.search.objective]


def npv_per_investment(problem: Problem, assessment: Assessment) -> float:
    """The annealer counts in investment, of which tax and a loan give some back."""
    study, plant = problem.study, _plant(assessment, assessment.finance.investment, assessment.energy.net_gwh)
    dearer = plant._replace(investment=1.01 * plant.investment + 1)
    before, after = (cash_flow(each, study.costs, study.finance).npv for each in (plant, dearer))
    return (before - after) / (dearer.investment - plant.investment)


def figure_with(problem: Problem, assessment: Assessment, gain: float) -> float | None:
    """The objective as the user reads it, after a gain at the annealer's prices."""
    study, own = problem.study, figure(problem, assessment)
    if study.search.objective == "lcoe":
        plant = _plant(assessment, assessment.finance.investment - gain, assessment.energy.net_gwh)
        return cash_flow(plant, study.costs, study.finance).lcoe_per_mwh
    per_gain = GWH_PER_MEAN_KW if study.search.objective == "energy" else npv_per_investment(problem, assessment)
    return float((own or 0) + per_gain * gain)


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
    flow = cash_flow(_plant(assessment, investment, net_gwh), study.costs, study.finance)
    if study.search.objective == "npv":
        return flow.npv
    return -np.inf if flow.lcoe_per_mwh is None else -flow.lcoe_per_mwh


def _list_prices(problem: Problem, options: Options) -> Array:
    costs = problem.study.costs
    if costs.total_per_mw is not None:
        return costs.total_per_mw * problem.rated_kw[options.kind] / 1000
    models = zip(options.kind, options.hub_height_m, strict=True)
    return overhead_factor(costs) * np.array(
        [sum(turbine_prices(problem.types[k], hub_m, costs)) for k, hub_m in models]
    )


def prices(outlook: Outlook, options: Options, model: Model, calibration: Calibration, option: Indices) -> Prices:
    """At the margin of a farm like the outlook's, which has turbines of these options."""
    problem, worth, none, plant = outlook.problem, outlook.worth, np.zeros(len(options)), outlook.plant
    study, costs, rated_kw = problem.study, problem.study.costs, model.rated_kw
    waked_kw, listed = _USUAL_EFFICIENCY * model.tables.free_kw, _list_prices(problem, options)
    paid = paid_share(costs, len(option)) * listed
    invested = paid + max(plant.investment - paid[option].sum(), 0) * rated_kw / plant.capacity_kw
    counts = np.arange(model.most + 2)
    if study.search.objective == "energy":
        return Prices(1.0, waked_kw, none, none, none, 0.0, 0.0, 0.0, np.zeros(len(counts)), invested)
    mean_kw = worth.net_mwh * HOURS_PER_YEAR / 1000 * study.losses.net_share(_TRANSFORMER_LOSS_PERCENT)
    owning = listed - worth.capacity_kw * rated_kw - worth.turbines
    minute_mwh = plant.net_mwh / plant.turbines / HOURS_PER_YEAR / 60
    stopped_minute = worth.net_mwh * minute_mwh * study.flicker.sunshine_percent / 100
    discount = counts * listed[option].mean() * np.array([paid_share(costs, count) - 1 for count in counts.tolist()])
    all_in = Prices(mean_kw, mean_kw * waked_kw, owning, none, none, 0.0, 0.0, stopped_minute, discount, invested)
    if costs.total_per_mw is not None:
        return all_in
    overhead, rates, half_kw = overhead_factor(costs), outlook.cable_rates, plant.capacity_kw / 2
    cables, roads = (overhead * factor * prices_networks(problem) for factor in calibration)
    substation_per_kw = (substation_price(costs, 2 * half_kw) - substation_price(costs, half_kw)) / half_kw
    built = (costs.installation_per_kw + substation_per_kw) * rated_kw
    built += min((road.delivery_cost for road in study.site.roads), default=0) * prices_networks(problem)
    return all_in._replace(
        option=owning + overhead * built + cables * rates.per_kw * rated_kw,
        option_foundation=overhead * rated_kw,
        option_cable_m=cables * rates.per_kw_m * rated_kw,
        cable_m=cables * rates.per_m,
        road_m=roads * costs.road_per_m,
    )
