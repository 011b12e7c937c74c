"""The terrain, as the kernels of sound and sight read it."""

from typing import NamedTuple

from cierzo.numeric import Array, lean_kernel


class Relief(NamedTuple):
    west: float  # of the first cell's centre, as is the next
    south: float
    cell_m: float
    elevation_m: Array  # [row, column], with no gaps. Beyond it, its edge holds.


@lean_kernel
def ground_m(relief: Relief, x: float, y: float) -> float:
    values = relief.elevation_m
    across = min(max((x - relief.west) / relief.cell_m, 0.0), values.shape[1] - 1.000001)
    up = min(max((y - relief.south) / relief.cell_m, 0.0), values.shape[0] - 1.000001)
    column, row = int(across), int(up)
    low = values[row, column] + (values[row, column + 1] - values[row, column]) * (across - column)
    high = values[row + 1, column] + (values[row + 1, column + 1] - values[row + 1, column]) * (across - column)
    return float(low + (high - low) * (up - row))
