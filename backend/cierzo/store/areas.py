"""Finding projects by where they are."""

import json
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
import shapely
from sqlalchemy import ColumnElement, Select, func, or_
from sqlalchemy.orm import Session, undefer

from cierzo.errors import InputError
from cierzo.store.tables import Document, Project

Box = tuple[float, float, float, float]


class Area(NamedTuple):
    """In degrees. As in GeoJSON's `bbox`, west is greater than east across the antimeridian."""

    west: float
    south: float
    east: float
    north: float

    @classmethod
    def read(cls, text: str) -> "Area":
        try:
            west, south, east, north = map(float, text.split(","))
        except ValueError:
            raise InputError("bbox: give west, south, east and north in degrees, such as -9.5,36,3.5,44.") from None
        if not (abs(west) <= 180 and abs(east) <= 180 and -90 <= south < north <= 90) or west - east in (0, 360):
            raise InputError("bbox: it must have a width and a height, within 180° of longitude and 90° of latitude.")
        return cls(west, south, east, north)

    def boxes(self) -> list[Box]:
        """A boundary's longitudes may run on past 180°, so the area is also sought a turn to either side."""
        spans = [(self.west, self.east)] if self.west < self.east else [(self.west, 180), (-180, self.east)]
        return [(west + turn, self.south, east + turn, self.north) for west, east in spans for turn in (-360, 0, 360)]


def unbroken(boundary: shapely.Geometry) -> shapely.Geometry:
    """A site that jumps from 180° to −180° would otherwise seem to go the long way round the world."""
    west, _, east, _ = boundary.bounds
    if east - west <= 180:
        return boundary
    return shapely.transform(boundary, lambda points: np.column_stack([points[:, 0] % 360, points[:, 1]]))


def outline_of(boundary: shapely.Geometry) -> Document:
    outline: Document = json.loads(shapely.to_geojson(boundary.simplify(np.sqrt(boundary.envelope.area) / 200)))
    return outline


def _intersects(area: Area) -> ColumnElement[bool]:
    # One test for each box lets PostGIS use the GiST index for each. Their union would span the world.
    return or_(*(func.ST_Intersects(Project.boundary, func.ST_MakeEnvelope(*box, 4326)) for box in area.boxes()))


def meeting(session: Session, wanted: Select[Project], area: Area) -> Sequence[Project]:
    """Those of the wanted projects whose boundary meets the area."""
    wanted = wanted.where(~Project.is_local)
    if session.get_bind().dialect.name == "postgresql":
        return session.scalars(wanted.where(_intersects(area))).all()
    candidates = session.scalars(wanted.where(Project.boundary.is_not(None)).options(undefer(Project.boundary))).all()
    boxes = [shapely.box(*box) for box in area.boxes()]
    _, found = shapely.STRtree([each.boundary for each in candidates]).query(boxes, predicate="intersects")
    return [candidates[index] for index in np.unique(found)]
