"""Methods, every setting behind the figures, and the warnings."""

from collections.abc import Container, Iterator

from cierzo.impact.noise import GENERAL, UNSCREENED
from cierzo.reports.blocks import Block, Subject, heading, note, paragraph, settings
from cierzo.study.section import Section
from cierzo.wind.shear import DEFAULT_EXPONENT

_MOST_VIOLATIONS = 200


def _setting(subject: Subject, key: str, **numbers: float) -> tuple[str, str]:
    label, value = subject.say(f"setting.{key}", money=subject.money, **numbers).split(" | ")
    return label, value


def listed_settings(
    subject: Subject, section: Section, without: Container[str] = (), prefix: str = ""
) -> list[tuple[str, str]]:
    """Each number in a section of the study."""
    numbers = {key: value for key, value in section if isinstance(value, int | float) and not isinstance(value, bool)}
    return [_setting(subject, prefix + key, value=value) for key, value in numbers.items() if key not in without]


def _noise_settings(subject: Subject) -> list[tuple[str, str]]:
    say, noise, air = subject.say, subject.problem.study.noise, subject.problem.air
    is_screened = subject.problem.landscape.has_terrain and air.screening != UNSCREENED
    rows = [(say("noise.procedure"), say(f"procedure.{noise.procedure}"))]
    rows += [(say("term.ground"), say(f"ground.{noise.ground_method}"))] * (noise.procedure == "iso")
    rows += [(say("term.screening"), say("noise.screened" if is_screened else "noise.unscreened"))]
    return rows + listed_settings(
        subject, noise, ["c0_db"] * (noise.procedure != "iso") + ["ground_factor"] * (air.ground_method != GENERAL)
    )


def _works_settings(subject: Subject) -> list[tuple[str, str]]:
    electrical = subject.problem.study.electrical
    rows = listed_settings(subject, electrical, ["shared_trench_percent"] * (not electrical.allow_crossings))
    return rows + [_setting(subject, key, **dict(value)) for key, value in electrical if isinstance(value, Section)]


def _money_settings(subject: Subject) -> list[tuple[str, str]]:
    """Those that bear on the figures."""
    costs, finance = subject.problem.study.costs, subject.problem.study.finance
    unused = ["sensitivity_percent"] + ["price_per_mwh"] * bool(finance.regulated or finance.yearly_prices_per_mwh)
    rows = listed_settings(subject, finance, unused)
    for key, part in finance:
        rows += listed_settings(subject, part, prefix=f"{key}.") if isinstance(part, Section) else []
    if costs.volume_discount is not None:
        rows.append(_setting(subject, "volume_discount", **dict(costs.volume_discount)))
    if costs.total_per_mw is not None:
        return rows + listed_settings(
            subject, costs, [key for key, _ in costs if not key.startswith(("total", "running", "decom"))]
        )
    unused = [key for key, value in costs if value == 0] + ["grid_line_per_m"] * bool(costs.grid_lines)
    rows += listed_settings(
        subject, costs, unused + ["substation_fixed", "substation_per_mw"] * bool(costs.substations)
    )
    return rows + [
        _setting(subject, key, **dict(row)) for key, table in costs if isinstance(table, list) for row in table
    ]


def _flow_settings(subject: Subject) -> list[tuple[str, str]]:
    say, wake, wind = subject.say, subject.problem.wake, subject.problem.resource.wind
    model = [say(f"wake.{wake.name}"), *([f"k = {say.brief(wake.k)}"] if wake.k and not wake.roughness_m else [])]
    rows = [
        (say("assumptions.wake"), ", ".join(model + [say("wake.expanded")] * wake.expanded_radius)),
        (say("assumptions.superposition"), say(f"superposition.{wake.superposition}")),
        (say("assumptions.rotor"), say(f"rotor.{wake.rotor}")),
    ]
    shown = {"k": None, "max_length_diameters": wake.max_length_diameters}
    rows += listed_settings(subject, subject.problem.study.wake.model_copy(update=shown))
    rows += listed_settings(subject, wind.model_copy(update={"sector_count": None}))
    if wind.shear is None:
        rows += [(say("assumptions.shear"), f"{say.brief(DEFAULT_EXPONENT)} ({say('assumed')})")] * bool(wind.height_m)
    elif isinstance(wind.shear.roughness_m, list):
        rows.append(
            (say("assumptions.roughness"), "; ".join(say.brief(round(m, 4)) for m in wind.shear.roughness_m) + " m")
        )
    else:
        rows += listed_settings(subject, wind.shear)
    return rows


def blocks(subject: Subject) -> Iterator[Block]:
    say, study, assessment = subject.say, subject.problem.study, subject.assessment
    yield heading(say("assumptions.title"))
    if assessment.violations:
        listed = assessment.violations[:_MOST_VIOLATIONS]
        yield note(say("summary.not_compliant"), map(say.notice, listed), tone="bad")
    if assessment.warnings:
        yield note(say("assumptions.warnings"), map(say.notice, assessment.warnings))
    for title, method, rows in (
        ("energy.title", "method.energy", _flow_settings(subject)),
        ("turbulence.title", "method.turbulence", listed_settings(subject, study.danish_estimate)),
        ("noise.title", "method.noise", _noise_settings(subject)),
        ("works.title", "method.works", _works_settings(subject)),
        ("finance.title", "method.finance", _money_settings(subject)),
    ):
        yield heading(say(title), 2)
        yield paragraph(say(method))
        yield settings(rows)
