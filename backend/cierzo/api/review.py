"""What Cierzo understood of a draft, step by step. A fault in one step does not hide the others."""

from collections.abc import Iterator
from contextlib import contextmanager

import shapely

from cierzo.api.schemas import Review, SiteReview, Step, TurbinePublic, WindReview
from cierzo.errors import InputError
from cierzo.formats.resolve import files_of, inline_geometry, inline_turbine, inline_wind, terrain_of
from cierzo.reports.relief import web_bounds
from cierzo.study.document import StudyDraft
from cierzo.study.geometry import Geometry
from cierzo.study.land import project_land
from cierzo.study.resource import turbine_type, turbine_warnings, wind_rose, wind_warnings
from cierzo.study.terrain import terrain_warnings
from cierzo.turbines.curves import STANDARD_DENSITY_KGM3, TurbineType


def turbine_public(kind: TurbineType) -> TurbinePublic:
    return TurbinePublic(
        name=kind.name,
        rated_kw=kind.rated_kw,
        rotor_diameter_m=kind.rotor_diameter_m,
        hub_heights_m=list(kind.hub_heights_m),
        speed_ms=kind.speed_ms.round(3).tolist(),
        power_kw=kind.power_kw.round(1).tolist(),
        ct=kind.ct.round(4).tolist(),
        sound_power_dba=round(kind.total_sound_power_dba, 1),
        sound_estimated=kind.sound_estimated,
    )


@contextmanager
def _step(review: Review, step: Step) -> Iterator[None]:
    try:
        yield
    except InputError as error:
        review.missing.setdefault(step, str(error))


def _review_site(study: StudyDraft, review: Review) -> None:
    if study.site.boundary is None:
        raise InputError("Draw or import the boundary.")
    study = inline_geometry(study)
    land = project_land(study.site, study.noise, study.crs)
    outline = shapely.transform(land.buildable.simplify(0.5), lambda points: land.frame.to_lonlat(points).round(7))
    review.site = SiteReview(
        area_km2=land.boundary.area / 1e6,
        buildable_km2=land.buildable.area / 1e6,
        buildable=None if outline.is_empty else Geometry.of(outline),
        hillshade_bounds=None,
    )
    terrain = terrain_of(study, land)
    review.site.hillshade_bounds = list(web_bounds(terrain, land.frame)) if terrain else None
    review.warnings["site"] = land.warnings() + terrain_warnings(terrain, land.boundary)
    if land.buildable.is_empty:
        raise InputError("Zones and setbacks cover the whole site, so no land is left for turbines.")


def _review_wind(study: StudyDraft, review: Review) -> None:
    if study.wind is None:
        raise InputError("Type a wind rose or upload a .tab file.")
    wind = inline_wind(study.wind, files_of(study))
    rose = wind_rose(wind)
    review.wind = WindReview(
        height_m=wind.height_m,
        mean_speed_ms=rose.overall_speed_ms,
        direction_deg=rose.direction_deg.tolist(),
        frequency_percent=(100 * rose.frequency).tolist(),
        speed_ms=rose.mean_speed_ms.tolist(),
        weibull_a_ms=None if rose.weibull_a_ms is None else rose.weibull_a_ms.tolist(),
        weibull_k=None if rose.weibull_k is None else rose.weibull_k.tolist(),
    )
    review.warnings["wind"] = wind_warnings(wind, {height for each in review.turbines for height in each.hub_heights_m})


def review_of(study: StudyDraft, revision: int) -> Review:
    review = Review(revision=revision, ready=False, missing={}, warnings={}, site=None, wind=None, turbines=[])
    with _step(review, "site"):
        _review_site(study, review)
    density_kgm3 = study.wind.air_density_kgm3 if study.wind else STANDARD_DENSITY_KGM3
    for name, given in study.turbines.items():
        with _step(review, "turbines"):
            turbine = inline_turbine(name, given, density_kgm3, files_of(study))
            kind = turbine_type(name, turbine, density_kgm3)
            review.turbines.append(turbine_public(kind))
            review.warnings.setdefault("turbines", []).extend(turbine_warnings(turbine, kind))
    if not study.turbines:
        review.missing["turbines"] = "Pick a turbine or upload a .wtg file."
    with _step(review, "wind"):
        _review_wind(study, review)
    review.ready = not review.missing
    return review
