"""A layout's investment and returns."""

from collections import Counter

import numpy as np

from cierzo.assessment.money_figures import CashYear, InvestmentItems, LoanYear, Returns, RunningItems, Swing
from cierzo.assessment.network import Works
from cierzo.finance.cash_flow import CashFlow, Plant, cash_flow
from cierzo.finance.investment import foundation_per_kw, paid_share, turbine_prices
from cierzo.finance.sensitivity import scaled_npvs
from cierzo.notices import Notice, notice
from cierzo.study.money import Costs, Finance
from cierzo.study.problem import Layout, Problem


def _investment(problem: Problem, layout: Layout, works: Works) -> InvestmentItems:
    costs, rated_kw = problem.study.costs, problem.rated_kw[layout.kind]
    paid = paid_share(costs, len(layout))
    if costs.total_per_mw is not None:
        return InvestmentItems(all_in=paid * costs.total_per_mw * rated_kw.sum() / 1000)
    machines, towers = np.zeros(2) + sum(
        paid * count * np.array(turbine_prices(problem.types[kind], hub_m, costs))
        for (kind, hub_m), count in Counter(zip(layout.kind, layout.hub_height_m, strict=True)).items()
    )
    items = {
        "turbines": machines,
        "towers": towers,
        "foundations": rated_kw @ foundation_per_kw(problem.land, costs, layout.points),
        "installation": costs.installation_per_kw * rated_kw.sum(),
        "delivery": sum(delivery.cost for delivery in works.roads.deliveries),
        "roads": works.roads.cost,
        "cables": works.cables.cost,
        "substations": sum(substation.cost for substation in works.substations),
        "grid_lines": sum(substation.grid_cost for substation in works.substations),
        "masts": costs.masts if len(layout) else 0,
    }
    built = sum(items.values())
    return InvestmentItems(
        **items, safety=built * costs.safety_percent / 100, project=built * costs.project_percent / 100
    )


def _years(flow: CashFlow) -> list[CashYear]:
    net = flow.net
    columns = {
        **{key: getattr(flow, key) for key in ("price_per_mwh", "revenue", "running_cost", "decommissioning")},
        **{key: getattr(flow, key) for key in ("depreciation", "tax", "vat", "net")},
        "equity": (flow.investment - flow.debt.lent) * (np.arange(len(net)) == 0),
        "interest": flow.debt.interest,
        "principal": flow.debt.principal,
        "cumulative": np.cumsum(net),
        "cumulative_discounted": np.cumsum(net * flow.discount),
    }
    return [CashYear(year=year, **{key: each[year] + 0.0 for key, each in columns.items()}) for year in range(len(net))]


def _loan(flow: CashFlow) -> list[LoanYear]:
    debt, takings = flow.debt, flow.revenue - flow.running_cost - flow.tax
    instalment = debt.interest + debt.principal
    return [
        LoanYear(
            year=year,
            instalment=instalment[year],
            interest=debt.interest[year],
            principal=debt.principal[year],
            balance=debt.balance[year] + 0.0,
            cover=takings[year] / instalment[year] if instalment[year] > 0 else None,
        )
        for year in (1 + np.flatnonzero(debt.balance > 0)).tolist()
    ]


def _swings(plant: Plant, costs: Costs, finance: Finance) -> list[Swing]:
    lower, higher = (
        scaled_npvs(plant, costs, finance, 1 + sign * finance.sensitivity_percent / 100) for sign in (-1, 1)
    )
    swings = [Swing(input=driver, npv_lower=lower[driver], npv_higher=higher[driver]) for driver in lower]
    return sorted(swings, key=lambda swing: -round(abs(swing.npv_higher - swing.npv_lower)))


def returns(problem: Problem, layout: Layout, net_gwh: float, works: Works) -> Returns:
    costs, finance, items = problem.study.costs, problem.study.finance, _investment(problem, layout, works)
    capacity_kw = float(problem.rated_kw[layout.kind].sum())
    plant = Plant(sum(cost for _, cost in items), capacity_kw, len(layout), 1000 * net_gwh)
    flow = cash_flow(plant, costs, finance)
    return Returns(
        currency=finance.currency,
        npv=flow.npv,
        irr=flow.irr,
        lcoe_per_mwh=flow.lcoe_per_mwh,
        payback_years=flow.payback_years,
        investment=flow.investment,
        equity=flow.investment - flow.debt.lent,
        debt=flow.debt.lent + flow.debt.fee,
        investment_items=items,
        running_items=RunningItems(**{key: by_year[1] for key, by_year in flow.running_items.items()}),
        cash_flow=_years(flow),
        loan=_loan(flow),
        sensitivity_percent=finance.sensitivity_percent,
        sensitivity=_swings(plant, costs, finance),
    )


def money_warnings(finance: Returns) -> list[Notice]:
    warnings, (paid, *recovered) = (
        [notice("negative_npv")] * (finance.npv < 0),
        [year.vat for year in finance.cash_flow],
    )
    if sum(recovered) < -0.999 * paid:
        warnings.append(notice("vat_left", percent=int(100 * sum(recovered) / -paid)))
    cover, year = min(((each.cover, each.year) for each in finance.loan if each.cover is not None), default=(1, 0))
    return warnings + [notice("low_cover", year=year, percent=max(int(100 * cover), 0))] * (cover < 1)
