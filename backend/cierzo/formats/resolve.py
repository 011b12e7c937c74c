"""Reading the files that a study names, and projecting it into a problem."""

from dataclasses import replace
from typing import Any

import numpy as np

from cierzo.errors import InputError, QuestionError, concerning
from cierzo.formats import windio
from cierzo.formats.contours import grid_of_layer, grid_of_map
from cierzo.formats.curve_table import read_curves
from cierzo.formats.dem import ElevationGrid, read_grid, site_terrain
from cierzo.formats.documents import with_includes
from cierzo.formats.files import Files
from cierzo.formats.gis import read_gis
from cierzo.formats.limit_grid import grid_listeners
from cierzo.formats.recognise import container_of, table_of
from cierzo.formats.resolve_features import inline_geometry
from cierzo.formats.resolve_wind import resource_of
from cierzo.formats.sources import Sources
from cierzo.formats.turbine_xml import read_turbine_xml
from cierzo.formats.wasp_grid import surfer_members
from cierzo.formats.wasp_map import read_map
from cierzo.notices import notice
from cierzo.study.document import Study, StudyDraft, parse
from cierzo.study.land import Land, Size, project_land
from cierzo.study.machines import turbine_type
from cierzo.study.noise import LimitGrid
from cierzo.study.problem import Problem
from cierzo.study.search import MAX_TURBINES
from cierzo.study.site import TerrainFile
from cierzo.study.terrain import Terrain
from cierzo.study.turbines import Turbine
from cierzo.turbines.catalogue import CATALOGUE
from cierzo.turbines.curves import STANDARD_DENSITY_KGM3, TurbineType

_USUAL_HUB_M = 100.0
_FURTHEST_VIEW_M, _KEPT_M = 40_000, 5000


def turbine_file_keys(given: Turbine, air_density_kgm3: float, files: Files) -> tuple[dict[str, Any], bool]:
    """What a turbine's file says, and whether its curve was fitted to operating data."""
    name = str(given.file)
    container = container_of(name, files)
    if container == "turbine_xml":
        return files.read(name, read_turbine_xml).study_keys(air_density_kgm3), False
    if container not in ("document", "table"):
        raise InputError(f"{name}: it holds no turbine. Give a .wtg, .trbx or windIO file, or a table.")
    content: Any = with_includes(name, files) if container == "document" else table_of(name, files)
    with concerning(name):
        if container == "document":
            return windio.turbine_keys(content), False
        options = given.model_dump_json(include={"file", "columns", "power_unit", "rotor_diameter_m"})
        return files.remembered(options, lambda: read_curves(content, given))


def inline_turbine(name: str, given: Turbine, air_density_kgm3: float, sources: Sources) -> Turbine:
    if given.file is None and given.catalogue is None:
        return given
    if given.catalogue is not None:
        keys = CATALOGUE[given.catalogue]
    else:
        keys, is_fitted = turbine_file_keys(given, air_density_kgm3, sources.files)
        sources.notices += [notice("power_fitted", name=name)] * is_fitted
    keys = keys | given.model_dump(exclude_none=True, exclude={"file", "catalogue", "columns", "power_unit"})
    if "rotor_diameter_m" not in keys:
        message = f'{given.file}: a table does not give the rotor. Set rotor_diameter_m of "{name}".'
        raise QuestionError(message, "rotor_diameter_m")
    return parse(Turbine, keys, given.file or f'turbine "{name}"')


def type_of(name: str, given: Turbine, study: StudyDraft, sources: Sources) -> TurbineType:
    density_kgm3 = study.wind.air_density_kgm3 if study.wind else STANDARD_DENSITY_KGM3
    return turbine_type(name, inline_turbine(name, given, density_kgm3, sources), density_kgm3)


def elevation_grid(name: str, files: Files) -> ElevationGrid:
    container = container_of(name, files)
    if container == "grid":
        return files.read_parts(name, read_grid)
    if container == "surfer_resource":
        members = [each for member, each in files.read(name, surfer_members).items() if "elev" in member.lower()]
        if not members:
            raise InputError(f"{name}: none of its grids is named Elevation.")
        return files.remembered((name, read_grid), lambda: read_grid({".grd": members[0]}))
    read: Any = files.read(name, read_map) if container == "map" else files.read_parts(name, read_gis, None, None)
    with concerning(name):
        return files.remembered(
            (name, elevation_grid), lambda: (grid_of_map if container == "map" else grid_of_layer)(read)
        )


def _crs_of(grid: ElevationGrid, source: TerrainFile | LimitGrid, sources: Sources) -> str:
    corners = grid.map_points(np.array([[0, 0], grid.values.shape[::-1]], dtype=float))
    return sources.crs_for(source.file, source.crs or grid.crs, corners)


def terrain_of(source: TerrainFile, land: Land, sources: Sources) -> Terrain:
    grid, (low, high) = elevation_grid(source.file, sources.files), np.reshape(land.boundary.bounds, (2, 2))
    # The ground is kept as far as the viewpoints, with the margin that it has in any case.
    seen_from = np.clip(
        [point for _, point in land.viewpoints] or [low], low - _FURTHEST_VIEW_M, high + _FURTHEST_VIEW_M
    )
    bounds = (
        *np.minimum(low, seen_from.min(axis=0) + _KEPT_M).tolist(),
        *np.maximum(high, seen_from.max(axis=0) - _KEPT_M).tolist(),
    )
    with concerning(source.file):
        crs = _crs_of(grid, source, sources)
        key = (source.file, crs, land.frame, bounds)
        return sources.files.remembered(key, lambda: site_terrain(grid, crs, land.frame, bounds))


def with_limit_grid(land: Land, source: LimitGrid | None, sources: Sources) -> Land:
    if source is None:
        return land
    if container_of(source.file, sources.files) != "grid":
        raise InputError(f"{source.file}: a grid of limits is a GeoTIFF, an ESRI ASCII grid or a Surfer grid.")
    grid = elevation_grid(source.file, sources.files)
    with concerning(source.file):
        cells = grid_listeners(grid, _crs_of(grid, source, sources), land, source.height_m)
    return replace(land, listeners=land.listeners + cells)


def land_of(study: StudyDraft, types: list[TurbineType], sources: Sources, with_terrain: bool = True) -> Land:
    """Of a study whose geometry is inline."""
    land = project_land(study.site, study.noise, study.crs)
    sizes = [Size(kind.rotor_diameter_m, min(kind.hub_heights_m) + kind.rotor_diameter_m / 2) for kind in types]
    terrain = terrain_of(study.site.terrain, land, sources) if study.site.terrain and with_terrain else None
    return replace(land, terrain=terrain, smallest=Size(*np.min(sizes or [Size()], axis=0).tolist()))


def usual_hub_m(types: list[TurbineType]) -> float:
    return float(np.mean([height for kind in types for height in kind.hub_heights_m] or _USUAL_HUB_M))


def neighbour_types(study: StudyDraft, land: Land, first: TurbineType, sources: Sources) -> list[TurbineType]:
    kinds = []
    for farm, (name, _) in zip(study.site.neighbours, land.neighbours, strict=True):
        given = study.turbines[farm.turbine] if isinstance(farm.turbine, str) else farm.turbine
        kind = first if given is None else type_of(name, given, study, sources)
        kinds.append(replace(kind, name=name, hub_heights_m=(farm.hub_height_m or kind.hub_heights_m[0],)))
    return kinds


def problem_of(study: Study, with_terrain: bool = True) -> Problem:
    sources = Sources.of(study)
    types = [type_of(name, given, study, sources) for name, given in study.turbines.items()]
    study = inline_geometry(study, sources)
    land = with_limit_grid(land_of(study, types, sources, with_terrain), study.noise.limit_grid, sources)
    if max(len(study.layout), sum(len(points) for _, points in land.neighbours)) > MAX_TURBINES:
        raise InputError(f"A layout holds at most {MAX_TURBINES:,} turbines, and so do its neighbours together.")
    resource = resource_of(study.wind, sources, land, usual_hub_m(types))
    return Problem(study, land, resource, types, neighbour_types(study, land, types[0], sources), sources.notices)
