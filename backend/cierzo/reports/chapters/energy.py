"""From gross to net energy, and each turbine's share."""

from collections.abc import Iterator

from cierzo.energy.annual import HOURS_PER_YEAR
from cierzo.notices import node_label
from cierzo.reports.blocks import Block, Subject, heading, paragraph, table


def _losses(subject: Subject) -> Block:
    say, energy, losses = subject.say, subject.assessment.energy, subject.problem.study.losses
    rows, left_gwh = [[say("energy.gross"), "", say.fixed(energy.gross_gwh, 2)]], energy.gross_gwh
    for key, percent in {"wake_percent": energy.wake_loss_percent, **losses.model_dump()}.items():
        rows.append([say(f"loss.{key}"), say.fixed(percent, 2), say.fixed(-left_gwh * percent / 100, 2)])
        left_gwh *= 1 - percent / 100
    rows.append([say("energy.net"), "", say.fixed(energy.net_gwh, 2)])
    return table([("", ""), (say("energy.loss"), "%"), (say("energy.title"), say("unit.gwh_year"))], rows, total=True)


def _by_turbine(subject: Subject) -> Block:
    say, unit = subject.say, subject.say("unit.gwh_year")
    columns = [("", ""), (say("type"), ""), (say("energy.gross"), unit), (say("energy.waked"), unit)]
    rows = [
        [
            node_label(index),
            each.turbine,
            say.fixed(each.gross_gwh, 3),
            say.fixed(each.waked_gwh, 3),
            say.fixed(100 * (1 - each.waked_gwh / each.gross_gwh) if each.gross_gwh else None, 1),
        ]
        for index, each in enumerate(subject.assessment.turbines)
    ]
    return table([*columns, (say("energy.wake_loss"), "%")], rows, text_columns=2)


def blocks(subject: Subject) -> Iterator[Block]:
    say, energy = subject.say, subject.assessment.energy
    if not subject.assessment.turbines:
        return
    factor = energy.capacity_factor_percent
    hours = say.fixed(factor / 100 * HOURS_PER_YEAR)
    yield heading(say("energy.title"))
    yield paragraph(say("energy.lead", net=say.fixed(energy.net_gwh, 1), factor=say.fixed(factor, 1), hours=hours))
    yield _losses(subject)
    yield heading(say("energy.by_turbine"), 2)
    yield _by_turbine(subject)
