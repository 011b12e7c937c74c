"""The wind, and the turbines that meet it."""

from collections.abc import Iterator

import numpy as np
from matplotlib.projections.polar import PolarAxes
from matplotlib.ticker import MaxNLocator

from cierzo.numeric import Array
from cierzo.reports.blocks import Block, Subject, heading, paragraph, picture, table
from cierzo.reports.drawing import BLUE, SERIES, SKY, as_svg, new_figure, plain_axes
from cierzo.reports.language import Voice
from cierzo.turbines.curves import TurbineType

_MOST_SECTORS = 36


def draw_rose(axes: PolarAxes, say: Voice, direction_deg: Array, values: Array, title: str, colour: str) -> None:
    axes.set_theta_zero_location("N")
    axes.set_theta_direction(-1)
    axes.bar(np.radians(direction_deg), values, width=0.92 * 2 * np.pi / len(values), color=colour)
    axes.set_xticks(np.radians([0, 90, 180, 270]), ["N", say("compass.e"), "S", say("compass.w")])
    axes.yaxis.set_major_locator(MaxNLocator(3))
    axes.yaxis.set_major_formatter(lambda value, _: say.brief(value) if value else "")
    axes.set_rlabel_position(float(direction_deg[values.argmin()]))
    axes.tick_params(pad=-1, labelsize=6)
    axes.set(title=title, axisbelow=False)


def _roses(subject: Subject) -> bytes:
    say, rose, figure = subject.say, subject.problem.rose, new_figure(2.6)
    left, right = figure.subplots(1, 2, subplot_kw={"projection": "polar"})
    draw_rose(left, say, rose.direction_deg, 100 * rose.frequency, f"{say('wind.frequency')}, %", BLUE)
    draw_rose(right, say, rose.direction_deg, rose.mean_speed_ms, f"{say('wind.mean_speed')}, m/s", SKY)
    return as_svg(figure)


def _sector_table(subject: Subject) -> Block:
    say, rose = subject.say, subject.problem.rose
    columns = [(say("wind.from"), ""), (say("wind.frequency"), "%"), (say("wind.mean_speed"), "m/s")]
    values = [100 * rose.frequency, rose.mean_speed_ms]
    if rose.weibull_a_ms is not None and rose.weibull_k is not None:
        columns += [("Weibull A", "m/s"), ("Weibull k", "")]
        values += [rose.weibull_a_ms, rose.weibull_k]
    rows = zip(rose.direction_deg, *values, strict=True)
    return table(columns, [[f"{say.brief(round(at, 1))}°", *(say.fixed(v, 2) for v in row)] for at, *row in rows])


def _curves(say: Voice, types: list[TurbineType]) -> bytes:
    figure = new_figure(2.2 + 0.13 * (len(types) // 3))
    power, thrust = figure.subplots(1, 2)
    plain_axes(power, say, f"{say('wind.speed')}, m/s", f"{say('turbines.power')}, kW")
    plain_axes(thrust, say, f"{say('wind.speed')}, m/s", say("turbines.ct"))
    for index, kind in enumerate(types):
        style = {"color": SERIES[index % len(SERIES)], "linestyle": "-" if index < len(SERIES) else "--"}
        power.plot(kind.speed_ms, kind.power_kw, **style)
        thrust.plot(kind.speed_ms, kind.ct, **style)
    figure.legend(power.lines, [kind.name[:40] for kind in types], loc="outside lower center", ncols=3)
    return as_svg(figure)


def _turbine_types(subject: Subject) -> Iterator[Block]:
    say, used = subject.say, [turbine.turbine for turbine in subject.assessment.turbines]
    types = [kind for kind in subject.problem.types if kind.name in used] or subject.problem.types
    columns = [(say("type"), ""), (say("turbines.count"), ""), (say("turbines.rating"), "kW")]
    columns += [(say("turbines.rotor"), "m"), (say("turbines.sound_power"), "dB(A)")]
    rows = [
        [
            kind.name,
            say.fixed(used.count(kind.name)),
            say.fixed(kind.rated_kw),
            say.brief(kind.rotor_diameter_m),
            say.fixed(kind.total_sound_power_dba, 1) + f" ({say('estimate')})" * kind.sound_estimated,
        ]
        for kind in types
    ]
    yield heading(say("turbines.types"), 2)
    yield table(columns, rows)
    yield picture(_curves(say, types), say("turbines.curves", density=subject.problem.study.wind.air_density_kgm3))


def blocks(subject: Subject) -> Iterator[Block]:
    say, rose, height_m = subject.say, subject.problem.rose, subject.problem.study.wind.height_m
    height = say("wind.at_hub") if height_m is None else say("wind.at_height", height=height_m)
    prevailing = round(float(rose.direction_deg[rose.frequency.argmax()]), 1)
    yield heading(say("wind.title"))
    yield paragraph(say("wind.lead", speed=say.fixed(rose.overall_speed_ms, 2), height=height, direction=prevailing))
    yield picture(_roses(subject), say("wind.roses"))
    if len(rose.frequency) <= _MOST_SECTORS:
        yield _sector_table(subject)
    yield from _turbine_types(subject)
