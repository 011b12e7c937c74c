"""The terrain and the turbines in perspective, as from an aircraft.

The picture's plane is upright, so each column of pixels is one section through the ground. A place shows if it stands
higher in the picture than everything before it in its section.
"""

from dataclasses import dataclass
from typing import Literal

import numpy as np
import shapely
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from cierzo.numeric import Array
from cierzo.reports.blocks import Subject
from cierzo.reports.drawing import INK, WIDTH_IN, as_svg
from cierzo.study.land import Land
from cierzo.study.terrain import Terrain

Side = Literal["south", "west"]

_COLUMNS, _ROWS, _STEPS = 900, 360, 300
_LOOK_DOWN = np.tan(np.radians(15))
_TINTS = np.array([[118, 152, 100], [160, 172, 112], [190, 174, 126], [200, 182, 156]]) / 255
_HAZE, _SKY = np.array([226, 235, 242]) / 255, np.array([176, 206, 234]) / 255
_TO_SUN = np.array([-0.75, -0.35, 0.56])  # to the right, away and up: it stands behind the left shoulder


@dataclass(frozen=True)
class _Camera:
    place: Array  # [2]
    height_m: float
    axes: Array  # [2, 2]: to the right, and away

    def sees(self, points: Array, elevation_m: Array) -> Array:
        """[..., 3]: to the right and up in the picture, as tangents; and the depth in metres."""
        right_m, depth_m = np.moveaxis((points - self.place) @ self.axes.T, -1, 0)
        return np.stack([right_m / depth_m, (elevation_m - self.height_m) / depth_m, depth_m], axis=-1)


def side_seen_from(land: Land) -> Side:
    """A long site is seen across its length."""
    west, south, east, north = land.boundary.bounds
    return "west" if north - south > 1.3 * (east - west) else "south"


def _ground_m(terrain: Terrain, points: Array) -> Array:
    on_grid = np.clip(points.reshape(-1, 2), [terrain.x[0], terrain.y[0]], [terrain.x[-1], terrain.y[-1]])
    return terrain.whole.at(on_grid).reshape(points.shape[:-1])


def _turbine_lines(subject: Subject, terrain: Terrain, camera: _Camera, places: Array) -> Array:
    """[line, point, 3] as the camera sees them: each tower, and three blades that face the camera."""
    layout = subject.problem.layout_of(subject.assessment.turbines)
    radius_m, hub_m = subject.problem.diameter_m[layout.kind, None] / 2, layout.hub_height_m[:, None]
    angle = np.radians(47 * np.arange(len(places))[:, None] + [0, 120, 240])
    right_m = np.hstack([0 * hub_m, radius_m * np.sin(angle)])[..., None]
    up_m = np.hstack([-hub_m, radius_m * np.cos(angle)])[..., None]
    share = np.linspace(0, 1, 8)
    points = places[:, None, None] + (right_m * share)[..., None] * camera.axes[0]
    elevation_m = (_ground_m(terrain, places)[:, None] + hub_m)[..., None] + up_m * share
    return camera.sees(points, elevation_m).reshape(-1, len(share), 3)


def _colours(terrain: Terrain, points: Array, ground_m: Array, right: Array, depth_m: Array) -> Array:
    """[step, column, RGB] of the ground, lit and hazy. It pales where the terrain has no data."""
    across = np.gradient(ground_m, right, axis=1) / depth_m[:, None]
    away = np.gradient(ground_m, depth_m, axis=0) - across * right
    light = (_TO_SUN[2] - 1.6 * (across * _TO_SUN[0] + away * _TO_SUN[1])) / np.sqrt(1 + 2.56 * (across**2 + away**2))
    height = (ground_m - ground_m.min()) / max(np.ptp(ground_m), 150)
    tint = np.stack([np.interp(height, np.linspace(0, 1, len(_TINTS)), channel) for channel in _TINTS.T], axis=-1)
    haze = 0.6 * ((depth_m - depth_m[0]) / np.ptp(depth_m))[:, None] ** 1.5
    haze = np.where(np.isnan(terrain.at(points.reshape(-1, 2))).reshape(ground_m.shape), 0.5 + haze / 2, haze)
    lit = tint * (0.58 + 0.72 * light.clip(0)[..., None])
    return np.asarray(np.clip(lit + (_HAZE - lit) * haze[..., None], 0, 1))


def _painted(colours: Array, skyline: Array, up: Array) -> Array:
    """[row, column, RGB]: each pixel takes the first ground that reaches up to it, or else the sky."""
    steps = np.arange(len(skyline), dtype=float)
    step = np.column_stack([np.interp(up, section, steps, right=np.nan) for section in skyline.T])
    ground = colours[np.ceil(np.nan_to_num(step)).astype(int), np.arange(skyline.shape[1])]
    sky = _HAZE + (_SKY - _HAZE) * np.linspace(-3, 1, len(up)).clip(0)[:, None, None]
    return np.asarray(255 * np.where(np.isnan(step)[..., None], sky, ground), dtype=np.uint8)


def oblique_view(subject: Subject, terrain: Terrain, side: Side) -> bytes:
    land = subject.problem.land
    places = land.frame.to_metres([turbine.position for turbine in subject.assessment.turbines])
    outline = shapely.segmentize(land.boundary.boundary, land.boundary.length / 1500)
    rings = [shapely.get_coordinates(ring) for ring in shapely.get_parts(outline)]
    shown = np.vstack([places, *rings])
    centre, size_m = (shown.min(axis=0) + shown.max(axis=0)) / 2, max(np.ptp(shown, axis=0).max(), 1000)
    axes = np.eye(2) if side == "south" else np.array([[0.0, -1], [1, 0]])
    distance_m = 1.6 * size_m
    camera = _Camera(centre - distance_m * axes[1], _ground_m(terrain, shown).max() + _LOOK_DOWN * distance_m, axes)
    turbines = _turbine_lines(subject, terrain, camera, places)
    boundary = [camera.sees(ring, _ground_m(terrain, ring)) for ring in rings]

    seen = np.vstack([turbines.reshape(-1, 3), *boundary])
    low, high = seen.min(axis=0), seen.max(axis=0)
    half = max(0.56 * (high[0] - low[0]), 0.75 * (high[1] - low[1]) * _COLUMNS / _ROWS)
    right = (low[0] + high[0]) / 2 + np.linspace(-half, half, _COLUMNS)
    up = (low[1] + high[1]) / 2 + np.linspace(-0.88 * half, 1.12 * half, _ROWS) * _ROWS / _COLUMNS
    nearest_m = min((camera.height_m - terrain.whole.values.max()) / -up[0], 0.9 * low[2])
    depth_m = np.geomspace(max(nearest_m, 0.3 * low[2]), high[2] + 0.45 * size_m, _STEPS)
    points = camera.place + depth_m[:, None, None] * (right[:, None] * axes[0] + axes[1])
    ground_m = _ground_m(terrain, points)
    skyline = np.maximum.accumulate((ground_m - camera.height_m) / depth_m[:, None])

    def in_sight(line: Array) -> Array:
        # The ground just before a line is its own, and must not hide it.
        step = (np.searchsorted(depth_m, line[..., 2]) - 4).clip(0)
        is_hidden = (
            line[..., 1] < skyline[step, np.searchsorted(right, line[..., 0]).clip(max=_COLUMNS - 1)] - half / 500
        )
        return np.where(is_hidden[..., None], np.nan, line[..., :2])

    figure = Figure(figsize=(WIDTH_IN, WIDTH_IN * _ROWS / _COLUMNS))
    sheet = figure.add_axes((0, 0, 1, 1))
    sheet.set_axis_off()
    image = _painted(_colours(terrain, points, ground_m, right, depth_m), skyline, up)
    sheet.imshow(image, origin="lower", extent=(right[0], right[-1], up[0], up[-1]), interpolation="none")
    sheet.add_collection(LineCollection([in_sight(ring) for ring in boundary], colors=INK, linewidths=0.5, alpha=0.7))
    # As thick as a tower, but never too thin to print.
    width_pt = max(4.5 / distance_m / (2 * half) * 72 * WIDTH_IN, 0.55)
    lines = list(in_sight(turbines))
    sheet.add_collection(LineCollection(lines, colors=INK, linewidths=width_pt + 0.45, alpha=0.55))
    sheet.add_collection(LineCollection(lines, colors="white", linewidths=width_pt))
    sheet.set(xlim=right[[0, -1]], ylim=up[[0, -1]])
    return as_svg(figure)
