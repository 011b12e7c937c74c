"""An empty map in the site's frame: its extent, coordinates, scale bar, north arrow and legend."""

import math
from collections.abc import Sequence
from typing import Any

import numpy as np
import numpy.typing as npt
import shapely
from matplotlib.artist import Artist
from matplotlib.cm import ScalarMappable
from matplotlib.collections import LineCollection
from matplotlib.colors import LinearSegmentedColormap, Normalize
from matplotlib.lines import Line2D
from matplotlib.patches import Patch, PathPatch
from matplotlib.path import Path
from matplotlib.ticker import MaxNLocator

from cierzo.numeric import Array
from cierzo.reports.drawing import HALO, INK, WIDTH_IN, as_svg, new_figure
from cierzo.reports.language import Voice
from cierzo.study.frame import LONLAT, Frame, transform

_MARGINS_IN = (0.3, 0.75)
_CORNERS: dict[tuple[int, int], Any] = {
    (1, 1): {"ha": "left", "va": "baseline"},
    (-1, 1): {"ha": "right", "va": "baseline"},
    (1, -1): {"ha": "left", "va": "top"},
}


class MapSheet:
    def __init__(self, frame: Frame, around: Array, height_in: float, say: Voice) -> None:
        """A map that shows all of the points `around`."""
        self.figure, self._frame, self._say = new_figure(height_in), frame, say
        self.axes = self.figure.add_subplot(aspect="equal")
        self._legend: dict[str, Artist] = {}
        paper = np.array([WIDTH_IN, height_in]) - _MARGINS_IN
        centre = (around.min(axis=0) + around.max(axis=0)) / 2
        half = paper * (np.maximum(1.16 * np.ptp(around, axis=0), 400) / paper).max() / 2
        self.low, self.high = centre - half, centre + half
        self.axes.set(xlim=(self.low[0], self.high[0]), ylim=(self.low[1], self.high[1]), autoscale_on=False)
        self._window = shapely.box(*(centre - 1.1 * half), *(centre + 1.1 * half))
        self._layers = 1
        self._labelled, self._marked = np.empty((0, 2)), np.empty((0, 2))

    def _next_layer(self) -> int:
        self._layers += 1
        return self._layers

    def _visible(self, shapes: Any, dimensions: int) -> list[shapely.Geometry]:
        parts = shapely.get_parts(shapely.get_parts(shapes))
        parts = parts[(shapely.get_dimensions(parts) == dimensions) & shapely.intersects(parts, self._window)]
        return list(shapely.simplify(parts, (self.high - self.low).max() / 4000))

    def areas(self, shapes: Any, label: str, **style: Any) -> None:
        if polygons := self._visible(shapes, 2):
            rings = shapely.get_rings(shapely.orient_polygons(polygons))
            outline = Path.make_compound_path(*(Path(shapely.get_coordinates(ring), closed=True) for ring in rings))
            self.axes.add_artist(PathPatch(outline, zorder=self._next_layer(), **style))
            self._legend.setdefault(label, Patch(**style))

    def lines(self, shapes: Any, label: str, **style: Any) -> None:
        if visible := self._visible(shapes, 1):
            paths = [shapely.get_coordinates(line) for line in visible]
            self.axes.add_collection(LineCollection(paths, zorder=self._next_layer(), **style), autolim=False)
            self._legend.setdefault(label, Line2D([], [], **style))

    def points(self, points: Array, label: str, **style: Any) -> None:
        points = points[self._shows(points)]
        if len(points):
            drawn = self.axes.plot(*points.T, linestyle="none", zorder=self._next_layer(), **style)
            self._legend.setdefault(label, drawn[0])

    def _shows(self, points: Array) -> npt.NDArray[np.bool_]:
        return ((points > self.low) & (points < self.high)).all(axis=1)

    def labels(self, points: Array, texts: list[str], **style: Any) -> None:
        """At the first corner of each point that covers no label or labelled point, if there is one."""
        room = (self.high[0] - self.low[0]) * np.array([0.034, 0.016])
        options: Any = {"textcoords": "offset points", "fontsize": 6, "zorder": 100, "path_effects": HALO} | style
        self._marked = np.vstack([self._marked, points])
        # From the top down, so that two close points' labels do not cross.
        for point, text, shown in sorted(zip(points, texts, self._shows(points), strict=True), key=lambda n: -n[0][1]):
            for corner, anchor in _CORNERS.items() if shown else ():
                middle = point + room * corner * [0.7, 0.9]
                covers = (np.abs(self._marked - middle) < 0.55 * room).all(axis=1).any()
                if not covers and not (np.abs(self._labelled - middle) < room).all(axis=1).any():
                    self._labelled = np.vstack([self._labelled, middle])
                    offset = (3.5 * corner[0], 3 * corner[1])
                    self.axes.annotate(text, point, offset, **anchor, **options).set_in_layout(False)
                    break

    def key(self, label: str, **style: Any) -> None:
        self._legend[label] = Patch(**style)

    def colour_bar(
        self, colours: Sequence[str], low: float, high: float, label: str, extend: str = "neither"
    ) -> ScalarMappable:
        """An end that is extended has a point, to say that values go beyond it."""
        scale = ScalarMappable(Normalize(low, high), LinearSegmentedColormap.from_list("", colours))
        bar = self.figure.colorbar(scale, ax=self.axes, shrink=0.6, aspect=28, pad=0.015, label=label, extend=extend)
        bar.ax.yaxis.set_major_formatter(lambda value, _: self._say.brief(value))
        return scale

    def _coordinates(self) -> None:
        edges = (np.array([self.low, [self.high[0], self.low[1]]]), np.array([self.low, [self.low[0], self.high[1]]]))
        for index, (axis, ends) in enumerate(zip((self.axes.xaxis, self.axes.yaxis), edges, strict=True)):
            is_local = self._frame.is_local
            shown = ends if is_local else np.unwrap(self._frame.to_lonlat(ends), period=360, axis=0)
            first, last = shown[:, index]
            values = [v for v in MaxNLocator(5, steps=[1, 2, 5, 10]).tick_values(first, last) if first < v < last]
            if is_local:
                axis.set_ticks(values, [f"{self._say.brief(value)} m" for value in values])
                continue
            places = np.column_stack([np.interp(values, [first, last], column) for column in shown.T])
            sides = self._say("compass.e") + self._say("compass.w") if index == 0 else "NS"
            degrees = [(value + 180) % 360 - 180 for value in values]
            texts = [f"{self._say.brief(abs(value))}° {sides[int(value < 0)]}" for value in degrees]
            axis.set_ticks(transform(places, LONLAT, self._frame.metric_crs)[:, index], texts)
        self.axes.tick_params(labelsize=6, length=2, width=0.5)
        for label in self.axes.get_yticklabels():
            label.set(rotation=90, verticalalignment="center")

    def _scale_and_north(self) -> None:
        width_m, height_m = self.high - self.low
        power = 10 ** math.floor(math.log10(width_m / 5))
        length_m = max(step * power for step in (1, 2, 5) if step * power <= width_m / 5)
        x, y = self.low + 0.03 * width_m
        tick_m = 0.012 * height_m
        above: Any = {"zorder": 101, "path_effects": HALO, "color": INK}
        self.axes.plot([x, x, x + length_m, x + length_m], [y + tick_m, y, y, y + tick_m], linewidth=0.9, **above)
        text = f"{length_m / 1000:g} km" if length_m >= 1000 else f"{length_m:g} m"
        self.axes.text(x + length_m / 2, y + tick_m, text, ha="center", **above)
        x, y = self.high - 0.035 * width_m
        arrow = np.array([[0, 0], [0.4, -1.2], [0, -0.9], [-0.4, -1.2]]) * 0.026 * width_m + [x, y - 0.004 * width_m]
        self.axes.fill(*arrow.T, linewidth=0, **above)
        self.axes.text(x, y, "N", ha="center", weight="bold", **above)

    def svg(self) -> bytes:
        self._coordinates()
        self._scale_and_north()
        entries = list(self._legend.items())[::-1]
        handles, labels = [handle for _, handle in entries], [label for label, _ in entries]
        self.figure.legend(
            handles, labels, loc="outside lower center", ncols=6, fontsize=6.3, columnspacing=1.1, borderpad=0.8
        )
        return as_svg(self.figure)
