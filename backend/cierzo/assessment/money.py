"""A layout's investment and returns."""

import numpy as np

from cierzo.assessment.figures import Cables, CashYear, InvestmentItems, PlacedSubstation, Returns, Roads
from cierzo.finance.cash_flow import cash_flow
from cierzo.finance.investment import turbine_price
from cierzo.study.problem import Layout, Problem


def returns(
    problem: Problem, layout: Layout, net_gwh: float, substations: list[PlacedSubstation], cables: Cables, roads: Roads
) -> Returns:
    costs, finance = problem.study.costs, problem.study.finance
    capacity_kw = float(problem.rated_kw[layout.kind].sum())
    machines = zip(layout.kind, layout.hub_height_m, strict=True)
    items = InvestmentItems(
        turbines=sum(turbine_price(problem.types[kind], hub_m, costs) for kind, hub_m in machines),
        foundations=costs.foundation_per_kw
        * problem.rated_kw[layout.kind]
        @ problem.land.foundation_factor(layout.points),
        installation=costs.installation_per_kw * capacity_kw,
        roads=roads.cost,
        cables=cables.cost,
        substations=costs.substation_fixed * len(substations) + costs.substation_per_mw * capacity_kw / 1000,
        grid_lines=costs.grid_line_per_m * sum(substation.grid_length_m for substation in substations),
    )
    flow = cash_flow(sum(items.model_dump().values()), capacity_kw, 1000 * net_gwh, costs, finance)
    net = flow.net
    columns = zip(flow.revenue, flow.running_cost, net, np.cumsum(net), np.cumsum(net * flow.discount), strict=True)
    return Returns(
        currency=finance.currency,
        npv=flow.npv,
        irr=flow.irr,
        lcoe_per_mwh=flow.lcoe_per_mwh,
        payback_years=flow.payback_years,
        investment=flow.investment,
        investment_items=items,
        cash_flow=[
            CashYear(
                year=year, revenue=revenue, running_cost=cost, net=net, cumulative=total, cumulative_discounted=npv
            )
            for year, (revenue, cost, net, total, npv) in enumerate(columns)
        ],
    )
