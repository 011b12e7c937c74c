import re

import pytest

from cierzo import InputError
from cierzo.formats.resolve import problem_of
from tests.support.samples import box, point, rose, study, turbine


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"serch": {}}, 'unknown key "serch". Did you mean "search"?'),
        ({"search": {"max_turbine": 3}}, 'search: unknown key "max_turbine". Did you mean "max_turbines"?'),
        ({"version": 2}, "reads studies of version 1, not 2"),
        ({"crs": "EPSG:999999"}, "not a known coordinate system"),
        ({"wind": {}}, "wind: give exactly one of"),
        ({"wind": {"sectors": rose() | {"weibull_k": [2]}}}, "frequency has 12 values, but weibull_k has 1"),
        ({"wind": {"sectors": rose(), "shear": {"exponent": 0.2}}}, "shear needs height_m"),
        ({"turbines": {"A": turbine(power_kw=[1, 2])}}, "turbines.A: speed_ms has 8 values, but power_kw has 2"),
        ({"turbines": {"A": turbine(rotor_diameter_m=float("nan"))}}, "turbines.A.rotor_diameter_m: should be"),
        ({"turbines": {"A": turbine(hub_heights_m=[40])}}, "would touch the ground"),
        ({"turbines": {"A": {"catalogue": "Generic 4.5 MW"}}}, 'Did you mean "Generic 4.5 MW 150 m"?'),
        ({"layout": [{"position": [0, 0], "turbine": "B"}]}, 'layout[0]: "B" is not in turbines'),
        ({"search": {"min_turbines": 5, "max_turbines": 4}}, "min_turbines (5) is above max_turbines (4)"),
        ({"site": {"boundary": point(0, 0)}}, "site.boundary: it must be a polygon"),
        ({"site": {"boundary": {"type": "Polygon", "coordinates": [[0, 0]]}}}, "the coordinates of a Polygon are"),
        ({"crs": "EPSG:4326"}, "Longitude comes first; for metres, set crs"),
        ({"site": {"boundary": box(0, 0, 9e5, 9e5)}}, "900 km across"),
    ],
)
def test_a_bad_study_says_what_and_where(keys, message):
    with pytest.raises(InputError, match=re.escape(message)):
        problem_of(study(**keys)).types  # noqa: B018


def test_defaults_stay_unwritten():
    assert set(study().document()) == {"version", "crs", "site", "wind", "turbines", "layout"}
