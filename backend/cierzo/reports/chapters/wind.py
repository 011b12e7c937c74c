"""The wind: roses, histograms, and what a mast or a resource grid adds."""

from collections.abc import Iterator

import numpy as np
from matplotlib.axes import Axes

from cierzo.assessment.wind import SpeedBins, WindFigures, wind_figures
from cierzo.reports.blocks import Block, Subject, heading, paragraph, picture, table
from cierzo.reports.chapters import mast
from cierzo.reports.drawing import BLUE, GREEN, ORANGE, SKY, as_svg, draw_rose, new_figure, plain_axes
from cierzo.reports.flow_maps import wind_map
from cierzo.reports.language import Voice

_MOST_SECTORS, _MOST_PANELS = 36, 18


def _roses(subject: Subject) -> bytes:
    say, rose, figure = subject.say, subject.problem.resource.rose, new_figure(2.25)
    left, middle, right = figure.subplots(1, 3, subplot_kw={"projection": "polar"})
    draw_rose(left, say, rose.direction_deg, 100 * rose.frequency, f"{say('wind.frequency')}, %", BLUE)
    draw_rose(middle, say, rose.direction_deg, rose.mean_speed_ms, f"{say('wind.mean_speed')}, m/s", SKY)
    draw_rose(right, say, rose.direction_deg, 100 * rose.energy_share, f"{say('energy.title')}, %", GREEN)
    return as_svg(figure)


def _sector_table(say: Voice, wind: WindFigures) -> Block:
    columns = [(say("wind.from"), ""), (say("wind.frequency"), "%"), (say("wind.mean_speed"), "m/s")]
    columns += [(say("energy.title"), "%"), *([("Weibull A", "m/s"), ("Weibull k", "")] if wind.histograms else [])]
    rows = [list(sector.model_dump().values())[: len(columns)] for sector in wind.sectors]
    return table(columns, [[f"{say.brief(round(at, 1))}°", *(say.fixed(v, 2) for v in row)] for at, *row in rows])


def _draw_bins(axes: Axes, say: Voice, bins: SpeedBins) -> None:
    centres_ms = np.arange(len(bins.weibull)) + 0.5
    if bins.measured is not None:
        axes.bar(centres_ms, bins.measured, width=0.9, color=SKY, label=say("wind.measured"))
    axes.plot(centres_ms, bins.weibull, color=ORANGE, label="Weibull")
    axes.set(xlim=(0, len(centres_ms)), ylim=(0, None))


def _histograms(say: Voice, histograms: list[SpeedBins]) -> bytes:
    overall, *sectors = histograms
    sectors = sectors if overall.measured is not None and 1 < len(sectors) <= _MOST_PANELS else []
    rows = -(-len(sectors) // 6)
    figure = new_figure(1.9 + 0.85 * rows)
    grid = figure.add_gridspec(1 + rows, 6, height_ratios=[2.2, *[1] * rows])
    axes = plain_axes(figure.add_subplot(grid[0, :]), say, f"{say('wind.speed')}, m/s", f"{say('wind.time')}, %")
    _draw_bins(axes, say, overall)
    axes.legend()
    for index, bins in enumerate(sectors):
        axes = plain_axes(figure.add_subplot(grid[1 + index // 6, index % 6]), say, "", "")
        _draw_bins(axes, say, bins)
        axes.tick_params(labelsize=5.5, length=2)
        axes.text(
            1, 1, f"{say.brief(round(bins.direction_deg or 0, 1))}°", transform=axes.transAxes, ha="right", va="top"
        )
    return as_svg(figure)


def _lead(subject: Subject, wind: WindFigures) -> str:
    say, file = subject.say, subject.problem.study.wind.file
    height = say("wind.at_hub") if wind.height_m is None else say("wind.at_height", height=round(wind.height_m, 1))
    prevailing = round(max(wind.sectors, key=lambda sector: sector.frequency_percent).direction_deg, 1)
    figures = {"speed": say.fixed(wind.mean_speed_ms, 2), "power": say.fixed(wind.power_density_wm2)}
    source = [say(f"wind.source.{wind.kind}", file=file)] if file else []
    return " ".join([*source, say("wind.lead", height=height, direction=prevailing, **figures)])


def blocks(subject: Subject) -> Iterator[Block]:
    say, problem, wind = subject.say, subject.problem, wind_figures(subject.problem.site_wind)
    yield heading(say("wind.title"))
    yield paragraph(_lead(subject, wind))
    yield from subject.warned_of("no_speed_up", "atlas_flat", "atlas_far", "wind_grid_gap")
    yield picture(_roses(subject), say("wind.roses"))
    if len(wind.sectors) <= _MOST_SECTORS:
        yield _sector_table(say, wind)
    if problem.resource.grid is not None:
        hub_m = round(np.mean([t.hub_height_m for t in subject.assessment.turbines] or [wind.height_m or 100]))
        yield picture(wind_map(subject, hub_m), say("wind.map", height=hub_m))
    if fit := wind.fit_energy:
        gwh = {"fitted": say.fixed(fit.weibull_gwh, 3), "measured": say.fixed(fit.histogram_gwh, 3)}
        used = say(f"wind.from_{problem.study.wind.energy_from}")
        yield paragraph(
            f"{say('wind.fit_energy', name=fit.turbine, fit=say(f'wind.fit.{problem.study.wind.fit}'), **gwh)} {used}"
        )
    if wind.histograms:
        yield picture(_histograms(say, wind.histograms), say("wind.histograms"))
    if wind.mast is not None:
        yield from mast.blocks(say, wind.mast)
