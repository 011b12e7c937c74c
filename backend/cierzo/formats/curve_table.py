"""Power curves in a table: a maker's rows, or operating data to which a curve is fitted."""

import re
from typing import Any

import numpy as np

from cierzo.errors import InputError, QuestionError
from cierzo.formats.channels import channel, role_of
from cierzo.formats.table import Table, words_of
from cierzo.numeric import Array
from cierzo.study.turbines import CurveColumns, Turbine
from cierzo.study.wind import Units
from cierzo.turbines.curves import wind_power_kw
from cierzo.turbines.logistic import fit_power_curve

_KW_PER_UNIT = {"W": 0.001, "kW": 1.0, "MW": 1000.0}
_MOST_ROWS = 100


def curve_columns(table: Table, named: CurveColumns) -> dict[str, int]:
    """The columns of speed, power and Ct that are there."""
    numeric = [n for n in range(len(table.names)) if table.is_numeric(n)]
    found = {} if table.has_headings else dict(zip(("speed", "power", "ct"), numeric, strict=False))
    for column in reversed(numeric if table.has_headings else []):
        words = set(words_of(table.heading(column)))
        is_coefficient = any(word.startswith("coef") for word in words)
        if "ct" in words or (words & {"thrust", "empuje"} and (is_coefficient or not words & {"kn", "n"})):
            found["ct"] = column
        elif not (is_coefficient or words & {"cp", "sound", "noise", "reactive", "reactiva", "acustica"}):
            role = "speed" if words <= {"u", "v", "m", "s"} else role_of(table.heading(column), table.numbers(column))
            found |= {role: column} if role in ("speed", "power") else {}
    return found | {role: table.find(name) for role, name in named if name}


def is_curve(speed_ms: Array) -> bool:
    """A maker's table is in order of speed, or else short. Operating data is neither."""
    steps_ms = np.diff(known := speed_ms[~np.isnan(speed_ms)])
    return bool((steps_ms >= 0).all() or (steps_ms <= 0).all() or len(known) <= _MOST_ROWS)


def _power_unit(heading: str, speed_ms: Array, power: Array, given: Turbine) -> str:
    stated = [
        unit for unit in _KW_PER_UNIT if unit.lower() in re.findall("[a-z]+", heading.lower().replace("k w", "kw"))
    ]
    if given.power_unit or stated:
        return given.power_unit or stated[0]
    top = float(np.nanquantile(power, 0.99))
    if given.rotor_diameter_m:
        # The units lie a thousand apart, and any turbine is rated within a few times the wind's power at 8 m/s.
        usual_kw = float(wind_power_kw(np.array(8.0), given.rotor_diameter_m))
        return min(_KW_PER_UNIT, key=lambda unit: abs(np.log(max(top, 1e-9) * _KW_PER_UNIT[unit] / usual_kw)))
    return "MW" if top < 30 else "W" if top > 30_000 else "kW"


def read_curves(table: Table, given: Turbine) -> tuple[dict[str, Any], bool]:
    """The keys of a study's turbine, and whether they were fitted."""
    columns = curve_columns(table, given.columns or CurveColumns())
    if "speed" not in columns or "power" not in columns:
        names = ", ".join(table.names[:12])
        raise QuestionError(f"name its columns of wind speed and power under columns. It has {names}.", "columns")
    speed_ms = channel("", table.heading(columns["speed"]), "speed", table.numbers(columns["speed"]), Units()).values
    power = table.numbers(columns["power"])
    if not (power > 0).any():
        raise InputError(f'column "{table.names[columns["power"]]}" is never above 0.')
    power_kw = power * _KW_PER_UNIT[_power_unit(table.heading(columns["power"]), speed_ms, power, given)]
    if not is_curve(speed_ms):
        speed_ms, power_kw = fit_power_curve(speed_ms, np.where(np.isin(power, (9999, 99_999)), np.nan, power_kw))
        return {"speed_ms": speed_ms.tolist(), "power_kw": power_kw.tolist()}, True
    rows = ~np.isnan(speed_ms)
    if (unread := rows & np.isnan(power_kw) & (np.array(table.texts(columns["power"]), dtype=object) != "")).any():
        raise InputError(
            f'at {speed_ms[unread][0]:g} m/s the power is "{table.texts(columns["power"])[unread.argmax()]}".'
        )
    rows &= ~np.isnan(power_kw)
    keys = {"speed_ms": speed_ms[rows].tolist(), "power_kw": power_kw[rows].round(6).tolist()}
    if "ct" in columns and (known := ~np.isnan(ct := table.numbers(columns["ct"])) & ~np.isnan(speed_ms)).any():
        order = np.argsort(speed_ms[known])
        is_percent = "%" in table.heading(columns["ct"]) + table.texts(columns["ct"])[known.argmax()]
        keys["ct"] = (np.interp(speed_ms[rows], speed_ms[known][order], ct[known][order]) / 100**is_percent).tolist()
    return keys, False
