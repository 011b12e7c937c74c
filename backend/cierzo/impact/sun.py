"""The sun's place in the sky, by the short series of Meeus's Astronomical Algorithms. Refraction is left out."""

import functools
from typing import NamedTuple

import numpy as np

from cierzo.numeric import Array, Indices

DAYS, MINUTES_PER_DAY = 365, 1440
# Any common year would do: from one to the next, the sun's path moves by under 0.3°.
YEAR, _DAYS_SINCE_J2000 = 2025, 9131.5
BINS = 360


def sun_position_deg(days_since_j2000: Array, latitude_deg: float, longitude_deg: float) -> tuple[Array, Array]:
    """Azimuth, clockwise from north, and elevation."""
    days, latitude = days_since_j2000, np.radians(latitude_deg)
    anomaly, obliquity = np.radians(357.529 + 0.98560028 * days), np.radians(23.439 - 3.6e-7 * days)
    ecliptic = np.radians(280.459 + 0.98564736 * days + 1.915 * np.sin(anomaly) + 0.020 * np.sin(2 * anomaly))
    ascension = np.arctan2(np.cos(obliquity) * np.sin(ecliptic), np.cos(ecliptic))
    declination = np.arcsin(np.sin(obliquity) * np.sin(ecliptic))
    hour = np.radians(280.46061837 + 360.98564736629 * days + longitude_deg) - ascension
    meridional, polar = np.cos(declination) * np.cos(hour), np.sin(declination)
    up = np.sin(latitude) * polar + np.cos(latitude) * meridional
    north, east = np.cos(latitude) * polar - np.sin(latitude) * meridional, -np.cos(declination) * np.sin(hour)
    return np.degrees(np.arctan2(east, north)) % 360, np.degrees(np.arcsin(np.clip(up, -1, 1)))


class Sky(NamedTuple):
    """A year's sunny minutes, sorted by whole degree of azimuth and then by elevation."""

    ends: Indices  # [degree + 1]
    east: Array  # [sample]: with `north`, a unit vector towards the sun
    north: Array
    rise: Array  # the tangent of its elevation
    minute: Indices  # of the year, on the local clock


@functools.lru_cache(maxsize=4)
def sky_of(latitude_deg: float, longitude_deg: float, utc_offset_hours: float, lowest_deg: float, every: int) -> Sky:
    """From the middle of one minute in `every`. A step that does not divide a day spreads the samples evenly."""
    minute = np.arange(0, DAYS * MINUTES_PER_DAY, every)
    days = _DAYS_SINCE_J2000 + (minute + 0.5) / MINUTES_PER_DAY - utc_offset_hours / 24
    azimuth_deg, elevation_deg = sun_position_deg(days, latitude_deg, longitude_deg)
    sunny = np.flatnonzero(elevation_deg > lowest_deg)
    degree = azimuth_deg.astype(np.int64) % BINS
    sunny = sunny[np.argsort(100 * degree[sunny] + elevation_deg[sunny])]
    azimuth, ends = np.radians(azimuth_deg[sunny]), np.searchsorted(degree[sunny], np.arange(BINS + 1))
    return Sky(ends, np.sin(azimuth), np.cos(azimuth), np.tan(np.radians(elevation_deg[sunny])), minute[sunny])
