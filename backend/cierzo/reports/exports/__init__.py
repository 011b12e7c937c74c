"""An assessment for other programs: GIS, CAD, a spreadsheet and a browser. `layers` says what the maps hold."""

from collections.abc import Callable, Mapping
from importlib import import_module

from cierzo.reports.blocks import Subject
from cierzo.reports.tables import Table


def _writer(module: str) -> Callable[[Subject], bytes]:
    """Each format's library is slow to load, so that waits until the format is asked for."""
    return lambda subject: import_module(f"{__name__}.{module}").write(subject)


WRITERS: dict[str, Callable[[Subject], bytes]] = {
    "layout.geojson": _writer("geojson"),
    "layout.gpkg": _writer("geopackage"),
    "layout.kml": _writer("kml"),
    "layout.dxf": _writer("dxf"),
    "map.html": _writer("web_map"),
}


def workbook(subject: Subject, tables: Mapping[str, Table]) -> bytes:
    """`tables.xlsx`, from the CSV tables by their file names."""
    from cierzo.reports.exports import xlsx

    return xlsx.write(subject, tables)
