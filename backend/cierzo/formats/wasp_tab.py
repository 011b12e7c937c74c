"""WAsP observed wind climates (.tab).

Line 1 is a title. Line 2 has latitude, longitude and height. Line 3 has the number of sectors, a factor on the speeds
and an offset of the directions. Line 4 has each sector's frequency in percent. Every later line has the upper edge of a
speed bin, then that bin's share of each sector in per mille.
"""

import re
from dataclasses import dataclass

import numpy as np

from cierzo.errors import InputError
from cierzo.formats.text import decode, number, one_line
from cierzo.numeric import Array
from cierzo.wind.weibull import fit_energy_preserving

Row = tuple[int, list[float]]


@dataclass(frozen=True)
class ObservedClimate:
    title: str
    height_m: float
    direction_deg: Array  # [sector]
    frequency: Array  # [sector], adding up to 1
    edges_ms: Array  # [bin + 1]
    histogram: Array  # [bin, sector], each sector with wind adding up to 1

    @property
    def mean_speed_ms(self) -> float:
        return float((self.edges_ms[:-1] + self.edges_ms[1:]) / 2 @ self.histogram @ self.frequency)

    def sectors(self) -> dict[str, list[float]]:
        """The keys of a study's `wind.sectors`, from a Weibull fit to each sector."""
        fits = [fit_energy_preserving(self.edges_ms, h) if h.any() else (0.0, 0.0) for h in self.histogram.T]
        return {
            "frequency": self.frequency.tolist(),
            "weibull_a_ms": [a for a, _ in fits],
            "weibull_k": [k for _, k in fits],
            "direction_deg": self.direction_deg.tolist(),
        }


def _words(line: str, commas_separate: bool) -> list[str]:
    return re.findall(r'[^\s;",]+' if commas_separate else r'[^\s;"]+', line)


def _rows(text: str) -> tuple[str, list[Row]]:
    """The title, and the numbers on each later line with that line's own number."""
    lines = [(n, line) for n, line in enumerate(text.split("\n"), 1) if line.strip(' \t;,"\xa0')]
    # A comma is a decimal mark only in a file that has no points and something else between its numbers.
    body = "\n".join(line for _, line in lines[3:])
    commas_separate = "." in body or bool(re.search(r",[\s,]|,\d+,", body))
    title: list[str] = []
    rows: list[Row] = []
    for line_number, line in lines:
        values = []
        for word in (words := _words(line, commas_separate)):
            try:
                values.append(number(word))
            except ValueError:
                break
        if not rows and (len(values) < 3 or (line_number == 1 and len(values) < len(words))):
            title.append(line)
        elif len(values) < len(words) and (len(rows) >= 2 or len(values) < 3):
            if not line.lstrip().startswith("#"):
                raise InputError(f'line {line_number}: "{words[len(values)][:30]}" is not a number.')
        else:
            rows.append((line_number, values))
    return one_line(" ".join(title)), rows


def _table(rows: list[Row], columns: int, meaning: str) -> Array:
    for line_number, values in rows:
        if len(values) != columns:
            raise InputError(f"line {line_number} has {len(values)} numbers, and needs {columns}: {meaning}.")
        if min(values) < 0:
            raise InputError(f"line {line_number} has a negative number, {min(values):g}.")
    return np.array([values for _, values in rows])


def read_tab(content: bytes) -> ObservedClimate:
    title, rows = _rows(decode(content))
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
    return ObservedClimate(
        title,
        height_m,
        direction_deg=(offset_deg + np.arange(sectors) * 360 / sectors) % 360,
        frequency=frequency / frequency.sum(),
        edges_ms=np.append(0, table[:, 0]) * factor,
        histogram=np.divide(counts, totals, out=np.zeros_like(counts), where=totals > 0),
    )
