"""Power and set-points as kW, and availability as a fraction, whatever they were logged in."""

import re

import numpy as np

from cierzo.errors import QuestionError
from cierzo.formats.scada_headings import plain_words
from cierzo.numeric import Array
from cierzo.plant.resampling import Quantity

_KW_PER_UNIT = {"W": 0.001, "kW": 1.0, "MW": 1000.0}
_CODES = (-99_999, -9999, -999, 9999, 99_999)


def _top(values: Array) -> float:
    real = values[~np.isnan(values) & ~np.isin(values, _CODES)]
    return float(np.quantile(real, 0.99)) if len(real) else 0.0


def _stated_unit(heading: str) -> str | None:
    found = re.search(r"\b([km] ?)?wh?\b", plain_words(heading))
    return found and {"": "W", "k": "kW", "m": "MW"}[(found[1] or "").strip()]


def _likeliest(top: float, usual_kw: float, factors: list[float]) -> float:
    return min(factors, key=lambda factor: abs(np.log(max(top, 1e-9) * factor / usual_kw)))


def _power_kw(heading: str, values: Array, rated_kw: float, unit: str | None, step_s: float | None) -> Array:
    words, given = plain_words(heading), values
    if re.search(r"\b([km] ?)?wh\b", words) or (re.search(r"\benerg", words) and not _stated_unit(heading)):
        known = values[~np.isnan(values)]
        if step_s is None or (len(known) > 50 and (np.diff(known) >= 0).mean() > 0.98):
            raise QuestionError(
                f'column "{heading}" is not the energy of each step. Name a column of power.', "columns"
            )
        values = values * 3600 / step_s
    unit = unit or _stated_unit(heading)
    power_kw = values * (
        _KW_PER_UNIT[unit] if unit else _likeliest(_top(values), rated_kw / 3, [*_KW_PER_UNIT.values()])
    )
    if _top(power_kw) > 1.3 * rated_kw and (power_kw > 1.3 * rated_kw).mean() > 0.05:
        raise QuestionError(
            f'column "{heading}" reaches {_top(power_kw):,.0f} kW, where the layout allows {rated_kw:,.0f} kW. '
            "Check the layout, or that the saved model is this plant's, and the column's unit.",
            "units",
        )
    # In a large plant 9999 kW is possible, but not again and again to the digit.
    is_code = np.isin(given, _CODES) & ((given < 0) | (np.isin(given, _CODES).sum() > 2 + 2e-4 * len(given)))
    return np.where(~is_code & (power_kw > -0.05 * rated_kw) & (power_kw < 1.3 * rated_kw), power_kw, np.nan)


def _setpoint_kw(heading: str, values: Array, rated_kw: float, unit: str | None) -> Array:
    words, unit, top = plain_words(heading), _stated_unit(heading) or unit, _top(values)
    if "%" in heading or re.search(r"\b(percent|pct)\b", words):
        factor = rated_kw / 100
    elif re.search(r"\bp ?u\b", words) or (unit is None and top == 1):
        factor = rated_kw
    elif unit is not None:
        factor = _KW_PER_UNIT[unit]
    else:
        is_percent = top == 100 and not 95_000 < rated_kw < 125_000
        factor = rated_kw / 100 if is_percent else _likeliest(top, rated_kw / 2, [*_KW_PER_UNIT.values()])
    return np.where((values >= 0) & ~np.isin(values, _CODES), values * factor, np.nan)


def _fraction(heading: str, values: Array, turbines: int) -> Array:
    top, words = _top(values), plain_words(heading)
    if top <= 1 and not re.search(r"%|\b(percent|pct)\b", f"{heading} {words}"):
        whole = 1
    elif "%" not in heading and top <= turbines and (top != 100 or re.search("turbin|units|count", words)):
        whole = turbines
    else:
        # A turbine may log the seconds for which it was available.
        whole = 600 if 100 < top <= 600 else 100
    return np.where((values >= 0) & (values <= 1.001 * whole), np.minimum(values / whole, 1), np.nan)


def in_plain_units(
    quantity: Quantity, heading: str, values: Array, rated_kw: Array, unit: str | None, step_s: float | None
) -> Array:
    """NaN for an impossible reading. `rated_kw` is of each turbine that the column speaks for."""
    if quantity == "power":
        return _power_kw(heading, values, rated_kw.sum(), unit, step_s)
    if quantity == "setpoint":
        return _setpoint_kw(heading, values, rated_kw.sum(), unit)
    if quantity == "available":
        return _fraction(heading, values, len(rated_kw))
    return np.where(np.isin(values, _CODES), np.nan, 1.0 * (values > 0) + 0 * values)
