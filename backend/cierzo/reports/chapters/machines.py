"""The turbine types."""

from collections.abc import Iterator

from cierzo.reports.blocks import Block, Subject, heading, picture, table
from cierzo.reports.drawing import SERIES, as_svg, new_figure, plain_axes
from cierzo.reports.language import NONE, Voice
from cierzo.turbines.curves import TurbineType


def _estimates(say: Voice, kind: TurbineType) -> str:
    curves = [say(f"estimated.{what}") for what in kind.estimated if what != "sound"]
    return f" ({say('estimate')}: {', '.join(curves)})" if curves else ""


def _curves(say: Voice, types: list[TurbineType]) -> bytes:
    figure = new_figure(2.2 + 0.13 * (len(types) // 2))
    power, thrust = figure.subplots(1, 2)
    plain_axes(power, say, f"{say('wind.speed')}, m/s", f"{say('turbines.power')}, kW")
    plain_axes(thrust, say, f"{say('wind.speed')}, m/s", say("turbines.ct"))
    for index, kind in enumerate(types):
        style = {"color": SERIES[index % len(SERIES)], "linestyle": "-" if index < len(SERIES) else "--"}
        power.plot(kind.speed_ms, kind.power_kw, **style)
        thrust.plot(kind.speed_ms, kind.ct, **style)
    power.set_ylim(bottom=0)
    thrust.set_ylim(bottom=0)
    labels = [kind.name[:40] + _estimates(say, kind) for kind in types]
    figure.legend(power.lines, labels, loc="outside lower center", ncols=2)
    return as_svg(figure)


def blocks(subject: Subject) -> Iterator[Block]:
    say, used = subject.say, [turbine.turbine for turbine in subject.assessment.turbines]
    types = [kind for kind in subject.problem.types if kind.name in used] or subject.problem.types
    columns = [(say("type"), ""), (say("turbines.count"), ""), (say("turbines.rating"), "kW")]
    columns += [(say("turbines.rotor"), "m"), (say("turbulence.class"), ""), (say("turbines.sound_power"), "dB(A)")]
    rows = [
        [
            kind.name,
            say.fixed(used.count(kind.name)),
            say.fixed(kind.rated_kw),
            say.brief(kind.rotor_diameter_m),
            kind.turbulence_class or NONE,
            say.fixed(kind.total_sound_power_dba, 1) + f" ({say('estimate')})" * ("sound" in kind.estimated),
        ]
        for kind in types
    ]
    yield heading(say("turbines.types"), 2)
    yield table(columns, rows)
    yield picture(_curves(say, types), say("turbines.curves", density=subject.problem.study.wind.air_density_kgm3))
