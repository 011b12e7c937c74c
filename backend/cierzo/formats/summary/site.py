"""The key figures of shapes and terrain."""

from collections import Counter
from contextlib import suppress

import numpy as np
import pyproj
import shapely

from cierzo.errors import InputError
from cierzo.formats.files import Files
from cierzo.formats.gis import read_gis
from cierzo.formats.recognise import container_of, table_of
from cierzo.formats.resolve import elevation_grid
from cierzo.formats.summary.figures import Figures, FileSummary, listed
from cierzo.formats.wasp_map import read_map
from cierzo.study.extent import MAX_STUDY_VERTICES, projected_vertices
from cierzo.study.frame import LONLAT, check_crs, crs_name, transform, transform_shape, transform_vertices


def of_geometry(name: str, files: Files) -> FileSummary:
    layer = files.read_parts(name, read_gis, None, None)
    shapes = np.array([feature.shape for feature in layer.features])
    kinds = ", ".join(f"{count} {kind}" for kind, count in Counter(shape.geom_type for shape in shapes).items())
    dimensions, earth = shapely.get_dimensions(shapes), pyproj.Geod(ellps="WGS84")
    figures: Figures = {"features": len(shapes), "types": kinds, "crs": None}
    area_m2, length_m = shapely.area(shapes).sum(), shapely.length(shapes[dimensions == 1]).sum()
    # A file with no system, or with metres where it claims degrees, is measured in its own units.
    with suppress(InputError):
        systems = [layer.layer_crs.get(feature.layer, layer.crs) for feature in layer.features]
        if all(systems):
            placed = [(shape, check_crs(str(crs))) for shape, crs in zip(shapes, systems, strict=True)]
            is_vast = sum(projected_vertices(*each) for each in placed) > MAX_STUDY_VERTICES
            round_earth = [(transform_vertices if is_vast else transform_shape)(*each, LONLAT) for each in placed]
            own_area_m2 = area_m2 if pyproj.CRS(systems[0]).is_projected else 0
            polygons = shapely.orient_polygons(np.array(round_earth)[dimensions == 2])
            area_m2 = sum(earth.geometry_area_perimeter(polygon)[0] for polygon in polygons)
            length_m = sum(earth.geometry_length(line) for line in np.array(round_earth)[dimensions == 1])
            centre = shapely.box(*shapely.total_bounds(round_earth)).centroid
            figures |= {
                "crs": crs_name(str(systems[0])),
                "longitude": round(centre.x, 6),
                "latitude": round(centre.y, 6),
            }
            figures |= {"area_in_own_projection_km2": round(own_area_m2 / 1e6, 6)} if own_area_m2 else {}
    figures |= {"area_km2": round(area_m2 / 1e6, 6), "length_km": round(length_m / 1000, 4)}
    figures |= {"x_column": layer.columns[0], "y_column": layer.columns[1]} if layer.columns else {}
    headings = table_of(name, files).names if container_of(name, files) == "table" else []
    return FileSummary(kind="geometry", format=layer.format, figures=figures, headings=headings, layers=layer.choices)


def of_terrain(name: str, files: Files) -> FileSummary:
    grid = elevation_grid(name, files)
    figures: Figures = {
        "columns": grid.values.shape[1],
        "rows": grid.values.shape[0],
        "cell_size": float(f"{abs(grid.to_map[0, 0]):.6g}"),
        "crs": crs_name(check_crs(grid.crs)) if grid.crs else None,
        "min_elevation_m": round(float(np.nanmin(grid.values)), 2),
        "max_elevation_m": round(float(np.nanmax(grid.values)), 2),
        "mean_elevation_m": round(float(np.nanmean(grid.values, dtype=float)), 2),
        "cells_without_data": int(np.isnan(grid.values).sum()),
    }
    with suppress(InputError):
        middle = grid.map_points(np.array([grid.values.shape[::-1]]) / 2)
        lonlat = transform(middle, check_crs(grid.crs), LONLAT)[0].round(6) if grid.crs else ()
        figures |= dict(zip(("longitude", "latitude"), lonlat, strict=False))
    return FileSummary(kind="terrain", format=grid.format, figures=figures)


def of_map(name: str, files: Files) -> FileSummary:
    lines = files.read(name, read_map)
    heights_m = [line.elevation_m for line in lines if line.elevation_m is not None]
    figures: Figures = {"lines": len(lines), "vertices": sum(len(line.points) for line in lines)}
    figures |= {"min_elevation_m": min(heights_m), "max_elevation_m": max(heights_m)} if heights_m else {}
    figures["roughnesses_m"] = listed(sorted({side for line in lines for side in line.roughness_m or ()})) or None
    return FileSummary(kind="terrain" if heights_m else "roughness", format="WAsP map", figures=figures)
