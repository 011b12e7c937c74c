"""The site in metres, and the land that is left for turbines."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely

from cierzo.errors import InputError
from cierzo.notices import Notice, notice
from cierzo.numeric import Array
from cierzo.study.frame import Frame
from cierzo.study.geometry import Feature, inline
from cierzo.study.site import Noise, SiteDraft, Work

_FAR_M = 100_000
_ARC_SEGMENTS = 16
_RECEPTOR_SPACING_M = 20.0
_MAX_RECEPTOR_POINTS = 500


@dataclass(frozen=True)
class Area:
    """A zone, road or power line."""

    name: str
    shape: shapely.Geometry
    setback_m: float
    forbids: Sequence[Work] = ("turbines",)


@dataclass(frozen=True)
class Listener:
    name: str
    shape: shapely.Geometry
    height_m: float
    limit_dba: float

    @cached_property
    def points(self) -> Array:
        """Where the level is judged. Sound from outside a polygon is loudest on its outline."""
        outline = shapely.boundary(self.shape) if self.shape.area > 0 else self.shape
        if outline.length == 0:
            return np.asarray(shapely.get_coordinates(outline))
        spacing_m = max(_RECEPTOR_SPACING_M, outline.length / _MAX_RECEPTOR_POINTS)
        return np.unique(shapely.get_coordinates(shapely.segmentize(shapely.simplify(outline, 0.1), spacing_m)), axis=0)


def widened(shape: shapely.Geometry, distance_m: float) -> shapely.Geometry:
    """Everything within a distance of a shape. Arcs become chords, so they are drawn round the true circle."""
    if distance_m == 0:
        return shape
    # At a bend, GEOS may make a chord up to one and a half times as long as on a full circle.
    return shapely.buffer(shape, distance_m / math.cos(1.5 * math.pi / 4 / _ARC_SEGMENTS), quad_segs=_ARC_SEGMENTS)


@dataclass(frozen=True)
class Land:
    frame: Frame
    boundary: shapely.Geometry
    zones: list[Area]
    roads: list[Area]
    power_lines: list[Area]
    substations: Array  # [substation, 2], those that the study fixes
    listeners: list[Listener]

    @property
    def turbine_exclusions(self) -> list[Area]:
        """A road or line with no setback excludes nothing."""
        corridors = [area for area in self.roads + self.power_lines if area.setback_m > 0]
        return self.forbidding("turbines") + corridors

    def forbidding(self, work: Work) -> list[Area]:
        return [zone for zone in self.zones if work in zone.forbids]

    def forbidden(self, work: Work) -> shapely.Geometry:
        """The union of the places where a kind of work is forbidden."""
        areas = self.turbine_exclusions if work == "turbines" else self.forbidding(work)
        # A line or point has no inside, so it is given a little width.
        return shapely.union_all([widened(a.shape, a.setback_m or (0 if a.shape.area else 0.1)) for a in areas])

    @cached_property
    def buildable(self) -> shapely.Geometry:
        return shapely.difference(self.boundary, self.forbidden("turbines"))

    def warnings(self) -> list[Notice]:
        features: list[Area | Listener] = [*self.zones, *self.roads, *self.power_lines, *self.listeners]
        places = [(feature.name, feature.shape) for feature in features]
        places += [(f"Substation {n}", shapely.Point(point)) for n, point in enumerate(self.substations, 1)]
        envelope = self.boundary.envelope
        far = [(name, metres) for name, shape in places if (metres := envelope.distance(shape)) > _FAR_M]
        return [notice("far_feature", name=name, distance_km=round(metres / 1000)) for name, metres in far[:5]]


def _mended(shape: shapely.Geometry) -> shapely.Geometry:
    """Parcels that overlap are merged, and an outline that crosses itself keeps all that it encloses."""
    if shape.is_valid or shapely.get_dimensions(shape) < 2:
        return shape
    return shapely.union_all(shapely.make_valid(shapely.get_parts(shape), method="structure", keep_collapsed=False))


def _project(frame: Frame, features: Sequence[Feature], noun: str) -> list[tuple[str, shapely.Geometry]]:
    named = []
    for number, feature in enumerate(features, 1):
        name = feature.name or f"{noun} {number}"
        try:
            shape = _mended(frame.shape_in_metres(inline(feature.geometry).shape()))
        except InputError as error:
            raise InputError(f'"{name}": {error}') from None
        if shape.is_empty:
            raise InputError(f'"{name}" is a polygon that encloses no area. Draw it again or remove it.')
        named.append((name, shape))
    return named


def project_land(site: SiteDraft, noise: Noise, crs: str) -> Land:
    assert site.boundary is not None
    outline = inline(site.boundary).shape()
    try:
        frame = Frame.around(outline, crs)
    except InputError as error:
        raise InputError(f"site.boundary: {error}") from None
    boundary = _mended(frame.shape_in_metres(outline))
    if boundary.area == 0:
        raise InputError("site.boundary: it must be a polygon that encloses some area.")
    zones = zip(_project(frame, site.zones, "Zone"), site.zones, strict=True)
    roads = zip(_project(frame, site.roads, "Road"), site.roads, strict=True)
    lines = zip(_project(frame, site.power_lines, "Power line"), site.power_lines, strict=True)
    receptors = zip(_project(frame, noise.receptors, "Dwelling"), noise.receptors, strict=True)
    return Land(
        frame,
        boundary,
        zones=[Area(*named, zone.setback_m, zone.forbids) for named, zone in zones],
        roads=[Area(*named, road.setback_m) for named, road in roads],
        power_lines=[Area(*named, line.setback_m) for named, line in lines],
        substations=frame.to_metres([substation.position for substation in site.substations]),
        listeners=[Listener(*named, receptor.height_m, receptor.limit_dba) for named, receptor in receptors],
    )
