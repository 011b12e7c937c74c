"""A feature's name and main figures as HTML, for the web map's tooltips and Google Earth's balloons."""

import html

from cierzo.reports.blocks import Subject
from cierzo.reports.exports.columns import measure_of
from cierzo.reports.exports.layers import Feature, Layer
from cierzo.reports.tables import Cell

# Columns, and the phrases that name them.
_SHOWN = {
    "turbine": "type",
    "hub_height_m": "hub",
    "rotor_diameter_m": "turbines.rotor",
    "elevation_m": "site.ground",
    "mean_speed_ms": "energy.free_wind",
    "net_gwh": "energy.net",
    "efficiency_percent": "energy.efficiency",
    "level_dba": "noise.level",
    "limit_dba": "noise.limit",
    "margin_db": "noise.margin",
    "cable": "works.conductor",
    "length_m": "works.length",
    "grid_length_m": "map.grid_line",
    "current_a": "works.current",
    "load_mw": "works.load",
    "feeders": "works.feeders",
    "power_line": "works.power_line",
    "gradient_percent": "export.gradient",
    "setback_m": "site.setback",
    "area_km2": "export.area",
    "cost": "cost",
    "grid_cost": "export.grid_cost",
}
# Jinja, JavaScript's template strings and Google Earth's $[entities] all act on text that HTML would leave alone.
_TEMPLATE_MARKS = {ord(mark): f"&#{ord(mark)};" for mark in "{}`$\\"}


def as_html(text: str) -> str:
    return html.escape(text).translate(_TEMPLATE_MARKS)


def full_name(feature: Feature) -> str:
    """Such as "R3 Mill house"."""
    name = feature.attributes.get("name")
    return f"{feature.label} {name}" if name and "id" in feature.attributes else feature.label


def _worded(subject: Subject, column: str, value: Cell) -> str:
    if isinstance(value, str):
        return value
    unit, decimals = measure_of(column) or ("", 0)
    if column.endswith("cost"):
        unit = subject.money
    elif unit == "GWh":
        unit, decimals = subject.say("unit.gwh_year"), 2
    return f"{subject.say.fixed(value, decimals)} {unit}".strip()


def card(subject: Subject, layer: Layer, feature: Feature) -> str:
    say = subject.say
    rows = "".join(
        f"<tr><td>{say(phrase)}</td><td>{as_html(_worded(subject, column, value))}</td></tr>"
        for column, phrase in _SHOWN.items()
        if (value := feature.attributes.get(column)) is not None
    )
    warning = f"<br><em>{say('map.broken')}</em>" * feature.is_broken
    kind = say(f"layer.{layer.name}")
    return f"<small>{kind}</small><br><b>{as_html(full_name(feature))}</b>{warning}<table>{rows}</table>"
