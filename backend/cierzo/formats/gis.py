"""Vector files: GeoJSON, shapefile (loose or zipped), GeoPackage, KML, KMZ, DXF and lists of coordinates.

Some GDAL formats can point at other files or at URLs. So the format is decided here, from the content, and GDAL gets a
private copy in a process that has no other driver. A suffix is not enough: a driver may claim any file by its content.
"""

import json
import math
import re
import tempfile
import warnings
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

import shapely

from cierzo.errors import InputError
from cierzo.formats import windio
from cierzo.formats.archive import check_not_packed, is_workbook, is_zip, unpacked, unzip
from cierzo.formats.coordinate_list import read_points
from cierzo.formats.documents import check_json, read_document
from cierzo.formats.files import Files, base_name, stem_of, suffix_of
from cierzo.formats.isolated import run_apart
from cierzo.formats.table import read_table
from cierzo.formats.text import decode, one_line
from cierzo.study.frame import LONLAT
from cierzo.study.geometry import MAX_VERTICES

_NAME_COLUMNS = ("name", "nombre", "title", "label", "attr_1", "id")
_KIND_COLUMNS = ("kind", "layer", "type", "tipo", "capa")
_MOST_KINDS = 50
_TWO_NUMBERS = re.compile(r"(?m)^[^\d\n]*+\d[^ \n]*+ .*\d")
DXF_START = re.compile(r"\s*+(?:999[ \t]*+\n.*+\s*+)*+0\s++SECTION\s")
MAX_ARCHIVED_FILES = 50
_DRIVERS = {"Shapefile": {"ESRI Shapefile"}, "GeoPackage": {"GPKG"}, "KML": {"LIBKML", "KML"}, "DXF": {"DXF"}}


@dataclass(frozen=True)
class GisFeature:
    shape: shapely.Geometry
    properties: dict[str, Any]  # by lower-case column, without the empty ones
    layer: str = ""

    @property
    def name(self) -> str:
        name = next((self.properties[key] for key in _NAME_COLUMNS if key in self.properties), "")
        return one_line(f"{name:g}" if isinstance(name, float) else str(name))

    @property
    def kind(self) -> str:
        return str(next((self.properties[key] for key in _KIND_COLUMNS if key in self.properties), ""))


@dataclass(frozen=True)
class GisLayer:
    """All the features of a file. Layers in different coordinate systems have theirs in `layer_crs`."""

    format: str
    crs: str | None
    features: list[GisFeature]
    columns: list[str] | None = None  # of x and y, in a table
    layer_crs: dict[str, str | None] = field(default_factory=dict)

    @property
    def layers(self) -> list[str]:
        return list(dict.fromkeys(feature.layer for feature in self.features))

    @property
    def choices(self) -> list[str]:
        """What `layer` may name: the file's layers, and the kinds of feature in them."""
        kinds = list(dict.fromkeys(feature.kind for feature in self.features if feature.kind))
        names = [*(self.layers if len(self.layers) > 1 else []), *(kinds if 1 < len(kinds) <= _MOST_KINDS else [])]
        return list(dict.fromkeys(names))


def _check_vertices(count: int) -> None:
    if count > MAX_VERTICES:
        raise InputError(f"it has {count:,} vertices, over the limit of {MAX_VERTICES:,}. Clip or simplify it.")


def _features(shape: shapely.Geometry | None, properties: dict[str, Any], layer: str = "") -> list[GisFeature]:
    """A feature, or one for each member of a mixed collection."""
    if shape is None or shape.is_empty:
        return []
    if shape.geom_type == "GeometryCollection":
        return [feature for member in shape.geoms for feature in _features(member, properties, layer)]
    filled = {
        key.strip().lower(): value
        for key, value in properties.items()
        if value is not None and value != "" and not (isinstance(value, float) and math.isnan(value))
    }
    return [GisFeature(shape, filled, layer)]


def _read_json(text: str) -> GisLayer:
    check_json(text.encode(errors="replace"))
    try:
        document = json.loads(text)
    except ValueError as error:
        raise InputError(f"this is not valid GeoJSON: {error}.") from None
    try:
        if masts := document.get("measurement_location"):
            points = [(shapely.Point(mast["longitude_ddeg"], mast["latitude_ddeg"]), mast["name"]) for mast in masts]
            return GisLayer("IEA Task 43 mast description", LONLAT, [GisFeature(at, {"name": n}) for at, n in points])
        members = document["features"] if document["type"] == "FeatureCollection" else [document]
        features = []
        for member in members:
            geometry = member["geometry"] if member["type"] == "Feature" else member
            features += _features(geometry and shapely.geometry.shape(geometry), member.get("properties") or {})
        named = (document.get("crs") or {}).get("properties", {}).get("name")
    except (KeyError, IndexError, TypeError, ValueError, AttributeError, OverflowError, shapely.errors.ShapelyError):
        raise InputError("this is not valid GeoJSON: a feature lacks its type, geometry or coordinates.") from None
    return GisLayer("GeoJSON", LONLAT if not named or "CRS84" in str(named) else str(named), features)


def _read_with_gdal(label: str, parts: dict[str, bytes]) -> GisLayer:
    import pyogrio  # GDAL is slow to load, and most commands never need it.

    others = {"GDAL_SKIP": ",".join(pyogrio.list_drivers().keys() - _DRIVERS[label])}
    with tempfile.TemporaryDirectory() as folder:
        for suffix, content in parts.items():
            Path(folder, f"layer{suffix}").write_bytes(content)
        path = Path(folder, f"layer{next(iter(parts))}")
        tables = run_apart("vectors", path, label, MAX_VERTICES, environment=others)
    try:
        with warnings.catch_warnings(action="ignore"):
            features = [
                feature
                for name, (meta, _, shapes, columns) in tables.items()
                for shape, *row in zip(shapely.from_wkb(shapes, on_invalid="fix"), *columns, strict=True)
                for feature in _features(shape, dict(zip(meta["fields"], row, strict=True)), name)
                # The lettering of a drawing is not part of the site.
                if "AcDbText" not in str(feature.properties) and "AcDbMText" not in str(feature.properties)
            ]
    except (RuntimeError, shapely.errors.ShapelyError):
        raise InputError(f"this {label} file is damaged or cut short.") from None
    systems = {name: meta["crs"] for name, (meta, *_) in tables.items()}
    return GisLayer(label, next(iter(systems.values()), None), features, layer_crs=systems)


def _joined(label: str, layers: dict[str, GisLayer]) -> GisLayer:
    if len(layers) == 1:
        return next(iter(layers.values()))
    features = [GisFeature(f.shape, f.properties, name) for name, layer in layers.items() for f in layer.features]
    systems = {name: layer.crs for name, layer in layers.items()}
    return GisLayer(label, next(iter(systems.values()), None), features, layer_crs=systems)


def _read_archive(content: bytes) -> GisLayer:
    members = unzip(content)
    names = [name for name in members if suffix_of(name) in (".shp", ".kml", ".gpkg", ".geojson", ".dxf", ".csv")]
    check_not_packed(members[name] for name in names)
    if len(names) > MAX_ARCHIVED_FILES:
        raise InputError(f"it holds over {MAX_ARCHIVED_FILES} GIS files. Keep only what is needed.")
    files, layers, vertices = Files.in_memory(members), {}, 0
    for name in names:
        layers[base_name(stem_of(name))] = layer = _read_any(files.parts(name))
        _check_vertices(vertices := vertices + sum(shapely.get_num_coordinates(f.shape) for f in layer.features))
    return _joined("Zip archive", layers)


def _read_list(content: bytes, sheet: str | None = None, columns: tuple[str, ...] | None = None) -> GisLayer:
    _check_vertices(len(table := read_table(content, sheet)))
    points, is_degrees, used = read_points(table, columns)
    features = [feature for point, cells in points for feature in _features(point, cells)]
    return GisLayer("Coordinate list", LONLAT if is_degrees else None, features, used)


def _read_yaml(document: dict[str, Any]) -> GisLayer:
    if windio.part_of(document) is not None:
        crs, shapes = windio.shapes(document)
        return GisLayer("windIO", crs, [GisFeature(shape, {}, layer) for layer, shape in shapes])
    blocks = {key: text for key, text in document.items() if isinstance(text, str) and _TWO_NUMBERS.search(text)}
    lists = {str(key): _read_list(text.encode()) for key, text in blocks.items() if "°" in text or "\n" in text}
    if not lists:
        raise InputError("this YAML is not a study or a windIO plant file, and holds no list of coordinates.")
    for key, corners in lists.items():
        if re.search("(?i)extent|bound", key) and len(corners.features) > 2:
            outline = shapely.Polygon([corner.shape for corner in corners.features])
            lists[key] = GisLayer(corners.format, corners.crs, [GisFeature(outline, {})])
    return _joined("Coordinate lists in YAML", lists)


def _read_any(parts: dict[str, bytes], sheet: str | None = None, columns: tuple[str, ...] | None = None) -> GisLayer:
    suffix, content = next(iter(parts.items()))
    if is_zip(content) and not is_workbook(content):
        return _read_archive(content)
    content = unpacked(content)
    if content.startswith(b"\x00\x00\x27\x0a"):
        if ".shx" not in parts:
            raise InputError("a shapefile needs its .shx, .dbf and .prj files with it, and the .shx is missing.")
        return _read_with_gdal("Shapefile", parts)
    if content.startswith(b"SQLite format 3"):
        return _read_with_gdal("GeoPackage", {".gpkg": content})
    if content.startswith(b"AutoCAD Binary DXF") or re.match(rb"AC10\d\d", content):
        raise InputError("this is a binary drawing. Save it as ASCII DXF.")
    text = "" if is_workbook(content) else decode(content).strip()
    if text.startswith("{"):
        return _read_json(text)
    if root := re.search(r"<kml[\s>]", text):
        # From the root element on: that drops any entity declarations, and an encoding that no longer holds.
        return _read_with_gdal("KML", {".kml": text[root.start() :].encode()})
    if DXF_START.match(text):
        lines = "".join(f"{line.rstrip()}\n" for line in text.split("\n"))
        return _read_with_gdal("DXF", {".dxf": lines.encode("cp1252", errors="replace")})
    if suffix in (".yaml", ".yml"):
        return _read_yaml(read_document(content))
    if suffix in (".geojson", ".json", ".kml", ".dxf", ".shp", ".gpkg", ".kmz"):
        raise InputError(f"this is not a {suffix} file, or it is damaged.")
    return _read_list(content, sheet, columns)


def read_gis(parts: dict[str, bytes], sheet: str | None = None, columns: tuple[str, ...] | None = None) -> GisLayer:
    read = _read_any(parts, sheet, columns)
    if not read.features:
        raise InputError("it holds no points, lines or polygons.")
    points = shapely.get_coordinates([feature.shape for feature in read.features])
    if not (abs(points) < 1e9).all():
        raise InputError("one of its coordinates is infinite or not a number.")
    _check_vertices(len(points))
    return read
