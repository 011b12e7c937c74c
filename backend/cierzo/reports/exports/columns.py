"""The unit and the decimals of a table's column, which its name tells."""

from typing import NamedTuple


class Measure(NamedTuple):
    unit: str
    decimals: int


_BY_LAST_WORD = {
    "x": Measure("", 2),
    "y": Measure("", 2),
    "longitude": Measure("°", 6),
    "latitude": Measure("°", 6),
    "deg": Measure("°", 1),
    "m": Measure("m", 1),
    "km2": Measure("km²", 2),
    "ms": Measure("m/s", 2),
    "kw": Measure("kW", 0),
    "mw": Measure("MW", 1),
    "mwh": Measure("MWh", 2),
    "gwh": Measure("GWh", 3),
    "a": Measure("A", 0),
    "percent": Measure("%", 2),
    "db": Measure("dB", 2),
    "dba": Measure("dB(A)", 2),
    "cost": Measure("", 0),
}


def measure_of(column: str) -> Measure | None:
    return Measure("", 0) if column.startswith("npv") else _BY_LAST_WORD.get(column.rpartition("_")[2])
