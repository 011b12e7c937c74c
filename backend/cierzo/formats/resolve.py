"""Reading the files that a study names, so that everything in it is inline."""

from collections.abc import Callable
from pathlib import Path
from typing import Any, TypeVar

import shapely

from cierzo.errors import InputError
from cierzo.formats.dem import read_dem, site_terrain
from cierzo.formats.files import Files
from cierzo.formats.gis import GisFeature, layer_crs, read_gis
from cierzo.formats.wasp_tab import read_tab
from cierzo.formats.wasp_wtg import read_wtg
from cierzo.study.document import Study, StudyDraft, parse
from cierzo.study.frame import LOCAL, transform_shape
from cierzo.study.geometry import Feature, Geometry, GeometryFile
from cierzo.study.land import Land, project_land
from cierzo.study.problem import Problem
from cierzo.study.terrain import Terrain
from cierzo.study.turbines import Turbine
from cierzo.study.wind import Wind
from cierzo.turbines.catalogue import CATALOGUE

AnyStudy = TypeVar("AnyStudy", bound=StudyDraft)
Reproject = Callable[[shapely.Geometry, str, str], shapely.Geometry]
# Columns of a GIS file that fill the key of the same name.
_COLUMNS = ("setback_m", "height_m", "limit_dba")


def files_of(study: StudyDraft) -> Files:
    """A study that was built in Python, not loaded, finds its files from the working folder."""
    files: Files = study._files or Files.in_folder(Path.cwd())
    return files


def with_files(study: AnyStudy, files: Files) -> AnyStudy:
    study._files = files
    return study


def _crs_of(stated: str | None, override: str | None, study_crs: str) -> str:
    """A study in local metres is nowhere on earth, so its files are taken to be in those same metres."""
    return LOCAL if study_crs == LOCAL else layer_crs(stated, override)


def read_features(
    source: GeometryFile, crs: str, files: Files, reproject: Reproject = transform_shape
) -> list[GisFeature]:
    """A file's features in the given coordinate system."""
    layer = files.read_parts(source.file, read_gis, source.layer)
    try:
        own_crs = _crs_of(layer.crs, source.crs, crs)
        return [GisFeature(reproject(feature.shape, own_crs, crs), feature.properties) for feature in layer.features]
    except InputError as error:
        raise InputError(f"{source.file}: {error}") from None


def _boundary(source: GeometryFile, features: list[GisFeature]) -> Geometry:
    parts = shapely.get_parts([feature.shape for feature in features])
    polygons = [part for part in parts if part.geom_type == "Polygon"]
    # Drawing programs save a boundary as a closed line.
    polygons = polygons or [shapely.Polygon(p) for p in parts if p.geom_type == "LineString" and p.is_ring]
    if not polygons:
        raise InputError(f"{source.file}: it holds no polygon, so it cannot be the boundary.")
    return Geometry.of(shapely.MultiPolygon(polygons))


def _expand(feature: Feature, path: str, read: Callable[[GeometryFile], list[GisFeature]]) -> list[Feature]:
    source = feature.geometry
    if not isinstance(source, GeometryFile):
        return [feature]
    found, kind = read(source), type(feature)
    given = feature.model_dump(exclude_unset=True, exclude={"geometry", "name"})
    expanded = []
    for number, each in enumerate(found, 1):
        columns = {key: each.properties[key] for key in _COLUMNS if key in each.properties and key in kind.model_fields}
        name = f"{feature.name} {number}" if feature.name and len(found) > 1 else feature.name or each.name
        keys = {"name": name[:200], "geometry": shapely.geometry.mapping(each.shape)} | columns | given
        expanded.append(parse(kind, keys, f"{path}: {source.file}, feature {number}"))
    return expanded


def inline_geometry(study: AnyStudy, reproject: Reproject = transform_shape) -> AnyStudy:
    """A copy of the study in which every GIS file is replaced by its features."""

    def read(source: GeometryFile) -> list[GisFeature]:
        return read_features(source, study.crs, files_of(study), reproject)

    site, noise = study.site.model_copy(), study.noise.model_copy()
    if isinstance(site.boundary, GeometryFile):
        site.boundary = _boundary(site.boundary, read(site.boundary))
    for path, features in study.feature_lists().items():
        section, key = path.split(".")
        expanded = [each for feature in features for each in _expand(feature, path, read)]
        setattr(site if section == "site" else noise, key, expanded)
    return study.model_copy(update={"site": site, "noise": noise})


def inline_wind(wind: Wind, files: Files) -> Wind:
    if wind.file is None:
        return wind
    climate = files.read(wind.file, read_tab)
    if wind.height_m is None and not 5 <= climate.height_m <= 500:
        raise InputError(f"{wind.file}: it gives a height of {climate.height_m:g} m. Set the wind's height_m.")
    keys = {"height_m": climate.height_m, "sectors": climate.sectors()}
    return parse(Wind, keys | wind.model_dump(exclude_none=True, exclude={"file"}), wind.file)


def inline_turbine(name: str, turbine: Turbine, air_density_kgm3: float, files: Files) -> Turbine:
    keys: dict[str, Any]
    if turbine.file is not None:
        keys = files.read(turbine.file, read_wtg).study_keys(air_density_kgm3)
    elif turbine.catalogue is not None:
        keys = CATALOGUE[turbine.catalogue].study_keys()
    else:
        return turbine
    keys |= turbine.model_dump(exclude_none=True, exclude={"file"})
    if not keys["hub_heights_m"]:
        raise InputError(f'{turbine.file}: it suggests no hub height. Set hub_heights_m of "{name}".')
    return parse(Turbine, keys, f'turbine "{name}"')


def terrain_of(study: StudyDraft, land: Land) -> Terrain | None:
    source = study.site.terrain
    if source is None:
        return None
    grid = files_of(study).read_parts(source.file, read_dem)
    try:
        return site_terrain(grid, _crs_of(grid.crs, source.crs, study.crs), land.frame, land.boundary.bounds)
    except InputError as error:
        raise InputError(f"{source.file}: {error}") from None


def problem_of(study: Study, with_terrain: bool = True) -> Problem:
    files, density_kgm3 = files_of(study), study.wind.air_density_kgm3
    turbines = {name: inline_turbine(name, each, density_kgm3, files) for name, each in study.turbines.items()}
    study = inline_geometry(study).model_copy(update={"wind": inline_wind(study.wind, files), "turbines": turbines})
    land = project_land(study.site, study.noise, study.crs)
    return Problem(study, land, terrain_of(study, land) if with_terrain else None)
