"""The key figures of wind series, climates and grids."""

from contextlib import suppress

import numpy as np

from cierzo.assessment.wind import wind_sectors
from cierzo.errors import InputError, QuestionError
from cierzo.formats.files import Files
from cierzo.formats.recognise import container_of, table_of
from cierzo.formats.resolve_wind import field_of, mast_of, resource_of, series_of
from cierzo.formats.sources import Sources
from cierzo.formats.summary.figures import ColumnSummary, Figures, FileSummary, Kind, listed
from cierzo.formats.summary.site import of_terrain
from cierzo.formats.wasp_lib import read_lib
from cierzo.study.frame import LOCAL
from cierzo.study.wind import DateOrder, SeriesFile, Wind
from cierzo.wind.climate import measured_rose
from cierzo.wind.mast import choose, stamp_text
from cierzo.wind.series import Channel

_ATLAS_HEIGHT_M = 100.0


def _column(channel: Channel) -> ColumnSummary:
    real, empty = channel.possible[~np.isnan(channel.possible)], int(np.isnan(channel.values).sum())
    spread = {key: round(float(getattr(real, key)()), 4) if len(real) else None for key in ("mean", "min", "max")}
    counts = {"sum": round(float(real.sum()), 3), "empty": empty, "impossible": len(channel.values) - len(real) - empty}
    return ColumnSummary(
        name=channel.name, role=channel.role, unit=channel.unit, height_m=channel.height_m, **spread, **counts
    )


def of_series(name: str, files: Files, dates: DateOrder | None, sectors: int) -> FileSummary:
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


def of_climate(name: str, files: Files, label: str, kind: Kind = "wind") -> FileSummary:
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


def of_atlas(name: str, files: Files) -> FileSummary:
    summary, atlas = of_climate(name, files, "WAsP generalised wind climate"), files.read(name, read_lib)
    summary.name = atlas.title or None
    summary.figures |= {
        "roughness_m": 0.03,
        "roughnesses_m": listed(atlas.roughness_m),
        "heights_m": listed(atlas.height_m),
    }
    summary.figures |= dict(zip(("longitude", "latitude"), atlas.position or (), strict=False))
    return summary


def of_wind_grid(name: str, files: Files) -> FileSummary:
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
            figures |= {key: value for key, value in of_terrain(name, files).figures.items() if "elevation" in key}
    return FileSummary(kind="wind_grid", format="WAsP resource grid", figures=figures)
