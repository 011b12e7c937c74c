"""`layout.gpkg`: a table for each layer, on the survey grid."""

import tempfile
from pathlib import Path
from typing import Any

import numpy as np
import numpy.typing as npt
import pyogrio.raw
import pyproj
import shapely

from cierzo.reports.blocks import Subject
from cierzo.reports.coordinates import Survey
from cierzo.reports.exports.columns import measure_of
from cierzo.reports.exports.layers import Layer, layers
from cierzo.reports.tables import Cell

_LOCAL_METRES = 'LOCAL_CS["Local metres",UNIT["metre",1],AXIS["Easting",EAST],AXIS["Northing",NORTH]]'


def _typed(column: str, cells: list[Cell]) -> npt.NDArray[Any]:
    """Empty cells are masked. A column that has nothing else gets its type from its name."""
    given = [cell for cell in cells if cell is not None]
    if measure_of(column):
        return np.array(cells, dtype=float)
    if not given or isinstance(given[0], str):
        return np.array(cells, dtype=object)
    return np.array([given[0] if cell is None else cell for cell in cells])


def _geometry_type(layer: Layer) -> str:
    kinds = {shape.geom_type for shape in layer.shapes}
    # Polygons among multipolygons are promoted. Zones may mix points, lines and areas.
    return max(kinds, key=len) if len({kind.removeprefix("Multi") for kind in kinds}) == 1 else "Unknown"


def write(subject: Subject) -> bytes:
    frame = subject.problem.frame
    grid = Survey(frame).grid_crs
    wkt = _LOCAL_METRES if frame.is_local else pyproj.CRS.from_user_input(grid).to_wkt()
    with tempfile.TemporaryDirectory() as folder:
        path = Path(folder, "layout.gpkg")
        for layer in layers(subject, grid):
            columns = {key: [each.attributes[key] for each in layer.features] for key in layer.features[0].attributes}
            kind = _geometry_type(layer)
            pyogrio.raw.write(
                path,
                shapely.to_wkb(layer.shapes),
                [_typed(key, cells) for key, cells in columns.items()],
                list(columns),
                field_mask=[np.array([cell is None for cell in cells]) for cells in columns.values()],
                layer=layer.name,
                driver="GPKG",
                geometry_type=kind,
                promote_to_multi=kind.startswith("Multi"),
                crs=wkt,
                # Older GIS programs warn of any later version.
                dataset_options={"VERSION": "1.2"},
            )
        return path.read_bytes()
