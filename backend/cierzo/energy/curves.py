"""Power and thrust curves, packed for kernels."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from cierzo.energy.lanes import WIDTH, load, maximum, minimum, store
from cierzo.numeric import Array, Indices, template_kernel
from cierzo.turbines.curves import TurbineType

_SLOTS_PER_MS = 16.0


class Curves(NamedTuple):
    """The tables of all types, padded to one length. A row holds from its speed up to the next row's."""

    rows: Array  # [type, row, (next speed, power at 0, its slope, Ct at 0, its slope)]
    first_row: Indices  # [type, slot]: the row at the start of each 1/16 m/s, which saves a search


def pack_curves(types: Sequence[TurbineType]) -> Curves:
    slot_ms = np.arange(int(max(kind.speed_ms[-1] for kind in types) * _SLOTS_PER_MS) + 2) / _SLOTS_PER_MS
    rows = np.zeros((len(types), max(len(kind.speed_ms) for kind in types) + 1, 5))
    rows[:, :, 0] = np.inf
    for table, kind in zip(rows, types, strict=True):
        # Rows of zeros stand before the first speed and after the last, at both of which the turbine still runs.
        count = len(kind.speed_ms)
        table[:count, 0] = np.append(kind.speed_ms[:-1], np.nextafter(kind.speed_ms[-1], np.inf))
        for column, values in ((1, kind.power_kw), (3, kind.ct)):
            slope = np.diff(values) / np.diff(kind.speed_ms)
            table[1:count, column], table[1:count, column + 1] = values[:-1] - slope * kind.speed_ms[:-1], slope
    return Curves(rows, np.array([np.searchsorted(table[:, 0], slot_ms, side="right") for table in rows]))


@template_kernel
def row_at(rows: Array, first_row: Indices, speed_ms: float) -> np.uint64:
    """In the tables of one type. Unsigned indices spare numba's test for negative ones."""
    row = np.uint64(first_row[np.uint64(min(int(speed_ms * _SLOTS_PER_MS), len(first_row) - 1))])
    while rows[row, 0] <= speed_ms:
        row += np.uint64(1)
    return row


@template_kernel
def look_up(curves: Curves, kind: int, speed_ms: Array, probability: Array, ct: Array) -> float:
    """Fill `ct`, and return the probability-weighted power."""
    rows, first_row, power_kw = curves.rows[kind], curves.first_row[kind], 0.0
    for index in range(len(speed_ms)):
        speed = np.uint64(index)
        u = speed_ms[speed]
        row = row_at(rows, first_row, u)
        power_kw += probability[speed] * (rows[row, 1] + rows[row, 2] * u)
        ct[speed] = rows[row, 3] + rows[row, 4] * u
    for start in range(0, len(ct), WIDTH):
        # Ct above 1 occurs in real curves near cut-in, where momentum theory no longer holds.
        store(ct, start, minimum(maximum(load(ct, start), 0.0), 1.0))
    return power_kw
