"""Investment, cash flow, loan and sensitivity."""

from collections.abc import Iterator

import numpy as np

from cierzo.reports.blocks import Block, Subject, heading, key_figures, left_out, paragraph, picture, table
from cierzo.reports.drawing import BLUE, MUTED, ORANGE, SKY, as_svg, new_figure, plain_axes


def irr_figure(subject: Subject, decimals: int) -> tuple[str, str, str]:
    say, irr = subject.say, subject.assessment.finance.irr
    return (
        say("finance.irr"),
        *((say("finance.no_irr"), "") if irr is None else (say.fixed(100 * irr, decimals), "%")),
    )


def _sum(subject: Subject, amount: float) -> str:
    return f"{subject.say.millions(amount)} {subject.millions}"


def _lead(subject: Subject) -> str:
    say, returns, terms = subject.say, subject.assessment.finance, subject.problem.study.finance
    price = say("finance.price_flat", price=f"{say.brief(terms.price_per_mwh)} {subject.money}/MWh")
    if terms.regulated:
        price = say("finance.price_regulated", years=terms.regulated.years)
    elif terms.premium or terms.yearly_prices_per_mwh:
        price = say("finance.price_premium" if terms.premium else "finance.price_table")
    lent, vat = returns.investment - returns.equity, -returns.cash_flow[0].vat
    amounts = {"equity": returns.equity, "debt": lent, "fee": returns.debt - lent, "vat": vat}
    sums = {key: _sum(subject, amount) for key, amount in amounts.items()}
    sentences = [
        say("finance.lead", years=terms.lifetime_years, rate=terms.discount_rate_percent),
        price,
        say("finance.with_loan" if returns.debt else "finance.no_loan", **sums),
        *[say("finance.with_fee", **sums)] * bool(terms.loan and terms.loan.fee_percent),
        *[say("finance.with_vat", **sums)] * (vat > 0),
        say("finance.after_tax" if terms.tax_percent else "finance.before_tax", percent=terms.tax_percent),
    ]
    return " ".join(sentences)


def _items(subject: Subject, title: str, items: list[tuple[str, float]]) -> Block:
    say, capacity_kw, total = subject.say, 1000 * subject.assessment.capacity_mw, sum(cost for _, cost in items)
    rows = [
        [say(key), say.millions(cost), say.fixed(cost / capacity_kw, 1), say.fixed(100 * cost / (total or 1), 1)]
        for key, cost in [*(item for item in items if item[1]), ("total", total)]
    ]
    columns = [(say(title), ""), (say("cost"), subject.millions)]
    columns += [(say("finance.unit_cost"), f"{subject.money}/kW"), (say("finance.share"), "%")]
    return table(columns, rows, total=True)


def _cash_chart(subject: Subject) -> bytes:
    say, years, figure = subject.say, subject.assessment.finance.cash_flow, new_figure(2.3)
    axes = plain_axes(figure.add_subplot(), say, say("finance.year"), subject.millions)
    net, total, discounted = np.array([(n.net, n.cumulative, n.cumulative_discounted) for n in years]).T / 1e6
    axes.bar(range(len(years)), net, color=SKY, label=say("flow.net"))
    axes.plot(total, color=BLUE, label=say("flow.cumulative"))
    axes.plot(discounted, color=ORANGE, label=say("flow.cumulative_discounted"))
    axes.axhline(0, color=MUTED, linewidth=0.5)
    figure.legend(loc="outside upper right", ncols=3)
    return as_svg(figure)


def _cash_flow(subject: Subject) -> Iterator[Block]:
    say, years = subject.say, subject.assessment.finance.cash_flow
    sums = [year.model_dump() | {"running_cost": year.running_cost + year.decommissioning} for year in years]
    optional = [key for key in ("interest", "principal", "tax", "vat") if any(year[key] for year in sums)]
    keys = [
        "equity",
        "revenue",
        "running_cost",
        *["depreciation"] * ("tax" in optional),
        *optional,
        "net",
        "cumulative",
    ]
    sentences = [say("finance.table", unit=subject.millions, price_unit=f"{subject.money}/MWh")]
    sentences += [say(f"finance.{key}_note") for key in ("vat", "depreciation") if key in keys]
    if last := years[-1].decommissioning:
        sentences.append(say("finance.decommissioning", cost=_sum(subject, last)))
    yield heading(say("finance.cash_flow"), 2)
    yield picture(_cash_chart(subject), say("finance.chart"))
    yield paragraph(" ".join(sentences))
    rows = [
        [str(year), say.fixed(own["price_per_mwh"] if year else None, 1), *(say.millions(own[key]) for key in keys)]
        for year, own in enumerate(sums)
    ]
    yield table([(say("finance.year"), ""), *((say(f"flow.{key}"), "") for key in ["price_per_mwh", *keys])], rows)


def _loan(subject: Subject) -> Iterator[Block]:
    say, years, figure = subject.say, subject.assessment.finance.loan, new_figure(1.7)
    year, interest, principal = np.array([(n.year, n.interest / 1e6, n.principal / 1e6) for n in years]).T
    axes = plain_axes(figure.add_subplot(), say, say("finance.year"), subject.millions)
    axes.bar(year, principal, color=BLUE, label=say("flow.principal"))
    axes.bar(year, interest, bottom=principal, color=ORANGE, label=say("flow.interest"))
    axes.set_xticks(year[:: len(year) // 25 + 1])
    figure.legend(loc="outside upper right", ncols=2)
    cover, tightest = min((each.cover, each.year) for each in years if each.cover is not None)
    keys = ("instalment", "interest", "principal", "balance")
    columns = [
        (say("finance.year"), ""),
        *((say(f"flow.{key}"), subject.millions) for key in keys),
        (say("flow.cover"), ""),
    ]
    yield heading(say("finance.loan"), 2)
    yield paragraph(say("finance.loan_lead", cover=say.fixed(cover, 2), year=tightest))
    yield picture(as_svg(figure), say("finance.loan_chart"))
    yield table(
        columns, [[str(n.year), *(say.millions(getattr(n, key)) for key in keys), say.fixed(n.cover, 2)] for n in years]
    )


def _tornado(subject: Subject) -> bytes:
    say, returns, figure = subject.say, subject.assessment.finance, new_figure(2.3)
    axes = plain_axes(figure.add_subplot(), say, f"{say('finance.npv')}, {subject.millions}", "")
    swings, base = returns.sensitivity[::-1], returns.npv / 1e6
    for side, colour in (("lower", ORANGE), ("higher", BLUE)):
        npv = np.array([getattr(swing, f"npv_{side}") for swing in swings]) / 1e6
        label = say(f"finance.{side}", percent=returns.sensitivity_percent)
        bars = axes.barh(range(len(swings)), npv - base, 0.6, base, color=colour, label=label)
        axes.bar_label(bars, [say.fixed(each, 1) for each in npv], padding=3, fontsize=6)
    axes.set_yticks(range(len(swings)), [say(f"driver.{swing.input}") for swing in swings])
    axes.axvline(base, color=MUTED, linewidth=0.6)
    axes.grid(visible=False)
    axes.margins(x=0.1)
    figure.legend(loc="outside upper right", ncols=2)
    return as_svg(figure)


def blocks(subject: Subject) -> Iterator[Block]:
    say, returns = subject.say, subject.assessment.finance
    if not subject.assessment.turbines:
        yield from left_out(say("finance.title"), say("no_turbines"))
        return
    years = returns.payback_years
    payback = (say("finance.never"), "") if years is None else (say.fixed(years, 1), say("unit.years"))
    yield heading(say("finance.title"))
    yield paragraph(_lead(subject))
    yield key_figures(
        [
            (say("finance.npv"), say.millions(returns.npv), subject.millions),
            irr_figure(subject, 2),
            (say("finance.lcoe"), say.fixed(returns.lcoe_per_mwh, 2), f"{subject.money}/MWh"),
            (say("finance.payback"), *payback),
        ]
    )
    yield from subject.warned_of("vat_left", "low_cover")
    yield _items(subject, "finance.investment", [(f"item.{key}", cost) for key, cost in returns.investment_items])
    yield _items(subject, "finance.running", [(f"running.{key}", cost) for key, cost in returns.running_items])
    yield from _cash_flow(subject)
    if returns.loan:
        yield from _loan(subject)
    yield heading(say("finance.sensitivity"), 2)
    yield picture(_tornado(subject), say("finance.tornado", percent=returns.sensitivity_percent))
