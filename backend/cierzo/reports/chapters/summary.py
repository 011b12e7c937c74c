"""The first page: the verdict, the key figures and the layout."""

import math
from collections import Counter
from collections.abc import Iterator

from cierzo.reports.blocks import Block, Subject, key_figures, last_picture, note, paragraph, picture
from cierzo.reports.chapters.finance import irr_figure
from cierzo.reports.maps import layout_map

_MOST_LISTED = 5
# What the title, the verdict's heading and the key figures leave of the page, and the size of the text that shares it.
_ROOM_IN, _LINE_IN, _LINE_LETTERS = 7.5, 0.19, 105
_LEAST_MAP_IN = 3.0


def _verdict(subject: Subject) -> Block:
    say, violations = subject.say, subject.assessment.violations
    if not violations:
        return note(say("summary.compliant"), tone="good")
    lines = [say.notice(violation) for violation in violations[:_MOST_LISTED]]
    more = [say("summary.more", count=len(violations) - _MOST_LISTED)] * (len(violations) > _MOST_LISTED)
    return note(say("summary.not_compliant"), lines + more, tone="bad")


def blocks(subject: Subject) -> Iterator[Block]:
    say, assessment = subject.say, subject.assessment
    energy, finance = assessment.energy, assessment.finance
    description, verdict = subject.problem.study.description, _verdict(subject)
    if description:
        yield paragraph(description)
    yield verdict
    yield key_figures(
        [
            (say("turbines"), say.fixed(len(assessment.turbines)), ""),
            (say("capacity"), say.fixed(assessment.capacity_mw, 1), "MW"),
            (say("energy.net"), say.fixed(energy.net_gwh, 1), say("unit.gwh_year")),
            (say("energy.wake_loss"), say.fixed(energy.wake_loss_percent, 1), "%"),
            (say("finance.investment"), say.millions(finance.investment, 1), subject.millions),
            (say("finance.npv"), say.millions(finance.npv, 1), subject.millions),
            irr_figure(subject, 1),
            (say("finance.lcoe"), say.fixed(finance.lcoe_per_mwh, 1), f"{subject.money}/MWh"),
        ]
    )
    models = Counter((turbine.turbine, turbine.hub_height_m) for turbine in assessment.turbines)
    listed = [say("summary.model", count=count, name=name, hub=hub) for (name, hub), count in models.most_common(8)]
    sentences = [say("summary.models", models="; ".join(listed + ["…"] * (len(models) > 8)))] if models else []
    if models:
        sentences.append(say("summary.p90", p90=say.fixed(energy.exceedance[-1].lifetime_gwh, 1)))
    if heard := [receptor for receptor in assessment.noise.receptors if receptor.margin_db is not None]:
        worst = min(heard, key=lambda receptor: receptor.margin_db or 0)
        level = say.fixed(worst.level_dba, 2)
        sentences.append(say("summary.noise", name=worst.name, level=level, limit=worst.limit_dba))
    if (flicker := assessment.flicker) and flicker.mode == "report":
        over, limits = sum(each.is_over for each in flicker.receptors), {"hours": flicker.max_hours_year}
        limits["minutes"] = flicker.max_minutes_day
        sentences += [say("summary.flicker", over=over, count=len(flicker.receptors), **limits)] * bool(over)
    if assessment.warnings:
        sentences.append(say("summary.read_warnings"))
    yield paragraph(" ".join(sentences), leads=False)
    texts = [*(description or "").splitlines(), *verdict["lines"], " ".join(sentences)]
    room_in = _ROOM_IN - _LINE_IN * sum(math.ceil(len(text) / _LINE_LETTERS) for text in texts)
    if room_in < _LEAST_MAP_IN:
        yield picture(layout_map(subject, _ROOM_IN), say("summary.map"))
    else:
        yield last_picture(layout_map(subject, room_in), say("summary.map"))
