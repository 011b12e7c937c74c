"""How the layout was found, what an integer programme has proven, and the trade-offs."""

from collections.abc import Iterator

import numpy as np
from matplotlib.ticker import MaxNLocator

from cierzo.assessment.search_figures import Proof, TradeOff
from cierzo.notices import node_label
from cierzo.reports.blocks import Block, Subject, heading, paragraph, picture, settings, table
from cierzo.reports.chapters.assumptions import listed_settings
from cierzo.reports.drawing import BLUE, GREY, ORANGE, as_svg, new_figure, plain_axes
from cierzo.reports.flow_maps import search_map
from cierzo.reports.summaries import summary_table


def _objective(subject: Subject) -> tuple[str, str, float]:
    """Its name, its unit, and what that unit is worth."""
    say = subject.say
    return {
        "npv": (say("finance.npv"), subject.millions, 1e6),
        "energy": (say("energy.waked"), say("unit.gwh_year"), 1),
        "lcoe": (say("finance.lcoe"), f"{subject.money}/MWh", 1),
    }[subject.problem.study.search.objective]


def _convergence(subject: Subject) -> bytes:
    say, figure, (name, unit, scale) = subject.say, new_figure(2.0), _objective(subject)
    axes = plain_axes(figure.add_subplot(), say, f"{say('search.time')}, s", f"{name}, {unit}")
    elapsed_s, best, mean, bound = np.array(
        [(p.elapsed_s, p.best, p.mean, p.bound) for p in subject.history.progress], dtype=float
    ).T
    axes.step(elapsed_s, best / scale, where="post", color=BLUE, label=say("search.best"))
    if np.isnan(bound).all():
        axes.plot(elapsed_s, mean / scale, color=ORANGE, linewidth=0.8, label=say("search.mean"))
    else:
        axes.plot(elapsed_s, bound / scale, ".--", color=GREY, linewidth=0.8, label=say("search.bound"))
    figure.legend(loc="outside upper right", ncols=2)
    return as_svg(figure)


def _settings(subject: Subject) -> Block:
    say, search, problem = subject.say, subject.problem.study.search, subject.problem
    turned = {"spacing_direction_deg": problem.spacing.direction_deg if search.min_spacing_along_diameters else None}
    rows = listed_settings(
        subject, search.model_copy(update=turned), ["noise_margin_db"] * (not search.noise_margin_db)
    )
    rows += [(say("search.one_type"), say("rule.yes"))] * search.one_type
    if pinned := [node_label(index) for index, each in enumerate(subject.assessment.turbines) if each.pinned]:
        rows.append((say("search.pinned"), ", ".join(pinned[:40] + ["…"] * (len(pinned) > 40))))
    rows += [(say("search.candidates"), say.fixed(len(problem.land.candidates)))] * bool(len(problem.land.candidates))
    return settings(
        rows + (listed_settings(subject, search.classic, prefix="classic.") if search.method == "classic" else [])
    )


def _proof(subject: Subject, proof: Proof) -> Block:
    say, (_, unit, scale) = subject.say, _objective(subject)
    verdict = say("proof.none")
    if proof.gap_percent is not None:
        bound = f"{say.fixed((proof.bound or 0) / scale, 2)} {unit}"
        verdict = say(
            "proof.closed" if proof.is_proven else "proof.open", gap=say.fixed(proof.gap_percent, 2), bound=bound
        )
    model = say("proof.model", candidates=proof.candidates, pairs=proof.pairs, triples=proof.triples)
    return paragraph(f"{model} {verdict} {say('proof.caveat')}")


def _fronts(subject: Subject, points: list[TradeOff]) -> bytes:
    say, figure, kinds = subject.say, new_figure(2.3), sorted({each.against for each in points})
    for number, kind in enumerate(kinds, 1):
        is_count, own = kind == "turbines", [each for each in points if each.against == kind]
        label = say("turbines") if is_count else f"{say('trade.margin')}, dB"
        axes = plain_axes(
            figure.add_subplot(1, len(kinds), number), say, label, f"{say('finance.npv')}, {subject.millions}"
        )
        axes.plot(
            [n.turbines if is_count else n.noise_margin_db or 0 for n in own],
            [n.npv / 1e6 for n in own],
            "o-",
            color=BLUE,
            markersize=3.5,
        )
        axes.xaxis.set_major_locator(MaxNLocator(7, integer=True))
    return as_svg(figure)


def _trade_offs(subject: Subject, points: list[TradeOff]) -> Iterator[Block]:
    say = subject.say
    yield heading(say("trade.title"), 2)
    yield paragraph(say("trade.lead"))
    yield picture(_fronts(subject, points), say("trade.chart"))
    columns = [
        (say("trade.asked"), ""),
        (say("turbines"), ""),
        (say("capacity"), "MW"),
        (say("energy.net"), say("unit.gwh_year")),
    ]
    rows = [
        [
            say(f"trade.for_{each.against}", value=each.setting),
            *(say.fixed(each.turbines), say.fixed(each.capacity_mw, 1), say.fixed(each.net_gwh, 1)),
            *(say.fixed(each.noise_margin_db, 2), say.millions(each.npv)),
        ]
        for each in points
    ]
    yield table([*columns, (say("trade.margin"), "dB"), (say("finance.npv"), subject.millions)], rows)


def blocks(subject: Subject) -> Iterator[Block]:
    say, search, assessment = subject.say, subject.problem.study.search, subject.assessment
    if not subject.history.progress:
        return
    last, method = subject.history.progress[-1], "network" if search.mode == "network" else search.method
    yield heading(say("search.title"), 2)
    story = say(
        f"method.{method}",
        aim=say(f"aim.{search.objective}"),
        generations=last.generation,
        seconds=round(last.elapsed_s),
    )
    yield paragraph(f"{story} {say('method.checked')}")
    if assessment.proof is not None:
        yield _proof(subject, assessment.proof)
    yield _settings(subject)
    if assessment.trade_offs:
        yield from _trade_offs(subject, assessment.trade_offs)
    elif len(subject.history.progress) > 1:
        yield picture(_convergence(subject), say("search.chart"))
    if len(layouts := subject.history.layouts) > 1:
        yield picture(search_map(subject), say("search.map", count=len(layouts)))
    if len(members := subject.history.population) > 1:
        yield paragraph(say("search.population"))
        named = [(str(rank), each.summary) for rank, each in enumerate(members, 1)]
        keys = ("turbines", "capacity_mw", "net_gwh", "efficiency_percent", "noise_margin_db", "npv", "lcoe_per_mwh")
        yield summary_table(subject, (say("search.rank"), ""), named, keys)
