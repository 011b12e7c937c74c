"""Turbulence inside a farm: Frandsen's effective value of IEC 61400-1, and the Danish estimate."""

import numpy as np
import numpy.typing as npt
from scipy.spatial.distance import cdist

from cierzo.numeric import Array, kernel
from cierzo.turbines.curves import TurbineType, TurbulenceClass

REFERENCE_INTENSITY: dict[TurbulenceClass, float] = {"A+": 0.18, "A": 0.16, "B": 0.14, "C": 0.12}
WOEHLER_EXPONENT = 10
REACH_DIAMETERS = 10.0
VIEW_DEG = 21.6
QUOTED_MS = 15.0
CHECKED_MS = np.arange(1.0, 36.0)


def normal_sigma_ms(intensity: float, speed_ms: Array) -> Array:
    """The normal turbulence model: the 90 % quantile of σ, from the mean intensity at 15 m/s."""
    return intensity * (0.75 * speed_ms + 5.6)


def wake_sigma_ms(speed_ms: Array, ct: Array, apart_diameters: Array, ambient_ms: Array) -> Array:
    added_ms = speed_ms / (1.5 + 0.8 * apart_diameters / np.sqrt(np.clip(ct, 1e-12, 1)))
    return np.sqrt(added_ms**2 + ambient_ms**2)


def is_checked(kind: TurbineType) -> npt.NDArray[np.bool_]:
    """Which of `CHECKED_MS` lie from 0.6 of the rated speed to cut-out."""
    rated_ms = kind.speed_ms[np.argmax(kind.power_kw >= 0.99 * kind.rated_kw)]
    cut_out_ms = kind.speed_ms[kind.power_kw > 0][-1]
    return (np.ceil(0.6 * rated_ms) <= CHECKED_MS) & (np.ceil(cut_out_ms) >= CHECKED_MS)


@kernel
def _mean_strongest(bearing_deg: Array, waked: Array, ambient: Array, up_to: Array) -> Array:
    """[speed]: the mean over a rose of the largest of `waked` [neighbour, speed] that is in view.

    `up_to` [362] is the rose summed clockwise from −0.5°, at each half degree.
    """
    # Between two successive edges of views, the same neighbours are seen.
    sides_deg = np.concatenate((bearing_deg - VIEW_DEG / 2, bearing_deg + VIEW_DEG / 2)) % 360
    edges_deg, mean, strongest = np.sort(np.append(sides_deg, 360.0)), np.zeros(len(ambient)), ambient.copy()
    first_deg, before = 0.0, (up_to[0] + up_to[1]) / 2
    for last_deg in edges_deg:
        for speed in range(len(ambient)):
            strongest[speed] = ambient[speed]
        for neighbour in range(len(bearing_deg)):
            off_deg = abs((first_deg + last_deg) / 2 - bearing_deg[neighbour])
            if min(off_deg, 360 - off_deg) < VIEW_DEG / 2:
                for speed in range(len(ambient)):
                    strongest[speed] = max(strongest[speed], waked[neighbour, speed])
        degree = int(last_deg + 0.5)
        reached = up_to[degree] + (last_deg + 0.5 - degree) * (up_to[degree + 1] - up_to[degree])
        for speed in range(len(ambient)):
            mean[speed] += (reached - before) * strongest[speed]
        first_deg, before = last_deg, reached
    return mean


def effective_sigma_ms(
    points: Array, diameter_m: Array, ct: Array, speed_ms: Array, ambient: float, share_by_degree: Array
) -> Array:
    """[turbine, speed], for the first `len(share_by_degree)` of the points.

    `ct` is [turbine, speed], and `share_by_degree` each turbine's rose. A neighbour within ten of its diameters fills
    21.6° of the view. Where several do, the strongest counts.
    """
    count, ambient_ms = len(share_by_degree), normal_sigma_ms(ambient, speed_ms)
    apart = cdist(points[:count], points) / diameter_m
    np.fill_diagonal(apart, np.inf)
    turbine, neighbour = np.nonzero(apart <= REACH_DIAMETERS)
    bearing_deg = np.degrees(np.arctan2(*(points[neighbour] - points[turbine]).T)) % 360
    up_to = np.cumsum(np.column_stack([np.zeros(count), share_by_degree, share_by_degree[:, 0]]), axis=1)
    ends, sigma_ms = np.searchsorted(turbine, np.arange(count + 1)), np.tile(ambient_ms, (count, 1))
    for index in np.unique(turbine):
        own = slice(ends[index], ends[index + 1])
        waked_ms = wake_sigma_ms(speed_ms, ct[neighbour[own]], apart[index, neighbour[own], None], ambient_ms)
        mean = _mean_strongest(bearing_deg[own], waked_ms**WOEHLER_EXPONENT, ambient_ms**WOEHLER_EXPONENT, up_to[index])
        sigma_ms[index] = mean ** (1 / WOEHLER_EXPONENT)
    return sigma_ms


def share_up_to(share_by_degree: Array, direction_deg: Array) -> Array:
    """The share of the time, summed clockwise from −0.5°, at directions from −360° to 720°."""
    return np.interp(direction_deg, np.arange(-360.5, 720), np.append(0, np.cumsum(np.tile(share_by_degree, 3)))) - 1


def danish_intensity(ambient: float, speed_factor: float, spacing_factor: Array) -> Array:
    """I = √(I₀² + (0.15·βv·βl)²)."""
    return np.hypot(ambient, 0.15 * speed_factor * spacing_factor)
