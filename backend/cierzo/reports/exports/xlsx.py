"""`tables.xlsx`: the key figures, and then a sheet for each CSV table that has rows."""

import functools
import io
import math
import tempfile
from collections.abc import Callable, Mapping, Sequence

from xlsxwriter import Workbook
from xlsxwriter.format import Format
from xlsxwriter.worksheet import Worksheet

from cierzo.reports.blocks import Subject
from cierzo.reports.coordinates import Survey
from cierzo.reports.drawing import INK, RULE
from cierzo.reports.exports.columns import measure_of
from cierzo.reports.exports.key_figures import further_figures, key_figures, verdict
from cierzo.reports.language import NONE
from cierzo.reports.tables import Cell, Table

# The sound paths of 500 turbines have two million cells, which take half a minute to write.
_MOST_CELLS = 400_000
_SAMPLED_ROWS = 2000
_WIDEST = 50
_HEADING = {"bold": True, "font_color": INK, "bg_color": RULE, "bottom": 1}
_INDENTED, _OVER_NUMBERS = {"indent": 1}, {"align": "right", "indent": 2}


def _put(sheet: Worksheet, row: int, column: int, value: Cell, style: Format | None = None) -> None:
    """Never by `Worksheet.write`, which makes formulas and links of text that looks like them."""
    if isinstance(value, bool):
        sheet.write_boolean(row, column, value, style)
    elif isinstance(value, str):
        if value.startswith("<r>") and value.endswith("</r>"):
            # XlsxWriter would take this for its own markup, and copy it into the file as XML.
            sheet.write_rich_string(row, column, value[0], value[1], value[2:], *([style] if style else []))
        elif value:
            sheet.write_string(row, column, value, style)
    elif value is not None and math.isfinite(value):
        sheet.write_number(row, column, value, style)


def _pattern(decimals: int) -> str:
    return f"#,##0.{'0' * decimals}".rstrip(".")


def _decimals(heading: str, numbers: Sequence[float]) -> int | None:
    """None for years, counts and the like, which are best left as they are."""
    if measure := measure_of(heading):
        return measure.decimals
    if all(isinstance(number, int) for number in numbers):
        return None
    return 0 if max(map(abs, numbers)) >= 10_000 else 2


def _add_table(book: Workbook, name: str, table: Table, number_style: Callable[[int], Format]) -> None:
    sheet, styles, indented = book.add_worksheet(name), [], book.add_format(_INDENTED)
    sample = table[1 :: 1 + len(table) // _SAMPLED_ROWS]
    for column, heading in enumerate(map(str, table[0])):
        cells = [row[column] for row in sample]
        numbers = [cell for cell in cells if isinstance(cell, int | float)]
        decimals = _decimals(heading, numbers)
        lengths = [len(cell) for cell in cells if isinstance(cell, str)]
        lengths += [len(f"{number:,.{decimals or 0}f}") for number in numbers]
        # Text keeps clear of the numbers to its left, and a heading of the filter's button.
        width = min(max(len(heading) + 3, 6, *lengths) + 3, _WIDEST)
        sheet.set_column(column, column, width, None if numbers else indented)
        styles.append(None if decimals is None else number_style(decimals))
        _put(sheet, 0, column, heading, book.add_format(_HEADING | (_OVER_NUMBERS if numbers else _INDENTED)))
    for row, values in enumerate(table[1:], 1):
        for column, value in enumerate(values):
            _put(sheet, row, column, value, styles[column])
    sheet.freeze_panes(1, 1)
    sheet.set_landscape()
    sheet.repeat_rows(0)
    sheet.autofilter(0, 0, len(table) - 1, len(table[0]) - 1)


def _add_summary(book: Workbook, subject: Subject, number_style: Callable[[int], Format]) -> None:
    say, assessment, survey = subject.say, subject.assessment, Survey(subject.problem.frame)
    sheet, bold = book.add_worksheet(say("export.summary")), book.add_format({"bold": True})
    sheet.hide_gridlines(2)
    sheet.set_column(0, 0, 38)
    sheet.set_column(1, 2, 14)
    indented, right = book.add_format(_INDENTED), book.add_format({"align": "right"})
    _put(sheet, 0, 0, subject.problem.study.name, book.add_format({"bold": True, "font_size": 16, "font_color": INK}))
    _put(sheet, 1, 0, verdict(subject))
    _put(sheet, 3, 0, say("export.figure"), book.add_format(_HEADING))
    _put(sheet, 3, 1, say("export.value"), book.add_format(_HEADING | {"align": "right"}))
    _put(sheet, 3, 2, say("export.unit"), book.add_format(_HEADING | _INDENTED))
    for row, figure in enumerate(key_figures(subject) + further_figures(subject), 4):
        _put(sheet, row, 0, figure.label)
        if figure.value is None:
            _put(sheet, row, 1, NONE, right)
        else:
            _put(sheet, row, 1, figure.value, number_style(figure.decimals))
        _put(sheet, row, 2, figure.unit, indented)
    grid = say("site.local") if survey.frame.is_local else say("site.grid", crs=survey.grid_name)
    for title, lines in (
        ("export.tables", [grid, say("export.currency", currency=assessment.finance.currency)]),
        ("summary.not_compliant", [say.notice(each) for each in assessment.violations]),
        ("bear_in_mind", [say.notice(each) for each in assessment.warnings]),
    ):
        if lines:
            _put(sheet, row + 2, 0, say(title), bold)
            for offset, line in enumerate(lines, 3):
                _put(sheet, row + offset, 0, line)
            row += 2 + len(lines)


def write(subject: Subject, tables: Mapping[str, Table]) -> bytes:
    content = io.BytesIO()
    # Rows go to disk as they are written, which keeps a large farm's tables out of memory.
    with (
        tempfile.TemporaryDirectory() as folder,
        Workbook(content, {"constant_memory": True, "tmpdir": folder}) as book,
    ):
        number_style = functools.cache(lambda decimals: book.add_format({"num_format": _pattern(decimals)}))
        _add_summary(book, subject, number_style)
        for file, table in tables.items():
            name, rows = file.removesuffix(".csv"), len(table) - 1
            if rows * len(table[0]) > _MOST_CELLS:
                _put(book.add_worksheet(name), 0, 0, subject.say("export.too_long", rows=rows, file=file))
            elif rows:
                _add_table(book, name, table, number_style)
        for sheet in book.worksheets():
            sheet.fit_to_pages(1, 0)
    return content.getvalue()
