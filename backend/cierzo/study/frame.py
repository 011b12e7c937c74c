"""Coordinate systems, and the flat frame in which everything is calculated."""

import functools
import math
import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import accumulate, pairwise
from typing import Any

import numpy as np
import numpy.typing as npt
import pyproj
import shapely

from cierzo.errors import InputError
from cierzo.numeric import Array

LONLAT = "EPSG:4326"
LOCAL = "local"
MAX_SITE_WIDTH_KM = 400
# PROJ opens whatever path or URL these give. In JSON, escapes could hide them.
_NAMES_A_FILE = re.compile(r"(?i)(init|grids|file|model)\W*=|PARAMETERFILE|PROJ4_GRIDS|GEOIDMODEL|\{")
_HARMLESS = re.compile(r'(?i)init=(epsg|esri):\d+(?=\s|$)|nadgrids=@null(?=\s|"\]|$)')


def _tangent_crs(longitude: float, latitude: float) -> str:
    return f"+proj=tmerc +lon_0={longitude:.6f} +lat_0={latitude:.6f} +k=1 +datum=WGS84 +units=m +type=crs"


@functools.lru_cache(maxsize=64)
def _definition(crs: str) -> pyproj.CRS:
    if _NAMES_A_FILE.search(_HARMLESS.sub("", crs)):
        raise InputError("a coordinate system may not name a file or be JSON. Give a code such as EPSG:25830")
    # Local metres are nowhere on earth. Web maps show them in the open sea, at 0°, 0°.
    return pyproj.CRS.from_user_input(_tangent_crs(0, 0) if crs == LOCAL else crs)


def check_crs(crs: str) -> str:
    if crs.lower() == LOCAL:
        return LOCAL
    try:
        definition = _definition(crs)
    except (pyproj.exceptions.CRSError, UnicodeError):
        raise InputError(f'"{crs[:60]}" is not a known coordinate system. Give a code such as EPSG:25830') from None
    if not (definition.is_geographic or definition.is_projected):
        raise InputError(f'"{crs[:60]}" is not a map\'s coordinate system. Give a code such as EPSG:25830')
    return crs


def is_geographic(crs: str) -> bool:
    return _definition(crs).is_geographic


def crs_name(crs: str) -> str:
    name = "Local metres" if crs == LOCAL else _definition(crs).name
    return crs[:120] if name == "unknown" else name


def unit_of(crs: str) -> str:
    name = _definition(crs).axis_info[0].unit_name
    return {"metre": "m", "degree": "°", "foot": "ft", "US survey foot": "ftUS"}.get(name, name)


def degrees_off_its_area(crs: str, longitude: float, latitude: float) -> float:
    """How far a place lies outside the area that a system is meant for. 0 if it names none."""
    if (area := _definition(crs).area_of_use) is None:
        return 0.0
    # An area across the antimeridian has its west greater than its east.
    half = (area.east - area.west + 360 * (area.east < area.west)) / 2
    aside = abs((longitude - area.west - half + 180) % 360 - 180) - half
    return max(aside * math.cos(math.radians(latitude)), area.south - latitude, latitude - area.north, 0.0)


def utm_crs(longitude: float, latitude: float) -> str:
    return f"EPSG:{(32601 if latitude >= 0 else 32701) + int((longitude + 180) // 6) % 60}"


@functools.lru_cache(maxsize=64)
def _transformer(source: str, target: str) -> pyproj.Transformer:
    try:
        return pyproj.Transformer.from_crs(_definition(source), _definition(target), always_xy=True)
    except pyproj.exceptions.ProjError:
        raise InputError(f"there is no way to convert {crs_name(source)} to {crs_name(target)}") from None


def transform(positions: npt.ArrayLike, source: str, target: str) -> Array:
    """Positions as an (n, 2) array in another coordinate system."""
    points = np.array(positions, dtype=float).reshape(-1, 2)
    if source == target or not len(points):
        return points
    # Lists, because pyproj takes an array of one point for a scalar.
    x, y = points.T.tolist() if len(points) == 1 else points.T
    moved = np.column_stack(_transformer(source, target).transform(x, y))
    wrong = ~np.isfinite(moved).all(axis=1)
    if is_geographic(source):
        wrong |= (np.abs(points) > [360, 90]).any(axis=1)
    if wrong.any():
        x, y = points[wrong][0]
        advice = "Longitude comes first; for metres, set crs" if is_geographic(source) else "Check crs"
        raise InputError(f"({x:.10g}, {y:.10g}) is not a position near the site in {crs_name(source)}. {advice}.")
    return moved


def transform_each(lines: Sequence[npt.ArrayLike], source: str, target: str) -> list[Array]:
    """The same for many lists of positions. One call costs far less than one for each."""
    own = [np.asarray(line, dtype=float).reshape(-1, 2) for line in lines]
    moved = transform(np.concatenate(own), source, target) if own else np.empty((0, 2))
    return [moved[first:last] for first, last in pairwise(accumulate(map(len, own), initial=0))]


def decimals(crs: str) -> int:
    """How many decimals make about a millimetre."""
    return 8 if is_geographic(crs) else 3


def transform_vertices(shape: shapely.Geometry, source: str, target: str) -> shapely.Geometry:
    return shapely.transform(shape, lambda points: transform(points, source, target))


def bending_step(shape: shapely.Geometry, crs: str) -> float:
    """The longest piece of an edge that is taken to stay straight in another system."""
    return float(max(0.001 if is_geographic(crs) else 100, shape.length / 20_000))


def transform_shape(shape: shapely.Geometry, source: str, target: str) -> shapely.Geometry:
    """A shape in another system. A straight edge bends there, so it gains vertices wherever that passes 1 cm."""
    if source == target:
        return shape
    moved = transform_vertices(shape, source, target)
    if shape.length == 0:
        return moved
    bent = transform_vertices(shapely.segmentize(shape, bending_step(shape, source)), source, target)
    return shapely.simplify(bent, 1e-7 if is_geographic(target) else 0.01)


@dataclass(frozen=True)
class Frame:
    """Metres on the ground, with y to true north: a transverse Mercator centred on the site."""

    crs: str
    metric_crs: str

    @classmethod
    def around(cls, boundary: shapely.Geometry, crs: str) -> "Frame":
        corners = shapely.get_coordinates(boundary)
        frame = cls(crs, LOCAL)
        if crs != LOCAL:
            transform(corners, crs, _tangent_crs(*transform(corners[:1], crs, LONLAT)[0]))
            longitude, latitude = transform(corners, crs, LONLAT).T
            longitude = np.unwrap(longitude, period=360)
            frame = cls(
                crs, _tangent_crs(np.ptp(longitude) / 2 + longitude.min(), np.ptp(latitude) / 2 + latitude.min())
            )
        width_km = np.ptp(frame.to_metres(corners), axis=0).max() / 1000
        if width_km > MAX_SITE_WIDTH_KM:
            raise InputError(
                f"the site is {width_km:,.0f} km across, over the limit of {MAX_SITE_WIDTH_KM} km. "
                f"Check that its coordinates are in {crs_name(crs)}."
            )
        return frame

    @property
    def is_local(self) -> bool:
        return self.crs == LOCAL

    def to_metres(self, positions: npt.ArrayLike) -> Array:
        return transform(positions, self.crs, self.metric_crs)

    def to_study(self, points: npt.ArrayLike) -> Any:
        """Points as a list of positions in the study's system, to the millimetre."""
        return transform(points, self.metric_crs, self.crs).round(decimals(self.crs)).tolist()

    def each_to_metres(self, lines: Sequence[npt.ArrayLike]) -> list[Array]:
        return transform_each(lines, self.crs, self.metric_crs)

    def each_to_study(self, lines: Sequence[npt.ArrayLike]) -> list[Any]:
        return [line.round(decimals(self.crs)).tolist() for line in transform_each(lines, self.metric_crs, self.crs)]

    def each_to_lonlat(self, lines: Sequence[npt.ArrayLike], places: int) -> list[Any]:
        return [line.round(places).tolist() for line in transform_each(lines, self.metric_crs, LONLAT)]

    def to_lonlat(self, points: npt.ArrayLike) -> Array:
        return transform(points, self.metric_crs, LONLAT)

    def shape_in_metres(self, shape: shapely.Geometry) -> shapely.Geometry:
        return transform_shape(shape, self.crs, self.metric_crs)
