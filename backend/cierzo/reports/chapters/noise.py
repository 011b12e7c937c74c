"""The noise map, and each dwelling's level against its limit."""

from collections.abc import Iterator

from cierzo.assessment.noise import MAP_HEIGHT_M
from cierzo.reports.blocks import Block, Subject, heading, paragraph, picture, table
from cierzo.reports.maps import noise_level_map


def blocks(subject: Subject) -> Iterator[Block]:
    say, receptors = subject.say, subject.assessment.noise.receptors
    if not subject.assessment.turbines:
        return
    over = [index for index, receptor in enumerate(receptors) if (receptor.margin_db or 0) < 0]
    verdict = "noise.nobody" if not receptors else "noise.over" if over else "noise.within"
    yield heading(say("noise.title"))
    yield paragraph(f"{say(verdict, over=len(over), count=len(receptors))} {say('noise.lead')}")
    yield from subject.warned_of("generic_turbine", "sound_estimated")
    yield picture(noise_level_map(subject), say("noise.map", height=MAP_HEIGHT_M))
    columns = [("", ""), (say("noise.receptor"), ""), (say("noise.height"), "m"), (say("noise.level"), "dB(A)")]
    columns += [(say("noise.limit"), "dB(A)"), (say("noise.margin"), "dB")]
    rows = [
        [
            f"R{index + 1}",
            receptor.name,
            say.brief(listener.height_m),
            say.fixed(receptor.level_dba, 2),
            say.fixed(receptor.limit_dba, 1),
            say.fixed(receptor.margin_db, 2, sign=True),
        ]
        for index, (receptor, listener) in enumerate(zip(receptors, subject.problem.land.listeners, strict=True))
    ]
    if rows:
        yield table(columns, rows, text_columns=2, marked=over)
