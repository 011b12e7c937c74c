"""The noise map, and each dwelling's level against its limit."""

from collections.abc import Iterator

import numpy as np

from cierzo.assessment.figures import ReceptorLevel
from cierzo.assessment.noise_maps import MAP_HEIGHT_M
from cierzo.assessment.sound_paths import sound_paths
from cierzo.impact.noise import TERMS
from cierzo.notices import node_label
from cierzo.reports.blocks import Block, Subject, heading, left_out, paragraph, picture, settings, table
from cierzo.reports.language import NONE
from cierzo.reports.maps import noise_level_map
from cierzo.reports.sight_maps import noise_excess_map
from cierzo.study.noise_limits import PERIODS

_MOST_PATHS = 12


def _paths(subject: Subject) -> Iterator[Block]:
    say, problem = subject.say, subject.problem
    index, tightest = min(enumerate(subject.assessment.noise.receptors), key=lambda each: each[1].margin_db or 0)
    paths = sound_paths(problem, subject.assessment, index)[:_MOST_PATHS]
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


def _levels(subject: Subject, over: list[int]) -> Block:
    say, receptors = subject.say, subject.assessment.noise.receptors

    def when(each: ReceptorLevel) -> str:
        parts = [say(f"period.{each.period}")] if each.period else []
        parts += [each.metric] * (each.metric == "LA90")
        return ", ".join(parts + ([f"{say.brief(each.speed_ms)} m/s"] if each.speed_ms else []))

    columns = {
        ("", ""): [f"R{number}" for number in range(1, len(receptors) + 1)],
        (say("noise.receptor"), ""): [each.name for each in receptors],
        (say("noise.when"), ""): list(map(when, receptors)),
        (say("noise.height"), "m"): [say.brief(each.height_m) for each in subject.problem.land.listeners],
        (say("noise.background"), "dB(A)"): [say.fixed(each.background_dba, 1) for each in receptors],
        (say("noise.existing"), "dB(A)"): [say.fixed(each.existing_dba, 2) for each in receptors],
        (say("noise.level"), "dB(A)"): [say.fixed(each.level_dba, 2) for each in receptors],
        (say("noise.limit"), "dB(A)"): [say.fixed(each.limit_dba, 1) for each in receptors],
        (say("noise.margin"), "dB"): [say.fixed(each.margin_db, 2, sign=True) for each in receptors],
        (say("noise.worth"), subject.millions): [say.fixed(n.npv_per_db and n.npv_per_db / 1e6, 2) for n in receptors],
    }
    shown = {key: cells for key, cells in columns.items() if not set(cells) <= {"", NONE}}
    return table(list(shown), zip(*shown.values(), strict=True), text_columns=2, marked=over)


def _binding(subject: Subject) -> str:
    say, receptors = subject.say, subject.assessment.noise.receptors
    binding = [f"R{number}" for number, each in enumerate(receptors, 1) if each.binds]
    sentences = [say("noise.binding", ids=", ".join(binding[:30])) if binding else say("noise.none_binds")]
    return " ".join(sentences + [say("noise.worth_note")] * any(each.npv_per_db is not None for each in receptors))


def _rules(subject: Subject) -> Iterator[Block]:
    say, noise = subject.say, subject.problem.study.noise
    for name, rule in {each.rule: noise.rule_of(each) for each in noise.receptors}.items():
        if name is not None and rule is not None:
            ids = [f"R{number}" for number, each in enumerate(noise.receptors, 1) if each.rule == name]
            rows = [(say("rule.name"), name), (say("noise.receptor"), ", ".join(ids[:30] + ["…"] * (len(ids) > 30)))]
            for key, value in rule.model_dump(exclude_defaults=True).items():
                numbers = "; ".join(map(say.brief, np.ravel(value))) if not isinstance(value, str | bool) else ""
                rows.append((say(f"rule.{key}"), value if isinstance(value, str) else numbers or say("rule.yes")))
            yield settings(rows)


def _schedule(subject: Subject) -> Iterator[Block]:
    say, assessment = subject.say, subject.assessment
    loss = sum(each.percent for each in assessment.energy.losses if each.name == "noise_modes")
    rows = [
        [node_label(index), *(mode or say("noise.usual") for mode in turbine.modes)]
        for index, turbine in enumerate(assessment.turbines)
        if any(turbine.modes)
    ]
    yield heading(say("noise.schedule"), 2)
    yield paragraph(say("noise.schedule_lead", loss=say.fixed(loss, 2)))
    offered = [
        [
            kind.name,
            mode.name if mode is not kind else say("noise.usual"),
            say.fixed(mode.total_sound_power_dba, 1),
            say.fixed(mode.rated_kw),
        ]
        for kind in subject.problem.types
        if kind.modes
        for mode in (kind, *kind.modes)
    ]
    yield table([(say("type"), ""), (say("noise.mode"), ""), ("Lw", "dB(A)"), (say("capacity"), "kW")], offered, 2)
    yield table([(say("map.turbine"), ""), *((say(f"period.{period}"), "") for period in PERIODS)], rows)


def blocks(subject: Subject) -> Iterator[Block]:
    say, receptors = subject.say, subject.assessment.noise.receptors
    if not subject.assessment.turbines:
        yield from left_out(say("noise.title"), say("no_turbines"))
        return
    over = [index for index, receptor in enumerate(receptors) if (receptor.margin_db or 0) < 0]
    verdict = "noise.nobody" if not receptors else "noise.over" if over else "noise.within"
    has_others = any(receptor.existing_dba is not None for receptor in receptors)
    lead = [say("noise.with_others" if has_others else "noise.alone")] + [say("noise.lead")] * bool(receptors)
    metrics = {each.metric for each in receptors}
    lead += [say("noise.la90" if len(metrics) == 1 else "noise.mixed")] * ("LA90" in metrics)
    yield heading(say("noise.title"))
    yield paragraph(f"{say(verdict, over=len(over), count=len(receptors))} {' '.join(lead)}")
    yield from subject.warned_of("generic_turbine", "sound_estimated", "screening_rule", "sound_at_loudest")
    has_modes = any(mode for turbine in subject.assessment.turbines for mode in turbine.modes)
    yield picture(noise_level_map(subject), say("noise.night_map" if has_modes else "noise.map", height=MAP_HEIGHT_M))
    if receptors:
        yield _levels(subject, over)
        yield paragraph(_binding(subject), leads=False)
        # With a few dwellings that all comply, the table says as much.
        if over or len(receptors) > len(subject.problem.land.homes) or len(receptors) > _MOST_PATHS:
            yield picture(noise_excess_map(subject), say("noise.excess_map"))
        yield from _paths(subject)
    yield from _rules(subject)
    if has_modes:
        yield from _schedule(subject)
