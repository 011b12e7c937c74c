"""Tables in text of any separator and decimal mark, or in Excel; either may be gzipped or zipped."""

import io
import re
import unicodedata
import warnings
from dataclasses import dataclass, field
from typing import Any

import numpy as np
import pandas as pd

from cierzo.errors import InputError, QuestionError
from cierzo.formats.archive import MAX_UNPACKED_BYTES, is_workbook, unpacked
from cierzo.formats.isolated import run_apart
from cierzo.formats.table_layout import TableLayout, find_table
from cierzo.formats.text import decode, number, one_line
from cierzo.numeric import Array
from cierzo.study.section import did_you_mean

MAX_COLUMNS = 1000
MAX_CELLS = 60_000_000
# A table this short may have been typed, and is read cell by cell.
_TYPED_CHARACTERS = 30_000
_GROUPED = re.compile(r"-?[1-9]\d{0,2}([.,])\d{3}")
_TOTAL = re.compile(r"(?i)(totals?|totales|sum|suma|mean|average|media|promedio):?")
_ORIGINS = {"TOA5": "Campbell TOA5", "Windographer": "Windographer text", "NRG": "NRG text", "Symphonie": "NRG text"}


def words_of(heading: str) -> list[str]:
    """A heading as lower-case words and numbers without accents: `Spd80mN` gives spd, 80, m, n."""
    plain = unicodedata.normalize("NFKD", heading.replace("º", "°")).encode("ascii", "ignore").decode()
    spaced = re.sub(r"(?<=[a-z])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})", " ", plain)
    return re.findall(r"[a-z]+|\d+(?:\.\d+)?", spaced.lower())


def _cell_number(cell: str, mark: str, is_grouped: bool) -> float:
    cell = re.sub(r"[\s'%°º]", "", cell)
    if negative := re.fullmatch(r"\(([\d.,]+)\)|([\d.,]+)-", cell):
        cell = f"-{negative[1] or negative[2]}"
    if "." in cell and "," in cell:
        cell = cell.replace("," if cell.rfind(".") > cell.rfind(",") else ".", "")
    elif cell.count(".") > 1 or cell.count(",") > 1:
        cell = re.sub(r"[.,]", "", cell) if re.fullmatch(r"-?\d{1,3}([.,]\d{3})+", cell) else ""
    elif (match := _GROUPED.fullmatch(cell)) and (is_grouped or match[1] != mark):
        cell = cell.replace(match[1], "")
    try:
        return number(cell)
    except ValueError:
        return np.nan


@dataclass(frozen=True)
class Table:
    format: str
    names: list[str]
    has_headings: bool
    remarks: list[str]  # for each column, any units and the like from under its name
    preamble: str
    mark: str
    frame: pd.DataFrame
    # Reading the times is the slowest part of a series, and is asked for with each change of its other settings.
    times: dict[Any, Any] = field(default_factory=dict, compare=False)

    def __len__(self) -> int:
        return len(self.frame)

    def heading(self, column: int) -> str:
        return f"{self.names[column]} {self.remarks[column]}".strip() if self.has_headings else ""

    def find(self, name: str) -> int:
        """A column by its heading or its number."""
        folded = [each.casefold() for each in self.names]
        if name.strip().casefold() in folded:
            return self.names.index(name) if name in self.names else folded.index(name.strip().casefold())
        if name.isdecimal() and 1 <= int(name) <= len(self.names):
            return int(name) - 1
        raise QuestionError(f'it has no column "{name}". {did_you_mean(name, self.names[:40])}', "columns")

    def texts(self, column: int) -> list[str]:
        cells = self.frame[column]
        if cells.dtype.kind in "iuf":
            return ["" if value != value else f"{value:.15g}" for value in cells.tolist()]
        return [str(cell).strip() for cell in cells.fillna("").tolist()]

    def is_numeric(self, column: int) -> bool:
        first = self.frame[column].dropna().head(300)
        cells = [cell for cell in map(str, first) if cell.strip()]
        return sum(not np.isnan(_cell_number(cell, self.mark, False)) for cell in cells) > len(cells) / 2

    def numbers(self, column: int) -> Array:
        """NaN where a cell is empty or is not a number."""
        cells = self.frame[column]
        if cells.dtype.kind in "iuf":
            values = cells.to_numpy(dtype=float)
            return np.where(np.isfinite(values), values, np.nan)
        codes, distinct = pd.factorize(cells)
        texts = [cell.strip() for cell in distinct.tolist() if isinstance(cell, str)]
        # 120, 560, 1.400, 2.500: every number with a mark is a thousand or more, and every other is under that.
        marked, bare = [t for t in texts if re.search("[.,]", t)], [float(t) for t in texts if t.isdecimal()]
        is_grouped = all(map(_GROUPED.fullmatch, marked)) and len(bare) > 2 and 100 <= max(bare) < 1000
        read = [_cell_number(c.strip(), self.mark, is_grouped) if isinstance(c, str) else c for c in distinct.tolist()]
        return np.array([*read, np.nan], dtype=float)[codes]


def _decimal_mark(layout: TableLayout) -> str:
    cells = [cell for row in layout.sample for cell in row if re.fullmatch(r"[-+−]?[\d.,' \xa0]+%?", cell)]
    marked = [(found[1], cell) for cell in cells if (found := re.search(r"([.,])\d+%?$", cell))]
    # 1.234 and 1.234.567 may be groups of thousands, so other numbers decide where there are any.
    certain = [mark for mark, cell in marked if cell.count(mark) == 1 and not _GROUPED.fullmatch(cell)]
    marks = certain or [mark for mark, cell in marked if cell.count(mark) == 1]
    return "," if marks.count(",") > marks.count(".") else "."


def _unique(names: list[str]) -> list[str]:
    return [name if name and name not in names[:n] else f"{name or 'Column'} {n + 1}" for n, name in enumerate(names)]


def _from_text(text: str, origin: str | None = None) -> Table:
    layout = find_table(text)
    if layout.width > MAX_COLUMNS or layout.width * text.count("\n") > MAX_CELLS:
        raise InputError(f"it has over {MAX_COLUMNS:,} columns or {MAX_CELLS:,} cells. Keep only what is needed.")
    *above, body = text.split("\n", layout.first_line)
    mark = _decimal_mark(layout)
    try:
        with warnings.catch_warnings(action="ignore"):
            frame = pd.read_csv(
                io.BytesIO(body.encode()),
                sep=layout.separator or r"\s+",
                names=range(layout.width),
                index_col=False,
                decimal="." if layout.separator == mark else mark,
                dtype=str if len(body) < _TYPED_CHARACTERS else None,
                na_values=["NAN", "-", "--", "---"],
                skipinitialspace=layout.separator != "\t",
            )
    except (pd.errors.ParserError, ValueError) as error:
        row = re.search(r"(?:line|row) (\d+)", str(error))
        where = f"line {int(row[1]) + layout.first_line}" if row else "a line"
        raise InputError(f"{where} has more than the {layout.width} cells of the others, or an open quote.") from None

    def padded(cells: list[str]) -> list[str]:
        return [one_line(cell) for cell in cells] + [""] * (layout.width - len(cells))

    preamble = "\n".join(above)
    remarks = [" ".join(cells).strip() for cells in zip(*map(padded, [[], *layout.remarks]), strict=False)]
    origin = origin or next((label for sign, label in _ORIGINS.items() if sign in preamble[:300]), "Text table")
    frame = frame.dropna(how="all").reset_index(drop=True)
    while len(frame) > 1 and _TOTAL.fullmatch(str(frame.iloc[-1].dropna().iloc[0]).strip()):
        frame = frame.iloc[:-1]
    return Table(origin, _unique(padded(layout.names or [])), layout.names is not None, remarks, preamble, mark, frame)


def read_table(content: bytes, sheet: str | None = None) -> Table:
    """Of a workbook, the named sheet or else the largest."""
    content = unpacked(content)
    if is_workbook(content):
        return _from_text(run_apart("workbook", content, sheet, MAX_CELLS, MAX_UNPACKED_BYTES), "Excel table")
    return _from_text(decode(content))
