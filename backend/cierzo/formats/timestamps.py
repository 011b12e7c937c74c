"""Dates and times in any usual spelling, as seconds since 1970.

A long series has few distinct dates and few distinct times of day, so each of those is read only once.
"""

import re
from dataclasses import dataclass
from datetime import date

import numpy as np
import pandas as pd

from cierzo.errors import QuestionError
from cierzo.formats.table import words_of
from cierzo.formats.text import LONGEST_VALUE
from cierzo.numeric import Array
from cierzo.study.wind import DateOrder

DAY_S = 86_400
_EPOCH = date(1970, 1, 1).toordinal()
_EXCEL_EPOCH_DAYS = 25_569
_MONTHS = {
    name: number % 12 + 1
    for number, name in enumerate(
        "jan feb mar apr may jun jul aug sep oct nov dec ene feb mar abr may jun jul ago set oct nov dic".split()  # noqa: SIM905
    )
}
_CLOCK = re.compile(
    r"(?i)(\d\d?):(\d\d)(?::(\d\d(?:[.,]\d+)?))?\s*(?:([ap])\.?\s?m\.?)?\s*h?\s*[a-z]{0,4}\s*(?:([-+])(\d\d?):?(\d\d)?)?\s*"
)


@dataclass(frozen=True)
class Stamps:
    time_s: Array  # NaN where a cell is no time
    inferred_order: DateOrder | None = None


def _clock_s(text: str) -> float:
    if not text:
        return 0.0
    if len(text) > LONGEST_VALUE or not (found := _CLOCK.fullmatch(" ".join(text.split()))):
        return np.nan
    hour, minute, second, half, sign, zone_hour, zone_minute = found.groups()
    hours = int(hour) % 12 + 12 * (half.lower() == "p") if half else int(hour)
    zone_s = (3600 * int(zone_hour) + 60 * int(zone_minute or 0)) * (1 if sign == "+" else -1) if sign else 0
    return 3600 * hours + 60 * int(minute) + float((second or "0").replace(",", ".")) - zone_s


def _day(year: int, month: int, day: int) -> float:
    try:
        return date(year if year > 99 else year + (2000 if year < 70 else 1900), month, day).toordinal() - _EPOCH
    except (ValueError, OverflowError):
        return np.nan


def _days(text: str) -> tuple[float, float]:
    """Days since 1970, if the day comes before the month and if it comes after. They differ only in 01/02/2024."""
    words = words_of(text[:LONGEST_VALUE].replace(".", " "))
    numbers, months = [w for w in words if w.isdecimal()], [_MONTHS[w[:3]] for w in words if w[:3] in _MONTHS]
    if len(numbers) == 1 and len(numbers[0]) == 8:
        numbers = [numbers[0][:4], numbers[0][4:6], numbers[0][6:]]
    if months and len(numbers) == 2:
        day, year = map(int, numbers[:: -1 if len(numbers[0]) == 4 else 1])
        return _day(year, months[-1], day), _day(year, months[-1], day)
    if len(numbers) != 3:
        return np.nan, np.nan
    first, second, third = map(int, numbers)
    if len(numbers[0]) == 4:
        return _day(first, second, third), _day(first, second, third)
    return _day(third, second, first), _day(third, first, second)


def _runs_on(time_s: Array) -> bool:
    """Whether a series of several samples a day passes from each date to the next."""
    steps = np.abs(np.diff(time_s[~np.isnan(time_s)]))
    return bool(
        len(steps)
        and np.median(steps) < DAY_S
        and steps.max() <= 2 * DAY_S
        and np.nanmax(time_s) // DAY_S > np.nanmin(time_s) // DAY_S
    )


def from_numbers(values: Array) -> Array:
    """Excel's days, Unix seconds or milliseconds, or digits run together as in 202401311450."""
    middle = np.nanmedian(values)
    if 19e8 < middle < 21e8 or 19e10 < middle < 21e10 or 19e12 < middle < 21e12:
        whole = values * 10 ** (13 - int(np.log10(middle)))
        days, clock = np.divmod(whole, 1e6)
        return from_parts(
            days // 1e4, days // 100 % 100, days % 100, clock // 1e4 * 3600 + clock // 100 % 100 * 60 + clock % 100
        )
    if 19e6 < middle < 21e6:
        return from_parts(values // 1e4, values // 100 % 100, values % 100, np.zeros(len(values)))
    if 15_000 < middle < 75_000:
        return np.round((values - _EXCEL_EPOCH_DAYS) * DAY_S)
    return values / 1000 if 3e11 < middle < 4e12 else values if 3e8 < middle < 4e9 else np.full(len(values), np.nan)


def from_parts(year: Array, month: Array, day: Array, clock_s: Array) -> Array:
    codes, distinct = pd.factorize(year * 1e4 + month * 100 + day)
    days = [_day(int(code // 1e4), int(code // 100 % 100), int(code % 100)) for code in distinct]
    return np.array([*days, np.nan])[codes] * DAY_S + clock_s


def read_stamps(texts: list[str], order: DateOrder | None = None) -> Stamps:
    def clock_start(text: str) -> int:
        colon = text.find(":")
        return len(text) if colon < 1 else colon - 1 - (colon > 1 and text[colon - 2].isdecimal())

    cuts = list(map(clock_start, texts))
    date_of, dates = pd.factorize(np.array([text[:cut] for text, cut in zip(texts, cuts, strict=True)], dtype=object))
    clock_of, clocks = pd.factorize(np.array([text[cut:] for text, cut in zip(texts, cuts, strict=True)], dtype=object))
    days = np.array([_days(text) for text in dates]).reshape(-1, 2)
    day_first, month_first = days[date_of].T * DAY_S + np.array([_clock_s(text) for text in clocks])[clock_of]
    readings: dict[DateOrder, Array] = {"day_first": day_first, "month_first": month_first}
    unread = {key: int(np.isnan(time_s).sum()) for key, time_s in readings.items()}
    if order is not None and unread[order] > min(unread.values()):
        example = texts[int(np.argmax(np.isnan(readings[order]) & ~(np.isnan(day_first) & np.isnan(month_first))))]
        raise QuestionError(f'"{example}" is not a date when it is read {order}.', "dates")
    if (
        order is not None
        or unread["day_first"] != unread["month_first"]
        or np.array_equal(days[:, 0], days[:, 1], equal_nan=True)
    ):
        return Stamps(readings[order or min(unread, key=lambda key: unread[key])])
    running = [key for key, time_s in readings.items() if _runs_on(time_s)]
    if len(running) == 1:
        return Stamps(readings[running[0]], running[0])
    example = texts[int(np.argmax(np.abs(day_first - month_first) > 0))]
    raise QuestionError(
        f'the date "{example}" is ambiguous: the day or the month may come first. '
        "Set dates to day_first or month_first.",
        "dates",
    )
