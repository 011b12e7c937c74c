"""Vector GIS files: GeoJSON, shapefile (loose or zipped), GeoPackage, KML and KMZ.

Some GDAL formats can point at other files or at URLs. So the format is decided here, from the content, and GDAL gets a
private copy under a name that only that format's driver opens.
"""

import json
import math
import re
import tempfile
import warnings
from dataclasses import dataclass
from pathlib import Path
from typing import Any

import shapely

from cierzo.errors import InputError
from cierzo.formats.archive import is_zip, unzip
from cierzo.formats.files import Files, base_name, stem_of, suffix_of
from cierzo.formats.text import decode, one_line
from cierzo.study.frame import LONLAT, check_crs
from cierzo.study.geometry import MAX_VERTICES
from cierzo.study.section import did_you_mean

SUFFIXES = (".geojson", ".json", ".shp", ".zip", ".gpkg", ".kml", ".kmz")
_NAME_COLUMNS = ("name", "nombre", "label", "title")


@dataclass(frozen=True)
class GisFeature:
    shape: shapely.Geometry
    properties: dict[str, Any]  # by lower-case column, without the empty ones

    @property
    def name(self) -> str:
        return one_line(str(next((self.properties[key] for key in _NAME_COLUMNS if key in self.properties), "")))


@dataclass(frozen=True)
class GisLayer:
    format: str
    crs: str | None
    features: list[GisFeature]


def _features(shape: shapely.Geometry | None, properties: dict[str, Any]) -> list[GisFeature]:
    """A feature, or one for each member of a mixed collection."""
    if shape is None or shape.is_empty:
        return []
    if shape.geom_type == "GeometryCollection":
        return [feature for member in shape.geoms for feature in _features(member, properties)]
    filled = {
        key.strip().lower(): value
        for key, value in properties.items()
        if value is not None and value != "" and not (isinstance(value, float) and math.isnan(value))
    }
    return [GisFeature(shapely.force_2d(shape), filled)]


def _read_geojson(text: str) -> GisLayer:
    try:
        document = json.loads(text)
    except (ValueError, RecursionError) as error:
        raise InputError(f"this is not valid GeoJSON: {error}.") from None
    try:
        members = document["features"] if document["type"] == "FeatureCollection" else [document]
        features = []
        for member in members:
            geometry = member["geometry"] if member["type"] == "Feature" else member
            features += _features(geometry and shapely.geometry.shape(geometry), member.get("properties") or {})
        named = (document.get("crs") or {}).get("properties", {}).get("name")
    except (KeyError, IndexError, TypeError, ValueError, AttributeError, shapely.errors.ShapelyError):
        raise InputError("this is not valid GeoJSON: a feature lacks its type, geometry or coordinates.") from None
    return GisLayer("GeoJSON", LONLAT if not named or "CRS84" in str(named) else str(named), features)


def _read_with_gdal(label: str, parts: dict[str, bytes], layer: str | None) -> GisLayer:
    import pyogrio.raw  # GDAL is slow to load, and most commands never need it.

    with tempfile.TemporaryDirectory() as folder, warnings.catch_warnings(action="ignore"):
        for suffix, content in parts.items():
            Path(folder, f"layer{suffix}").write_bytes(content)
        path = Path(folder, f"layer{next(iter(parts))}")
        try:
            names = [name for name, kind in pyogrio.list_layers(path) if kind is not None]
            # The folders of a KML file are layers to GDAL, but one drawing to whoever made it.
            chosen = names if label == "KML" and layer is None else [_choose(names, layer)]
            tables = [pyogrio.raw.read(path, layer=name) for name in chosen]
            features = [
                feature
                for meta, _, shapes, columns in tables
                for shape, *row in zip(shapely.from_wkb(shapes, on_invalid="fix"), *columns, strict=True)
                for feature in _features(shape, dict(zip(meta["fields"], row, strict=True)))
            ]
        except (RuntimeError, UnicodeError, shapely.errors.ShapelyError):
            raise InputError(f"this {label} file is damaged or cut short.") from None
    return GisLayer(label, tables[0][0]["crs"] if tables else None, features)


def _choose(names: list[str], layer: str | None) -> str:
    if not names:
        raise InputError("it holds no points, lines or polygons.")
    if layer is None and len(names) > 1:
        raise InputError(f"it has several layers ({', '.join(names)}). Name one with `layer`.")
    if layer is not None and layer not in names:
        raise InputError(f'it has no layer "{layer}". {did_you_mean(layer, names)}')
    return layer or names[0]


def _read_archive(content: bytes, layer: str | None) -> GisLayer:
    members = unzip(content)
    layers = {base_name(stem_of(n)): n for n in members if suffix_of(n) in (".shp", ".kml", ".gpkg", ".geojson")}
    is_kmz = len(layers) == 1 and suffix_of(*layers.values()) == ".kml"
    name = layers[_choose(list(layers), None if is_kmz else layer)]
    if is_zip(members[name]):
        raise InputError("it holds another archive. Unpack it first.")
    return _read_any(Files.in_memory(members).parts(name), layer if is_kmz else None)


def _read_any(parts: dict[str, bytes], layer: str | None) -> GisLayer:
    content = next(iter(parts.values()))
    if is_zip(content):
        return _read_archive(content, layer)
    if content.startswith(b"\x00\x00\x27\x0a"):
        if ".shx" not in parts:
            raise InputError("a shapefile needs its .shx, .dbf and .prj files with it, and the .shx is missing.")
        return _read_with_gdal("Shapefile", parts, None)
    if content.startswith(b"SQLite format 3"):
        return _read_with_gdal("GeoPackage", {".gpkg": content}, layer)
    text = decode(content).strip()
    if text.startswith("{"):
        return _read_geojson(text)
    if root := re.search(r"<kml[\s>]", text):
        # From the root element on: that drops any entity declarations, and an encoding that no longer holds.
        return _read_with_gdal("KML", {".kml": text[root.start() :].encode()}, layer)
    raise InputError("this is not GeoJSON, a shapefile, a GeoPackage, KML or KMZ.")


def read_gis(parts: dict[str, bytes], layer: str | None = None) -> GisLayer:
    read = _read_any(parts, layer)
    if not read.features:
        raise InputError("it holds no points, lines or polygons.")
    vertices = int(shapely.get_num_coordinates([feature.shape for feature in read.features]).sum())
    if vertices > MAX_VERTICES:
        raise InputError(f"it has {vertices:,} vertices, over the limit of {MAX_VERTICES:,}. Clip or simplify it.")
    return read


def layer_crs(stated: str | None, override: str | None) -> str:
    crs = override or stated
    if crs is None:
        raise InputError("it does not say which coordinate system it is in. Add its .prj file, or give its `crs`.")
    return check_crs(crs)
