"""The `pattern` section, and the places of a regular layout before it is clipped to the land."""

import math
from typing import Literal, get_args

import numpy as np
import shapely
from pydantic import Field

from cierzo.errors import InputError
from cierzo.numeric import Array
from cierzo.study.section import Name, Section
from cierzo.study.turbines import HubHeight

PatternKind = Literal["rectangular", "staggered", "fan", "staggered_fan"]
PATTERN_KINDS: tuple[PatternKind, ...] = get_args(PatternKind)
# So that a pattern at the least spacing still keeps it once its positions are rounded.
_SLACK_M = 0.003
MAX_PLACES = 400_000


class Pattern(Section):
    """A regular layout. Its rows stand across the wind; a fan bends them into rings round a point upwind."""

    kind: PatternKind = "staggered"
    along_diameters: float = Field(7, ge=0.5, le=100, description="From one row or ring to the next.")
    across_diameters: float = Field(4, ge=0.5, le=100, description="Within a row, or within a fan's first ring.")
    rotation_deg: float | None = Field(
        None, ge=0, le=360, description="The wind that the rows face. If left out: the one with the most energy."
    )
    rows: int | None = Field(None, ge=1, le=1000, description="Or rings. If left out: as many as the site holds.")
    columns: int | None = Field(None, ge=1, le=1000, description="Or rays. If left out: as many as the site holds.")
    first_radius_diameters: float = Field(20, ge=1, le=500, description="Of a fan's first ring.")
    ray_angle_deg: float | None = Field(None, ge=0.1, le=180, description="Of a fan, instead of `across_diameters`.")
    shift_along_diameters: float = Field(0, ge=-1000, le=1000, description="Downwind, from the middle of the site.")
    shift_across_diameters: float = Field(0, ge=-1000, le=1000, description="To the right, looking downwind.")
    turbine: Name | None = Field(None, description="The study's first type if left out.")
    hub_height_m: HubHeight | None = Field(None, description="The type's first hub height if left out.")

    @property
    def is_fan(self) -> bool:
        return self.kind.endswith("fan")

    @property
    def ray_step_deg(self) -> float:
        # With a little to spare, as between rows.
        chord = 1.00003 * self.across_diameters / self.first_radius_diameters
        return self.ray_angle_deg or math.degrees(2 * math.asin(min(chord / 2, 1)))

    @property
    def stagger(self) -> float:
        """By how many columns every other row is set off."""
        return 0.5 * self.kind.startswith("staggered")


def _centred(count: int) -> Array:
    return np.arange(count, dtype=float) - (count - 1) / 2


def _numbered(rows: int, columns: int, stagger: float) -> tuple[Array, Array]:
    """Each place's row from 0, and its column from the middle."""
    if rows * columns > MAX_PLACES:
        raise InputError("The pattern is too fine for a site of this size. Widen it, or limit its rows and columns.")
    row, column = (each.ravel() for each in np.meshgrid(np.arange(float(rows)), _centred(columns), indexing="ij"))
    return row, column + stagger * ((row - rows // 2) % 2)


def _grid(pattern: Pattern, steps_m: Array, reach_m: Array) -> Array:
    filling = (2 * np.ceil(reach_m / steps_m).astype(int) + 3).tolist()
    rows = pattern.rows or filling[0]
    row, column = _numbered(rows, pattern.columns or filling[1], pattern.stagger)
    return np.column_stack([row - (rows - 1) / 2, column]) * steps_m


def _fan(pattern: Pattern, along_m: float, first_m: float, half_m: Array, reach_m: Array) -> Array:
    angle = math.radians(pattern.ray_step_deg)
    # So many rings lie round the middle of the site. Otherwise the first stands just inside its upwind edge.
    apex_m = first_m + ((pattern.rows - 1) * along_m / 2 if pattern.rows else half_m[0] - along_m / 2)
    rings = pattern.rows or int((math.hypot(apex_m + reach_m[0], reach_m[1]) - first_m) / along_m) + 1
    ring, ray = _numbered(max(rings, 1), min(pattern.columns or 3600, int(2 * math.pi / angle + 1e-9)), pattern.stagger)
    radius_m = first_m + ring * along_m
    return np.column_stack([radius_m * np.cos(ray * angle) - apex_m, radius_m * np.sin(ray * angle)])


def wind_axes(from_deg: float) -> Array:
    """The unit vectors downwind and to the right of that, as rows."""
    sine, cosine = math.sin(math.radians(from_deg)), math.cos(math.radians(from_deg))
    return np.array([[-sine, -cosine], [-cosine, sine]])


def span_m(boundary: shapely.Geometry, axes: Array) -> tuple[Array, Array]:
    """The site's middle along these axes, and half its extent."""
    corners = shapely.get_coordinates(boundary.convex_hull) @ axes.T
    return (corners.min(axis=0) + corners.max(axis=0)) / 2, np.ptp(corners, axis=0) / 2


def places_of(pattern: Pattern, boundary: shapely.Geometry, diameter_m: float) -> Array:
    """Row by row, from upwind. The pattern must have its rotation."""
    axes = wind_axes(pattern.rotation_deg or 0)
    middle_m, half_m = span_m(boundary, axes)
    steps_m = diameter_m * np.array([pattern.along_diameters, pattern.across_diameters]) + _SLACK_M
    shift_m = diameter_m * np.array([pattern.shift_along_diameters, pattern.shift_across_diameters])
    reach_m, first_m = half_m + np.abs(shift_m), pattern.first_radius_diameters * diameter_m
    own = _fan(pattern, steps_m[0], first_m, half_m, reach_m) if pattern.is_fan else _grid(pattern, steps_m, reach_m)
    return (own + middle_m + shift_m) @ axes
