"""WAsP vector maps (.map): contours of elevation, and lines at which the roughness changes.

After a title, two lines tie two points of the drawing to metres, and one gives a factor and an offset for heights.
Each line of the map then has a record, followed by its points. The record is the elevation; or the roughness to the
left and right; or those two and the elevation. It ends with the number of points.
"""

from dataclasses import dataclass

import numpy as np
import shapely

from cierzo.errors import InputError
from cierzo.formats.archive import unpacked
from cierzo.formats.text import decode, is_number, number_rows, numbers_on
from cierzo.numeric import Array
from cierzo.study.raster import mesh
from cierzo.wind.shear import CLASS_ROUGHNESS_M

MAX_POINTS = 5_000_000
_FETCH_M, _SECTORS = 3000.0, 12


@dataclass(frozen=True)
class MapLine:
    points: Array
    elevation_m: float | None
    roughness_m: tuple[float, float] | None  # left and right


def read_map(content: bytes) -> list[MapLine]:
    rows = number_rows(decode(unpacked(content)))
    first = next((n for n, (_, words) in enumerate(rows[:10]) if len(words) == 4 and all(map(is_number, words))), None)
    if first is None or [len(words) for _, words in rows[first : first + 3]] != [4, 4, 2]:
        raise InputError("this is not a WAsP .map file, which has a title, two fixed points and a height scale.")
    one, other, (factor, offset_m) = (np.array(numbers_on(*row)) for row in rows[first : first + 3])
    scale = np.hypot(*(other - one)[2:]) / (np.hypot(*(other - one)[:2]) or np.nan)
    if not scale > 0 or sum(len(words) for _, words in rows) > 2 * MAX_POINTS:
        raise InputError(f"its two fixed points are the same, or it has over {MAX_POINTS:,} points.")
    lines, remaining = [], iter(rows[first + 3 :])
    for line, words in remaining:
        *attributes, count = numbers_on(line, words)
        if not (1 <= len(attributes) <= 3 and count.is_integer() and count >= 0):
            raise InputError(f"line {line} should give an elevation or two roughnesses, and a number of points.")
        values: list[float] = []
        while len(values) < 2 * count and (row := next(remaining, None)):
            values += numbers_on(*row)
        if len(values) != 2 * count:
            raise InputError(f"the record on line {line} promises {count:.0f} points. Is the file cut short?")
        points = (np.reshape(values, (-1, 2)) - one[:2]) * scale + one[2:]
        elevation_m = factor * (attributes[-1] + offset_m) if len(attributes) != 2 else None
        lines.append(MapLine(points, elevation_m, (attributes[0], attributes[1]) if len(attributes) > 1 else None))
    if not any(len(line.points) for line in lines):
        raise InputError("it holds no lines.")
    return [line for line in lines if len(line.points)]


def upwind_roughness_m(lines: list[MapLine], site: Array) -> list[float]:
    """For each of 12 sectors, the logarithmic mean of the roughness over 3 km upwind of a point."""
    changes = [line for line in lines if line.roughness_m is not None and len(line.points) > 1]
    if not changes:
        raise InputError("it holds no lines of roughness.")
    ends = np.vstack([np.stack([line.points[:-1], line.points[1:]], axis=1) for line in changes])
    sides_m = np.vstack([np.tile(np.array(line.roughness_m), (len(line.points) - 1, 1)) for line in changes])
    # Cut back at both ends, so that the nearer of two segments at a corner is the one that faces a point.
    real = (ends[:, 0] != ends[:, 1]).any(axis=1)
    ends, sides_m = 0.999 * ends[real] + 0.001 * ends[real, ::-1], sides_m[real]
    distance_m, angle = mesh(np.linspace(100, _FETCH_M, 30), np.radians(np.arange(0, 360, 10) - 10.0)).T
    points = site + distance_m[:, None] * np.column_stack([np.sin(angle), np.cos(angle)])
    nearest = shapely.STRtree(shapely.linestrings(ends)).nearest(shapely.points(points))
    along, to_point = ends[nearest, 1] - ends[nearest, 0], points - ends[nearest, 0]
    is_right = along[:, 0] * to_point[:, 1] < along[:, 1] * to_point[:, 0]
    roughness_m = np.clip(sides_m[nearest, is_right.astype(int)], CLASS_ROUGHNESS_M[0], 4)
    return np.exp(np.log(roughness_m).reshape(_SECTORS, -1).mean(axis=1)).round(5).tolist()
