"""What a file is, from its content and, where the content cannot tell, from its name."""

import re
from typing import Literal

from cierzo.errors import InputError, concerning
from cierzo.formats import plant_model, windio
from cierzo.formats.archive import is_workbook, is_zip, unpacked, unzip
from cierzo.formats.coordinate_list import named_axes
from cierzo.formats.curve_table import curve_columns, is_curve
from cierzo.formats.dem import GRID_SUFFIXES
from cierzo.formats.documents import with_includes
from cierzo.formats.files import Files, stem_of, suffix_of
from cierzo.formats.gis import DXF_START
from cierzo.formats.rose_table import rose_keys
from cierzo.formats.series import is_exclusion_list, read_series
from cierzo.formats.table import Table, read_table
from cierzo.formats.text import head_of
from cierzo.formats.wasp_grid import surfer_members
from cierzo.study.turbines import CurveColumns
from cierzo.study.wind import SeriesFile

Container = Literal[
    "tab", "lib", "resource", "surfer_resource", "map", "grid", "turbine_xml", "gis", "document", "plant_model", "table"
]
_BY_SUFFIX: dict[str, Container] = {
    ".tab": "tab",
    ".lib": "lib",
    ".gwc": "lib",
    ".wrg": "resource",
    ".rsf": "resource",
    ".map": "map",
    ".wtg": "turbine_xml",
    ".trbx": "turbine_xml",
    **dict.fromkeys((".tif", ".tiff", ".grd"), "grid"),
    **dict.fromkeys((".geojson", ".shp", ".gpkg", ".kml", ".kmz", ".dxf", ".dwg"), "gis"),
    **dict.fromkeys((".yaml", ".yml", ".json"), "document"),
}
_NUMBER = r"[-+]?\d++[.,]?\d*+"
_BY_START: list[tuple[str | re.Pattern[str], Container]] = [
    (r"\s*(DS(AA|BB|RB)|(?i:ncols|nrows)\s|II[*+]\0|MM\0[*+])", "grid"),
    (r"(?is).*<(\w+:)?windturbinegenerator", "turbine_xml"),
    (r"(?s)SQLite format 3|.*<kml|\s*\{", "gis"),
    (DXF_START, "gis"),
    (r"(?s).{0,200}<coordinates>", "lib"),
    (rf"(?s).{{0,300}}\sGridPoint\s+{_NUMBER}", "resource"),
    (rf"[^\n]*+\n(\s*+{_NUMBER}){{3}}[^\S\n]*+\n\s*+(8|12|16|36)\s+1[.,]0*\s+{_NUMBER}\s", "tab"),
]


def container_of(name: str, files: Files) -> Container:
    def decide(content: bytes) -> Container:
        suffix = suffix_of(stem_of(name) if suffix_of(name) == ".gz" else name)
        if is_zip(content) and not is_workbook(content) and suffix not in _BY_SUFFIX:
            members = unzip(content)
            if len(surfer_members(content)) > 2:
                return "surfer_resource"
            if any(suffix_of(member) in GRID_SUFFIXES for member in members):
                return "grid"
            if len(members) != 1:
                return "gis"
            suffix = suffix_of(next(iter(members)))
        if _BY_SUFFIX.get(suffix, "document") != "document":
            return _BY_SUFFIX[suffix]
        head = head_of(unpacked(content))
        if f'"{plant_model.FORMAT}"' in head:
            return "plant_model"
        if suffix in _BY_SUFFIX:
            return "document"
        return next((container for pattern, container in _BY_START if re.match(pattern, head)), "table")

    files.parts(name)
    with concerning(name):
        return files.remembered((name, container_of), lambda: decide(files.parts(name)[suffix_of(name)]))


def table_of(name: str, files: Files) -> Table:
    return files.read(name, read_table)


def table_kind(table: Table) -> Literal["series", "periods", "curve", "rose", "points"]:
    if is_exclusion_list(table):
        return "periods"
    try:
        series = read_series(table, SeriesFile(dates=None))
    except InputError:
        return "series"
    if series.time_s is not None and (series.of_role("speed") or not named_axes(table)):
        return "series"
    if rose_keys(table) is not None:
        return "rose"
    if named_axes(table):
        return "points"
    columns = curve_columns(table, CurveColumns())
    if "speed" in columns and "power" in columns:
        speed_ms, power = table.numbers(columns["speed"]), table.numbers(columns["power"])
        rises = len(table) > 4 and (power[1 : len(table) // 2] >= power[: len(table) // 2 - 1]).all()
        if (
            is_curve(speed_ms)
            and len(set(speed_ms)) > 0.9 * len(table)
            and (table.has_headings or (rises and speed_ms[-1] < 60 and speed_ms[-1] > speed_ms[0] + 5))
        ):
            return "curve"
    return "series" if series.of_role("speed") and (table.has_headings or series.of_role("direction")) else "points"


def document_kind(name: str, files: Files) -> windio.Part | Literal["study", "gis"]:
    document = with_includes(name, files)
    is_study = bool({"site", "wind", "version", "turbines"} & set(document)) and "measurement_location" not in document
    return windio.part_of(document) or ("study" if is_study and "type" not in document else "gis")
