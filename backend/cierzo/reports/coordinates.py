"""Positions as a surveyor wants them: in metres on a named grid, and in degrees."""

from dataclasses import dataclass

import numpy as np
import numpy.typing as npt
import pyproj

from cierzo.study.frame import LONLAT, Frame, crs_name, is_geographic, transform, utm_crs


@dataclass(frozen=True)
class Survey:
    frame: Frame

    @property
    def grid_crs(self) -> str:
        """The study's own system or, if that is in degrees, the site's UTM zone."""
        if not is_geographic(self.frame.crs):
            return self.frame.crs
        return utm_crs(*self.frame.to_lonlat([0, 0])[0])

    @property
    def grid_name(self) -> str:
        return crs_name(self.grid_crs)

    @property
    def grid_unit(self) -> str:
        """Some grids of the United States are in feet."""
        unit = "metre" if self.frame.is_local else pyproj.CRS(self.grid_crs).axis_info[0].unit_name
        return "m" if unit == "metre" else "ft" if "foot" in unit else unit

    def on_grid(self, positions: npt.ArrayLike) -> list[list[float]]:
        return transform(positions, self.frame.crs, self.grid_crs).round(3).tolist()

    def in_degrees(self, positions: npt.ArrayLike) -> list[list[float | None]]:
        """Longitude and latitude, which local metres do not have."""
        degrees = transform(positions, self.frame.crs, LONLAT).round(8)
        return (np.full(degrees.shape, None) if self.frame.is_local else degrees).tolist()
