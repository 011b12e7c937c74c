"""The layers of a vector file, by GDAL. The caller leaves it only the driver of that file's format."""

import sqlite3
import sys
from contextlib import closing
from pathlib import Path
from typing import Any

from cierzo.errors import InputError

# pyogrio would import these if it could, which takes longer than most files take to read.
sys.modules.update(dict.fromkeys(("geopandas", "pandas", "pyarrow", "pyproj", "shapely")))  # type: ignore[arg-type]

# In well-known binary: a point of four dimensions, with its own header and that of a collection.
_MOST_VERTEX_BYTES = 46
# SQLite goes by an entry's text, whatever its other columns say.
_PROGRAMS = (
    "FROM sqlite_master "
    "WHERE NOT (sql LIKE 'CREATE TABLE %' OR sql LIKE 'CREATE INDEX %' OR sql LIKE 'CREATE UNIQUE INDEX %')"
)


def _keep_only_tables(path: Path) -> None:
    """A GeoPackage's views, triggers and virtual tables are programs, which may name other files."""
    with closing(sqlite3.connect(path)) as database, database:
        programs = {str(name).lower() for (name,) in database.execute(f"SELECT name {_PROGRAMS}")}
        database.execute("PRAGMA writable_schema = ON")
        database.execute(f"DELETE {_PROGRAMS}")
    with closing(sqlite3.connect(path)) as database:
        for (name,) in database.execute("SELECT table_name FROM gpkg_geometry_columns"):
            if str(name).lower() in programs:
                raise InputError(f'its layer "{name[:60]}" is a view, not a table. Export it to a new GeoPackage.')


def read(path: Path, label: str, most_vertices: int) -> dict[str, Any]:
    """By layer, what `pyogrio.raw.read` gives."""
    import pyogrio.raw

    tables, features, size = {}, 0, 0
    try:
        if path.suffix == ".gpkg":
            _keep_only_tables(path)
        for name in [name for name, kind in pyogrio.list_layers(path) if kind]:
            tables[name] = _, _, shapes, _ = pyogrio.raw.read(path, layer=name, max_features=most_vertices + 1)
            features, size = features + len(shapes), size + sum(len(shape or b"") for shape in shapes)
            if features > most_vertices or size > most_vertices * _MOST_VERTEX_BYTES:
                raise InputError(f"it has over {most_vertices:,} vertices. Clip or simplify it.")
    except InputError:
        raise
    except (RuntimeError, ValueError, sqlite3.Error):
        raise InputError(f"this {label} file is damaged or cut short.") from None
    return tables
