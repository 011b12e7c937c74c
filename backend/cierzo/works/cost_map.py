"""What soil and slope do to the price of a trench or a road. Every stated cost and gradient is measured here."""

from dataclasses import dataclass
from functools import cached_property

import numpy as np
import shapely
from scipy.ndimage import map_coordinates

from cierzo.numeric import Array, Indices
from cierzo.study.land import Land
from cierzo.study.problem import Problem

USUAL_GRADIENT_PERCENT = 14.0
# Cuttings and banks even out anything shorter.
_GRADIENT_STRETCH_M = 50.0
_SLOPE_STEP_M = 10.0


def legs_of(paths: list[Array]) -> tuple[Array, Indices]:
    """The straight legs of some paths as [leg, (start, end), 2], and the path of each."""
    points, path = np.concatenate([np.empty((0, 2)), *paths]), np.repeat(np.arange(len(paths)), list(map(len, paths)))
    starts = np.flatnonzero(path[1:] == path[:-1])
    return np.stack([points[starts], points[starts + 1]], axis=1), path[starts]


def leg_lengths_m(legs: Array) -> Array:
    return np.asarray(np.hypot(*(legs[:, 1] - legs[:, 0]).T))


def path_length_m(path: Array) -> float:
    return float(np.hypot(*(path[1:] - path[:-1]).T).sum())


def _even_cuts(pieces: Indices) -> tuple[Indices, Array]:
    """Each leg cut into equal pieces: the leg of every cut, and its share of the way along, from 0 to 1."""
    leg = np.repeat(np.arange(len(pieces)), pieces + 1)
    return leg, (np.arange(len(leg)) - np.searchsorted(leg, leg)) / pieces[leg]


def _along(legs: Array, leg: Indices, share: Array) -> Array:
    return np.asarray(legs[leg, 0] + share[:, None] * (legs[leg, 1] - legs[leg, 0]))


@dataclass(frozen=True)
class CostMap:
    land: Land
    by_soil: Array  # the factor of each soil, and last that of ordinary ground
    per_slope: float  # added to the factor by each 1 % of the ground's slope

    @classmethod
    def of_trenches(cls, problem: Problem) -> "CostMap":
        factors = [soil.trench_factor for _, soil in problem.land.soils]
        return cls(problem.land, np.array([*factors, 1.0]), problem.study.costs.trench_slope_percent / 100)

    @classmethod
    def of_roads(cls, problem: Problem) -> "CostMap":
        factors = [soil.road_factor for _, soil in problem.land.soils]
        return cls(problem.land, np.array([*factors, 1.0]), problem.study.costs.road_slope_percent / 100)

    @property
    def has_soils(self) -> bool:
        return bool((self.by_soil != 1).any())

    @property
    def stretch_m(self) -> float:
        """The longest piece of a road over which its gradient is taken."""
        return max(_GRADIENT_STRETCH_M, self.land.terrain.cell_m if self.land.terrain else 0)

    @cached_property
    def _soil_edges(self) -> shapely.STRtree:
        rings = shapely.get_rings(shapely.get_parts([shape for shape, _ in self.land.soils]))
        return shapely.STRtree(shapely.linestrings(legs_of(list(map(shapely.get_coordinates, rings)))[0]))

    def factor(self, points: Array) -> Array:
        """Ground with no terrain data counts as level."""
        factor = self.by_soil[self.land.soil_at(points)] if self.has_soils else np.ones(len(points))
        if self.land.terrain is not None:
            factor = factor * (1 + self.per_slope * np.nan_to_num(self.land.terrain.slope_percent.at(points)))
        return factor

    def weighted_m(self, legs: Array) -> Array:
        """For each leg, the length on level, ordinary ground that would cost as much."""
        length_m = leg_lengths_m(legs)
        if not len(legs) or (self.land.terrain is None and not self.has_soils):
            return length_m
        leg, share = _even_cuts(np.clip(length_m // _SLOPE_STEP_M, 1, 2000).astype(np.int64))
        if self.has_soils:
            lines = shapely.linestrings(legs)
            cut, edge = self._soil_edges.query(lines, predicate="intersects")
            meetings = shapely.intersection(lines[cut], self._soil_edges.geometries[edge])
            places, meeting = shapely.get_coordinates(meetings, return_index=True)
            cut = cut[meeting]
            reached = np.hypot(*(places - legs[cut, 0]).T) / np.maximum(length_m[cut], 1e-9)
            leg, share = np.append(leg, cut), np.append(share, reached)
            order = np.lexsort((share, leg))
            leg, share = leg[order], share[order]
        piece = np.where(np.diff(leg) == 0, np.diff(share), 0)
        factor = self.factor(_along(legs, leg[1:], share[1:] - piece / 2))
        return np.bincount(leg[1:], piece * factor, len(legs)) * length_m

    def gradient_percent(self, legs: Array) -> Array:
        """Each leg's steepest piece, when cut into equal ones of at most `stretch_m`. NaN with no terrain."""
        terrain, length_m = self.land.terrain, leg_lengths_m(legs)
        steepest = np.full((2, len(legs)), np.nan)
        if terrain is None:
            return steepest[0]
        # Rounded coordinates must not change how a leg is cut, so a leg on the brink is read both ways.
        for found, rounding_m in zip(steepest, (-0.01, 0.01), strict=True):
            pieces = np.maximum(np.ceil((length_m + rounding_m) / self.stretch_m), 1).astype(np.int64)
            leg, share = _even_cuts(pieces)
            cells = (_along(legs, leg, share) - [terrain.x[0], terrain.y[0]]) / terrain.cell_m
            climb_m = np.abs(np.diff(map_coordinates(terrain.values, cells[:, ::-1].T, order=1, cval=np.nan)))
            run_m = np.maximum(length_m / pieces, 1.0)[leg[1:]]
            np.fmax.at(found, leg[1:], np.where(np.diff(leg) == 0, 100 * climb_m / run_m, np.nan))
        return np.asarray(np.fmin(*steepest))

    def gradient_off_terrain_percent(self, path: Array) -> float:
        """The least that a path must climb where it leaves the terrain's data and comes back. NaN if it does not."""
        points = shapely.get_coordinates(shapely.segmentize(shapely.LineString(path), self.stretch_m))
        height_m = np.full(len(points), np.nan) if self.land.terrain is None else self.land.terrain.at(points)
        known, along_m = (
            np.flatnonzero(~np.isnan(height_m)),
            np.append(0, np.hypot(*np.diff(points, axis=0).T).cumsum()),
        )
        percent = 100 * np.abs(np.diff(height_m[known])) / np.maximum(np.diff(along_m[known]), 1)
        return float(max(percent[np.diff(known) > 1], default=np.nan))
