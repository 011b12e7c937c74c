"""A study's wind from whichever kind of file it names."""

from typing import Any

import numpy as np

from cierzo.errors import InputError, QuestionError, concerning
from cierzo.formats import windio
from cierzo.formats.channels import check_units
from cierzo.formats.documents import with_includes
from cierzo.formats.files import Files
from cierzo.formats.recognise import container_of, table_of
from cierzo.formats.rose_table import rose_keys
from cierzo.formats.series import named_columns, read_exclusions, read_series
from cierzo.formats.sources import Sources
from cierzo.formats.wasp_grid import read_resource, read_surfer_resource
from cierzo.formats.wasp_lib import read_lib
from cierzo.formats.wasp_map import read_map, upwind_roughness_m
from cierzo.formats.wasp_tab import read_tab
from cierzo.notices import Notice, notice
from cierzo.study.document import parse
from cierzo.study.frame import crs_name, transform
from cierzo.study.land import Land
from cierzo.study.raster import sample_points
from cierzo.study.resource import PlacedField, Resource
from cierzo.study.wind import Columns, SeriesFile, Shear, Wind
from cierzo.wind.climate import measured_rose, weibull_rose
from cierzo.wind.field import WindField, overall_speed_ms
from cierzo.wind.long_term import correlate
from cierzo.wind.mast import Mast, analyse, choose
from cierzo.wind.series import Series
from cierzo.wind.shear import fit_exponent

_ATLAS_ROUGHNESS_M = 0.03
_ATLAS_REACH_KM = 10


def _filled(wind: Wind, **found: Any) -> Wind:
    """The wind with what a file says, where the study itself says nothing."""
    return wind.model_copy(update={key: value for key, value in found.items() if getattr(wind, key) is None})


def _power_law(exponent: float | None) -> Shear | None:
    return None if exponent is None else Shear(exponent=min(max(round(exponent, 4), -0.5), 1))


def series_of(source: SeriesFile, files: Files) -> Series:
    assert source.file is not None
    table, options = table_of(source.file, files), source.model_dump_json(include=set(SeriesFile.model_fields))
    with concerning(source.file):
        return files.remembered((read_series, options), lambda: read_series(table, source))


def mast_of(source: SeriesFile, files: Files) -> Mast:
    assert source.file is not None
    series, table, wind = (
        series_of(source, files),
        table_of(source.file, files),
        source if isinstance(source, Wind) else None,
    )
    exclusions = []
    if wind and wind.exclude:
        periods = table_of(wind.exclude.file, files)
        with concerning(wind.exclude.file):
            exclusions = read_exclusions(periods, wind.dates)

    def work() -> Mast:
        named = named_columns(table, source)
        for chosen in choose(series, named).values():
            check_units(chosen, source.units)
        return analyse(series, named, exclusions, bool(wind and wind.keep_stuck), needs_direction=wind is not None)

    options = source.model_dump_json(include={*SeriesFile.model_fields, "exclude", "keep_stuck"})
    with concerning(source.file):
        return files.remembered((analyse, options), work)


def _series_notices(wind: Wind, series: Series, mast: Mast) -> list[Notice]:
    figures, counts, period = mast.figures, mast.figures.counts, series.period_s
    days = round((period[1] - period[0]) / 86_400) if period else None
    density = figures.air_density_kgm3 or wind.air_density_kgm3
    candidates: list[tuple[object, str, dict[str, Any]]] = [
        (counts.missing + counts.stuck + counts.excluded, "rows_dropped", {"rows": series.rows, **counts.model_dump()}),
        (figures.coverage_percent < 90, "low_coverage", {"percent": round(figures.coverage_percent, 1)}),
        (days is not None and days < 330 and not wind.long_term, "short_series", {"days": days}),
        (days is not None and 330 <= days < 5 * 365 and not wind.long_term, "no_long_term", {"days": days}),
        (series.repeated_stamps, "repeated_stamps", {"count": series.repeated_stamps}),
        (series.untimed_rows, "untimed_rows", {"count": series.untimed_rows}),
        (series.date_order, series.date_order or "", {}),
        (series.group_names, "pooled", {"count": len(series.group_names)}),
        (
            abs(density / wind.air_density_kgm3 - 1) > 0.015,
            "density_differs",
            {"measured": round(density, 3), "used": wind.air_density_kgm3},
        ),
    ]
    return [notice(kind, **details) for applies, kind, details in candidates if applies]


def _from_series(wind: Wind, files: Files) -> Resource:
    series, mast = series_of(wind, files), mast_of(wind, files)
    figures, notices = mast.figures, _series_notices(wind, series, mast)
    if wind.long_term is not None:
        times, reference = series_of(wind.long_term, files).time_s, mast_of(wind.long_term, files)
        with concerning(str(wind.long_term.file)):
            if times is None or series.time_s is None:
                raise InputError("a long-term correction needs times in both series.")
            fitted = correlate(series.time_s, mast.speed_ms, times, reference.speed_ms)
        figures = figures.model_copy(update={"long_term": fitted})
        if fitted.r_squared < 0.6 or fitted.days < 180:
            notices.append(notice("weak_correlation", r_squared=round(fitted.r_squared, 2), days=fitted.days))
    frequency, histogram, calm = mast.binned(wind.sector_count, figures.long_term.factor if figures.long_term else 1)
    turbulence = figures.turbulence_intensity and min(max(figures.turbulence_intensity, 0.01), 0.5)
    wind = _filled(
        wind, height_m=mast.height_m, shear=_power_law(figures.shear_exponent), turbulence_intensity=turbulence
    )
    if wind.height_m is None and wind.shear is not None and wind.shear.exponent != 0:
        raise QuestionError(f"{wind.file}: it does not give its height, which shear needs. Set height_m.", "height_m")
    return Resource(
        wind, measured_rose(0, frequency, histogram, wind.fit, calm), "series", mast=figures, notices=notices
    )


def _from_tab(wind: Wind, files: Files) -> Resource:
    climate = files.read(str(wind.file), read_tab)
    if wind.height_m is None and not 2 <= climate.height_m <= 500:
        raise QuestionError(f"{wind.file}: it gives a height of {climate.height_m:g} m. Set height_m.", "height_m")
    return Resource(_filled(wind, height_m=climate.height_m), climate.rose(wind.fit), "histogram")


def _from_atlas(wind: Wind, sources: Sources, hub_height_m: float) -> Resource:
    atlas, height_m = sources.files.read(str(wind.file), read_lib), wind.height_m or hub_height_m
    sectors = atlas.frequency.shape[1]
    ground = wind.shear if wind.shear and wind.shear.exponent is None else Shear(roughness_m=_ATLAS_ROUGHNESS_M)
    roughness_m = ground.roughness_from(np.arange(sectors) * 360 / sectors)
    notices = [notice("atlas_flat", roughness_m=round(float(np.exp(np.log(roughness_m).mean())), 4))]
    if atlas.position is not None and (distance_km := sources.distance_km(*atlas.position)) > _ATLAS_REACH_KM:
        notices.append(notice("atlas_far", distance_km=round(distance_km)))
    # The atlas's own profile holds its stability, which a log law would not.
    shear = (
        wind.shear
        if wind.shear and wind.shear.exponent is not None
        else _power_law(atlas.exponent(roughness_m, height_m))
    )
    wind = wind.model_copy(update={"height_m": height_m, "shear": shear})
    return Resource(wind, atlas.rose(roughness_m, height_m), "atlas", notices=notices)


def field_of(name: str, files: Files) -> WindField:
    is_surfer = container_of(name, files) == "surfer_resource"
    return files.read(name, read_surfer_resource) if is_surfer else files.read(name, read_resource)


def _from_grid(wind: Wind, sources: Sources, land: Land | None, hub_height_m: float) -> Resource:
    name = str(wind.file)
    field = WindField.joined([field_of(each, sources.files) for each in (name, *(o.file for o in wind.other_heights))])
    points, grid, notices, heights_m = field.levels[0].points, None, [], field.heights_m
    # One point is a mast's climate, which holds everywhere.
    if land is not None and len(points) > 1:
        with concerning(name):
            crs, frame = sources.crs_for(name, wind.crs, points), land.frame
            grid = PlacedField(field, lambda on_site: transform(on_site, frame.metric_crs, crs), crs_name(crs))
            on_site = grid.to_file(sample_points(land.boundary, 40))
            covered = field.covers(on_site) >= 0
            if not covered.any():
                raise QuestionError(f"read as {crs_name(crs)}, it does not cover the site. Give its crs.", "crs")
        points = on_site[covered]
        notices += (
            [notice("wind_grid_gap", percent=round(100 * (1 - covered.mean())))] if covered.mean() < 0.995 else []
        )
    points = points[:: -(-len(points) // 2000)]
    height_m = float(np.clip(hub_height_m, heights_m[0], heights_m[-1]))
    frequency, a_ms, k = field.at(points, np.full(len(points), height_m)).mean(axis=0)
    means_ms = np.array([overall_speed_ms(level.at(points)).mean() for level in field.levels])
    shear = _power_law(fit_exponent(heights_m, means_ms) if len(heights_m) > 1 else None)
    wind = _filled(wind, shear=shear).model_copy(update={"height_m": height_m})
    return Resource(wind, weibull_rose(0, frequency, a_ms, k), "grid", grid, notices=notices)


def _with_mapped_roughness(wind: Wind, sources: Sources, land: Land | None) -> Wind:
    if wind.shear is None or wind.shear.file is None:
        return wind
    name, lines = wind.shear.file, sources.files.read(wind.shear.file, read_map)
    with concerning(name):
        if land is None:
            raise InputError("a roughness map needs the boundary. Draw or import that first.")
        crs = sources.crs_for(name, wind.shear.crs, np.vstack([line.points for line in lines]))
        centre = transform(land.boundary.centroid.coords, land.frame.metric_crs, crs)[0]
        roughness_m = sources.files.remembered((name, *centre), lambda: upwind_roughness_m(lines, centre))
    return wind.model_copy(update={"shear": Shear(roughness_m=roughness_m)})


def resource_of(wind: Wind, sources: Sources, land: Land | None, hub_height_m: float) -> Resource:
    """`hub_height_m` is where an atlas or a grid of several heights is best read."""
    wind, files = _with_mapped_roughness(wind, sources, land), sources.files
    if wind.file is None:
        return Resource.inline(wind)
    container = container_of(wind.file, files)
    keys = None
    if container == "document":
        document = with_includes(wind.file, files)
        with concerning(wind.file):
            keys = windio.wind_keys(document)
    elif container == "table" and wind.columns == Columns():
        keys = rose_keys(table_of(wind.file, files))
    if keys is not None:
        given = wind.model_dump(exclude_defaults=True, exclude={"file"})
        return Resource.inline(parse(Wind, keys | given, wind.file))
    if container in ("resource", "surfer_resource"):
        return _from_grid(wind, sources, land, hub_height_m)
    if container == "lib":
        return _from_atlas(wind, sources, hub_height_m)
    if container not in ("tab", "table"):
        raise InputError(f"{wind.file}: it holds no wind. Give a series, a .tab or .lib file, or a resource grid.")
    return (_from_tab if container == "tab" else _from_series)(wind, files)
