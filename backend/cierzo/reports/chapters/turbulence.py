"""Each turbine's turbulence against its class."""

from collections.abc import Iterator

from cierzo.notices import node_label
from cierzo.reports.blocks import Block, Subject, heading, left_out, paragraph, table
from cierzo.reports.language import NONE


def blocks(subject: Subject) -> Iterator[Block]:
    say, found = subject.say, [turbine.turbulence for turbine in subject.assessment.turbines]
    if not found:
        yield from left_out(say("turbulence.title"), say("no_turbines"))
        return
    resource = subject.problem.resource
    assumed = f" ({say('assumed')})" * (resource.wind.turbulence_intensity is None)
    yield heading(say("turbulence.title"))
    yield paragraph(say("turbulence.lead", ambient=f"{say.fixed(100 * resource.turbulence, 1)} %{assumed}"))
    yield from subject.warned_of("generic_turbine", "ct_estimated")
    columns = [("", ""), (say("turbulence.effective"), "%"), (say("turbulence.reference"), "%")]
    columns += [(say("turbulence.needed"), ""), (say("turbulence.class"), ""), (say("turbulence.danish"), "%")]
    rows = [
        [
            node_label(index),
            say.fixed(each.effective_percent, 1),
            say.fixed(each.reference_percent, 1),
            each.class_needed or "> A+",
            each.own_class or NONE,
            say.fixed(each.danish_percent, 1),
        ]
        for index, each in enumerate(found)
    ]
    yield table(columns, rows, marked=[index for index, each in enumerate(found) if each.within_class is False])
