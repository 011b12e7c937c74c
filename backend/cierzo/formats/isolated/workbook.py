"""A sheet of a workbook as text with tabs."""

import csv
import io
import re
from datetime import date, datetime, time

from python_calamine import CalamineWorkbook

from cierzo.errors import InputError

_LIKE_THOUSANDS = re.compile(r"-?[1-9]\d{0,2}\.\d{3}")


def _text(cell: object) -> str:
    if not isinstance(cell, float):
        return cell.isoformat() if isinstance(cell, datetime | date | time) else " ".join(str(cell).split())
    if cell.is_integer():
        return f"{cell:.0f}"
    # Never exactly three decimals, which could pass for a group of thousands.
    return f"{cell!r}0" if _LIKE_THOUSANDS.fullmatch(repr(cell)) else repr(cell)


def read(content: bytes, sheet: str | None, most_cells: int, most_characters: int) -> str:
    """Of the named sheet, or else the largest."""
    try:
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        names = [sheet] if sheet is not None and sheet in book.sheet_names else book.sheet_names
        largest = max(map(book.get_sheet_by_name, names), key=lambda each: each.height * each.width)
        if largest.height * largest.width > most_cells:
            raise InputError(f"its sheet has over {most_cells:,} cells. Keep only what is needed.")
        rows = largest.to_python()
    except BaseException as error:
        # A panic in Rust arrives as a BaseException whose class cannot be imported.
        if isinstance(error, InputError | MemoryError | KeyboardInterrupt):
            raise
        raise InputError("this workbook is damaged or has a password.") from None
    lines = io.StringIO()
    writer = csv.writer(lines, delimiter="\t", lineterminator="\n")
    for row in rows:
        writer.writerow(map(_text, row))
        if lines.tell() > most_characters:
            raise InputError(f"it unpacks to over {most_characters >> 20} MB.")
    return lines.getvalue()
