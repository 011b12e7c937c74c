"""Which turbines are seen from each viewpoint, and how many from each place on the map."""

import numpy as np

from cierzo.assessment.figures import View
from cierzo.impact.visibility import hidden_m
from cierzo.notices import Notice, notice
from cierzo.numeric import Array
from cierzo.study.problem import Layout, Problem
from cierzo.study.raster import Raster

MAP_EYE_M = 1.7
# With no terrain only the earth's curve hides anything, and that is far away.
_LEVEL_MAP_REACH_M = 60_000
_MAP_SAMPLES = 1.5e8


def top_m(problem: Problem, layout: Layout) -> Array:
    """The height of the part that counts."""
    return layout.hub_height_m + problem.diameter_m[layout.kind] / 2 * (problem.study.visibility.part == "tip")


def hidden_from_viewpoints_m(problem: Problem, targets: Array, chosen: list[int]) -> Array:
    """[chosen viewpoint, target]: the height above the ground up to which it is hidden."""
    relief, heights_m = problem.landscape.relief, [each.height_m for each in problem.study.site.viewpoints]
    eyes = np.array([[*problem.land.viewpoints[index][1], heights_m[index]] for index in chosen]).reshape(-1, 3)
    return hidden_m(relief, eyes, np.ascontiguousarray(targets), 1)


def views(problem: Problem, layout: Layout) -> list[View]:
    lookouts, found = problem.land.viewpoints, []
    if not lookouts:
        return []
    in_sight = hidden_from_viewpoints_m(problem, layout.points, list(range(len(lookouts)))) < top_m(problem, layout)
    for (name, point), given, seen in zip(lookouts, problem.study.site.viewpoints, in_sight, strict=True):
        nearest_m = float(np.hypot(*(layout.points[seen] - point).T).min()) if seen.any() else None
        position, turbines = problem.frame.to_study(point[None])[0], np.flatnonzero(seen).tolist()
        cap = given.max_turbines
        is_over = cap is not None and len(turbines) > cap
        found.append(
            View(
                name=name, position=position, turbines=turbines, max_turbines=cap, nearest_m=nearest_m, is_over=is_over
            )
        )
    return found


def view_warnings(problem: Problem) -> list[Notice]:
    terrain, lookouts = problem.land.terrain, problem.land.viewpoints
    if terrain is None:
        return [notice("flat_view")] * bool(lookouts)
    return [notice("viewpoint_off_terrain", name=name) for name, at in lookouts if np.isnan(terrain.at(at[None])[0])][
        :5
    ]


def visibility_map(problem: Problem, layout: Layout) -> Raster:
    """How many turbines a person sees, wherever the terrain has data."""
    terrain, relief = problem.land.terrain, problem.landscape.relief
    low, high = layout.points.min(axis=0) - _LEVEL_MAP_REACH_M, layout.points.max(axis=0) + _LEVEL_MAP_REACH_M
    if terrain is not None:
        low, high = np.array([terrain.x[0], terrain.y[0]]), np.array([terrain.x[-1], terrain.y[-1]])
    span_m = float(np.sqrt((high - low).prod()))
    stride = int(span_m / 400 / relief.cell_m) + 1
    cells = np.clip(np.sqrt(_MAP_SAMPLES / len(layout) / (0.5 * span_m / stride / relief.cell_m)), 40, 200)

    def count(points: Array) -> Array:
        eyes = np.column_stack([points, np.full(len(points), MAP_EYE_M)])
        seen = (hidden_m(relief, eyes, np.ascontiguousarray(layout.points), stride) < top_m(problem, layout)).sum(
            axis=1
        )
        return seen.astype(float) if terrain is None else np.where(np.isnan(terrain.at(points)), np.nan, seen)

    return Raster.over([*low, *high], float(span_m / cells), count)
