"""Outdoor sound from a point source at each hub, ISO 9613-2:1996: downwind in every direction."""

import math
from typing import NamedTuple

import numpy as np

from cierzo.impact.sound_path import REGION_HEIGHTS, Landscape, Path, level_path, path_between
from cierzo.numeric import Array, Indices, inner_kernel, kernel, lean_kernel

BANDS = 8
_NEPERS_PER_DB = math.log(10) / 10
# Tables of intensity are indexed by the square root of distance, in steps of 0.1 √m.
TABLE_STEPS_PER_ROOT_M = 10.0


GENERAL, ALTERNATIVE, REFLECTING = range(3)
UNSCREENED, DIFFRACTION, TWO_DB = range(3)
TERMS = ("divergence", "air", "ground", "screening", "other")


class Propagation(NamedTuple):
    alpha_db_per_km: Array  # [band]
    ground_factor: float  # of level ground with no zones
    ground_method: int = GENERAL
    screening: int = DIFFRACTION
    c0_db: float = 0.0
    valley_db: float = 0.0  # added across a valley
    offset_db: float = 0.0  # added to every level


@inner_kernel
def _end_region_db(band: int, ground: float, height_m: float, flat_m: float) -> float:
    """As or Ar of the standard's table 3."""
    if band == 0:
        return -1.5
    if band >= 5:
        return -1.5 * (1 - ground)
    near, h2 = 1 - math.exp(-flat_m / 50), height_m**2
    if band == 1:
        far = 1 - math.exp(-2.8e-6 * flat_m**2)
        dip = 3 * math.exp(-0.12 * (height_m - 5) ** 2) * near + 5.7 * math.exp(-0.09 * h2) * far
    elif band == 2:
        dip = 8.6 * math.exp(-0.09 * h2) * near
    elif band == 3:
        dip = 14 * math.exp(-0.46 * h2) * near
    else:
        dip = 5 * math.exp(-0.9 * h2) * near
    return -1.5 + ground * (1.5 + dip)


@inner_kernel
def _ground_db(air: Propagation, band: int, path: Path) -> float:
    source_m, receiver_m, flat_m = path.source_m, path.receiver_m, path.flat_m
    if air.ground_method == REFLECTING:
        return -3.0
    if air.ground_method == ALTERNATIVE:
        return max(4.8 - 2 * max(path.mean_height_m, 0.0) / path.distance_m * (17 + 300 / path.distance_m), 0.0)
    middle_share = max(0.0, 1 - REGION_HEIGHTS * (source_m + receiver_m) / max(flat_m, 1e-9))
    ends_db = _end_region_db(band, path.source_ground, source_m, flat_m)
    ends_db += _end_region_db(band, path.receiver_ground, receiver_m, flat_m)
    return ends_db - 3 * middle_share * (1.0 if band == 0 else 1 - path.middle_ground)


@lean_kernel
def diffraction_db(band: int, to_m: float, over_m: float, from_m: float, distance_m: float) -> float:
    """Dz of the standard's equation 14, over one crest or, with a way `over_m` between them, over two."""
    detour_m, wavelength_m = (
        max(to_m + over_m + from_m - distance_m, 1e-12),
        340 / (63.0 if band == 0 else 62.5 * 2**band),
    )
    downwind = math.exp(-math.sqrt(to_m * from_m * distance_m / (2 * detour_m)) / 2000)
    double = (over_m**2 + (5 * wavelength_m) ** 2) / (over_m**2 / 3 + (5 * wavelength_m) ** 2)
    return min(10 * math.log10(3 + 20 / wavelength_m * double * detour_m * downwind), 25.0 if over_m > 0 else 20.0)


@inner_kernel
def _other_db(air: Propagation, path: Path) -> float:
    """Cmet, less what is added: the alternative method's reflection DΩ, the valley's correction and the offset."""
    heights_m, apart_m = path.source_m + path.receiver_m, abs(path.source_m - path.receiver_m)
    lost_db = air.c0_db * max(1 - 10 * heights_m / max(path.flat_m, 1e-9), 0.0) - air.offset_db
    if air.ground_method == ALTERNATIVE:
        lost_db -= 10 * math.log10(1 + (path.flat_m**2 + apart_m**2) / (path.flat_m**2 + heights_m**2))
    is_valley = path.mean_height_m >= max(1.5 * apart_m / 2, heights_m / 2 + 1)
    return lost_db - air.valley_db if is_valley else lost_db


@inner_kernel
def _terms_db(air: Propagation, band: int, path: Path) -> tuple[float, float, float, float]:
    """The first four of `TERMS`."""
    ground_db, screening_db = _ground_db(air, band, path), 2.0 if air.screening == TWO_DB and path.hides_tip else 0.0
    if air.screening == DIFFRACTION and path.to_crest_m > 0:
        over_db = diffraction_db(band, path.to_crest_m, path.over_crests_m, path.from_crest_m, path.distance_m)
        # As ISO/TR 17534-3 advises, a crest does not take away a gain from the ground.
        screening_db = max(over_db - max(ground_db, 0.0), 0.0)
    air_db = air.alpha_db_per_km[band] * path.distance_m / 1000
    return 20 * math.log10(path.distance_m) + 11, air_db, ground_db, screening_db


@inner_kernel
def _passed(air: Propagation, band: int, path: Path, other_db: float) -> float:
    """The share of a band's intensity that arrives."""
    divergence_db, air_db, ground_db, screening_db = _terms_db(air, band, path)
    return math.exp(-_NEPERS_PER_DB * (divergence_db + air_db + ground_db + screening_db + other_db))


@kernel
def attenuations_db(air: Propagation, land: Landscape, sources: Array, receiver: Array) -> Array:
    """[source, term, band]."""
    found = np.empty((len(sources), len(TERMS), BANDS))
    for source in range(len(sources)):
        path = path_between(land, sources[source], receiver)
        for band in range(BANDS):
            own = found[source, :, band]
            own[0], own[1], own[2], own[3] = _terms_db(air, band, path)
            own[4] = _other_db(air, path)
    return found


@kernel
def intensity_at(air: Propagation, land: Landscape, sources: Array, emitted: Array, receivers: Array) -> Array:
    """[receiver, case]: 10^(L/10) from all the sources, which emit 10^(Lw/10) as [source, band, case]."""
    total = np.zeros((len(receivers), emitted.shape[2]))
    for receiver in range(len(receivers)):
        for source in range(len(sources)):
            path = path_between(land, sources[source], receivers[receiver])
            other_db = _other_db(air, path)
            for band in range(BANDS):
                passed = _passed(air, band, path, other_db)
                for case in range(emitted.shape[2]):
                    total[receiver, case] += passed * emitted[source, band, case]
    return total


@kernel
def passed_table(air: Propagation, source_m: float, receiver_m: float, reach_m: float) -> Array:
    """[step, band], by distance over level ground, out to `reach_m`. Linear interpolation is good to 0.002 dB."""
    table = np.empty((int(math.sqrt(reach_m) * TABLE_STEPS_PER_ROOT_M) + 3, BANDS))
    for step in range(len(table)):
        path = level_path(source_m, receiver_m, (step / TABLE_STEPS_PER_ROOT_M) ** 2, air.ground_factor)
        for band in range(BANDS):
            table[step, band] = _passed(air, band, path, _other_db(air, path))
    return table


def level_dba(total_intensity: Array) -> Array:
    return 10 * np.log10(np.maximum(total_intensity, 1e-30))


@kernel
def intensity_map(tables: Array, table_of: Indices, points: Array, x: Array, y: Array) -> Array:
    """Total intensity on a grid [y, x], from sources at `points` that each have a row of `tables`."""
    total = np.zeros((len(y), len(x)))
    for source in range(len(points)):
        table = tables[table_of[source]]
        for row in range(len(y)):
            for column in range(len(x)):
                squared_m2 = (x[column] - points[source, 0]) ** 2 + (y[row] - points[source, 1]) ** 2
                place = min(math.sqrt(math.sqrt(squared_m2)) * TABLE_STEPS_PER_ROOT_M, len(table) - 2)
                step = int(place)
                total[row, column] += table[step] + (table[step + 1] - table[step]) * (place - step)
    return total
