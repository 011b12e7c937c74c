"""What a column of a series measures, at what height and in what unit, from its heading and its values."""

import re

import numpy as np

from cierzo.errors import QuestionError
from cierzo.formats.table import words_of
from cierzo.numeric import Array
from cierzo.study.wind import Units
from cierzo.wind.series import Channel, Role

# Each word of a heading is tried against these, and the first role with a match wins.
_ROLE_WORDS: list[tuple[Role, str]] = [
    (
        "other",
        "max|maxim[aou]m?|min|minim[aou]m?|gust\\w*|rachas?|rafagas?|peak|count|flag|quality|vertical|rotor|gen\\w*|dew\\w*",
    ),
    ("turbulence", "ti|turbulenc\\w+"),
    ("direction", "dir|direction|direccion|wd|wdir|winddir\\w*|wa|dd|dv|vane|veleta|rumbo|drct|wdr"),
    ("speed", "ws|wspd|wsp|spd|speed|windspeed|vel|veloc\\w+|velmedia|vv|ff|anem\\w*|sknt|sped|rapidez"),
    ("temperature", "temp\\w*|tmp|ot|tair|degc|celcius|celsius"),
    ("humidity", "rh|hr|hum|humid\\w*|humedad|relh"),
    ("pressure", "pres|press\\w*|presion|ps|sp|baro\\w*|hpa|kpa|mbar|millibars?"),
    ("power", "power|potencia|pot|kw|mw|watts?"),
]
_DEVIATION = re.compile(r"std|sd|stdev|stddev|sigma|desv\w*|deviation")
_SPEED_UNITS = {
    "km/h": (r"km\W?h|kph", 1 / 3.6),
    "kn": (r"\b(kn|kts?|s?knt|knots?|nudos)\b", 0.514444),
    "mph": ("mph", 0.44704),
}
_SEEN_MS = r"m\W?s(eg)?\b|met\w+/sec"
_IMPLAUSIBLE_MEAN_MS = 20.0


def height_of(heading: str) -> float | None:
    plain = re.sub(r"(?i)^ch\d+|m/s|m\^?2", "", heading).replace(",", ".")
    found = re.search(r"(\d+(?:\.\d+)?)[ _]?(?:m(?![a-z]{2})|M(?![A-Za-z]{2})|met)", plain)
    found = found or re.search(r"(?<![\d.])([1-9]\d{1,2})(?![\d.])", plain)
    return float(found[1]) if found and 0 < float(found[1]) <= 500 else None


def _typical(values: Array) -> Array:
    """The values without gaps and the usual codes for them; never empty."""
    real = values[~np.isnan(values) & (values > -98) & ~np.isin(values, (99, 999, 999.9, 9999, 99_999, 6999, 7999))]
    return real if len(real) else np.zeros(1)


def role_of(heading: str, values: Array) -> Role:
    # In capitals, as in SPD80MNSTD, nothing parts the statistic from the boom's letters.
    words = words_of(re.sub(r"(?i)(\d[ _]?m[ _]?[nsew]{0,2})(std|max|min)$", r"\1 \2", heading))
    role = next((role for role, pattern in _ROLE_WORDS if any(re.fullmatch(pattern, word) for word in words)), None)
    if role is None and words:
        typical = _typical(values)
        if words[0] == "t" and -60 < np.median(typical) < 330 and (len(words) > 1 or typical.std() < 30):
            role = "temperature"
        elif words[0] == "p":
            role = "pressure" if typical.std() < 0.05 * typical.mean() else "power"
        elif re.search(r"(?i)\bdeg|grados|[°º](?![CF])", heading.replace("_", " ")) or words == ["d"]:
            role = "direction"
        elif re.search(r"(?i)[°º][CF]|_C$", heading):
            role = "temperature"
        elif (re.search(_SEEN_MS, heading) or words[0] in ("v", "wind", "viento")) and typical.min() >= 0:
            role = "speed"
    if any(map(_DEVIATION.fullmatch, words)):
        return "speed_sd" if role == "speed" else "other"
    return role or "other"


def role_by_values(values: Array) -> Role:
    """For a column without a heading that says anything."""
    typical = _typical(values)
    low, high = np.quantile(typical, [0.02, 0.98])
    is_counter = (
        len(typical) > 3 and (np.diff(typical) > 0).all() and (typical % 1 == 0).all() and np.ptp(np.diff(typical)) == 0
    )
    if low < 0 or high > 360 or (is_counter and typical[1] - typical[0] == 1):
        return "other"
    return "direction" if high > 60 else "speed"


def _speed(heading: str, values: Array, given: str | None) -> tuple[str, Array]:
    plain = heading.lower().replace("_", " ")
    stated = next((unit for unit, (pattern, _) in _SPEED_UNITS.items() if re.search(pattern, plain)), None)
    unit = given or stated or "m/s"
    # A code such as 99 must not be scaled into a believable speed.
    return unit, values if unit == "m/s" else np.where(np.isin(values, (99, 999)), 999, values * _SPEED_UNITS[unit][1])


def _direction(heading: str, values: Array, given: str | None) -> tuple[str, Array]:
    unit = given or ("rad" if {"rad", "radians", "radianes"} & set(words_of(heading)) else "deg")
    degrees = np.degrees(values) if unit == "rad" else values
    typical = _typical(degrees)
    if typical.max() <= 180.01 and len(np.unique(typical[typical < 0])) > 2:
        degrees = np.where((degrees >= -180.01) & (degrees < 0), degrees + 360, degrees)
    # 2π written as 6.284 is north.
    return unit, np.where((degrees > 360) & (degrees < 360.5), 0, degrees)


def channel(name: str, heading: str, role: Role, values: Array, units: Units) -> Channel:
    unit = ""
    if role in ("speed", "speed_sd"):
        unit, values = _speed(heading, values, units.speed)
    elif role == "direction":
        unit, values = _direction(heading, values, units.direction)
    elif role == "temperature":
        unit = (
            "K" if np.median(_typical(values)) > 150 else "°F" if re.search(r"(?i)[°º]F|deg_?F|fahr", heading) else "°C"
        )
        values = values - 273.15 if unit == "K" else (values - 32) / 1.8 if unit == "°F" else values
    elif role == "pressure":
        middle = np.median(_typical(values))
        unit, factor = ("kPa", 1000) if middle < 200 else ("hPa", 100) if middle < 2000 else ("Pa", 1)
        values = np.where(values == 9999, -1, values * factor)
    elif role == "turbulence" and np.median(_typical(values)) > 1:
        unit, values = "%", values / 100
    return Channel(name, role, unit, height_of(heading), values)


def check_units(chosen: Channel, units: Units) -> None:
    """Ask where a column in use does not look like the unit that was assumed for it."""
    values = _typical(chosen.values)
    is_unsaid = not re.search(rf"(?i){_SEEN_MS}|deg|grados|[°º]", chosen.name)
    if chosen.role == "direction" and units.direction is None and len(np.unique(values)) > 5 and 3 < values.max() < 6.3:
        raise QuestionError(
            f'column "{chosen.name}" runs from {values.min():.2g} to {values.max():.3g}, which looks like radians. '
            'Set units.direction to "rad".',
            "units",
        )
    if chosen.role == "speed" and units.speed is None and is_unsaid and np.median(values) > _IMPLAUSIBLE_MEAN_MS:
        raise QuestionError(
            f'column "{chosen.name}" is mostly about {np.median(values):.0f}, which is too much for m/s. '
            "Set units.speed, or choose another column.",
            "units",
        )
