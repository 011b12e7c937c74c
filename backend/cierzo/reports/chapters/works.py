"""Cables, substations, roads and foundations."""

from collections.abc import Iterator

from cierzo.notices import node_label
from cierzo.reports.blocks import Block, Subject, heading, key_figures, left_out, paragraph, picture, table
from cierzo.reports.language import NONE
from cierzo.reports.maps import works_map
from cierzo.works.cost_map import USUAL_GRADIENT_PERCENT

_MOST_SOILS = 30


def _schedule(subject: Subject) -> Block:
    say, cables, lost_mwh = subject.say, subject.assessment.cables, subject.assessment.electrical_losses.cables_mwh
    lines = sorted(cables.lines, key=lambda line: (line.feeder, -line.load_kw))
    columns = [
        (say("works.feeder"), ""),
        (say("works.line"), ""),
        (say("works.conductor"), ""),
        (say("works.length"), "m"),
        (say("works.load"), "kW"),
    ]
    columns += [(say("works.current"), "A"), (say("works.drop"), "%"), (say("works.loss"), say("unit.mwh_year"))]
    rows = [
        [
            str(line.feeder),
            f"{node_label(line.from_)} – {node_label(line.to)}",
            line.cable,
            *map(say.fixed, (line.length_m, line.load_kw, line.current_a)),
            say.fixed(line.voltage_drop_percent, 2),
            say.fixed(line.loss_mwh, 1),
            say.fixed(line.cost),
        ]
        for line in lines
    ]
    rows.append(
        [say("total"), "", "", say.fixed(cables.length_m), "", "", "", say.fixed(lost_mwh, 1), say.fixed(cables.cost)]
    )
    broken = {
        n for each in subject.assessment.violations if each.kind.startswith(("cable", "volt")) for n in each.turbines
    }
    return table(
        [*columns, (say("cost"), subject.money)],
        rows,
        text_columns=3,
        total=True,
        marked=[row for row, line in enumerate(lines) if line.from_ in broken],
    )


def _conductors(subject: Subject) -> Block:
    say, lines = subject.say, subject.assessment.cables.lines
    columns = [(say("works.conductor"), ""), (say("works.rating"), "A"), ("R", "Ω/km"), ("X", "Ω/km")]
    columns += [(say("works.price"), f"{subject.money}/m"), (say("works.length"), "m"), (say("cost"), subject.money)]
    rows = [
        [
            cable.name,
            *map(say.brief, (cable.max_current_a, cable.resistance_ohm_km, cable.reactance_ohm_km, cable.cost_per_m)),
            say.fixed(sum(line.length_m for line in lines if line.cable == cable.name)),
            say.fixed(sum(line.conductor_cost for line in lines if line.cable == cable.name)),
        ]
        for cable in subject.problem.study.electrical.cables
    ]
    return table(columns, rows)


def _cables(subject: Subject) -> Iterator[Block]:
    say, cables = subject.say, subject.assessment.cables
    cost, lifetime = (f"{say.millions(each)} {subject.millions}" for each in (cables.cost, cables.lifetime_cost))
    is_priced = subject.problem.study.losses.electrical_percent is None
    yield heading(say("works.schedule"), 2)
    yield paragraph(say("works.lead" if is_priced else "works.lead_unpriced", cost=cost, lifetime=lifetime))
    yield _schedule(subject)
    yield _conductors(subject)
    parts = [*((say(f"part.{key}"), each) for key, each in cables.cost_items if each), (say("total"), cables.cost)]
    rows = [[label, say.fixed(each)] for label, each in parts]
    yield table([(say("item.cables"), ""), (say("cost"), subject.money)], rows, total=True)


def _losses(subject: Subject) -> Block:
    say, losses, waked_gwh = subject.say, subject.assessment.electrical_losses, subject.assessment.energy.waked_gwh
    parts = [*((say(f"part.{key}"), mwh) for key, mwh in losses), (say("total"), losses.total_mwh)]
    rows = [[label, say.fixed(mwh), say.fixed(mwh / 10 / waked_gwh if waked_gwh else None, 2)] for label, mwh in parts]
    columns = [("", ""), (say("works.loss"), say("unit.mwh_year")), (say("works.of_energy"), "%")]
    return table(columns, rows, total=True)


def _substations(subject: Subject) -> Block:
    say = subject.say
    columns = [("", ""), (say("works.power_line"), ""), (say("works.load"), "MW"), (say("works.feeders"), "")]
    columns += [(say("cost"), subject.money), (say("map.grid_line"), "m"), (say("cost"), subject.money)]
    rows = [
        [
            f"{node_label(-number)} {each.name}".strip(),
            each.power_line or NONE,
            say.fixed(each.load_mw, 1),
            *map(say.fixed, (each.feeders, each.cost, each.grid_length_m, each.grid_cost)),
        ]
        for number, each in enumerate(subject.assessment.substations, 1)
    ]
    return table(columns, rows, text_columns=2)


def _roads(subject: Subject) -> Iterator[Block]:
    say, site, assessment = subject.say, subject.problem.study.site, subject.assessment
    piles = sum(turbine.foundation == "piles" for turbine in assessment.turbines)
    sentences = [say("works.foundations", footings=len(assessment.turbines) - piles, piles=piles)]
    if gradients := [line.gradient_percent for line in assessment.roads.lines if line.gradient_percent is not None]:
        limit = site.max_road_gradient_percent or USUAL_GRADIENT_PERCENT
        sentences.insert(0, say("works.gradient", percent=say.fixed(max(gradients), 1), limit=limit))
    yield heading(say("works.roads"), 2)
    yield paragraph(" ".join(sentences))
    if rows := [[each.road, str(len(each.turbines)), say.fixed(each.cost)] for each in assessment.roads.deliveries]:
        yield table([(say("works.delivery"), ""), (say("turbines"), ""), (say("cost"), subject.money)], rows)
    rows = [
        [
            soil.name or f"{say('map.soil')} {number}",
            say(f"works.{soil.foundation}"),
            *(f"× {say.brief(each)}" for each in (soil.foundation_factor, soil.trench_factor, soil.road_factor)),
            NONE if soil.ground_factor is None else say.brief(soil.ground_factor),
        ]
        for number, soil in enumerate(site.soils[:_MOST_SOILS], 1)
    ]
    if rows:
        labels = ("map.soil", "works.foundation", "item.foundations", "works.trenches", "item.roads")
        yield table([*((say(label), "") for label in labels), ("G", "")], rows, text_columns=2)
    yield from subject.warned_of("road_gradient", "no_roads")


def blocks(subject: Subject) -> Iterator[Block]:
    say, assessment = subject.say, subject.assessment
    if not assessment.turbines:
        yield from left_out(say("works.title"), say("no_turbines"))
        return
    lengths_m = {
        "item.cables": assessment.cables.length_m,
        "works.trenches": assessment.cables.trench_m,
        "item.grid_lines": sum(substation.grid_length_m for substation in assessment.substations),
        "item.roads": assessment.roads.length_m,
    }
    yield heading(say("works.title"))
    yield key_figures((say(label), say.fixed(length_m / 1000, 2), "km") for label, length_m in lengths_m.items())
    yield picture(works_map(subject), say("works.map"))
    yield from _cables(subject)
    yield heading(say("works.losses"), 2)
    yield _losses(subject)
    yield heading(say("item.substations"), 2)
    yield _substations(subject)
    yield from subject.warned_of("no_power_line", "idle_substation")
    yield from _roads(subject)
