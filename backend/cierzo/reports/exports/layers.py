"""What every exported map holds: its layers, their features and how they look."""

from collections.abc import Collection, Iterable, Sequence
from dataclasses import dataclass, replace

import numpy as np
import shapely

from cierzo.assessment.noise_maps import at_night, noise_contours
from cierzo.numeric import Array
from cierzo.reports import tables
from cierzo.reports.blocks import Subject
from cierzo.reports.drawing import BLUE, BROWN, GREEN, GREY, INK, ORANGE, PURPLE, SKY, VERMILION
from cierzo.reports.tables import Cell, Table
from cierzo.study.frame import LONLAT, decimals, is_geographic, transform_shape
from cierzo.study.land import Area

Attributes = dict[str, Cell]
BROKEN_COLOUR = VERMILION
_TOLD_BY_THE_SHAPE = ("x", "y", "crs", "longitude", "latitude")


@dataclass(frozen=True)
class Look:
    colour: str
    width_px: float = 1.5
    is_dashed: bool = False
    fill_opacity: float = 0.0


# From the top of a map to its bottom.
LOOKS = {
    "turbines": Look(INK),
    "substations": Look(BLUE),
    "receptors": Look(GREEN),
    "neighbours": Look(GREY),
    "cables": Look(BLUE, 2),
    "grid_lines": Look(SKY, 3, is_dashed=True),
    "new_roads": Look(BROWN, 5),
    "noise_contours": Look(PURPLE, 1.2),
    "boundary": Look(INK, 2),
    "power_lines": Look(INK, 1.5, is_dashed=True),
    "existing_roads": Look(GREY, 3.5, fill_opacity=0.2),
    "villages": Look(ORANGE, 1, fill_opacity=0.45),
    "zones": Look(VERMILION, 1.5, is_dashed=True, fill_opacity=0.15),
}


@dataclass(frozen=True)
class Feature:
    shape: shapely.Geometry
    attributes: Attributes
    label: str  # short, to stand beside it on a map
    is_broken: bool = False  # whether it breaks a limit


@dataclass(frozen=True)
class Layer:
    name: str
    features: list[Feature]

    @property
    def look(self) -> Look:
        return LOOKS[self.name]

    @property
    def shapes(self) -> list[shapely.Geometry]:
        return [feature.shape for feature in self.features]


def _rows(table: Table) -> list[Attributes]:
    headings = [str(heading) for heading in table[0]]
    return [
        {key: value for key, value in zip(headings, row, strict=True) if key not in _TOLD_BY_THE_SHAPE}
        for row in table[1:]
    ]


def _points(positions: Iterable[list[float]], rows: list[Attributes], broken: Collection[int] = ()) -> list[Feature]:
    return [
        Feature(shapely.Point(position), row, str(row["id"]), index in broken)
        for index, (position, row) in enumerate(zip(positions, rows, strict=True))
    ]


def _lines(paths: Iterable[list[list[float]]], rows: list[Attributes], label: str) -> list[Feature]:
    """`label` is a pattern of the rows' keys."""
    both = zip(paths, rows, strict=True)
    return [Feature(shapely.LineString(path), row, label.format_map(row)) for path, row in both if len(path) > 1]


def _assessed(subject: Subject) -> dict[str, list[Feature]]:
    """In the study's system, with the columns of the CSV tables."""
    problem, assessment = subject.problem, subject.assessment
    turbines, substations, receptors, cables, roads = (
        _rows(table(problem, assessment))
        for table in (tables.turbines, tables.substations, tables.receptors, tables.cables, tables.roads)
    )
    rotors_m = problem.diameter_m[problem.layout_of(assessment.turbines).kind].tolist()
    turbines = [row | {"rotor_diameter_m": float(rotor_m)} for row, rotor_m in zip(turbines, rotors_m, strict=True)]
    to_grid = [{key: row[key] for key in ("id", "power_line", "grid_length_m", "grid_cost")} for row in substations]
    # GeoJSON has all layers in one table, where a column should have one type.
    roads = [row | {"id": str(row["id"])} for row in roads]
    heard = assessment.noise.receptors
    misplaced = {index for violation in assessment.violations for index in violation.turbines}
    too_loud = {index for index, each in enumerate(heard) if (each.margin_db or 0) < 0}
    return {
        "turbines": _points((each.position for each in assessment.turbines), turbines, misplaced),
        "substations": _points((each.position for each in assessment.substations), substations),
        "receptors": _points((each.position for each in heard), receptors, too_loud),
        "cables": _lines((each.path for each in assessment.cables.lines), cables, "{from}–{to}"),
        "grid_lines": _lines((each.grid_path for each in assessment.substations), to_grid, "{id}"),
        "new_roads": _lines((each.path for each in assessment.roads.lines), roads, "{id}"),
    }


def _areas(areas: Sequence[Area]) -> list[Feature]:
    return [Feature(area.shape, {"name": area.name, "setback_m": float(area.setback_m)}, area.name) for area in areas]


def _surroundings(subject: Subject) -> dict[str, list[Feature]]:
    """In the site's frame."""
    problem, land = subject.problem, subject.problem.land
    contours = noise_contours(problem, at_night(problem, subject.assessment.turbines))
    name = problem.study.name
    return {
        "boundary": [Feature(land.boundary, {"name": name, "area_km2": land.boundary.area / 1e6}, name)],
        "zones": [
            replace(feature, attributes=feature.attributes | {"forbids": " ".join(zone.forbids)})
            for feature, zone in zip(_areas(land.zones), land.zones, strict=True)
        ],
        "existing_roads": _areas(land.roads),
        "power_lines": _areas(land.power_lines),
        "villages": _areas([home for home in land.homes if home.shape.geom_type != "Point"]),
        "neighbours": [
            Feature(shapely.Point(point), {"name": farm}, farm) for farm, points in land.neighbours for point in points
        ],
        "noise_contours": [
            Feature(shapely.LineString(line), {"level_dba": level}, f"{level:g} dB(A)")
            for level, lines in contours.items()
            for line in lines
        ],
    }


def layers(subject: Subject, crs: str) -> list[Layer]:
    """Those that hold anything, top first, to the millimetre. Longitudes run on past 180° if the site does."""
    frame = subject.problem.frame
    middle_deg = frame.to_lonlat([0, 0])[0, 0]

    def tidied(points: Array) -> Array:
        if is_geographic(crs):
            points[:, 0] -= 360 * np.round((points[:, 0] - middle_deg) / 360)
        return points.round(decimals(crs))

    def moved(feature: Feature, source: str) -> Feature:
        shape = shapely.transform(transform_shape(feature.shape, source, crs), tidied)
        rounded = {key: round(n, 6) if isinstance(n, float) else n for key, n in feature.attributes.items()}
        # GeoJSON and KML both want outlines anticlockwise, and holes clockwise.
        return replace(feature, shape=shapely.orient_polygons(shape), attributes=rounded)

    found = {
        name: [moved(feature, source) for feature in features]
        for source, group in ((frame.crs, _assessed(subject)), (frame.metric_crs, _surroundings(subject)))
        for name, features in group.items()
    }
    return [Layer(name, found[name]) for name in LOOKS if found[name]]


def layers_in_degrees(subject: Subject) -> list[Layer]:
    return layers(subject, LONLAT)


def farm_bounds(found: Sequence[Layer]) -> Array:
    """West, south, east and north of what a map opens on. A road or a dwelling may lie very far off."""
    own = [shape for layer in found if layer.name in ("boundary", "turbines", "substations") for shape in layer.shapes]
    return shapely.total_bounds(own)
