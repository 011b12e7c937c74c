"""Turbulence inside a farm: Frandsen's effective value of IEC 61400-1, and the Danish estimate."""

import numpy as np
import numpy.typing as npt
from scipy.spatial import KDTree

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
def _strongest(edges_deg: Array, bearing_deg: Array, waked: Array, ambient: Array) -> Array:
    """[arc, speed]: the largest of `waked` [neighbour, speed] among those seen between two successive edges."""
    strongest = np.empty((len(edges_deg) - 1, len(ambient)))
    for arc in range(len(strongest)):
        strongest[arc], middle_deg = ambient, (edges_deg[arc] + edges_deg[arc + 1]) / 2
        for neighbour in range(len(bearing_deg)):
            if abs((middle_deg - bearing_deg[neighbour] + 180) % 360 - 180) < VIEW_DEG / 2:
                for speed in range(len(ambient)):
                    strongest[arc, speed] = max(strongest[arc, speed], waked[neighbour, speed])
    return strongest


def effective_sigma_ms(
    points: Array, diameter_m: Array, ct: Array, speed_ms: Array, ambient: float, share_by_degree: Array
) -> Array:
    """[turbine, speed], for the first `len(share_by_degree)` of the points.

    `ct` is [turbine, speed], and `share_by_degree` each turbine's rose. A neighbour within ten of its diameters fills
    21.6° of the view. Where several do, the strongest counts.
    """
    ambient_ms = normal_sigma_ms(ambient, speed_ms)
    sigma_ms = np.tile(ambient_ms, (len(share_by_degree), 1))
    nearby = KDTree(points).query_ball_point(points[: len(share_by_degree)], REACH_DIAMETERS * diameter_m.max())
    for turbine, (share, near) in enumerate(zip(share_by_degree, map(np.array, nearby), strict=True)):
        east_m, north_m = (points[near] - points[turbine]).T
        apart = np.hypot(east_m, north_m) / diameter_m[near]
        seen = (near != turbine) & (apart <= REACH_DIAMETERS)
        if not seen.any():
            continue
        bearing_deg = np.degrees(np.arctan2(east_m[seen], north_m[seen]))
        # Between two successive edges of views, the same neighbours are seen.
        edges_deg = np.unique(
            np.concatenate([[0, 360], np.add.outer(bearing_deg, [-VIEW_DEG / 2, VIEW_DEG / 2]).ravel() % 360])
        )
        waked = wake_sigma_ms(speed_ms, ct[near[seen]], apart[seen, None], ambient_ms) ** WOEHLER_EXPONENT
        strongest = _strongest(edges_deg, bearing_deg, waked, ambient_ms**WOEHLER_EXPONENT)
        sigma_ms[turbine] = (np.diff(share_up_to(share, edges_deg)) @ strongest) ** (1 / WOEHLER_EXPONENT)
    return sigma_ms


def share_up_to(share_by_degree: Array, direction_deg: Array) -> Array:
    """The share of the time, summed clockwise from −0.5°, at directions from −360° to 720°."""
    return np.interp(direction_deg, np.arange(-360.5, 720), np.append(0, np.cumsum(np.tile(share_by_degree, 3)))) - 1


def danish_intensity(ambient: float, speed_factor: float, spacing_factor: Array) -> Array:
    """I = √(I₀² + (0.15·βv·βl)²)."""
    return np.hypot(ambient, 0.15 * speed_factor * spacing_factor)
