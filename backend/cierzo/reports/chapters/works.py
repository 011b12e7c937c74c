"""Cables, roads and substations."""

from collections.abc import Iterator

from cierzo.notices import node_label
from cierzo.reports.blocks import Block, Subject, heading, key_figures, picture, table
from cierzo.reports.maps import layout_map


def _schedule(subject: Subject) -> Block:
    say, cables = subject.say, subject.assessment.cables
    columns = [(say("works.line"), ""), (say("works.conductor"), ""), (say("works.length"), "m")]
    columns += [(say("works.current"), "A"), (say("works.drop"), "%"), (say("cost"), subject.money)]
    rows = [
        [
            f"{node_label(line.from_)} – {node_label(line.to)}",
            line.cable,
            say.fixed(line.length_m),
            say.fixed(line.current_a),
            say.fixed(line.voltage_drop_percent, 2),
            say.fixed(line.cost),
        ]
        for line in cables.lines
    ]
    rows.append([say("total"), "", say.fixed(cables.length_m), "", "", say.fixed(cables.cost)])
    return table(columns, rows, text_columns=2, total=True)


def blocks(subject: Subject) -> Iterator[Block]:
    say, assessment = subject.say, subject.assessment
    if not assessment.turbines:
        return
    to_grid_m = sum(substation.grid_length_m for substation in assessment.substations)
    yield heading(say("works.title"))
    yield key_figures(
        [
            (say("item.cables"), say.fixed(assessment.cables.length_m / 1000, 2), "km"),
            (say("works.feeders"), say.fixed(sum(line.to < 0 for line in assessment.cables.lines)), ""),
            (say("item.grid_lines"), say.fixed(to_grid_m / 1000, 2), "km"),
            (say("item.roads"), say.fixed(assessment.roads.length_m / 1000, 2), "km"),
        ]
    )
    yield picture(layout_map(subject, 4.6, with_neighbours=False), say("works.map"))
    yield heading(say("works.schedule"), 2)
    yield _schedule(subject)
