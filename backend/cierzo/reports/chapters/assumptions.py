"""Methods, every setting behind the figures, the warnings, and the course of the search."""

from collections.abc import Container, Iterator

import numpy as np

from cierzo.impact.noise import GENERAL, UNSCREENED
from cierzo.reports.blocks import Block, Subject, heading, note, paragraph, picture, settings
from cierzo.reports.drawing import BLUE, ORANGE, as_svg, new_figure, plain_axes
from cierzo.study.section import Section
from cierzo.wind.shear import DEFAULT_EXPONENT

_MOST_VIOLATIONS = 200


def _setting(subject: Subject, key: str, **numbers: float) -> tuple[str, str]:
    label, value = subject.say(f"setting.{key}", money=subject.money, **numbers).split(" | ")
    return label, value


def _listed(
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
    return rows + _listed(
        subject, noise, ["c0_db"] * (noise.procedure != "iso") + ["ground_factor"] * (air.ground_method != GENERAL)
    )


def _works_settings(subject: Subject) -> list[tuple[str, str]]:
    electrical = subject.problem.study.electrical
    rows = _listed(subject, electrical, ["shared_trench_percent"] * (not electrical.allow_crossings))
    return rows + [_setting(subject, key, **dict(value)) for key, value in electrical if isinstance(value, Section)]


def _money_settings(subject: Subject) -> list[tuple[str, str]]:
    """Those that bear on the figures."""
    costs, finance = subject.problem.study.costs, subject.problem.study.finance
    unused = ["sensitivity_percent"] + ["price_per_mwh"] * bool(finance.regulated or finance.yearly_prices_per_mwh)
    rows = _listed(subject, finance, unused)
    for key, part in finance:
        rows += _listed(subject, part, prefix=f"{key}.") if isinstance(part, Section) else []
    if costs.total_per_mw is not None:
        return rows + _listed(
            subject, costs, [key for key, _ in costs if not key.startswith(("total", "running", "decom"))]
        )
    unused = [key for key, value in costs if value == 0] + ["grid_line_per_m"] * bool(costs.grid_lines)
    rows += _listed(subject, costs, unused + ["substation_fixed", "substation_per_mw"] * bool(costs.substations))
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
    rows += _listed(subject, subject.problem.study.wake.model_copy(update=shown))
    rows += _listed(subject, wind.model_copy(update={"sector_count": None}))
    if wind.shear is None:
        rows += [(say("assumptions.shear"), f"{say.brief(DEFAULT_EXPONENT)} ({say('assumed')})")] * bool(wind.height_m)
    elif isinstance(wind.shear.roughness_m, list):
        rows.append(
            (say("assumptions.roughness"), "; ".join(say.brief(round(m, 4)) for m in wind.shear.roughness_m) + " m")
        )
    else:
        rows += _listed(subject, wind.shear)
    return rows


def _convergence(subject: Subject) -> bytes:
    say, objective, figure = subject.say, subject.problem.study.search.objective, new_figure(2.0)
    label, scale = {
        "npv": (f"{say('finance.npv')}, {subject.millions}", 1e6),
        "energy": (f"{say('energy.waked')}, {say('unit.gwh_year')}", 1),
        "lcoe": (f"{say('finance.lcoe')}, {subject.money}/MWh", 1),
    }[objective]
    axes = plain_axes(figure.add_subplot(), say, f"{say('search.time')}, s", label)
    elapsed_s, best, mean = np.array([(p.elapsed_s, p.best, p.mean) for p in subject.progress], dtype=float).T
    axes.step(elapsed_s, best / scale, where="post", color=BLUE, label=say("search.best"))
    axes.plot(elapsed_s, mean / scale, color=ORANGE, linewidth=0.8, label=say("search.mean"))
    axes.legend(loc="center right")
    return as_svg(figure)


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
        ("turbulence.title", "method.turbulence", _listed(subject, study.danish_estimate)),
        ("noise.title", "method.noise", _noise_settings(subject)),
        ("works.title", "method.works", _works_settings(subject)),
        ("finance.title", "method.finance", _money_settings(subject)),
    ):
        yield heading(say(title), 2)
        yield paragraph(say(method))
        yield settings(rows)
    if len(subject.progress) > 1:
        last, aim = subject.progress[-1], say(f"aim.{study.search.objective}")
        yield heading(say("search.title"), 2)
        method = "method.network_search" if study.search.mode == "network" else "method.search"
        yield paragraph(say(method, aim=aim, generations=last.generation, seconds=round(last.elapsed_s)))
        yield settings(_listed(subject, study.search))
        yield picture(_convergence(subject), say("search.chart"))
