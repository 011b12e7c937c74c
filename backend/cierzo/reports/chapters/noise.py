"""The noise map, and each dwelling's level against its limit."""

from collections.abc import Iterator

from cierzo.assessment.noise import MAP_HEIGHT_M
from cierzo.assessment.sound_paths import sound_paths
from cierzo.impact.noise import TERMS
from cierzo.reports.blocks import Block, Subject, heading, paragraph, picture, table
from cierzo.reports.maps import noise_level_map

_MOST_PATHS = 12


def _paths(subject: Subject) -> Iterator[Block]:
    say, problem = subject.say, subject.problem
    index, tightest = min(enumerate(subject.assessment.noise.receptors), key=lambda each: each[1].margin_db or 0)
    paths = sound_paths(problem, problem.layout_of(subject.assessment.turbines), index, tightest)[:_MOST_PATHS]
    columns = [
        ("", ""),
        (say("noise.distance"), "m"),
        ("Lw", "dB(A)"),
        *((say(f"term.{term}"), "dB") for term in TERMS),
    ]
    rows = [
        [
            path.source,
            say.fixed(path.distance_m),
            *(
                say.fixed(getattr(path, key), 1)
                for key in ("sound_power_dba", *(f"{term}_db" for term in TERMS), "level_dba", "share_percent")
            ),
        ]
        for path in paths
    ]
    yield paragraph(say("noise.paths", name=tightest.name))
    yield table([*columns, (say("noise.level"), "dB(A)"), (say("finance.share"), "%")], rows)


def blocks(subject: Subject) -> Iterator[Block]:
    say, receptors = subject.say, subject.assessment.noise.receptors
    if not subject.assessment.turbines:
        return
    over = [index for index, receptor in enumerate(receptors) if (receptor.margin_db or 0) < 0]
    verdict = "noise.nobody" if not receptors else "noise.over" if over else "noise.within"
    has_others = any(receptor.existing_dba is not None for receptor in receptors)
    lead = [say("noise.with_others" if has_others else "noise.alone"), say("noise.lead")]
    lead += [say("noise.la90")] * (subject.problem.study.noise.procedure == "uk_good_practice")
    yield heading(say("noise.title"))
    yield paragraph(f"{say(verdict, over=len(over), count=len(receptors))} {' '.join(lead)}")
    yield from subject.warned_of("generic_turbine", "sound_estimated")
    yield picture(noise_level_map(subject), say("noise.map", height=MAP_HEIGHT_M))
    columns = [("", ""), (say("noise.receptor"), ""), (say("noise.height"), "m"), (say("noise.level"), "dB(A)")]
    columns += [(say("noise.limit"), "dB(A)"), (say("noise.margin"), "dB")]
    columns += [(say("noise.existing"), "dB(A)")] * has_others
    rows = [
        [
            f"R{index + 1}",
            receptor.name,
            say.brief(listener.height_m),
            say.fixed(receptor.level_dba, 2),
            say.fixed(receptor.limit_dba, 1),
            say.fixed(receptor.margin_db, 2, sign=True),
            *[say.fixed(receptor.existing_dba, 2)] * has_others,
        ]
        for index, (receptor, listener) in enumerate(zip(receptors, subject.problem.land.listeners, strict=True))
    ]
    if rows:
        yield table(columns, rows, text_columns=2, marked=over)
        yield from _paths(subject)
