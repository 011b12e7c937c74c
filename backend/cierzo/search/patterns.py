"""A pattern clipped to the land."""

from dataclasses import replace

import numpy as np
import shapely
from scipy.spatial.distance import cdist

from cierzo.errors import InputError, NoCompliantLayoutError
from cierzo.numeric import Array
from cierzo.search.model import most_kw
from cierzo.search.options import Options
from cierzo.search.usable import usable_land
from cierzo.study.pattern import Pattern
from cierzo.study.problem import Problem
from cierzo.study.search import MAX_TURBINES
from cierzo.study.turbines import Placement
from cierzo.works.design import Designer


def clear_of_pinned(problem: Problem, points: Array, diameter_m: float) -> Array:
    pinned, squeeze = problem.pinned, problem.spacing.squeeze
    needed_m = problem.spacing.across_diameters * np.maximum(problem.diameter_m[pinned.kind], diameter_m)
    return points[(cdist(points @ squeeze, pinned.points @ squeeze) >= needed_m + 0.002).all(axis=1)]


def most_central(points: Array, count: float) -> Array:
    """In their order. Those that go are the outermost, so that the rows stay whole."""
    if len(points) <= count:
        return points
    return points[np.sort(np.argsort(np.hypot(*(points - points.mean(axis=0)).T), kind="stable")[: max(int(count), 0)])]


class Clipper:
    """It remembers the land of each type and height. For one thread at a time."""

    def __init__(self, designer: Designer) -> None:
        self._designer = designer
        self._lands: dict[tuple[int, float], shapely.Geometry] = {}

    def _land(self, kind: int, hub_m: float) -> shapely.Geometry:
        if (kind, hub_m) not in self._lands:
            problem = self._designer.problem.with_layout([], [])
            if len(problem.land.candidates):
                problem = replace(problem, land=replace(problem.land, candidates=np.empty((0, 2))))
            try:
                (land,) = usable_land(
                    problem, Options(np.array([kind]), np.array([hub_m])), self._designer.roads.too_steep
                )
            except NoCompliantLayoutError:
                land = shapely.Polygon()
            shapely.prepare(land)
            self._lands[kind, hub_m] = land
        return self._lands[kind, hub_m]

    def layout(self, problem: Problem, pattern: Pattern) -> list[Placement]:
        """The pinned turbines, and the pattern's free places within the limits on number and capacity."""
        pattern, pinned = problem.settled(pattern), [each for each in problem.study.layout if each.pinned]
        kind, points = list(problem.study.turbines).index(pattern.turbine or ""), problem.places_of(pattern)
        points = points[shapely.intersects_xy(self._land(kind, pattern.hub_height_m or 0), points)]
        points = points[(cdist(points, problem.land.substations) > problem.diameter_m[kind] / 2).all(axis=1)]
        room_kw = most_kw(self._designer.for_variant(problem)) + 1e-6 - problem.rated_kw[problem.pinned.kind].sum()
        room = min((problem.study.search.max_turbines or MAX_TURBINES) - len(pinned), room_kw / problem.rated_kw[kind])
        points = most_central(clear_of_pinned(problem, points, problem.diameter_m[kind]), room)
        return pinned + [
            Placement(position=position, turbine=pattern.turbine, hub_height_m=pattern.hub_height_m)
            for position in problem.frame.to_study(points)
        ]


def laid_out(problem: Problem) -> Problem:
    """With its pattern as its layout, if it has only the pattern."""
    if problem.study.layout or problem.study.pattern is None:
        return problem
    if not (layout := Clipper(Designer(problem)).layout(problem, problem.study.pattern)):
        raise InputError("No place of the pattern is on buildable land. Shift it, or bring its places closer.")
    return problem.with_layout(layout)
