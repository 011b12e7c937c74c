"""The built-in turbines, as the keys of a study's `turbines` entry.

The generic ones are estimated from rating and diameter. The reference designs are NREL's turbine-models 0.2.2, under
the licence in `reference_turbines.LICENSE`.
"""

import json
from importlib.resources import files
from typing import Any

_GENERIC = (
    (2000, 90, [80, 95]),
    (3400, 130, [90, 110]),
    (4200, 136, [105, 120]),
    (4500, 150, [105, 125]),
    (5000, 145, [102, 127]),
    (5700, 163, [118, 148]),
    (6000, 165, [115, 135]),
    (6600, 170, [115, 155]),
    (7000, 175, [120, 145]),
)

CATALOGUE: dict[str, dict[str, Any]] = {
    f"Generic {kw / 1000:.1f} MW {rotor_m} m": {"rated_kw": kw, "rotor_diameter_m": rotor_m, "hub_heights_m": hubs_m}
    for kw, rotor_m, hubs_m in _GENERIC
} | json.loads(files(__package__).joinpath("reference_turbines.json").read_bytes())


def matches(name: str, search: str) -> bool:
    return all(word in name.casefold() for word in search.casefold().split())
