"""What each heading of a SCADA table measures, and of which turbine."""

import re
from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import cast, get_args

from cierzo.formats.channels import role_of
from cierzo.formats.table import words_of
from cierzo.numeric import Array
from cierzo.plant.resampling import Quantity

# Tried in order on a heading's words. None is for what only looks like one of the quantities.
_OWN_WORDS: list[tuple[str, Quantity | None]] = [
    (r"\b(std|sd|stdev|stddev|deviation|react\w*|[km]?var?h?r?|apparent|pitch|blade|rpm)\b", None),
    (r"\b(set ?point|setp|consigna|cgm|limit\w*|cap|p ?max|p ?set|p ?ref|power sp|sp [km]w)\b", "setpoint"),
    (r"\b(curtail\w*|restric\w*|vertido)\b", "curtailed"),
    (r"\b(avail\w*|disponib\w*)\b.*\b(power|potencia|[km] ?wh?)\b|\b(power|potencia) (avail|disponib)", None),
    (r"\b(avail\w*|disponib\w*|fd)\b", "available"),
    (r"\b(factor|possible|potential|theoretical|expected|rated|nominal|lost|loss\w*|relative)\b", None),
    (r"\b(gear\w*|bearing|oil|stator|winding|transformer|converter|cabinet|hydraulic)\b", None),
    (r"\b([km] ?wh|energy|energia|generation|generacion|production|produccion)\b", "power"),
]
_PREFERRED = re.compile(r"\b(wind|viento|ws|wd|wa|ambient\w*|outdoor|air|ot|ext\w*|active|activa|net|power)\b")
_NUMBERED = re.compile(r"([A-Za-z]+[ _#-]?)?(\d+)(?![\d.]*[ _]?m\b)")


def plain_words(heading: str) -> str:
    return " ".join(words_of(heading))


def quantity_of(heading: str, values: Array) -> Quantity | None:
    words = plain_words(heading)
    for pattern, quantity in _OWN_WORDS:
        if re.search(pattern, words):
            return quantity
    role = role_of(heading, values)
    return cast(Quantity, role) if role in get_args(Quantity) else None


def is_preferred(heading: str) -> bool:
    """Among several of one quantity: the wind's direction before the nacelle's, the outside air before the inside."""
    return bool(_PREFERRED.search(plain_words(heading)))


def _names_in(heading: str) -> Iterator[tuple[str, str]]:
    """Each part that could name a turbine, such as WTG-07 or 07, with the rest of the heading."""
    for found in _NUMBERED.finditer(heading):
        for start in dict.fromkeys((found.start(), found.start(2))):
            yield heading[start : found.end()], f"{heading[:start]} {heading[found.end() :]}".strip(" _-.:/")


def split_turbines(columns: Mapping[str, Array], named_power: str | None) -> dict[str, tuple[str | None, str]]:
    """For the headings of a wide table: the turbine, if any, and what is left of the heading without it.

    The turbines are the largest set of columns of power whose headings differ only in a numbered name.
    """
    families: dict[str, set[str]] = defaultdict(set)
    for heading, values in columns.items():
        for name, rest in _names_in(heading):
            if quantity_of(rest, values) == "power" or rest.casefold() == (named_power or "\0").casefold():
                families[rest].add(name)
    names = max(families.values(), key=len, default=set())
    return {
        heading: next(((name, rest) for name, rest in _names_in(heading) if name in names and len(names) > 1), None)
        or (None, heading)
        for heading in columns
    }
