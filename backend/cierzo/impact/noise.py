"""Outdoor sound from a point source at each hub, ISO 9613-2:1996: downwind in every direction, over flat ground."""

import math
from typing import NamedTuple

import numpy as np

from cierzo.numeric import Array, Indices, inner_kernel, kernel, lean_kernel

BANDS = 8
_NEPERS_PER_DB = math.log(10) / 10
# Tables of intensity are indexed by the square root of distance, in steps of 0.1 √m.
TABLE_STEPS_PER_ROOT_M = 10.0


class Propagation(NamedTuple):
    alpha_db_per_km: Array  # [band]
    ground_factor: float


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


@lean_kernel
def attenuation_db(air: Propagation, band: int, source_m: float, receiver_m: float, flat_m: float) -> float:
    """Adiv + Aatm + Agr, for the heights of source and receiver and the horizontal distance between them."""
    distance_m = max(math.hypot(flat_m, source_m - receiver_m), 1.0)
    ground = air.ground_factor
    middle_share = max(0.0, 1 - 30 * (source_m + receiver_m) / max(flat_m, 1e-9))
    middle_db = -3 * middle_share * (1.0 if band == 0 else 1 - ground)
    ground_db = _end_region_db(band, ground, source_m, flat_m) + _end_region_db(band, ground, receiver_m, flat_m)
    return 20 * math.log10(distance_m) + 11 + air.alpha_db_per_km[band] * distance_m / 1000 + ground_db + middle_db


@kernel
def intensity(air: Propagation, sound_power_dba: Array, source_m: float, receiver_m: Array, flat_m: Array) -> Array:
    """10^(L/10) from one source at each receiver. Intensities add."""
    total = np.zeros(len(flat_m))
    for point in range(len(flat_m)):
        for band in range(BANDS):
            lost_db = attenuation_db(air, band, source_m, receiver_m[point], flat_m[point])
            total[point] += math.exp(_NEPERS_PER_DB * (sound_power_dba[band] - lost_db))
    return total


def level_dba(total_intensity: Array) -> Array:
    return 10 * np.log10(np.maximum(total_intensity, 1e-30))


def intensity_table(
    air: Propagation, sound_power_dba: Array, source_m: float, receiver_m: float, reach_m: float
) -> Array:
    """Intensity by horizontal distance, out to `reach_m`. Linear interpolation in it is good to 0.002 dB."""
    flat_m = (np.arange(int(math.sqrt(reach_m) * TABLE_STEPS_PER_ROOT_M) + 3) / TABLE_STEPS_PER_ROOT_M) ** 2
    return intensity(air, sound_power_dba, source_m, np.full(len(flat_m), receiver_m), flat_m)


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
