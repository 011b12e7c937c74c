"""A study's coordinates in another system."""

from typing import Any, TypeVar

import numpy as np
import shapely

from cierzo.study.document import StudyDraft
from cierzo.study.frame import decimals, transform, transform_each
from cierzo.study.geometry import Geometry, inline

AnyStudy = TypeVar("AnyStudy", bound=StudyDraft)


def moved(study: AnyStudy, source: str, target: str) -> AnyStudy:
    """A copy of a study whose geometry is inline, with every vertex converted. Its `crs` key is left as it is."""
    if source == target:
        return study
    # Degrees get a spare decimal, so that metres come back unchanged.
    places = decimals(target) if target == study.crs else decimals(target) + 2

    study = study.model_copy(deep=True)
    shaped: list[tuple[Any, str]] = [(study.site, "boundary")] * (study.site.boundary is not None)
    shaped += [(feature, "geometry") for feature in study.features()]
    shapes = [inline(getattr(owner, key)).shape() for owner, key in shaped]
    shapes = shapely.transform(np.array(shapes, dtype=object), lambda at: transform(at, source, target).round(places))
    for (owner, key), shape in zip(shaped, shapes, strict=True):
        setattr(owner, key, Geometry.of(shape))
    listed: list[tuple[Any, str]] = [(each, "position") for each in (*study.site.substations, *study.layout)]
    if (network := study.network) is not None:
        listed += [(each, key) for each in network.substations for key in ("position", "grid_path")]
        listed += [(route, "path") for route in (*network.cables, *network.roads)]
    lines = transform_each([getattr(owner, key) for owner, key in listed], source, target)
    for (owner, key), line in zip(listed, lines, strict=True):
        setattr(owner, key, (line[0] if key == "position" else line).round(places).tolist())
    return study
