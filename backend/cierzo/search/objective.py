"""What the search maximises: exactly, from an assessment; and as the linear prices that the annealer uses."""

from typing import NamedTuple

import numpy as np

from cierzo.assessment.figures import Assessment
from cierzo.energy.annual import HOURS_PER_YEAR
from cierzo.finance.cash_flow import cash_flow
from cierzo.finance.investment import turbine_price
from cierzo.numeric import Array
from cierzo.search.options import Options
from cierzo.study.problem import Problem
from cierzo.works.estimate import cable_rates


class Prices(NamedTuple):
    """Present values, in the study's currency. For the energy objective only the first is not 0."""

    mean_kw: float  # of mean power after wakes
    option: Array  # [option]: of owning that turbine
    option_foundation: Array  # [option]: the part of that which the soil multiplies
    option_cable_m: Array  # [option]: of each metre from that turbine to its substation
    cable_m: float  # of the cables' spanning tree
    road_m: float


def figure(problem: Problem, assessment: Assessment) -> float | None:
    """The objective as the user reads it."""
    figures = {
        "npv": assessment.finance.npv,
        "energy": assessment.energy.waked_gwh,
        "lcoe": assessment.finance.lcoe_per_mwh,
    }
    return figures[problem.study.search.objective]


def merit(problem: Problem, assessment: Assessment) -> float:
    """The objective such that more is better, leaving out the networks where the mode ignores them."""
    study, items = problem.study, assessment.finance.investment_items
    if study.search.objective == "energy":
        return assessment.energy.waked_gwh
    ignored = items.cables + items.roads + items.grid_lines if study.search.mode == "layout" else 0.0
    capacity_kw, net_mwh = 1000 * assessment.capacity_mw, 1000 * assessment.energy.net_gwh
    flow = cash_flow(assessment.finance.investment - ignored, capacity_kw, net_mwh, study.costs, study.finance)
    if study.search.objective == "npv":
        return flow.npv
    return -np.inf if flow.lcoe_per_mwh is None else -flow.lcoe_per_mwh


def prices(problem: Problem, options: Options, best_merit: float | None) -> Prices:
    study, costs, finance = problem.study, problem.study.costs, problem.study.finance
    if study.search.objective == "energy":
        return Prices(1.0, np.zeros(len(options)), np.zeros(len(options)), np.zeros(len(options)), 0.0, 0.0)
    if study.search.objective == "lcoe" and best_merit is not None and np.isfinite(best_merit):
        # Dinkelbach's method: a layout with a positive NPV when paid the best LCOE so far has a lower LCOE.
        finance = finance.model_copy(update={"price_per_mwh": -best_merit, "price_escalation_percent": 0})
    rates, rated_kw = cable_rates(study.electrical), problem.rated_kw[options.kind]
    networks = 0.0 if study.search.mode == "layout" else 1.0
    per_kw = costs.foundation_per_kw + costs.installation_per_kw + costs.substation_per_mw / 1000
    per_kw += networks * rates.per_kw + cash_flow(0, 1, 0, costs, finance).present_cost
    machines = zip(options.kind, options.hub_height_m, strict=True)
    return Prices(
        mean_kw=cash_flow(0, 0, HOURS_PER_YEAR / 1000 * study.losses.net_share, costs, finance).npv,
        option=np.array([turbine_price(problem.types[kind], hub_m, costs) for kind, hub_m in machines])
        + per_kw * rated_kw,
        option_foundation=costs.foundation_per_kw * rated_kw,
        option_cable_m=networks * rates.per_kw_m * rated_kw,
        cable_m=networks * rates.per_m,
        road_m=networks * costs.road_per_m,
    )
