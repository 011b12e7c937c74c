"""Geometry in a study: GeoJSON, or the name of a file that holds it."""

import json
from collections.abc import Iterator
from typing import Annotated, Any, Literal, Self

import numpy as np
import shapely
from pydantic import Discriminator, Field, Tag, model_validator

from cierzo.study.section import Crs, FileName, Name, Position, Section

MAX_VERTICES = 500_000
MAX_COLLECTION_DEPTH = 10
_NESTING = {"Point": 0, "MultiPoint": 1, "LineString": 1, "MultiLineString": 2, "Polygon": 2, "MultiPolygon": 3}


def _flat_positions(coordinates: Any, depth: int) -> list[Any]:
    """The same nesting of positions as plain floats, with any heights dropped."""
    if not isinstance(coordinates, list | tuple):
        raise TypeError
    if depth > 0:
        return [_flat_positions(part, depth - 1) for part in coordinates]
    x, y = coordinates[:2]
    return [float(x), float(y)]


def _members(given: Any) -> list[Any] | None:
    """Of a feature or a collection."""
    if not isinstance(given, dict):
        return None
    members = (
        [given.get("geometry")] if given.get("type") == "Feature" else given.get("features", given.get("geometries"))
    )
    return members if isinstance(members, list) else None


def _plain_members(members: list[Any], depth: int = 1) -> Iterator[Any]:
    if depth > MAX_COLLECTION_DEPTH:
        raise ValueError(f"features and collections are nested over {MAX_COLLECTION_DEPTH} deep")
    for member in members:
        inner = _members(member)
        yield from _plain_members(inner, depth + 1) if inner else [member]


def _collected(members: list[Any]) -> dict[str, Any]:
    """Several GeoJSON geometries of one kind as a single Multi geometry."""
    geometries = [Geometry.model_validate(member) for member in _plain_members(members)]
    kinds = {geometry.type.removeprefix("Multi") for geometry in geometries}
    if len(kinds) != 1:
        raise ValueError("a collection must hold only points, only lines or only polygons")
    parts = [part for g in geometries for part in (g.coordinates if g.type.startswith("Multi") else [g.coordinates])]
    return {"type": f"Multi{kinds.pop()}", "coordinates": parts}


class Geometry(Section):
    """A GeoJSON geometry in the study's `crs`."""

    type: Literal["Point", "MultiPoint", "LineString", "MultiLineString", "Polygon", "MultiPolygon"]
    coordinates: list[Any]

    @model_validator(mode="before")
    @classmethod
    def _unwrap(cls, given: Any) -> Any:
        if not isinstance(given, dict):
            return given
        if (members := _members(given)) is not None:
            return _collected(members)
        return {key: value for key, value in given.items() if key != "bbox"}

    @model_validator(mode="after")
    def _check_coordinates(self) -> Self:
        try:
            self.__dict__["coordinates"] = _flat_positions(self.coordinates, _NESTING[self.type])
            points = shapely.get_coordinates(self.shape())
        except (TypeError, ValueError, IndexError, OverflowError, shapely.errors.ShapelyError):
            pattern = "[" * _NESTING[self.type] + "[x, y]" + ", …]" * _NESTING[self.type]
            raise ValueError(f"the coordinates of a {self.type} are {pattern}, with enough points to draw it") from None
        if not len(points) or not (np.abs(points) <= 1e8).all():
            raise ValueError("the coordinates must be finite numbers on the earth, and not be empty")
        if len(points) > MAX_VERTICES:
            raise ValueError(f"has {len(points):,} vertices, over the limit of {MAX_VERTICES:,}. Simplify it")
        return self

    def shape(self) -> shapely.Geometry:
        return shapely.geometry.shape({"type": self.type, "coordinates": self.coordinates})

    @classmethod
    def of(cls, shape: shapely.Geometry) -> Self:
        return cls.model_validate(json.loads(shapely.to_geojson(shape)))


class GeometryFile(Section):
    """A GIS file beside the study, in its own coordinate system."""

    file: FileName
    crs: Crs | None = Field(None, description="Overrides the file's coordinate system.")
    layer: Name | None = Field(None, description="Which layer, sheet or kind of feature to read.")
    columns: list[Name] | None = Field(None, min_length=2, max_length=2, description="Of x and y, in a table.")
    swap_xy: bool = Field(False, description="The file has latitude or northing first.")


def _source_kind(given: Any) -> str:
    is_file = "file" in given if isinstance(given, dict) else isinstance(given, GeometryFile)
    return "<file>" if is_file else "<inline>"


GeometrySource = Annotated[
    Annotated[Geometry, Tag("<inline>")] | Annotated[GeometryFile, Tag("<file>")], Discriminator(_source_kind)
]


def inline(source: Geometry | GeometryFile) -> Geometry:
    """The geometry of a study whose files have been read."""
    assert isinstance(source, Geometry), "files are read before a study is projected"
    return source


def _with_file_under(key: str, given: Any) -> Any:
    """`{file: f, height_m: 2}` and `{geometry: {file: f, height_m: 2}}` both mean the file, with that height."""
    if not isinstance(given, dict):
        return given
    keys = dict(given)
    if isinstance(keys.get(key), dict) and "file" in keys[key]:
        keys = keys.pop(key) | keys
    if "file" in keys and key not in keys:
        keys[key] = {name: keys.pop(name) for name in GeometryFile.model_fields if name in keys}
    return keys


class Feature(Section):
    """Something on the map. A file of many features gives as many of these."""

    name: Name = ""
    geometry: GeometrySource

    @model_validator(mode="before")
    @classmethod
    def _gather_file_keys(cls, given: Any) -> Any:
        return _with_file_under("geometry", given)


class Located(Section):
    """Something at one point. A file of many points gives as many of these."""

    position: Annotated[
        Annotated[Position, Tag("<inline>")] | Annotated[GeometryFile, Tag("<file>")], Discriminator(_source_kind)
    ]

    @model_validator(mode="before")
    @classmethod
    def _gather_file_keys(cls, given: Any) -> Any:
        return _with_file_under("position", given)


def position_of(located: Located) -> list[float]:
    assert isinstance(located.position, list), "files are read before a study is projected"
    return located.position
