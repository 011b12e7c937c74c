"""The look that every chart and map shares."""

import io
import threading
import warnings
from collections.abc import Iterator
from contextlib import contextmanager
from typing import Any

import matplotlib
import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure
from matplotlib.patheffects import withStroke
from matplotlib.projections.polar import PolarAxes
from matplotlib.ticker import MaxNLocator

from cierzo.numeric import Array
from cierzo.reports.language import Voice

# The page's colours, after Okabe and Ito's colour-blind-safe set.
INK, MUTED, RULE, GREY = "#17293a", "#586878", "#e2e7ec", "#6d7680"
BLUE, SKY, GREEN, ORANGE = "#0b6aa8", "#56b4e9", "#009e73", "#e69f00"
VERMILION, PURPLE, BROWN = "#c94f00", "#a8457f", "#b07a1e"
SERIES = (BLUE, ORANGE, GREEN, PURPLE, SKY, VERMILION)
WIDTH_IN = 6.7
HALO = [withStroke(linewidth=1.8, foreground="white")]

_STYLE: Any = {
    "font.size": 7,
    "axes.titlesize": 7.5,
    "axes.edgecolor": MUTED,
    "axes.labelcolor": MUTED,
    "axes.linewidth": 0.5,
    "axes.axisbelow": True,
    "grid.color": RULE,
    "grid.linewidth": 0.5,
    "legend.frameon": False,
    "lines.linewidth": 1.2,
    "text.color": INK,
    "xtick.color": MUTED,
    "ytick.color": MUTED,
    "svg.fonttype": "none",
    # A name with two dollar signs is not mathematics.
    "text.parse_math": False,
}
_one_at_a_time = threading.Lock()


@contextmanager
def house_style() -> Iterator[None]:
    """matplotlib's settings are global, so reports take turns."""
    with _one_at_a_time, matplotlib.rc_context(_STYLE), warnings.catch_warnings():
        # typst sets the text, and has more fonts to fall back on.
        warnings.filterwarnings("ignore", "Glyph .* missing")
        yield


def new_figure(height_in: float) -> Figure:
    return Figure(figsize=(WIDTH_IN, height_in), layout="constrained")


def plain_axes(axes: Axes, say: Voice, x_label: str, y_label: str) -> Axes:
    axes.set(xlabel=x_label, ylabel=y_label)
    axes.spines[["top", "right"]].set_visible(False)
    axes.grid(axis="y")
    for axis in (axes.xaxis, axes.yaxis):
        axis.set_major_formatter(lambda value, _: say.brief(value))
    return axes


def as_svg(figure: Figure) -> bytes:
    svg = io.BytesIO()
    figure.savefig(svg, format="svg", dpi=170)
    return svg.getvalue()


def draw_rose(axes: PolarAxes, say: Voice, direction_deg: Array, values: Array, title: str, colour: str) -> None:
    axes.set_theta_zero_location("N")
    axes.set_theta_direction(-1)
    axes.bar(np.radians(direction_deg), values, width=0.92 * 2 * np.pi / len(values), color=colour)
    axes.set_xticks(np.radians([0, 90, 180, 270]), ["N", say("compass.e"), "S", say("compass.w")])
    axes.yaxis.set_major_locator(MaxNLocator(3))
    axes.yaxis.set_major_formatter(lambda value, _: say.brief(value) if value else "")
    axes.set_rlabel_position(float(direction_deg[values.argmin()]))
    axes.tick_params(pad=-1, labelsize=6)
    for label in axes.get_yticklabels():
        label.set(color=INK, path_effects=HALO)
    axes.set(title=title, axisbelow=False)
