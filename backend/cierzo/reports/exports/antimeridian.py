"""GeoJSON and KML keep longitudes between −180° and 180°."""

import shapely
from shapely.affinity import translate

_WORLD = shapely.box(-180, -90, 180, 90)


def cut_at_antimeridian(shape: shapely.Geometry) -> shapely.Geometry:
    """A shape whose longitudes run on past 180°, as its parts on either side."""
    west, _, east, _ = shape.bounds
    if west >= -180 and east <= 180:
        return shape
    parts = shapely.get_parts([translate(shape, turn).intersection(_WORLD) for turn in (-360, 0, 360)])
    kept = parts[~shapely.is_empty(parts) & (shapely.get_dimensions(parts) == shapely.get_dimensions(shape))]
    return shapely.orient_polygons(shapely.union_all(kept))
