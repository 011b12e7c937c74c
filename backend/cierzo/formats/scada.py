"""What a plant logged: one row for the plant, one for each turbine or tag, or a column for each turbine."""

import re
from collections.abc import Iterator
from typing import NamedTuple, cast

import numpy as np
import pandas as pd

from cierzo.errors import InputError, QuestionError, concerning
from cierzo.formats.channels import channel, check_units
from cierzo.formats.files import Files
from cierzo.formats.recognise import table_of
from cierzo.formats.scada_headings import is_preferred, plain_words, quantity_of, split_turbines
from cierzo.formats.scada_units import in_plain_units
from cierzo.formats.series import times_of
from cierzo.formats.table import Table
from cierzo.formats.text import one_line
from cierzo.notices import notice
from cierzo.numeric import Array, Indices
from cierzo.plant.joining import STEP_S, Log
from cierzo.plant.plan import PlantSeries
from cierzo.plant.resampling import Quantity, Signal
from cierzo.study.search import MAX_TURBINES
from cierzo.wind.series import POSSIBLE

_WHOSE = re.compile(r"\b(turbines?|wtg|wt|wec|aero\w*|unit|asset|device|maquina|tag|signal|senal|variable|name|id)\b")
_LONGEST_STEP_S = 3600
# A logger that writes on change and is silent for this long is down. An order or a state stands all the same.
_SILENCE_S = 2 * 3600
_STANDING: tuple[Quantity, ...] = ("setpoint", "available", "curtailed")
_FOR_EVER_S = 1e10
_MOST_UNTIMED = 0.05


class _Column(NamedTuple):
    heading: str
    turbine: str | None
    rows: Indices  # in order of time
    values: Array
    number: int  # in the table


def _period_s(time_s: Array, given: str | None, has_wind: bool) -> float | None:
    """The step of a log that goes by the clock. None for one that is written on change."""
    steps_s = np.diff(np.unique(time_s))
    if given == "on_change" or not len(steps_s):
        return None if given == "on_change" or not has_wind else STEP_S
    # A logger's clock may wander by a few seconds.
    lengths_s, counts = np.unique(np.round(steps_s / 30) * 30, return_counts=True)
    usual_s = float(lengths_s[counts.argmax()])
    if 60 <= usual_s <= _LONGEST_STEP_S and counts.max() >= 0.6 * len(steps_s):
        return usual_s
    if has_wind and (steps_s % STEP_S == 0).all():
        return STEP_S
    return min(float(np.median(steps_s)), _LONGEST_STEP_S) if given == "periodic" else None


def _whose(table: Table, named: str | None, free: list[int], time_s: Array) -> int | None:
    """The column that says which turbine or tag a row is of."""
    if named is not None:
        return table.find(named)
    repeats = len(time_s) / len(pd.unique(time_s))
    for column in sorted(free, key=lambda n: not _WHOSE.search(plain_words(table.names[n]))):
        is_called_so, is_text = _WHOSE.search(plain_words(table.names[column])), not table.is_numeric(column)
        if (is_called_so and is_text) or (repeats > 1.5 and (is_called_so or is_text)):
            distinct = table.frame[column].nunique()
            if 1 < distinct <= 10 * MAX_TURBINES and (is_called_so or distinct >= 0.8 * repeats):
                return column
    return None


def _columns(table: Table, source: PlantSeries, taken: list[int], time_s: Array, rows: Indices) -> list[_Column]:
    free = [n for n in range(len(table.names)) if n not in taken]
    whose = _whose(table, source.columns.turbine, free, time_s[rows])
    numbers = {n: table.numbers(n) for n in free if n != whose and table.is_numeric(n)}
    groups: dict[str | None, Indices] = {None: rows}
    if whose is not None:
        codes, names = pd.factorize(np.array(table.texts(whose), dtype=object)[rows])
        parts = np.split(rows[np.argsort(codes, kind="stable")], np.cumsum(np.bincount(codes))[:-1])
        groups = {one_line(name): part for name, part in zip(names, parts, strict=True) if name}
    columns = [
        _Column(table.heading(n), name, own, v[own], n) for name, own in groups.items() for n, v in numbers.items()
    ]
    if whose is not None:
        is_named = source.columns.power or any(quantity_of(table.heading(n), values) for n, values in numbers.items())
        if is_named and (len(numbers) > 1 or not any(quantity_of(str(each.turbine), each.values) for each in columns)):
            return columns
        # A historian's export: a tag and a value in each row.
        first = min(numbers, key=lambda n: not re.match("val", plain_words(table.names[n])), default=-1)
        columns = [each._replace(heading=str(each.turbine), number=-1) for each in columns if each.number == first]
    split = split_turbines({each.heading: each.values for each in columns}, source.columns.power)
    return [each._replace(turbine=split[each.heading][0], heading=split[each.heading][1]) for each in columns]


def _chosen(table: Table, columns: list[_Column], source: PlantSeries) -> Iterator[tuple[Quantity, _Column]]:
    """One column of each quantity for the plant, and for each turbine."""
    named = {key: name.casefold() for key, name in source.columns if name and key not in ("time", "turbine")}
    seen, kinds = set(), dict[str, Quantity | None]()
    for each in sorted(columns, key=lambda column: not is_preferred(column.heading)):
        own = {
            each.heading.casefold(),
            *([table.names[each.number].casefold(), str(each.number + 1)] * (each.number >= 0)),
        }
        quantity = cast(Quantity | None, next((key for key, name in named.items() if name in own), None))
        if quantity is None:
            if each.heading not in kinds:
                kinds[each.heading] = quantity_of(each.heading, each.values)
            quantity = None if kinds[each.heading] in named else kinds[each.heading]
        if quantity is not None and (quantity, each.turbine) not in seen and not np.isnan(each.values).all():
            seen.add((quantity, each.turbine))
            yield quantity, each


def _in_units(quantity: Quantity, column: _Column, source: PlantSeries, rated_kw: Array, step_s: float | None) -> Array:
    if quantity in POSSIBLE and quantity != "power":
        read = channel(column.heading, column.heading, quantity, column.values, source.units)
        check_units(read, source.units)
        return read.possible
    own_kw = rated_kw if column.turbine is None else rated_kw.max(keepdims=True)
    return in_plain_units(quantity, column.heading, column.values, own_kw, source.units.power, step_s)


def _time_format(table: Table, column: int) -> str:
    """Times are written back as they came, if that was ISO 8601. Those with a zone are turned into UTC."""
    first = str(table.frame[column].dropna().iloc[0]).strip()
    zone = re.search(r":\d\d(\.\d+)? ?(Z|[-+]\d\d(:?\d\d)?)$", first)
    iso = re.match(r"\d{4}-\d\d-\d\d([ T])\d\d:\d\d(:\d\d)?", first)
    suffix = "" if zone is None else "Z" if zone[2] == "Z" else "+00:00"
    return f"%Y-%m-%d{iso[1] if iso else ' '}%H:%M{':%S' if iso and iso[2] else ''}{suffix}"


def _add(log: Log, table: Table, source: PlantSeries, rated_kw: Array) -> None:
    stamps, taken = times_of(table, source.columns.time, source.dates)
    if stamps is None or not table.has_headings:
        raise QuestionError("a plant's series needs headings, and a column of dates and times.", "columns")
    time_s, untimed = stamps.time_s, int(np.isnan(stamps.time_s).sum())
    if untimed > max(_MOST_UNTIMED * len(table), 5) or untimed == len(table):
        example = table.texts(taken[0])[int(np.argmax(np.isnan(time_s)))]
        raise InputError(f'{untimed:,} of its times cannot be read, such as "{example[:40]}".')
    rows = np.argsort(time_s, kind="stable")[: len(table) - untimed]
    chosen = list(_chosen(table, _columns(table, source, taken, time_s, rows), source))
    if not chosen:
        raise QuestionError("it has no column of power, wind or set-point that is known by its heading.", "columns")
    step_s = _period_s(time_s[rows], source.logging, any(quantity == "speed" for quantity, _ in chosen))
    if step_s is not None:
        anchor_s = round(time_s[rows[0]] / 60) * 60
        snapped_s = anchor_s + np.round((time_s - anchor_s) / step_s) * step_s
        time_s = np.where(np.abs(snapped_s - time_s) < 0.1 * step_s, snapped_s, time_s)
    beats_s = np.unique(time_s[rows])
    silent_s = np.append(beats_s[:-1][np.diff(beats_s) > _SILENCE_S], beats_s[-1])
    is_repeated = np.zeros(len(table), dtype=bool)
    for quantity, column in chosen:
        values = _in_units(quantity, column, source, rated_kw, step_s)
        log.counts["impossible_values"] += int((np.isnan(values) & ~np.isnan(column.values)).sum())
        # On change, an empty cell means that nothing changed.
        kept = np.flatnonzero(~np.isnan(column.values)) if step_s is None else np.arange(len(values))
        is_again = np.append(False, np.diff(time_s[column.rows[kept]]) == 0)
        is_repeated[column.rows[kept[is_again]]] = True
        start_s = time_s[column.rows[kept := kept[~is_again]]]
        if step_s is not None:
            until_s = start_s + step_s
        elif quantity in _STANDING:
            until_s = np.full(len(kept), _FOR_EVER_S)
        else:
            until_s = (silent_s[np.searchsorted(silent_s, start_s)] // STEP_S + 1) * STEP_S
        end_s = np.minimum(np.append(start_s[1:], np.inf), until_s)
        log.signals.append(Signal(quantity, column.turbine, column.heading, start_s, end_s, values[kept]))
        if step_s is not None and step_s >= STEP_S:
            log.clocks.setdefault(quantity, (anchor_s, int(step_s)))
    log.counts.update(rows=len(table), untimed_rows=untimed, repeated_rows=int(is_repeated.sum()))
    log.time_format = log.time_format or _time_format(table, taken[0])
    if stamps.inferred_order and (inferred := notice(stamps.inferred_order)) not in log.notices:
        log.notices.append(inferred)


def read_log(source: PlantSeries, files: Files, rated_kw: Array) -> Log:
    """`rated_kw` is that of each turbine, by which units and impossible readings are known."""
    log = Log()
    for name in dict.fromkeys(source.series):
        table = table_of(name, files)
        with concerning(name):
            _add(log, table, source, rated_kw)
    found = {signal.quantity for signal in log.signals}
    for key, heading in source.columns:
        if heading and key not in ("time", "turbine", *found):
            raise QuestionError(f'No series has numbers in a column "{heading}".', "columns")
    return log
