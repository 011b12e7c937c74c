"""The site in metres, and the land that is left for turbines."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import cached_property
from itertools import accumulate
from typing import NamedTuple

import numpy as np
import numpy.typing as npt
import shapely

from cierzo.errors import InputError, concerning
from cierzo.notices import Notice, notice
from cierzo.numeric import Array, Indices
from cierzo.study.extent import check_crossings, edges_of
from cierzo.study.frame import Frame, crs_name, degrees_off_its_area
from cierzo.study.geometry import Feature, inline, position_of
from cierzo.study.noise import Noise
from cierzo.study.site import Shunned, SiteDraft, Soil, Work
from cierzo.study.terrain import Terrain

FAR_KM = 100
# Countries stretch one zone well past its edge: Spain uses UTM 30 as far as Menorca.
_OFF_AREA_DEG = 6
# Coordinates are written to the millimetre, and edges are projected to the centimetre.
TOLERANCE_M = 0.01
MAX_LISTENING_POINTS = 200_000
_ARC_SEGMENTS = 16
_PIECE_VERTICES = 50
_RECEPTOR_SPACING_M = 20.0
_MAX_RECEPTOR_POINTS = 500


class Size(NamedTuple):
    """What a setback may depend on."""

    diameter_m: float = 0.0
    tip_height_m: float = 0.0


@dataclass(frozen=True)
class Area:
    """A zone, road, power line or dwelling that turbines keep away from."""

    name: str
    shape: shapely.Geometry
    setback_m: float
    setback_diameters: float
    setback_tip_heights: float
    forbids: Sequence[Work]

    @property
    def has_setback(self) -> bool:
        return bool(self.setback_m or self.setback_diameters or self.setback_tip_heights)

    def turbine_setback_m(self, diameter_m: Array | float, tip_height_m: Array | float) -> Array:
        by_size_m = np.maximum(self.setback_diameters * diameter_m, self.setback_tip_heights * tip_height_m)
        return np.maximum(by_size_m, self.setback_m)

    def is_entered_by(self, shapes: Array, setback_m: Array | None = None) -> npt.NDArray[np.bool_]:
        """Which shapes enter the area or its setback. Touching the edge is allowed."""
        reach_m = (self.setback_m if setback_m is None else setback_m) - TOLERANCE_M
        if np.min(reach_m) > 0:
            return np.asarray(shapely.dwithin(self.shape, shapes, reach_m))
        core = self.shape.buffer(-TOLERANCE_M) if self.shape.area > 0 else self.shape
        return np.asarray(shapely.intersects(core, shapes))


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
    distance_m /= math.cos(1.5 * math.pi / 4 / _ARC_SEGMENTS)
    if not shape.length or shapely.get_num_coordinates(shape) <= 4 * _PIECE_VERTICES:
        return shapely.buffer(shape, distance_m, quad_segs=_ARC_SEGMENTS)
    # All at once, GEOS crosses each edge's offset with every other near it, which takes hours on a dense zigzag.
    pieces = [
        shapely.LineString(points[first : first + _PIECE_VERTICES + 1])
        for points in map(shapely.get_coordinates, shapely.get_parts(edges_of(shape)))
        for first in range(0, len(points) - 1, _PIECE_VERTICES)
    ]
    return shapely.union_all(
        [*[shape] * (shape.area > 0), *shapely.buffer(pieces, distance_m, quad_segs=_ARC_SEGMENTS)]
    )


@dataclass(frozen=True)
class Land:
    frame: Frame
    boundary: shapely.Geometry
    outline: Area  # the boundary's own line, with its setback
    zones: list[Area]
    roads: list[Area]
    power_lines: list[Area]
    homes: list[Area]
    listeners: list[Listener]  # the homes, and then the cells of a grid of limits, one for each limit
    substations: Array  # [substation, 2], those that the study fixes
    soils: list[tuple[shapely.Geometry, Soil]]
    neighbours: list[tuple[str, Array]]  # each farm's name and turbines
    viewpoints: list[tuple[str, Array]]  # each one's name and place
    candidates: Array  # [site, 2]; none where turbines may stand anywhere
    max_slope_percent: float | None
    terrain: Terrain | None = None
    smallest: Size = field(default=Size())  # of the turbines on offer

    @property
    def with_setbacks(self) -> list[Area]:
        """The outline, a road, a line or a dwelling excludes nothing unless it has a setback."""
        return [area for area in (self.outline, *self.roads, *self.power_lines, *self.homes) if area.has_setback]

    @property
    def turbine_exclusions(self) -> list[Area]:
        return self.forbidding("turbines") + self.with_setbacks

    def forbidding(self, work: Work) -> list[Area]:
        return [zone for zone in self.zones if work in zone.forbids]

    def forbidden(self, work: Work, size: Size = Size()) -> shapely.Geometry:  # noqa: B008 - it is immutable
        """The union of the places where a kind of work is forbidden."""
        areas = self.turbine_exclusions if work == "turbines" else self.forbidding(work)
        # A line or point has no inside, so it is given a little width.
        widths_m = [float(area.turbine_setback_m(*size)) or (0 if area.shape.area else 0.1) for area in areas]
        return shapely.union_all([widened(area.shape, width) for area, width in zip(areas, widths_m, strict=True)])

    @cached_property
    def steep(self) -> shapely.Geometry:
        if self.terrain is None or self.max_slope_percent is None:
            return shapely.Polygon()
        return self.terrain.steeper_than(self.max_slope_percent, self.boundary)

    def buildable_for(self, size: Size) -> shapely.Geometry:
        return self.boundary.difference(self.forbidden("turbines", size)).difference(self.steep)

    @cached_property
    def buildable(self) -> shapely.Geometry:
        return self.buildable_for(self.smallest)

    def ground_m(self, points: Array) -> Array:
        """Elevations that are never missing: off the terrain's data the nearest, and with no terrain 0."""
        if self.terrain is None:
            return np.zeros(len(points))
        whole = self.terrain.whole
        return whole.at(np.clip(points, [whole.x[0], whole.y[0]], [whole.x[-1], whole.y[-1]]))

    def soil_at(self, points: Array) -> Indices:
        """Each point's index in `soils`, or −1 for ordinary ground."""
        soil, (x, y) = np.full(len(points), -1), points.T
        for index, (shape, _) in enumerate(self.soils):
            west, south, east, north = shape.bounds
            near = np.flatnonzero((x >= west) & (x <= east) & (y >= south) & (y <= north))
            soil[near[shapely.intersects_xy(shape, points[near])]] = index
        return soil

    def warnings(self) -> list[Notice]:
        places = [(area.name, area.shape) for area in self.zones + self.roads + self.power_lines + self.homes]
        places += [(f"Substation {n}", shapely.Point(point)) for n, point in enumerate(self.substations, 1)]
        places += [(name, shapely.multipoints(points)) for name, points in self.neighbours]
        places += [(name, shapely.Point(point)) for name, point in self.viewpoints]
        envelope = self.boundary.envelope
        far = [(name, metres) for name, shape in places if (metres := envelope.distance(shape)) > 1000 * FAR_KM]
        warnings = [notice("far_feature", name=name, distance_km=round(metres / 1000)) for name, metres in far[:5]]
        longitude, latitude = self.frame.to_lonlat([0, 0])[0].tolist()
        if degrees_off_its_area(self.frame.crs, longitude, latitude) > _OFF_AREA_DEG:
            place = {"latitude": round(latitude, 1), "longitude": round(longitude, 1)}
            warnings.append(notice("crs_off_area", crs=crs_name(self.frame.crs), **place))
        return warnings + [notice("slope_unknown")] * (self.max_slope_percent is not None and self.terrain is None)


def _mended(shape: shapely.Geometry) -> shapely.Geometry:
    """Parcels that overlap are merged, and an outline that crosses itself keeps all that it encloses."""
    check_crossings(shape)
    if shape.is_valid or shapely.get_dimensions(shape) < 2:
        return shape
    return shapely.union_all(shapely.make_valid(shapely.get_parts(shape), method="structure", keep_collapsed=False))


def _project(frame: Frame, feature: Feature, unnamed: str) -> tuple[str, shapely.Geometry]:
    name = feature.name or unnamed
    with concerning(f'"{name}"'):
        shape = _mended(frame.shape_in_metres(inline(feature.geometry).shape()))
    if shape.is_empty:
        raise InputError(f'"{name}" is a polygon that encloses no area. Draw it again or remove it.')
    return name, shape


def _areas(frame: Frame, features: Sequence[Shunned], noun: str) -> list[Area]:
    return [
        Area(
            *_project(frame, each, f"{noun} {number}"),
            each.setback_m,
            each.setback_diameters,
            each.setback_tip_heights,
            getattr(each, "forbids", ("turbines",)),
        )
        for number, each in enumerate(features, 1)
    ]


def _listeners(homes: list[Area], noise: Noise) -> list[Listener]:
    listeners = [
        Listener(h.name, h.shape, r.height_m, r.limit_dba) for h, r in zip(homes, noise.receptors, strict=True)
    ]
    if any(count > MAX_LISTENING_POINTS for count in accumulate(len(each.points) for each in listeners)):
        raise InputError(f"Noise would be judged at over {MAX_LISTENING_POINTS:,} points. Keep the nearer receptors.")
    return listeners


def project_land(site: SiteDraft, noise: Noise, crs: str) -> Land:
    assert site.boundary is not None
    outline = inline(site.boundary).shape()
    with concerning("site.boundary"):
        frame = Frame.around(outline, crs)
        boundary = _mended(frame.shape_in_metres(outline))
        if boundary.area == 0:
            raise InputError("it must be a polygon that encloses some area.")
    homes = _areas(frame, noise.receptors, "Dwelling")
    farms = [_project(frame, farm, f"Neighbouring farm {n}") for n, farm in enumerate(site.neighbours, 1)]
    for name, shape in farms:
        if shape.length > 0:
            raise InputError(f'"{name}": a neighbouring farm is given as points, one for each turbine.')
    lookouts = [_project(frame, each, f"Viewpoint {n}") for n, each in enumerate(site.viewpoints, 1)]
    for name, shape in lookouts:
        if shapely.get_num_coordinates(shape) != 1:
            raise InputError(f'"{name}": a viewpoint is one point.')
    sites = [_project(frame, each, f"Candidate sites {n}") for n, each in enumerate(site.candidates, 1)]
    for name, shape in sites:
        if shape.length > 0:
            raise InputError(f'"{name}": candidate sites are given as points.')
    return Land(
        frame,
        boundary,
        outline=Area("Boundary", boundary.boundary, **site.boundary_setback.model_dump(), forbids=("turbines",)),
        zones=_areas(frame, site.zones, "Zone"),
        roads=_areas(frame, site.roads, "Road"),
        power_lines=_areas(frame, site.power_lines, "Power line"),
        homes=homes,
        listeners=_listeners(homes, noise),
        substations=frame.to_metres([position_of(substation) for substation in site.substations]),
        soils=[(_project(frame, soil, f"Soil {n}")[1], soil) for n, soil in enumerate(site.soils, 1)],
        neighbours=[(name, shapely.get_coordinates(shape)) for name, shape in farms],
        viewpoints=[(name, shapely.get_coordinates(shape)[0]) for name, shape in lookouts],
        candidates=np.unique(shapely.get_coordinates([shape for _, shape in sites]), axis=0),
        max_slope_percent=site.max_slope_percent,
    )
