"""Tables of measurements over time: masts, lidars, reanalyses and SCADA."""

import re
from dataclasses import replace

import numpy as np
import pandas as pd

from cierzo.errors import InputError
from cierzo.formats.channels import channel, height_of, role_by_values, role_of
from cierzo.formats.table import Table, words_of
from cierzo.formats.text import LONGEST_VALUE
from cierzo.formats.timestamps import Stamps, from_numbers, from_parts, read_stamps
from cierzo.numeric import Array, Indices
from cierzo.study.wind import DateOrder, SeriesFile
from cierzo.wind.mast import Exclusion
from cierzo.wind.series import Channel, Role, Series

_TIME_WORDS = re.compile(r"time\w*|date\w*|fecha\w*|stamp|ts|epoch|utc|tiempo|instante|zeit\w*|datum")
_PART_NAMES = ("year|yr|yyyy|ano|anio", "month|mo|mm|mes", "day|dy|dd|dia", "hour|hr|hh|hora", "minute|min|mn|minuto")
_LOOKS_LIKE_DATE = re.compile(r"\d{1,4}[-/. ]+\w{1,10}[-/. ]+\d{2,4}|[A-Za-z]{3}.* \d\d?,? \d{4}|^\d{8}[ T:]")
_EVER_S = 2**40
_MOST_GROUPS = 500
_MOST_UNTIMED = 0.05


def _first_cells(table: Table, column: int) -> list[str]:
    return [str(cell).strip()[:LONGEST_VALUE] for cell in table.frame[column].dropna().head(5)]


def _matches(table: Table, column: int, pattern: str | re.Pattern[str]) -> bool:
    cells = _first_cells(table, column)
    return (
        table.frame[column].dtype.kind not in "iuf" and sum(bool(re.search(pattern, c)) for c in cells) > len(cells) / 2
    )


def times_of(table: Table, named: str | None, order: DateOrder | None) -> tuple[Stamps | None, list[int]]:
    """The time of each row, and the columns that give it."""
    if (named, order) not in table.times:
        table.times[named, order] = _read_times(table, named, order)
    stamps, columns = table.times[named, order]
    return stamps, list(columns)


def _read_times(table: Table, named: str | None, order: DateOrder | None) -> tuple[Stamps | None, list[int]]:
    columns = [table.find(named)] if named else list(range(len(table.names)))
    for column in columns:
        if _matches(table, column, _LOOKS_LIKE_DATE) and not table.is_numeric(column):
            texts, after = table.texts(column), range(column + 1, min(column + 3, len(table.names)))
            patterns = zip(after, (r"^\d\d?:\d\d", r"(?i)^[ap]\.?m\.?$"), strict=False)
            used = [other for other, pattern in patterns if _matches(table, other, pattern)]
            for other in used:
                # A spreadsheet's date may carry a time of its own, at midnight.
                texts = [
                    f"{re.sub('[ T]00:00(:00)?$', '', a) if other == used[0] else a} {b}"
                    for a, b in zip(texts, table.texts(other), strict=True)
                ]
            return read_stamps(texts, order), [column, *used]
    names = [" ".join(words_of(name)) for name in table.names]
    parts = [next((n for n, name in enumerate(names) if re.fullmatch(part, name)), -1) for part in _PART_NAMES]
    if min(parts[:3]) >= 0:
        year, month, day, hour, minute = (table.numbers(n) if n >= 0 else np.zeros(len(table)) for n in parts)
        return Stamps(from_parts(year, month, day, 3600 * hour + 60 * minute)), parts
    for column in columns:
        if named or any(map(_TIME_WORDS.fullmatch, names[column].split())):
            values = table.numbers(column)
            if not np.isnan(values).all() and not np.isnan(time_s := from_numbers(values)).all():
                return Stamps(time_s), [column]
    if named:
        raise InputError(f'column "{named}" holds no dates.')
    return None, []


def _groups(table: Table, taken: list[int], time_s: Array) -> tuple[Indices | None, tuple[str, ...]]:
    """Where each time has a row for each of several turbines, which turbine a row is of."""
    repeats = len(time_s) / len(pd.unique(time_s))
    if repeats > 1.5:
        for column in range(len(table.names)):
            if column not in taken and 0.8 * repeats <= table.frame[column].nunique() <= min(2 * repeats, _MOST_GROUPS):
                codes, names = pd.factorize(np.array(table.texts(column), dtype=object), sort=True)
                taken.append(column)
                return codes, tuple(names)
    return None, ()


def _from_components(channels: list[Channel]) -> list[Channel]:
    """Speed and direction from the eastward and northward wind of a reanalysis."""
    by_words = {tuple(words_of(each.name)): each for each in channels}
    derived = []
    for words, east in by_words.items():
        north = by_words.get(tuple("v" if word == "u" else word for word in words))
        if "u" in words and north is not None and np.nanmin([east.values, north.values], initial=0) < 0:
            height_m, pair = height_of(east.name), f"{east.name}, {north.name}"
            direction_deg = np.degrees(np.arctan2(-east.values, -north.values)) % 360
            derived.append(Channel(f"speed of {pair}", "speed", "m/s", height_m, np.hypot(east.values, north.values)))
            derived.append(Channel(f"direction of {pair}", "direction", "deg", height_m, direction_deg))
    return derived


def _roles(table: Table, values: dict[int, Array], named: dict[int, Role]) -> dict[int, Role]:
    roles = {column: named.get(column) or role_of(table.heading(column), each) for column, each in values.items()}
    unknown = [column for column, role in roles.items() if role == "other"]
    if len(values) <= 3 or not table.has_headings:
        guesses = {
            column: role_by_values(values[column]) for column in unknown if len(words_of(table.heading(column))) <= 2
        }
        for role in ("direction", "speed"):
            fitting = [column for column, guess in guesses.items() if guess == role]
            # Of two bare columns that could both be speeds, the second is a direction, perhaps in radians.
            if role == "speed" and len(values) == len(fitting) == 2:
                roles[fitting.pop()] = "direction"
            if role not in roles.values() and len(fitting) == 1:
                roles[fitting[0]] = role
    return roles


def named_columns(table: Table, source: SeriesFile) -> dict[str, str]:
    return {role: table.names[table.find(name)] for role, name in source.columns if name and role != "time"}


def read_series(table: Table, source: SeriesFile) -> Series:
    stamps, taken = times_of(table, source.columns.time, source.dates)
    rows, group, group_names, time_s = np.arange(len(table)), None, tuple[str, ...](), None
    if stamps is not None:
        rows = np.flatnonzero(~np.isnan(stamps.time_s))
        if len(table) - len(rows) > max(_MOST_UNTIMED * len(table), 5) or not len(rows):
            example = table.texts(taken[0])[int(np.argmax(np.isnan(stamps.time_s)))]
            raise InputError(f'{len(table) - len(rows):,} of its times cannot be read, such as "{example[:40]}".')
        group, group_names = _groups(table, taken, stamps.time_s[rows])
        rows = rows[np.lexsort((stamps.time_s[rows], np.zeros(len(rows)) if group is None else group[rows]))]
        time_s, group = stamps.time_s[rows].round().astype(np.int64), None if group is None else group[rows]
    named = {table.find(name): role for role, name in named_columns(table, source).items()}
    numeric = [n for n in range(len(table.names)) if n in named or (n not in taken and table.is_numeric(n))]
    values = {column: table.numbers(column)[rows] for column in numeric}
    roles = _roles(table, values, named)  # type: ignore[arg-type]
    channels = [channel(table.names[n], table.heading(n), roles[n], values[n], source.units) for n in numeric]
    derived = _from_components(channels)
    # On its own, a northward component that never turns negative would pass for a speed.
    channels = [
        replace(c, role="other") if any(d.name.endswith(f", {c.name}") for d in derived) else c for c in channels
    ]
    return Series(
        table.format,
        len(rows),
        time_s,
        channels + derived,
        group,
        group_names,
        stamps.inferred_order if stamps else None,
        untimed_rows=len(table) - len(rows),
    )


def is_exclusion_list(table: Table) -> bool:
    dated = [n for n in range(len(table.names)) if _matches(table, n, _LOOKS_LIKE_DATE)]
    return len(dated) == 2 and not any(map(table.is_numeric, range(len(table.names))))


def read_exclusions(table: Table, order: DateOrder | None) -> list[Exclusion]:
    """Periods from a start to a stop, each perhaps with the beginning of its sensors' names before them."""
    if not is_exclusion_list(table):
        raise InputError("a table of periods has a column of starts and one of stops, and no measurements.")
    first, second = (n for n in range(len(table.names)) if _matches(table, n, _LOOKS_LIKE_DATE))
    starts, stops = read_stamps(table.texts(first) + table.texts(second), order).time_s.reshape(2, -1)
    for column, time_s in ((first, starts), (second, stops)):
        if unread := [text for text, read in zip(table.texts(column), time_s, strict=True) if text and np.isnan(read)]:
            raise InputError(f'"{unread[0][:40]}" is not a time.')
    sensors = [name.lower() for name in table.texts(0)] if first > 0 else [""] * len(table)
    # An empty start or stop leaves the period open at that end.
    periods = zip(sensors, np.nan_to_num(starts, nan=-_EVER_S), np.nan_to_num(stops, nan=_EVER_S), strict=True)
    return [Exclusion("" if name in ("all", "todos") else name, int(start), int(stop)) for name, start, stop in periods]
