"""WAsP resource files: .wrg and .rsf, and archives of Surfer grids.

A line of a .rsf has a name, x, y, elevation, height, overall A and k, power density and the number of sectors. Then,
for each sector: frequency in tenths of a percent, A × 10 and k × 100. A .wrg is the same after a line with the size of
its grid. WAsP writes fixed columns, which may touch; other programs only put spaces between.
"""

import re
from collections import defaultdict
from itertools import pairwise

import numpy as np

from cierzo.errors import InputError, concerning
from cierzo.formats.archive import check_not_packed, unpacked, unzip
from cierzo.formats.dem import ElevationGrid, read_grid
from cierzo.formats.files import base_name, suffix_of
from cierzo.formats.text import decode, is_number
from cierzo.numeric import Array
from cierzo.study.raster import mesh
from cierzo.wind.field import WindField

MAX_NODE_SECTORS = 30_000_000
_HEAD_EDGES = (10, 20, 30, 38, 43, 48, 54, 69, 72)
_HEAD_FIELDS = len(_HEAD_EDGES) - 1
_SECTOR_WIDTH = 13
_LINES_AT_A_TIME = 20_000


def _loose(line: str, sectors: int) -> list[str] | None:
    words = line.split()[-3 * sectors - _HEAD_FIELDS :]
    is_whole = len(words) == 3 * sectors + _HEAD_FIELDS and words[_HEAD_FIELDS - 1] == str(sectors)
    # Where two fields touch, the name slips into the place of x.
    return words if is_whole and is_number(words[0]) and is_number(words[1]) else None


def _fixed(line: str, sectors: int) -> list[str] | None:
    # A field that is too wide shifts what follows it, so the sectors are cut from the right.
    line, tail = line.rstrip(), _SECTOR_WIDTH * sectors
    head, rest = line[:-tail], line[-tail:]
    if len(head) < _HEAD_EDGES[-2] or head[-3:].strip() != str(sectors):
        return None
    cuts = pairwise(_HEAD_EDGES)
    words = [head[a:b] for a, b in cuts] if len(head) == _HEAD_EDGES[-1] else head.split()[-_HEAD_FIELDS:]
    for start in range(0, tail, _SECTOR_WIDTH):
        words += (rest[start : start + 4], rest[start + 4 : start + 8], rest[start + 8 : start + _SECTOR_WIDTH])
    return words


def _fields(line: str, sectors: int) -> list[str] | None:
    is_standard = len(line.rstrip()) == _HEAD_EDGES[-1] + _SECTOR_WIDTH * sectors and line[69:72].strip() == str(
        sectors
    )
    return (is_standard and _fixed(line, sectors)) or _loose(line, sectors) or _fixed(line, sectors)


def _numbers(lines: list[tuple[int, str]], sectors: int) -> Array:
    rows = [_fields(line, sectors) or [] for _, line in lines]
    try:
        return np.array(rows, dtype=float).reshape(len(lines), _HEAD_FIELDS + 3 * sectors)
    except ValueError:
        if len(lines) == 1:
            raise InputError(f"line {lines[0][0]} is not a point with {sectors} sectors. Is it cut short?") from None
        return np.vstack([_numbers(half, sectors) for half in (lines[: len(lines) // 2], lines[len(lines) // 2 :])])


def _check_size(points: int, sectors: int) -> None:
    if points * sectors > MAX_NODE_SECTORS:
        raise InputError(f"{points:,} points of {sectors} sectors are over the limit of {MAX_NODE_SECTORS:,} in all.")


def read_resource(content: bytes) -> WindField:
    text = decode(unpacked(content)).replace("\xa0", " ")
    text = text.replace(",", " " if "." in text else ".").replace(";", " ").replace('"', " ")
    lines = [(n, line) for n, line in enumerate(text.split("\n"), 1) if line.strip() and line[0] != "#"]
    del text
    for first, (_, line) in enumerate(lines[:10]):  # noqa: B007 - `first` is used below
        if sectors := next((count for count in range(360, 0, -1) if _fields(line, count)), 0):
            break
    else:
        raise InputError("this is not a WAsP .wrg or .rsf file: it has no line of a point with its sectors.")
    size = lines[first - 1][1].split() if first else []
    lines = lines[first:]
    _check_size(len(lines), sectors)
    table = np.vstack(
        [_numbers(lines[n : n + _LINES_AT_A_TIME], sectors) for n in range(0, len(lines), _LINES_AT_A_TIME)]
    )
    # Some programs leave out the nodes of a masked grid, so only an unfinished last row shows a cut.
    if len(size) == 5 and size[0].isdecimal() and size[1].isdecimal() and len(table) < int(size[0]) * int(size[1]):
        columns, rows = (len(np.unique(table[:, axis])) for axis in (0, 1))
        if (columns == int(size[0]) or rows == int(size[1])) and columns * rows - len(table) < max(columns, rows):
            raise InputError(f"its first line promises {size[0]} × {size[1]} points, but it has {len(table):,}.")
    if not 0 < table[:, 3].min() <= table[:, 3].max() <= 1000:
        raise InputError(f"it gives a height above the ground of {table[:, 3].min():g} m.")
    values = table[:, _HEAD_FIELDS:].reshape(-1, sectors, 3).transpose(0, 2, 1) / [[1000], [10], [100]]
    return WindField.of(table[:, :2], table[:, 3], values)


_QUANTITIES = (r"freq", r"weibull\W*a\b", r"weibull\W*k\b")


def surfer_members(content: bytes) -> dict[str, bytes]:
    members = unzip(content, wanted=lambda name: suffix_of(name) in (".grd", ".asc"))
    check_not_packed(members.values())
    return {base_name(name): each for name, each in members.items()}


def _nodes(grid: ElevationGrid) -> Array:
    rows, columns = grid.values.shape
    return grid.map_points(mesh(np.arange(0.5, columns), np.arange(0.5, rows)))


def read_surfer_resource(content: bytes) -> WindField:
    """From grids that WAsP names like `Area Sector 3 Height 80m Weibull-A.grd`."""
    grids: dict[float, dict[tuple[int, int], ElevationGrid]] = defaultdict(dict)
    for name, member in surfer_members(content).items():
        plain = name.lower().replace("_", " ")
        sector, height = re.search(r"sector\s*(\d+)", plain), re.search(r"(\d+(?:[.,]\d+)?)\s*m\b", plain)
        quantity = next((index for index, pattern in enumerate(_QUANTITIES) if re.search(pattern, plain)), None)
        if sector and height and quantity is not None:
            with concerning(name):
                grids[float(height[1].replace(",", "."))][quantity, int(sector[1])] = read_grid({".grd": member})
            sizes = [grid.values.size for found in grids.values() for grid in found.values()]
            _check_size(sum(sizes) // len(sizes), -(-len(sizes) // len(_QUANTITIES)))
    if not grids:
        raise InputError('it holds no grids named like "Sector 1 Height 80m Weibull-A.grd".')
    fields = []
    for height_m, found in grids.items():
        sectors, first = max(sector for _, sector in found), next(iter(found.values()))
        for quantity, label in enumerate(("Sector frequency", "Weibull-A", "Weibull-k")):
            for number in range(1, sectors + 1):
                grid = found.get((quantity, number))
                if grid is None or grid.values.shape != first.values.shape:
                    raise InputError(
                        f"at {height_m:g} m, the {label} of sector {number} is missing or of another size."
                    )
        values = np.array([[found[q, s].values.ravel() for s in range(1, sectors + 1)] for q in range(3)], dtype=float)
        fields.append(WindField.of(_nodes(first), np.full(first.values.size, height_m), values.transpose(2, 0, 1)))
    return WindField.joined(fields)
