"""WAsP observed wind climates (.tab).

Line 1 is a title. Line 2 has latitude, longitude and height. Line 3 has the number of sectors, a factor on the speeds
and an offset of the directions. Line 4 has each sector's frequency in percent. Every later line has the upper edge of a
speed bin, then that bin's share of each sector in per mille.
"""

from dataclasses import dataclass
from itertools import takewhile

import numpy as np

from cierzo.errors import InputError
from cierzo.formats.archive import unpacked
from cierzo.formats.text import decode, is_number, number_rows, numbers_on, one_line
from cierzo.numeric import Array
from cierzo.wind.climate import Fit, Histogram, Rose, measured_rose

Row = tuple[int, list[float]]


@dataclass(frozen=True)
class ObservedClimate:
    title: str
    height_m: float
    first_direction_deg: float
    frequency: Array  # [sector]
    histogram: Histogram

    def rose(self, fit: Fit = "energy") -> Rose:
        return measured_rose(self.first_direction_deg, self.frequency, self.histogram, fit)


def _rows(text: str) -> tuple[str, list[Row]]:
    """The title, and the numbers on each later line with that line's own number."""
    rows: list[Row] = []
    for line, words in number_rows(text):
        leading = list(takewhile(is_number, words))
        if not rows and (len(leading) < 3 or (line == 1 and leading != words)):
            continue
        if not words[0].startswith("#"):
            # A remark may follow the numbers of the two lines of settings.
            rows.append((line, numbers_on(line, leading if len(rows) < 2 and len(leading) >= 3 else words)))
    return one_line(" ".join(text.split("\n")[: rows[0][0] - 1 if rows else 0])), rows


def _table(rows: list[Row], columns: int, meaning: str) -> Array:
    for line_number, values in rows:
        if len(values) != columns:
            raise InputError(f"line {line_number} has {len(values)} numbers, and needs {columns}: {meaning}.")
        if min(values) < 0:
            raise InputError(f"line {line_number} has a negative number, {min(values):g}.")
    return np.array([values for _, values in rows])


def read_tab(content: bytes) -> ObservedClimate:
    title, rows = _rows(decode(unpacked(content)))
    if len(rows) < 4 or len(rows[1][1]) < 3:
        raise InputError(
            "this is not a WAsP .tab file, which has a title; latitude, longitude and height; sectors, speed factor "
            "and direction offset; the sector frequencies; and a line per speed bin."
        )
    height_m, (count, factor, offset_deg, *kind) = rows[0][1][2], rows[1][1]
    if not (count.is_integer() and 1 <= count <= 360 and factor > 0):
        raise InputError(f"line {rows[1][0]} must give the number of sectors (1 to 360) and a speed factor above 0.")
    if kind and kind[0] != 0:
        raise InputError(f"line {rows[1][0]} marks the file as type {kind[0]:g}. Only histograms (type 0) are read.")
    sectors = int(count)
    # Some programs write counts of samples and no line of frequencies; the first bin then follows at once.
    has_frequencies = len(rows[2][1]) != sectors + 1
    table = _table(rows[3:] if has_frequencies else rows[2:], sectors + 1, "a speed, then one for each sector")
    table = table[np.argsort(table[:, 0])]
    counts, totals = table[:, 1:], table[:, 1:].sum(axis=0)
    frequency = _table(rows[2:3], sectors, "a frequency for each sector")[0] if has_frequencies else totals
    if (np.diff(table[:, 0]) == 0).any():
        raise InputError(f"the speed {table[:-1, 0][np.diff(table[:, 0]) == 0][0]:g} has two lines.")
    if not frequency.any() or (totals[frequency > 0] == 0).any():
        raise InputError("a sector has a frequency but no speeds, or no sector has any wind.")
    in_use = totals[frequency > 0]
    if has_frequencies and counts.max() <= 1000 and 300 < in_use.min() < 970 and in_use.max() <= 1010:
        raise InputError(f"a sector's bins add up to {in_use.min():.0f} per mille, not 1000. Is the file cut short?")
    histogram = Histogram.of(np.append(0, table[:, 0]) * factor, counts.T)
    return ObservedClimate(title, height_m, offset_deg % 360, frequency, histogram)
