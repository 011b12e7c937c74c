"""A measured series: its coverage, shear, turbulence and long-term correction."""

from collections.abc import Iterator

import numpy as np
from matplotlib.axes import Axes

from cierzo.reports.blocks import Block, heading, picture, settings
from cierzo.reports.drawing import BLUE, ORANGE, SKY, as_svg, new_figure, plain_axes
from cierzo.reports.language import Voice
from cierzo.wind.mast import MastFigures


def _coverage(axes: Axes, say: Voice, mast: MastFigures) -> None:
    months, percent = zip(*mast.monthly_coverage_percent.items(), strict=True)
    plain_axes(axes, say, "", f"{say('mast.coverage')}, %").bar(range(len(months)), percent, color=SKY)
    ticks = range(0, len(months), -(-len(months) // 5))
    axes.xaxis.set_major_formatter(lambda value, _: months[int(value)])
    axes.set(xticks=ticks, ylim=(0, 100))


def _profile(axes: Axes, say: Voice, mast: MastFigures) -> None:
    height_m, speed_ms = np.array(mast.profile).T
    drawn_m, exponent = np.linspace(0.3 * height_m[0], 1.6 * height_m[-1]), mast.shear_exponent or 0
    plain_axes(axes, say, f"{say('mast.profile')}, m/s", f"{say('noise.height')}, m")
    axes.plot(np.exp(np.log(speed_ms / height_m**exponent).mean()) * drawn_m**exponent, drawn_m, color=ORANGE)
    axes.plot(speed_ms, height_m, "o", color=BLUE, markersize=3.5)


def _turbulence(axes: Axes, say: Voice, mast: MastFigures) -> None:
    speed_ms, mean, high = np.array(mast.turbulence_by_speed).T
    plain_axes(axes, say, f"{say('wind.speed')}, m/s", f"{say('turbulence.title')}, %")
    axes.plot(speed_ms, 100 * mean, color=BLUE, label=say("mast.mean"))
    axes.plot(speed_ms, 100 * high, color=ORANGE, label=say("mast.quantile"))
    axes.set_ylim(bottom=0)
    axes.legend()


def _correlation(axes: Axes, say: Voice, mast: MastFigures) -> None:
    assert mast.long_term is not None
    reference_ms, mast_ms = np.array(mast.long_term.daily_ms).T
    plain_axes(axes, say, f"{say('mast.reference_daily')}, m/s", f"{say('mast.daily')}, m/s")
    axes.plot(reference_ms, mast_ms, "o", color=BLUE, markersize=1.5, alpha=0.6)
    ends_ms = np.array([reference_ms.min(), reference_ms.max()])
    axes.plot(ends_ms, mast.long_term.slope * ends_ms + mast.long_term.offset_ms, color=ORANGE)


def _facts(say: Voice, mast: MastFigures) -> Iterator[tuple[str, str]]:
    yield say("mast.columns"), ", ".join(mast.columns.values())
    if mast.start and mast.end:
        yield say("mast.period"), say("mast.span", start=mast.start, end=mast.end, step=mast.step_minutes or 0)
    yield say("mast.rows"), say("mast.counts", rows=mast.rows, gaps=mast.missing_steps, **mast.counts.model_dump())
    yield say("mast.coverage"), f"{say.fixed(mast.coverage_percent, 1)} %"
    yield say("mast.mean_speed"), f"{say.fixed(mast.mean_speed_ms, 2)} m/s"
    if mast.shear_exponent is not None:
        yield say("assumptions.shear"), say.fixed(mast.shear_exponent, 3)
    if mast.turbulence_intensity is not None:
        yield say("mast.turbulence"), f"{say.fixed(100 * mast.turbulence_intensity, 1)} %"
    if mast.air_density_kgm3 is not None:
        yield say("mast.density"), f"{say.fixed(mast.air_density_kgm3, 3)} kg/m³"
    if fit := mast.long_term:
        figures = {
            "factor": round(fit.factor, 4),
            "r2": round(fit.r_squared, 2),
            "years": round(fit.reference_years, 1),
        }
        yield say("mast.long_term"), say("mast.correction", days=fit.days, **figures)


def blocks(say: Voice, mast: MastFigures) -> Iterator[Block]:
    yield heading(say("mast.title"), 2)
    yield settings(_facts(say, mast))
    known = (mast.monthly_coverage_percent, mast.profile, mast.turbulence_by_speed, mast.long_term)
    charts = [draw for draw, data in zip((_coverage, _profile, _turbulence, _correlation), known, strict=True) if data]
    if charts:
        rows = -(-len(charts) // 2)
        figure = new_figure(1.8 * rows)
        for place, draw in enumerate(charts, 1):
            draw(figure.add_subplot(rows, min(len(charts), 2), place), say, mast)
        yield picture(as_svg(figure), say("mast.charts"))
