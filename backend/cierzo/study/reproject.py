"""A study's coordinates in another system."""

from typing import Any, TypeVar

import shapely

from cierzo.study.document import StudyDraft
from cierzo.study.frame import decimals, transform
from cierzo.study.geometry import Geometry, inline

AnyStudy = TypeVar("AnyStudy", bound=StudyDraft)


def moved(study: AnyStudy, source: str, target: str) -> AnyStudy:
    """A copy of a study whose geometry is inline, with every vertex converted. Its `crs` key is left as it is."""
    if source == target:
        return study
    # Degrees get a spare decimal, so that metres come back unchanged.
    places = decimals(target) if target == study.crs else decimals(target) + 2

    def positions(given: Any) -> Any:
        return transform(given, source, target).round(places)

    def geometry(given: Any) -> Geometry:
        return Geometry.of(shapely.transform(inline(given).shape(), positions))

    study = study.model_copy(deep=True)
    if study.site.boundary is not None:
        study.site.boundary = geometry(study.site.boundary)
    for feature in study.features():
        feature.geometry = geometry(feature.geometry)
    placed: list[Any] = [*study.site.substations, *study.layout]
    if study.network is not None:
        placed += study.network.substations
        for route in [*study.network.cables, *study.network.roads]:
            route.path = positions(route.path).tolist()
        for substation in study.network.substations:
            substation.grid_path = positions(substation.grid_path).tolist()
    for each in placed:
        each.position = positions(each.position)[0].tolist()
    return study
