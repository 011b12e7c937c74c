"""What a file is, and its key figures."""

from collections import Counter
from typing import Literal

import numpy as np
import pyproj
import shapely
from pydantic import BaseModel

from cierzo.errors import InputError
from cierzo.formats import dem, gis, study_file
from cierzo.formats.files import Files, suffix_of
from cierzo.formats.wasp_tab import read_tab
from cierzo.formats.wasp_wtg import read_wtg
from cierzo.study.document import StudyDraft
from cierzo.study.frame import LONLAT, check_crs, crs_name, transform_shape
from cierzo.turbines.curves import STANDARD_DENSITY_KGM3

Figures = dict[str, int | float | str | None]


class FileSummary(BaseModel):
    kind: Literal["wind", "turbine", "geometry", "terrain", "study"]
    format: str
    name: str | None
    figures: Figures


def _wind(name: str, files: Files) -> FileSummary:
    climate = files.read(name, read_tab)
    commonest = climate.frequency.argmax()
    figures: Figures = {
        "height_m": climate.height_m,
        "sectors": len(climate.frequency),
        "speed_bins": len(climate.histogram),
        "mean_speed_ms": round(climate.mean_speed_ms, 4),
        "prevailing_direction_deg": float(climate.direction_deg[commonest]),
        "prevailing_frequency_percent": round(100 * float(climate.frequency[commonest]), 2),
    }
    return FileSummary(kind="wind", format="WAsP observed wind climate", name=climate.title or None, figures=figures)


def _turbine(name: str, files: Files) -> FileSummary:
    turbine = files.read(name, read_wtg)
    table = turbine.table_for(STANDARD_DENSITY_KGM3)
    sound_dba = turbine.study_keys(STANDARD_DENSITY_KGM3)["sound_power_dba"]
    figures: Figures = {
        "rated_kw": float(table.power_kw.max()),
        "rotor_diameter_m": turbine.rotor_diameter_m,
        "hub_height_m": turbine.hub_heights_m[0] if turbine.hub_heights_m else None,
        "cut_in_ms": float(table.speed_ms[0]),
        "cut_out_ms": float(table.speed_ms[-1]),
        "tables": len(turbine.tables),
        "sound_power_dba": sound_dba[0] if sound_dba else None,
    }
    return FileSummary(kind="turbine", format="WAsP turbine", name=turbine.name or None, figures=figures)


def _geometry(name: str, files: Files) -> FileSummary:
    layer = files.read_parts(name, gis.read_gis, None)
    kinds = Counter(feature.shape.geom_type for feature in layer.features)
    figures: Figures = {"features": len(layer.features), "types": ", ".join(kinds), "crs": None}
    if layer.crs is not None:
        try:
            shapes = [transform_shape(feature.shape, check_crs(layer.crs), LONLAT) for feature in layer.features]
        except InputError:
            # Metres in a file that claims degrees: it can still be used, once its system is given.
            shapes = []
        earth, by_dimension = pyproj.Geod(ellps="WGS84"), shapely.get_dimensions
        areas = [earth.geometry_area_perimeter(shapely.orient_polygons(s))[0] for s in shapes if by_dimension(s) == 2]
        lengths = [earth.geometry_length(shape) for shape in shapes if by_dimension(shape) == 1]
        if shapes:
            figures["crs"] = crs_name(layer.crs)
            figures |= {"area_km2": round(sum(areas) / 1e6, 6), "length_km": round(sum(lengths) / 1000, 4)}
    return FileSummary(kind="geometry", format=layer.format, name=None, figures=figures)


def _terrain(name: str, files: Files) -> FileSummary:
    grid = files.read_parts(name, dem.read_dem)
    rows, columns = grid.elevation_m.shape
    figures: Figures = {
        "columns": columns,
        "rows": rows,
        "crs": crs_name(check_crs(grid.crs)) if grid.crs else None,
        "min_elevation_m": round(float(np.nanmin(grid.elevation_m)), 2),
        "max_elevation_m": round(float(np.nanmax(grid.elevation_m)), 2),
        "mean_elevation_m": round(float(np.nanmean(grid.elevation_m, dtype=float)), 2),
        "cells_without_data": int(np.isnan(grid.elevation_m).sum()),
    }
    return FileSummary(kind="terrain", format=grid.format, name=None, figures=figures)


def _study(name: str, files: Files) -> FileSummary:
    study = study_file.read_study(StudyDraft, name, files)
    figures: Figures = {
        "version": study.version,
        "crs": crs_name(study.crs),
        "turbine_types": len(study.turbines),
        "turbines_in_layout": len(study.layout),
        "files": len({reference.file for reference in study.file_references()}),
    }
    return FileSummary(kind="study", format="Cierzo study", name=study.name, figures=figures)


_SUMMARIES = (
    {".tab": _wind, ".wtg": _turbine}
    | dict.fromkeys(dem.SUFFIXES, _terrain)
    | dict.fromkeys(study_file.SUFFIXES, _study)
    | dict.fromkeys(gis.SUFFIXES, _geometry)
)


def summarise(name: str, files: Files) -> FileSummary:
    files.parts(name)
    if suffix_of(name) == ".json" and "type" not in files.read(name, study_file.read_document):
        return _study(name, files)
    if suffix_of(name) not in _SUMMARIES:
        raise InputError(f"{name}: Cierzo reads files that end in {', '.join(_SUMMARIES)}.")
    return _SUMMARIES[suffix_of(name)](name, files)
