"""From gross to net energy, its uncertainty, and the share of each sector and turbine."""

from collections.abc import Iterator

import numpy as np

from cierzo.assessment.figures import Energy
from cierzo.notices import node_label
from cierzo.reports.blocks import Block, Subject, heading, left_out, paragraph, picture, table
from cierzo.reports.drawing import BLUE, GREEN, MUTED, ORANGE, SKY, as_svg, draw_rose, new_figure, plain_axes
from cierzo.reports.flow_maps import efficiency_map, wake_map
from cierzo.reports.language import Voice

_MAPPED_SPEED_MS = 8


def _losses(say: Voice, energy: Energy) -> Block:
    rows = [[say(f"loss.{loss.name}"), say.fixed(loss.percent, 2), say.fixed(-loss.gwh, 2)] for loss in energy.losses]
    first, last = ([say(f"energy.{key}"), "", say.fixed(getattr(energy, f"{key}_gwh"), 2)] for key in ("gross", "net"))
    columns = [("", ""), (say("energy.loss"), "%"), (say("energy.title"), say("unit.gwh_year"))]
    return table(columns, [first, *rows, last], total=True)


def _waterfall(say: Voice, energy: Energy) -> bytes:
    figure, lost_gwh = new_figure(1.9), np.array([loss.gwh for loss in energy.losses])
    axes = plain_axes(figure.add_subplot(), say, "", say("unit.gwh_year"))
    heights, bottoms = [energy.gross_gwh, *lost_gwh, energy.net_gwh], [0, *(energy.gross_gwh - lost_gwh.cumsum()), 0]
    bars = axes.bar(range(len(heights)), heights, 0.62, bottoms, color=[SKY, *[ORANGE] * len(lost_gwh), BLUE])
    signed = [energy.gross_gwh, *-lost_gwh, energy.net_gwh]
    axes.bar_label(bars, [say.fixed(gwh, 2) for gwh in signed], padding=1.5)
    names = [say("energy.gross"), *(say(f"loss.{loss.name}") for loss in energy.losses), say("energy.net")]
    axes.set_xticks(range(len(names)))
    axes.xaxis.set_major_formatter(lambda value, _: names[int(value)])
    axes.set_ylim(0, 1.12 * energy.gross_gwh or 1)
    return as_svg(figure)


def _uncertainty(subject: Subject) -> Iterator[Block]:
    say, energy, study = subject.say, subject.assessment.energy, subject.problem.study
    errors, unit = energy.uncertainty, say("unit.gwh_year")
    yield heading(say("uncertainty.title"), 2)
    yield paragraph(say("uncertainty.lead", sensitivity=say.fixed(errors.sensitivity, 2)))
    rows = [
        [say(f"uncertainty.{key}"), say.brief(stated), say.fixed(errors.parts_percent[key], 2)]
        for key, stated in study.uncertainty
    ]
    yield table([("", ""), (say("uncertainty.stated"), "%"), (say("uncertainty.of_energy"), "%")], rows)
    spans = (
        (say("uncertainty.lifetime", years=study.finance.lifetime_years), errors.lifetime_percent, "lifetime_gwh"),
        (say("uncertainty.one_year"), errors.one_year_percent, "one_year_gwh"),
    )
    rows = [
        [label, say.fixed(percent, 2), *(say.fixed(getattr(level, key), 2) for level in energy.exceedance)]
        for label, percent, key in spans
    ]
    levels = [(f"P{level.probability_percent}", unit) for level in energy.exceedance]
    yield table([("", ""), (say("uncertainty.title"), "%"), *levels], rows)


def _roses(say: Voice, energy: Energy) -> bytes:
    figure = new_figure(2.5)
    left, right = figure.subplots(1, 2, subplot_kw={"projection": "polar"})
    direction_deg, gross, waked = np.array([(s.direction_deg, s.gross_gwh, s.waked_gwh) for s in energy.sectors]).T
    draw_rose(left, say, direction_deg, gross, "", ORANGE)
    draw_rose(left, say, direction_deg, waked, f"{say('energy.title')}, {say('unit.gwh_year')}", BLUE)
    left.legend(left.containers, [say("energy.wake_loss"), say("energy.waked")], loc=(1.02, 0), labelcolor=MUTED)
    efficiency = np.array([sector.efficiency_percent or 0 for sector in energy.sectors])
    draw_rose(right, say, direction_deg, efficiency, f"{say('energy.efficiency')}, %", f"{GREEN}99")
    return as_svg(figure)


def _shares(say: Voice, gross_gwh: float, waked_gwh: float, efficiency_percent: float | None) -> list[str]:
    return [say.fixed(gross_gwh, 3), say.fixed(waked_gwh, 3), say.fixed(efficiency_percent, 1)]


def blocks(subject: Subject) -> Iterator[Block]:
    say, energy, turbines = subject.say, subject.assessment.energy, subject.assessment.turbines
    if not turbines:
        yield from left_out(say("energy.title"), say("no_turbines"))
        return
    unit, lead = say("unit.gwh_year"), {"net": energy.net_gwh, "factor": energy.capacity_factor_percent}
    shares = [(say("energy.gross"), unit), (say("energy.waked"), unit), (say("energy.efficiency"), "%")]
    figures = {key: say.fixed(value, 1) for key, value in (lead | {"power": energy.mean_power_mw}).items()}
    yield heading(say("energy.title"))
    yield paragraph(say("energy.lead", hours=say.fixed(energy.equivalent_hours), **figures))
    yield from subject.warned_of("generic_turbine", "power_estimated", "power_fitted", "ct_estimated", "fit_differs")
    yield _losses(say, energy)
    yield picture(_waterfall(say, energy), say("energy.waterfall"))
    yield from _uncertainty(subject)
    yield heading(say("energy.by_sector"), 2)
    yield picture(_roses(say, energy), say("energy.roses"))
    rows = [
        [f"{say.brief(round(s.direction_deg, 1))}°", *_shares(say, s.gross_gwh, s.waked_gwh, s.efficiency_percent)]
        for s in energy.sectors
    ]
    yield table([(say("wind.from"), ""), *shares], rows)
    main_deg = round(max(energy.sectors, key=lambda sector: sector.gross_gwh).direction_deg, 1)
    caption = say("energy.wake_map", direction=main_deg, speed=_MAPPED_SPEED_MS)
    yield picture(wake_map(subject, main_deg, _MAPPED_SPEED_MS), caption)
    yield heading(say("energy.by_turbine"), 2)
    yield picture(efficiency_map(subject), say("energy.efficiency_map"))
    rows = [
        [
            node_label(n),
            t.turbine,
            say.fixed(t.mean_speed_ms, 2),
            *_shares(say, t.gross_gwh, t.waked_gwh, t.efficiency_percent),
            say.fixed(t.net_gwh, 3),
        ]
        for n, t in enumerate(turbines)
    ]
    yield table(
        [("", ""), (say("type"), ""), (say("energy.free_wind"), "m/s"), *shares, (say("energy.net"), unit)], rows, 2
    )
