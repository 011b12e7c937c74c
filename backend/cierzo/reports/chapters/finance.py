"""Investment, cash flow and returns."""

from collections.abc import Iterator

import numpy as np

from cierzo.reports.blocks import Block, Subject, heading, key_figures, paragraph, picture, table
from cierzo.reports.drawing import BLUE, MUTED, ORANGE, SKY, as_svg, new_figure, plain_axes

_YEARLY = ("revenue", "running_cost", "net", "cumulative", "cumulative_discounted")


def _investment(subject: Subject) -> Block:
    say, finance, capacity_kw = subject.say, subject.assessment.finance, 1000 * subject.assessment.capacity_mw
    items = [(say(f"item.{key}"), cost) for key, cost in finance.investment_items] + [
        (say("total"), finance.investment)
    ]
    rows = [
        [label, say.millions(cost), say.fixed(cost / capacity_kw), say.fixed(100 * cost / (finance.investment or 1), 1)]
        for label, cost in items
    ]
    columns = [(say("finance.investment"), ""), (say("cost"), subject.millions)]
    columns += [(say("finance.unit_cost"), f"{subject.money}/kW"), (say("finance.share"), "%")]
    return table(columns, rows, total=True)


def _chart(subject: Subject) -> bytes:
    say, years, figure = subject.say, subject.assessment.finance.cash_flow, new_figure(2.3)
    axes = plain_axes(figure.add_subplot(), say, say("finance.year"), subject.millions)
    net, total, discounted = (np.array([getattr(year, key) for year in years]) / 1e6 for key in _YEARLY[2:])
    axes.bar(range(len(years)), net, color=SKY, label=say("flow.net"))
    axes.plot(total, color=BLUE, label=say("flow.cumulative"))
    axes.plot(discounted, color=ORANGE, label=say("flow.cumulative_discounted"))
    axes.axhline(0, color=MUTED, linewidth=0.5)
    figure.legend(loc="outside upper right", ncols=3)
    return as_svg(figure)


def blocks(subject: Subject) -> Iterator[Block]:
    say, returns, terms = subject.say, subject.assessment.finance, subject.problem.study.finance
    if not subject.assessment.turbines:
        return
    price = f"{say.brief(terms.price_per_mwh)} {subject.money}/MWh"
    yield heading(say("finance.title"))
    yield paragraph(say("finance.lead", price=price, years=terms.lifetime_years, rate=terms.discount_rate_percent))
    yield key_figures(
        [
            (say("finance.npv"), say.millions(returns.npv), subject.millions),
            (say("finance.irr"), say.fixed(returns.irr and 100 * returns.irr, 2), "%"),
            (say("finance.lcoe"), say.fixed(returns.lcoe_per_mwh, 2), f"{subject.money}/MWh"),
            (say("finance.payback"), say.fixed(returns.payback_years, 1), say("unit.years")),
        ]
    )
    yield _investment(subject)
    yield picture(_chart(subject), say("finance.chart"))
    columns = [(say("finance.year"), ""), *((say(f"flow.{key}"), subject.millions) for key in _YEARLY)]
    rows = [[str(year.year), *(say.millions(getattr(year, key)) for key in _YEARLY)] for year in returns.cash_flow]
    yield table(columns, rows)
