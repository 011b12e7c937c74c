"""What a file is, and its key figures."""

from collections import Counter
from collections.abc import Callable
from contextlib import suppress
from typing import Any, Literal

import numpy as np
import pyproj
import shapely
from pydantic import BaseModel, Field

from cierzo.assessment.wind import WindSector, wind_sectors
from cierzo.errors import InputError, QuestionError
from cierzo.formats.curve_table import curve_columns
from cierzo.formats.documents import with_includes
from cierzo.formats.files import Files, suffix_of
from cierzo.formats.gis import read_gis
from cierzo.formats.plant_model import read_model
from cierzo.formats.recognise import container_of, document_kind, table_kind, table_of
from cierzo.formats.resolve import elevation_grid, turbine_file_keys
from cierzo.formats.resolve_wind import field_of, mast_of, resource_of, series_of
from cierzo.formats.series import read_exclusions
from cierzo.formats.sources import Sources
from cierzo.formats.study_file import is_zipped_study, read_sent_study, read_study
from cierzo.formats.turbine_xml import read_turbine_xml
from cierzo.formats.wasp_lib import read_lib
from cierzo.formats.wasp_map import read_map
from cierzo.study.document import StudyDraft
from cierzo.study.extent import MAX_STUDY_VERTICES, projected_vertices
from cierzo.study.frame import LOCAL, LONLAT, check_crs, crs_name, transform, transform_shape, transform_vertices
from cierzo.study.turbines import CurveColumns, Turbine
from cierzo.study.wind import DateOrder, SeriesFile, Wind
from cierzo.turbines.curves import STANDARD_DENSITY_KGM3
from cierzo.wind.climate import measured_rose
from cierzo.wind.mast import choose, stamp_text
from cierzo.wind.series import Channel, Role

Figures = dict[str, int | float | str | None]
Kind = Literal[
    "series", "wind", "wind_grid", "periods", "turbine", "geometry", "terrain", "roughness", "study", "plant_model"
]
_ATLAS_HEIGHT_M = 100.0


class ColumnSummary(BaseModel):
    """The figures leave out empty cells and codes such as 9999, and nothing else."""

    name: str
    role: Role
    unit: str = Field(description="As the file has it. The figures are in m/s, °, °C and Pa.")
    height_m: float | None
    mean: float | None
    min: float | None
    max: float | None
    sum: float
    empty: int
    impossible: int


class FileSummary(BaseModel):
    kind: Kind
    format: str
    name: str | None = None
    figures: Figures = {}
    columns: list[ColumnSummary] = Field([], description="Of a series.")
    sectors: list[WindSector] = Field([], description="Of a wind.")
    headings: list[str] = Field([], description="Of a table.")
    layers: list[str] = Field([], description="What `layer` may name.")
    question: str | None = Field(None, description="What must be settled before the rest can be read.")


def _column(channel: Channel) -> ColumnSummary:
    real, empty = channel.possible[~np.isnan(channel.possible)], int(np.isnan(channel.values).sum())
    spread = {key: round(float(getattr(real, key)()), 4) if len(real) else None for key in ("mean", "min", "max")}
    counts = {"sum": round(float(real.sum()), 3), "empty": empty, "impossible": len(channel.values) - len(real) - empty}
    return ColumnSummary(
        name=channel.name, role=channel.role, unit=channel.unit, height_m=channel.height_m, **spread, **counts
    )


def _series(name: str, files: Files, dates: DateOrder | None, sectors: int) -> FileSummary:
    table = table_of(name, files)
    summary = FileSummary(kind="series", format=table.format, headings=table.names, figures={"rows": len(table)})
    try:
        series = series_of(SeriesFile(file=name, dates=dates), files)
        summary.columns, figures = [_column(channel) for channel in series.channels], summary.figures
        figures["rows"] = series.rows
        if series.period_s is not None:
            figures |= {"start": stamp_text(series.period_s[0]), "end": stamp_text(series.period_s[1])}
            figures |= {"step_minutes": series.step_s and series.step_s / 60, "missing_steps": series.missing_steps}
            figures["repeated_stamps"] = series.repeated_stamps
        for power in series.of_role("power")[:1] if series.step_s else []:
            group = np.zeros(series.rows, dtype=int) if series.group is None else series.group
            mwh = (
                np.bincount(group, np.nan_to_num(power.possible), len(series.group_names))
                * (series.step_s or 0)
                / 3.6e6
            )
            figures |= {
                f"energy_mwh {of}".strip(): round(e, 1) for of, e in zip(series.group_names or [""], mwh, strict=True)
            }
        if series.of_role("speed"):
            speed = choose(series, {})["speed"]
            figures |= {"speed_column": speed.name, "height_m": speed.height_m, "mean_speed_ms": _column(speed).mean}
            mast = mast_of((Wind if series.of_role("direction") else SeriesFile)(file=name, dates=dates), files)
            used = mast.figures
            figures["direction_column"] = used.columns.get("direction")
            figures |= {
                "usable_mean_speed_ms": round(used.mean_speed_ms, 4),
                "coverage_percent": round(used.coverage_percent, 2),
            }
            figures |= {f"{flag}_rows": count for flag, count in used.counts if flag in ("missing", "stuck", "calm")}
            figures |= used.model_dump(include={"shear_exponent", "turbulence_intensity", "air_density_kgm3"})
            if series.of_role("direction"):
                frequency, histogram, calm = mast.binned(sectors)
                summary.sectors = wind_sectors(measured_rose(0, frequency, histogram, "energy", calm))
    except QuestionError as error:
        summary.question = str(error)
    except InputError as error:
        if not summary.columns:
            raise
        summary.figures["problem"] = str(error)
    return summary


def _climate(name: str, files: Files, label: str, kind: Kind = "wind") -> FileSummary:
    resource = resource_of(Wind(file=name), Sources(files, LOCAL), None, _ATLAS_HEIGHT_M)
    rose, commonest = resource.rose, resource.rose.frequency.argmax()
    figures: Figures = {
        "height_m": resource.wind.height_m,
        "sectors": len(rose.frequency),
        "mean_speed_ms": round(rose.overall_speed_ms, 4),
        "prevailing_direction_deg": float(rose.direction_deg[commonest]),
        "prevailing_frequency_percent": round(100 * float(rose.frequency[commonest]), 2),
    }
    figures |= {"speed_bins": rose.histogram.share.shape[1]} if rose.histogram else {}
    return FileSummary(kind=kind, format=label, figures=figures, sectors=wind_sectors(rose))


def _listed(values: Any) -> str:
    return ", ".join(f"{value:g}" for value in values)


def _atlas(name: str, files: Files) -> FileSummary:
    summary, atlas = _climate(name, files, "WAsP generalised wind climate"), files.read(name, read_lib)
    summary.name = atlas.title or None
    summary.figures |= {
        "roughness_m": 0.03,
        "roughnesses_m": _listed(atlas.roughness_m),
        "heights_m": _listed(atlas.height_m),
    }
    summary.figures |= dict(zip(("longitude", "latitude"), atlas.position or (), strict=False))
    return summary


def _wind_grid(name: str, files: Files) -> FileSummary:
    field = field_of(name, files)
    first = field.levels[0]
    figures: Figures = {"points": len(first.points), "sectors": field.sectors, "height_m": first.height_m}
    figures |= dict(zip(("columns", "rows"), first.shape or (), strict=False)) | {"cell_size": first.cell_size}
    figures |= {"first_x": first.points[0, 0], "first_y": first.points[0, 1]}
    for level in field.levels:
        key = "mean_speed_ms" if level is first else f"mean_speed_ms at {level.height_m:g} m"
        figures[key] = round(float(level.mean_speed_ms.mean()), 4)
    figures |= {
        "least_speed_ms": round(first.mean_speed_ms.min(), 2),
        "most_speed_ms": round(first.mean_speed_ms.max(), 2),
    }
    if container_of(name, files) == "surfer_resource":
        with suppress(InputError):
            figures |= {key: value for key, value in _terrain(name, files).figures.items() if "elevation" in key}
    return FileSummary(kind="wind_grid", format="WAsP resource grid", figures=figures)


def _turbine(name: str, files: Files, label: str) -> FileSummary:
    keys, _ = turbine_file_keys(Turbine(file=name), STANDARD_DENSITY_KGM3, files)
    speed_ms, power_kw, sound_dba = np.array(keys["speed_ms"]), np.array(keys["power_kw"]), keys.get("sound_power_dba")
    figures: Figures = {
        "rated_kw": round(float(power_kw.max()), 1),
        "rotor_diameter_m": keys.get("rotor_diameter_m"),
        "hub_height_m": (keys.get("hub_heights_m") or [None])[0],
        "rows": len(speed_ms),
        "cut_in_ms": round(float(speed_ms[power_kw > 0].min(initial=99)), 1),
        "cut_out_ms": round(float(speed_ms[power_kw > 0].max(initial=0)), 1),
        "power_at_8_ms_kw": round(float(np.interp(8, np.sort(speed_ms), power_kw[speed_ms.argsort()])), 1),
        "ct_at_8_ms": keys.get("ct")
        and round(float(np.interp(8, np.sort(speed_ms), np.array(keys["ct"])[speed_ms.argsort()])), 4),
        "sound_power_dba": sound_dba and round(float(10 * np.log10(np.sum(10 ** (np.array(sound_dba) / 10)))), 1),
    }
    return FileSummary(kind="turbine", format=label, figures=figures)


def _turbine_xml(name: str, files: Files) -> FileSummary:
    turbine = files.read(name, read_turbine_xml)
    summary = _turbine(name, files, turbine.format)
    summary.name, summary.figures["tables"] = turbine.name or None, len(turbine.tables)
    return summary


def _geometry(name: str, files: Files) -> FileSummary:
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


def _terrain(name: str, files: Files) -> FileSummary:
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


def _map(name: str, files: Files) -> FileSummary:
    lines = files.read(name, read_map)
    heights_m = [line.elevation_m for line in lines if line.elevation_m is not None]
    figures: Figures = {"lines": len(lines), "vertices": sum(len(line.points) for line in lines)}
    figures |= {"min_elevation_m": min(heights_m), "max_elevation_m": max(heights_m)} if heights_m else {}
    figures["roughnesses_m"] = _listed(sorted({side for line in lines for side in line.roughness_m or ()})) or None
    return FileSummary(kind="terrain" if heights_m else "roughness", format="WAsP map", figures=figures)


def _study(study: StudyDraft, label: str) -> FileSummary:
    figures: Figures = {
        "crs": crs_name(study.crs),
        "turbine_types": len(study.turbines),
        "turbines_in_layout": len(study.layout),
    }
    return FileSummary(kind="study", format=label, name=study.name, figures=figures)


def _plant_model(name: str, files: Files) -> FileSummary:
    model = files.read(name, read_model)
    figures: Figures = {
        "turbines": len(model.layout),
        "rated_kw": float(model.rated_kw.sum()),
        "calibrations": len(model.calibrations),
        "start": str(model.calibrations[0].first_day),
        "end": str(model.calibrations[-1].last_day),
    }
    return FileSummary(kind="plant_model", format="Model of a plant", name=model.name, figures=figures)


def _document(name: str, files: Files) -> FileSummary:
    kind = document_kind(name, files)
    if kind in ("study", "system"):
        label = "Cierzo study" if kind == "study" else "windIO wind energy system"
        return _study(read_study(StudyDraft, name, files), label)
    if kind == "turbine":
        summary = _turbine(name, files, "windIO turbine")
    else:
        summary = _climate(name, files, "windIO energy resource") if kind == "resource" else _geometry(name, files)
    summary.name = str(with_includes(name, files).get("name") or "")[:200] or None
    return summary


def _table(name: str, files: Files, dates: DateOrder | None, sectors: int) -> FileSummary:
    table = table_of(name, files)
    kind = files.remembered((name, table_kind), lambda: table_kind(table))
    if kind == "periods":
        return FileSummary(
            kind="periods", format="Periods to leave out", figures={"periods": len(read_exclusions(table, dates))}
        )
    if kind == "rose":
        return _climate(name, files, "Wind rose table")
    if kind == "curve":
        summary, used = _turbine(name, files, "Power curve table"), curve_columns(table, CurveColumns())
        summary.figures |= {f"{role}_column": table.names[column] for role, column in used.items()}
        summary.headings = table.names
        return summary
    try:
        return _series(name, files, dates, sectors) if kind == "series" else _geometry(name, files)
    except QuestionError as error:
        return FileSummary(kind="geometry", format=table.format, headings=table.names, question=str(error))


_SUMMARIES: dict[str, Callable[[str, Files], FileSummary]] = {
    "tab": lambda name, files: _climate(name, files, "WAsP observed wind climate"),
    "lib": _atlas,
    "resource": _wind_grid,
    "surfer_resource": _wind_grid,
    "map": _map,
    "grid": _terrain,
    "turbine_xml": _turbine_xml,
    "gis": _geometry,
    "document": _document,
    "plant_model": _plant_model,
}


def summarise(name: str, files: Files, dates: DateOrder | None = None, sectors: int = 12) -> FileSummary:
    if suffix_of(name) in (".shx", ".dbf", ".prj", ".cpg"):
        raise InputError(f"{name}: this only accompanies another file, such as a .shp. Give that one.")
    if suffix_of(name) == ".zip" and files.read(name, is_zipped_study):
        return _study(read_sent_study(StudyDraft, {name: files.parts(name)[".zip"]}), "Study with its files")
    container = container_of(name, files)
    return _table(name, files, dates, sectors) if container == "table" else _SUMMARIES[container](name, files)
