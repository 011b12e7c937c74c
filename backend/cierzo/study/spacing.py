"""The least distance between turbines: a circle, or an ellipse along the wind."""

from typing import NamedTuple

import numpy as np

from cierzo.numeric import Array
from cierzo.study.search import Search
from cierzo.wind.climate import Rose

_AXIS_WIDTH_DEG = 20.0


def main_axis_deg(rose: Rose) -> float:
    """From 0 to 180: the line along which the wind brings the most energy, from either end."""
    axis_deg = np.arange(180.0)
    off_deg = (axis_deg[:, None] - rose.direction_deg + 90) % 180 - 90
    return float(
        axis_deg[(np.exp(-((off_deg / _AXIS_WIDTH_DEG) ** 2)) @ (rose.frequency * rose.mean_speed_ms**3)).argmax()]
    )


def prevailing_deg(rose: Rose) -> float:
    """The end of that line from which more of the energy comes."""
    axis_deg = main_axis_deg(rose)
    return axis_deg + 180.0 * bool(np.cos(np.radians(rose.direction_deg - axis_deg)) @ rose.energy_share < 0)


class Spacing(NamedTuple):
    across_diameters: float
    along_diameters: float
    direction_deg: float

    @classmethod
    def of(cls, search: Search, rose: Rose) -> "Spacing":
        across, given_deg = search.min_spacing_diameters, search.spacing_direction_deg
        return cls(
            across,
            search.min_spacing_along_diameters or across,
            main_axis_deg(rose) if given_deg is None else given_deg,
        )

    @property
    def squeeze(self) -> Array:
        """The symmetric matrix that shortens distances along the wind, so that the ellipse becomes a circle."""
        axis = np.array([np.sin(np.radians(self.direction_deg)), np.cos(np.radians(self.direction_deg))])
        return np.asarray(np.eye(2) - (1 - self.across_diameters / self.along_diameters) * np.outer(axis, axis))

    def diameters_towards(self, offset_m: Array) -> Array:
        """The ellipse's radius in the direction of each (east, north)."""
        angle = np.arctan2(offset_m[..., 0], offset_m[..., 1]) - np.radians(self.direction_deg)
        return np.asarray(1 / np.hypot(np.cos(angle) / self.along_diameters, np.sin(angle) / self.across_diameters))
