"""The pictures of a plant's report."""

import bisect

import numpy as np
from matplotlib.colors import ListedColormap, LogNorm
from matplotlib.patches import Patch
from matplotlib.projections.polar import PolarAxes

from cierzo.notices import node_label
from cierzo.plant.empirical import BIN_MS, SECTOR_DEG
from cierzo.plant.figures import Check, Course, Event, PlantFigures
from cierzo.plant.model import PlantModel
from cierzo.plant.theoretical import Theory
from cierzo.reports.drawing import BLUE, GREEN, HALO, INK, ORANGE, SERIES, VERMILION, as_svg, new_figure, plain_axes
from cierzo.reports.language import Voice
from cierzo.reports.map_sheet import MapSheet
from cierzo.reports.web_image import DEEPEST_WAKE_PERCENT, WAKE_COLOURS, coloured

_TOO_FEW = "#f6d9a8"
_MOST_TICKS, _MOST_LABELS = 8, 100


def by_month(figures: PlantFigures, say: Voice) -> bytes:
    months, figure = figures.curtailment.months, new_figure(2.0)
    axes = plain_axes(figure.add_subplot(), say, "", f"{say('plant.curtailed')}, MWh")
    axes.bar(range(len(months)), [each.curtailed_mwh for each in months], color=ORANGE, width=0.7)
    ticks = range(0, len(months), -(-len(months) // _MOST_TICKS))
    axes.set_xticks(ticks, [months[tick].month for tick in ticks])
    return as_svg(figure)


def around(event: Event, course: Course, say: Voice) -> bytes:
    start, end = (bisect.bisect_left(course.time, each) for each in (event.start, event.end))
    shown = slice(max(start - max(end - start, 36), 0), end + max((end - start) // 2, 18))
    figure, times = new_figure(2.2), course.time[shown]
    axes = plain_axes(figure.add_subplot(), say, "", f"{say('plant.power')}, MW")
    measured, modelled, possible, setpoint = (
        np.array(each[shown], dtype=float) / 1000
        for each in (course.measured_kw, course.theoretical_kw, course.possible_kw, course.setpoint_kw)
    )
    x = np.arange(len(times))
    axes.fill_between(x, measured, possible, color=ORANGE, alpha=0.45, linewidth=0, label=say("plant.curtailed"))
    axes.plot(x, modelled, color=BLUE, linewidth=0.9, label=say("plant.theoretical"))
    axes.plot(x, measured, color=INK, linewidth=0.9, label=say("plant.measured"))
    axes.plot(x, setpoint, color=VERMILION, linestyle="--", linewidth=0.9, label=say("plant.setpoint"))
    ticks = x[:: -(-len(x) // 5)]
    axes.set_xticks(ticks, [times[tick][:16].replace("T", " ") for tick in ticks])
    figure.legend(loc="outside lower center", ncols=4)
    return as_svg(figure)


def validity(figures: PlantFigures, say: Voice) -> bytes:
    samples, figure, least = np.array(figures.samples, dtype=float).T, new_figure(3.1), figures.least_samples
    axes = figure.add_subplot(projection="polar", theta_offset=np.pi / 2, theta_direction=-1)
    assert isinstance(axes, PolarAxes)
    edges = np.radians(SECTOR_DEG * (np.arange(samples.shape[1] + 1) - 0.5)), BIN_MS * np.arange(len(samples) + 1)
    axes.pcolormesh(*edges, np.where((samples > 0) & (samples < least), 1, np.nan), cmap=ListedColormap([_TOO_FEW]))
    scale = LogNorm(least / 3, max(samples.max(), 2 * least))
    valid = axes.pcolormesh(*edges, np.where(samples >= least, samples, np.nan), cmap="Blues", norm=scale)
    bar = figure.colorbar(valid, cax=axes.inset_axes((1.16, 0.15, 0.035, 0.7)), label=say("plant.samples"))
    bar.ax.set_ylim(bottom=least)
    ticks = [tick for tick in (10, 30, 100, 300, 1000, 3000) if least <= tick <= (scale.vmax or 0)]
    bar.set_ticks(ticks, labels=[say.brief(tick) for tick in ticks])
    bar.minorticks_off()
    axes.set_xticks(np.radians([0, 90, 180, 270]), ["N", say("compass.e"), "S", say("compass.w")])
    rings = range(10, int(edges[1][-1]) + 1, 10) if len(samples) > 10 else range(4, int(edges[1][-1]) + 1, 4)
    axes.set_yticks(rings, [f"{ring} m/s" for ring in rings], path_effects=HALO, color=INK, fontsize=6)
    axes.set_axisbelow(False)
    figure.legend(handles=[Patch(color=_TOO_FEW, label=say("plant.too_few", count=least))], loc="outside lower center")
    return as_svg(figure)


def agreement(check: Check, say: Voice) -> bytes:
    (measured, *modelled), figure = np.array(check.points).T / 1000, new_figure(2.7)
    for place, (key, colour) in enumerate((("empirical", GREEN), ("theoretical", BLUE))):
        labels = f"{say('plant.measured')}, MW", f"{say(f'plant.{key}')}, MW"
        axes = plain_axes(figure.add_subplot(1, 2, place + 1), say, *labels)
        axes.plot(measured, modelled[place], "o", color=colour, markersize=1.6, alpha=0.45, markeredgewidth=0)
        axes.axline((0, 0), slope=1, color=INK, linewidth=0.6)
    return as_svg(figure)


def curves(figures: PlantFigures, say: Voice) -> bytes:
    figure = new_figure(2.0)
    axes = plain_axes(figure.add_subplot(), say, f"{say('wind.speed')}, m/s", f"{say('plant.power')}, kW")
    for number, curve in enumerate(figures.curves):
        # A leading underscore would hide a name from the legend.
        axes.plot(curve.speed_ms, curve.power_kw, color=SERIES[number % len(SERIES)], label=f"\u200b{curve.turbine}")
    axes.legend(loc="lower right")
    return as_svg(figure)


def flow_map(model: PlantModel, direction_deg: float, speed_ms: float, say: Voice) -> bytes:
    theory, most = Theory(model), DEEPEST_WAKE_PERCENT
    deficit = theory.flow(model.calibrations[-1].parameters, direction_deg, speed_ms, np.inf).deficit_percent
    reach_m = 6 * max(machine.rotor_diameter_m for machine in model.turbines.values())
    sheet = MapSheet(theory.frame, np.vstack([theory.points - reach_m, theory.points + reach_m]), 3.6, say)
    picture = coloured(deficit.values, 0, most, WAKE_COLOURS)
    sheet.axes.imshow(picture, origin="lower", extent=deficit.extent, interpolation="bilinear")
    sheet.colour_bar(WAKE_COLOURS, 0, most, f"{say('energy.deficit')}, %", "max")
    turbines, station = theory.points[:-1], theory.points[-1:]
    sheet.points(station, say("plant.station"), marker="^", color=ORANGE, markeredgecolor=INK, markersize=9)
    sheet.points(turbines, say("map.turbine"), marker="o", color="white", markeredgecolor=INK, markersize=3.5)
    if len(turbines) <= _MOST_LABELS:
        sheet.labels(turbines, [node_label(index) for index in range(len(turbines))])
    return sheet.svg()
