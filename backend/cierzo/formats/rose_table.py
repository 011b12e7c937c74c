"""A wind rose as a table: a row for each direction, with its Weibull, its mean speed, or a share for each speed."""

import re
from typing import Any

import numpy as np
from scipy.special import gamma

from cierzo.formats.channels import role_of
from cierzo.formats.table import Table, words_of
from cierzo.numeric import Array

_POINTS = "N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW".split()  # noqa: SIM905
_FREQUENCY = re.compile(r"f|p|freq\w*|frec\w*|prob\w*|share|percent\w*|porcentaje")


def _directions_deg(table: Table, column: int) -> Array | None:
    """A column's directions, if they go once round in even steps."""
    names = [text.upper().replace("O", "W") for text in table.texts(column)]
    is_named = all(name in _POINTS for name in names)
    degrees = np.array([22.5 * _POINTS.index(name) for name in names]) if is_named else table.numbers(column)
    if not is_named and "sector" in words_of(table.heading(column)) and np.ptp(degrees) == len(table) - 1:
        degrees = (degrees - degrees.min()) * 360 / len(table)
    return degrees if np.allclose(np.diff(np.sort(degrees % 360)), 360 / len(table), atol=0.51) else None


def _column(table: Table, wanted: str | re.Pattern[str]) -> Array | None:
    found = (n for n, name in enumerate(table.names) if any(re.fullmatch(wanted, word) for word in words_of(name)))
    return next((table.numbers(n) for n in found if table.is_numeric(n)), None)


def _by_speed(table: Table, columns: list[int]) -> tuple[list[float], Array] | None:
    """Headings such as `8 m/s`, `p_8ms` or `7-9`."""
    bounds = [re.findall(r"\d+(?:\.\d+)?", table.names[n].replace(",", ".")) for n in columns]
    if len(columns) < 2 or not all(0 < len(each) <= 2 for each in bounds):
        return None
    shares = np.nan_to_num(np.column_stack([table.numbers(n) for n in columns]))
    # Fractions are used as they are. Percent, hours and counts are scaled to the whole year.
    return [float(np.mean(np.array(each, dtype=float))) for each in bounds], shares / max(shares.sum(), 1)


def rose_keys(table: Table) -> dict[str, Any] | None:
    """The `sectors` or `cases` of a study's wind, if the table is a rose."""
    if not table.has_headings or not 4 <= len(table) <= 360:
        return None
    listed = ((n, _directions_deg(table, n)) for n in range(min(2, len(table.names)))[::-1])
    column, direction_deg = next(((n, degrees) for n, degrees in listed if degrees is not None), (0, None))
    if direction_deg is None:
        return None
    others = [n for n in range(column + 1, len(table.names)) if table.is_numeric(n)]
    frequency, a_ms, k = (_column(table, each) for each in (_FREQUENCY, "a|c|scale|escala", "k|shape|forma"))
    speeds = [table.numbers(n) for n in others if role_of(table.heading(n), table.numbers(n)) == "speed"]
    if frequency is not None and (a_ms is not None or len(speeds) == 1):
        # A mean speed with no shape is the Rayleigh distribution.
        k = np.full(len(table), 2.0) if k is None else k
        a_ms = speeds[0] / gamma(1 + 1 / k) if a_ms is None else a_ms
        columns = {"direction_deg": direction_deg, "frequency": frequency, "weibull_a_ms": a_ms, "weibull_k": k}
        return {"sectors": {key: values.tolist() for key, values in columns.items()}}
    if (binned := _by_speed(table, others)) is None:
        return None
    return {
        "cases": {"direction_deg": direction_deg.tolist(), "speed_ms": binned[0], "probability": binned[1].tolist()}
    }
