"""Finding the table in a text: its separator, its headings and its first row of data."""

import csv
import re
from collections import Counter
from dataclasses import dataclass

from cierzo.errors import InputError
from cierzo.formats.text import LONGEST_VALUE

_HEAD_LINES, _TAIL_CHARACTERS = 3000, 60_000
_NUMBER = re.compile(r"[-+−]?(\d[\d.,' \xa0\u202f]*|[.,]\d+)([eE][-+]?\d+)?\s*[%°º]?")
_DECIMAL_COMMA = re.compile(r"[-+−]?(\d*|\d{1,3}(\.\d{3})+),\d+([eE][-+]?\d+)?[%°º]?")
_STAMP = re.compile(
    r"(?i).{0,11}\d{1,4}([-/. ]+\w{1,10}[-/.]|[-/ ]\d\d?, |:)\d{1,4}.{0,26}"
    r"|\d+\s*[°º].*|\d\d? [a-z]{3,10}\.? \d{4}.{0,20}"
)
_BLANK = re.compile(r"(?i)|nan|n/?[ad]|null|none|-+|#.*|inf|s/?d")
_COMMENT = re.compile(r"#(?!N/A|[¡¿]?[A-Z/0]+[!?])")
_UNIT = re.compile(
    r"(?i)[\[(]?(|-|%|[°º].?|m|m/s|m/seg|ms-1|km/h|kn|kts?|knots|mph|met\w+/sec\w*|deg\w*|grados|rad|c|k|cel\w+|hpa|kpa|pa"
    r"|mb|mbar|millibars?|[km]?wh?|mm|volts?|v|ts|rn|smp|avg|std|max|min|tot|wvc|utc|[dmyh/: -]{5,})[\])]?"
)


@dataclass(frozen=True)
class TableLayout:
    separator: str | None  # None for runs of spaces
    width: int
    first_line: int  # of the data, from 0
    names: list[str] | None
    remarks: list[list[str]]  # rows of units and the like under the names
    sample: list[list[str]]


def _split(line: str, separator: str | None) -> list[str]:
    line = line[:100_000] if separator else " ".join(line[:100_000].split())
    return [cell.strip() for cell in next(csv.reader([line], delimiter=separator or " ", skipinitialspace=True), [])]


def _is_value(cell: str) -> bool:
    return len(cell) <= LONGEST_VALUE and bool(_NUMBER.fullmatch(cell) or _STAMP.fullmatch(cell))


def _words(cells: list[str]) -> int:
    return sum(not _is_value(cell) and not _BLANK.fullmatch(cell) for cell in cells)


def _usual(counts: list[int]) -> int:
    return Counter(counts).most_common(1)[0][0]


def _separator(lines: list[str]) -> str | None:
    for separator in "\t;|":
        if sum(separator in line.strip() for line in lines) > 0.6 * len(lines):
            return separator
    if _usual([len(_split(line, ",")) for line in lines]) < 2:
        return None
    # In "7,5 270" every comma is inside a number, and spaces part the cells.
    words = [word.strip('"') for line in lines for word in line.split() if "," in word]
    are_decimal = sum(bool(_DECIMAL_COMMA.fullmatch(word)) for word in words) > 0.9 * len(words)
    return None if are_decimal and _usual([len(_split(line, None)) for line in lines]) > 1 else ","


def _filled(line: str) -> bool:
    return bool(line.strip(' \t;,|"\xa0'))


def _headings(above: list[str], separator: str | None, width: int) -> tuple[list[str] | None, list[list[str]]]:
    remarks: list[list[str]] = []
    for line in reversed(above[-4:]):
        cells = _split(line.lstrip("# "), separator)
        if separator is None and len(cells) > width:
            joined = re.sub(r"(?<!\s)\s++([\[(])", r"_\1", line.lstrip("# ")).split()
            cells = joined if len(joined) <= width else re.split(r"\s{2,}", line.strip("# "))
        if separator is None and len(cells) == width - 1:
            # One heading stands over the date and the time.
            cells.insert(1, "")
        named = sum(map(bool, cells))
        if named and sum(bool(cell and _UNIT.fullmatch(cell)) for cell in cells) >= 0.7 * named and line != above[0]:
            remarks.append(cells)
        elif named >= max(2, width / 4) and (separator is not None or len(cells) == width):
            return cells, remarks
        else:
            break
    return (remarks.pop(), remarks) if remarks else (None, [])


def find_table(text: str) -> TableLayout:
    head = text.split("\n", _HEAD_LINES)[:_HEAD_LINES]
    tail = text[-_TAIL_CHARACTERS:].split("\n")[len(text) > _TAIL_CHARACTERS :]
    lines = [line for line in tail if _filled(line) and line[0] != "#" and re.search(r"\d", line)][-200:]
    lines = lines[len(lines) // 3 :]
    if not lines:
        raise InputError("it holds no table of numbers.")
    separator = _separator(lines)
    sample = [_split(line, separator) for line in lines]
    usual_width = _usual([len(row) for row in sample])
    usual_values = _usual([sum(map(_is_value, row)) for row in sample])
    most_words = max(
        _words(row) for row in sample if len(row) == usual_width and sum(map(_is_value, row)) >= usual_values
    )
    if usual_width < 2 or usual_values == 0:
        raise InputError("it holds no table of numbers with two or more columns.")

    def is_data(line: str) -> bool:
        cells = _split(line, separator)
        values = sum(map(_is_value, cells))
        is_whole = values >= usual_values or (values > 0 and _words(cells) <= most_words)
        has_one_bad_cell = values == usual_values - 1 > 1 and bool(_STAMP.fullmatch(cells[0]))
        return (is_whole or has_one_bad_cell) and len(cells) >= 0.6 * usual_width and not _COMMENT.match(line)

    filled = [number for number, line in enumerate(head) if _filled(line)]
    verdicts = [is_data(head[number]) for number in filled]
    # A line of a preamble may look like data, but then a line of headings follows it.
    is_heading = [
        not data and _words(_split(head[n], separator)) > most_words + 1
        for n, data in zip(filled, verdicts, strict=True)
    ]
    first = next(
        (i for i, data in enumerate(verdicts) if data and not any(is_heading[i : min(i + 40, len(filled) - 3)])), None
    )
    if first is None:
        raise InputError(f"no table of numbers begins in its first {_HEAD_LINES:,} lines.")
    rows = [_split(head[number], separator) for number in filled[first : first + 500]]
    width = max(len(row) for row in rows + sample if _words(row) <= most_words or len(row) == usual_width)
    names, remarks = _headings([head[number] for number in filled[:first]], separator, width)
    return TableLayout(separator, max(width, len(names or [])), filled[first], names, remarks, rows + sample)
