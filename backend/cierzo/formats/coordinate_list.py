"""Positions in a table, in metres, decimal degrees, or degrees, minutes and seconds."""

import re
from typing import Any

import numpy as np
import shapely

from cierzo.errors import InputError, QuestionError
from cierzo.formats.table import Table, words_of
from cierzo.formats.text import LONGEST_VALUE
from cierzo.numeric import Array

_X_WORDS = re.compile(r"x|lon|long|lng|longitud\w*|east|easting|este|utmx|xutm|coordx|xcoord|rechtswert")
_Y_WORDS = re.compile(r"y|lat|latitud\w*|north|northing|norte|utmy|yutm|coordy|ycoord|hochwert")
_PART = r"(\d+(?:[.,]\d+)?)"
_MINUTES = rf"""{_PART}\s*['′’m ]?\s*(?:{_PART}\s*(?:["″”]|'')?)?"""
_ANGLE = re.compile(rf"(?i)([NSEWO])?\s*([-−])?{_PART}\s*[°ºd ]?\s*(?:{_MINUTES})?\s*([NSEWO])?")


def _angle(text: str) -> tuple[float, str]:
    """Degrees, and the letter of the hemisphere if there is one."""
    could_be = len(text) <= LONGEST_VALUE and re.search(r"(?i)[°º'NSEWO]", text)
    if not (found := could_be and _ANGLE.fullmatch(" ".join(text.split()))):
        return np.nan, ""
    before, minus, *parts, after = found.groups()
    degrees = sum(float(part.replace(",", ".")) / 60**place for place, part in enumerate(parts) if part)
    side = (before or after or "").upper()
    return -degrees if minus or side in ("S", "W", "O") else degrees, side


def _column(table: Table, column: int) -> tuple[Array, str]:
    texts = table.texts(column)
    if sum(not np.isnan(_angle(text)[0]) for text in texts[:9]) > len(texts[:9]) / 2:
        angles = [_angle(text) for text in texts]
        return np.array([degrees for degrees, _ in angles]), max(side for _, side in angles) or "°"
    return table.numbers(column), ""


def named_axes(table: Table) -> tuple[int, int] | None:
    """Of a table with both metres and degrees, the degrees, which need no coordinate system."""

    def find(pattern: re.Pattern[str], letter: str) -> list[int]:
        headings = enumerate(words_of(name) for name in table.names)
        found = [n for n, words in headings if any(map(pattern.fullmatch, words)) or letter in words[:2]]
        return sorted(found, key=lambda n: not re.search(r"(?i)l[oa]n|lat|lng", table.names[n]))

    x, y = find(_X_WORDS, "e"), find(_Y_WORDS, "n")
    return (x[0], y[0]) if table.has_headings and x and y and x[0] != y[0] else None


def _guessed_axes(table: Table) -> tuple[int, int]:
    """The first two columns side by side that could be coordinates."""

    def could_be(column: int) -> bool:
        values, _ = _column(table, column)
        known = values[~np.isnan(values)]
        return len(known) > len(values) / 2 and bool(
            (known % 1 != 0).any() or np.abs(known).max() > max(len(known), 200)
        )

    # Headings that say something else are not overruled.
    columns = range(0 if table.has_headings else len(table.names))
    first = 0 if len(columns) == 2 else next((n for n in columns[:-1] if could_be(n) and could_be(n + 1)), None)
    if first is None:
        raise QuestionError(
            f"no two columns look like coordinates. Name them in columns: {', '.join(table.names[:12])}.", "columns"
        )
    (one, side), (other, _) = _column(table, first), _column(table, first + 1)
    is_latitude_first = side in ("N", "S") or (np.nanmax(np.abs(one)) <= 90 < np.nanmax(np.abs(other)) <= 180)
    return (first + 1, first) if is_latitude_first else (first, first + 1)


def read_points(
    table: Table, columns: tuple[str, ...] | None
) -> tuple[list[tuple[Any, dict[str, Any]]], bool, list[str]]:
    """Each row's point and other cells; whether the table says that it is in degrees; and the columns used."""
    axes = tuple(map(table.find, columns)) if columns else named_axes(table) or _guessed_axes(table)
    (x, side), (y, _) = (_column(table, axis) for axis in axes)
    if (half := np.isnan(x) != np.isnan(y)).any():
        pair = " and ".join(f'"{table.texts(axis)[int(half.argmax())]}"' for axis in axes)
        raise InputError(f"row {half.argmax() + 1} of the table has {pair}, which is not a position.")
    others = [n for n in range(len(table.names)) if n not in axes]
    cells = {table.names[n]: table.numbers(n).tolist() if table.is_numeric(n) else table.texts(n) for n in others}
    if label := next(
        (table.texts(n) for n in others if len(set(table.texts(n))) == len(table) and n < min(axes)), None
    ):
        cells.setdefault("label", label)
    points = [
        (shapely.Point(x[row], y[row]), {k: v[row] for k, v in cells.items()}) for row in np.flatnonzero(~np.isnan(x))
    ]
    is_degrees = bool(side or re.search(r"(?i)lon|lng", table.heading(axes[0])))
    return points, is_degrees, [table.names[axis] for axis in axes]
