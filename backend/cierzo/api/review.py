"""What Cierzo understood of a draft, step by step. A fault in one step does not hide the others."""

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import replace

import numpy as np
import shapely

from cierzo.api.schemas import LimitCells, Review, SiteReview, Step, TerrainReview, TurbinePublic
from cierzo.assessment.wind import wind_figures
from cierzo.errors import InputError
from cierzo.formats.resolve import inline_turbine, land_of, neighbour_types, terrain_of, usual_hub_m, with_limit_grid
from cierzo.formats.resolve_features import inline_geometry
from cierzo.formats.resolve_wind import resource_of
from cierzo.formats.sources import Sources
from cierzo.reports.web_image import web_bounds
from cierzo.study.document import StudyDraft
from cierzo.study.geometry import Geometry
from cierzo.study.land import Land
from cierzo.study.machines import turbine_type, turbine_warnings
from cierzo.study.noise_limits import noise_limits
from cierzo.study.resource import Resource, SiteWind
from cierzo.study.terrain import terrain_warnings
from cierzo.study.turbines import Turbine
from cierzo.turbines.curves import STANDARD_DENSITY_KGM3, TurbineType
from cierzo.wind.density import density_at_elevation_kgm3


def turbine_public(kind: TurbineType, definition: Turbine) -> TurbinePublic:
    return TurbinePublic(
        name=kind.name,
        rated_kw=round(kind.rated_kw, 1),
        rotor_diameter_m=kind.rotor_diameter_m,
        hub_heights_m=list(kind.hub_heights_m),
        speed_ms=kind.speed_ms.round(3).tolist(),
        power_kw=kind.power_kw.round(1).tolist(),
        ct=kind.ct.round(4).tolist(),
        sound_power_dba=round(kind.total_sound_power_dba, 1),
        estimated=list(kind.estimated),
        definition=definition,
    )


def _outline(area: shapely.Geometry, land: Land) -> Geometry | None:
    parts = shapely.get_parts(area.simplify(0.5))
    polygons = shapely.MultiPolygon(list(parts[shapely.area(parts) > 0]))
    return (
        None
        if polygons.is_empty
        else Geometry.of(shapely.transform(polygons, lambda at: land.frame.to_lonlat(at).round(7)))
    )


class Reader:
    """Reads as much of a draft as can be read."""

    def __init__(self, study: StudyDraft) -> None:
        self.review = Review(revision=0, ready=False, missing={}, warnings={}, site=None, wind=None, turbines=[])
        self.types: list[TurbineType] = []
        self.land: Land | None = None
        self.resource: Resource | None = None
        self._study, self._sources = study, Sources.of(study)
        for name, given in study.turbines.items():
            with self._step("turbines"):
                self._read_turbine(name, given)
        if not study.turbines:
            self.review.missing["turbines"] = "Pick a turbine from the catalogue, or upload the maker's file."
        with self._step("site"):
            self._read_site()
        with self._step("wind"):
            self._read_wind()
        with self._step("neighbours"):
            if self.land is not None and self.types:
                neighbour_types(self._study, self.land, self.types[0], self._sources)
        self.review.ready = not self.review.missing

    @contextmanager
    def _step(self, step: Step) -> Iterator[None]:
        """Whatever goes wrong or is noticed meanwhile is told under this step."""
        self._sources.notices = self.review.warnings.setdefault(step, [])
        try:
            yield
        except InputError as error:
            self.review.missing.setdefault(step, str(error))

    def _read_turbine(self, name: str, given: Turbine) -> None:
        density_kgm3 = self._study.wind.air_density_kgm3 if self._study.wind else STANDARD_DENSITY_KGM3
        turbine = inline_turbine(name, given, density_kgm3, self._sources)
        self.types.append(turbine_type(name, turbine, density_kgm3))
        self.review.turbines.append(turbine_public(self.types[-1], turbine))
        self._sources.notices += turbine_warnings(self.types[-1])
        if self._study.search.limit_turbulence and turbine.turbulence_class is None:
            raise InputError(f'The search is limited by turbulence, so "{name}" needs its turbulence class.')

    def _terrain(self, land: Land) -> TerrainReview | None:
        if land.terrain is None:
            return None
        known_m = (elevation_m := land.terrain.on_site_m(land.boundary))[~np.isnan(elevation_m)]
        return TerrainReview(
            hillshade_bounds=list(web_bounds(land.terrain, land.frame)),
            elevation_m=[round(known_m.min(), 1), round(known_m.max(), 1)] if len(known_m) else None,
            air_density_kgm3=round(density_at_elevation_kgm3(known_m.mean() + usual_hub_m(self.types)), 3)
            if len(known_m)
            else None,
            steep=_outline(land.steep.intersection(land.boundary), land),
        )

    def _read_site(self) -> None:
        if self._study.site.boundary is None:
            raise InputError("Draw or import the boundary.")
        self._study = study = inline_geometry(self._study, self._sources)
        self.land = land = land_of(study, self.types, self._sources, with_terrain=False)
        with self._step("site"):
            if study.site.terrain is not None:
                self.land = land = replace(land, terrain=terrain_of(study.site.terrain, land, self._sources))
        with self._step("neighbours"):
            heard = with_limit_grid(land, study.noise.limit_grid, self._sources)
            noise_limits(study.noise, heard)
            self.review.limit_cells = [
                LimitCells(limit_dba=each.limit_dba, centres=land.frame.to_lonlat(each.points).round(6).tolist())
                for each in heard.listeners[len(land.homes) :]
            ]
        self.review.site = SiteReview(
            area_km2=land.boundary.area / 1e6,
            buildable_km2=land.buildable.area / 1e6,
            buildable=_outline(land.buildable, land),
            terrain=self._terrain(land),
        )
        self._sources.notices += land.warnings() + terrain_warnings(land.terrain, land.boundary)
        if land.buildable.is_empty:
            raise InputError("Zones, setbacks and slope cover the whole site, so no land is left for turbines.")

    def _read_wind(self) -> None:
        if self._study.wind is None:
            raise InputError("Upload a wind file, or type a wind rose.")
        self.resource = resource = resource_of(self._study.wind, self._sources, self.land, usual_hub_m(self.types))
        site = SiteWind(resource, self.types)
        self.review.wind, self.review.has_wind_map = wind_figures(site), resource.grid is not None
        hubs_m = {height for kind in self.types for height in kind.hub_heights_m}
        self._sources.notices += resource.warnings(hubs_m, self._study.site.terrain is not None) + site.warnings()


def review_of(study: StudyDraft, revision: int) -> Review:
    return Reader(study).review.model_copy(update={"revision": revision})
