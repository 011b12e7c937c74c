import numpy as np
import pytest

import cierzo
from cierzo.formats.resolve import problem_of
from cierzo.search.sweeps import SweepPlan, settled_plan, sweep
from tests.support.samples import steady_wind, study, turbine


def swept(given, over, values=None):
    problem = problem_of(given)
    *_, last = sweep(problem, settled_plan(problem, SweepPlan(over=over, values=values)), problem_of)
    return last.sweep.points


def npv(*arguments, **keys):
    return pytest.approx(cierzo.evaluate(study(*arguments, **keys)).finance.npv, rel=1e-4)


def test_a_layout_is_stretched_about_its_middle_and_a_spacing_that_breaks_a_limit_says_so():
    close, wide = swept(study([(800, 1000), (1200, 1000)]), "spacing", [8, 2])
    assert wide.summary.npv == npv([(600, 1000), (1400, 1000)])
    assert (close.value, close.violation.message, wide.violation) == (
        2,
        "T1 and T2 are 200 m apart, and need 300 m.",
        None,
    )


def test_a_layout_is_turned_clockwise():
    points = swept(study([(1000, 700), (1000, 1300)], wind=steady_wind(45, 9)), "rotation", [-45, 0, 45])
    assert [each.summary.efficiency_percent > 99.99 for each in points] == [True, True, False]


def test_a_pattern_is_laid_out_anew_at_each_spacing():
    pattern = {"kind": "rectangular", "along_diameters": 4, "across_diameters": 4, "rotation_deg": 0}
    assert [each.summary.turbines for each in swept(study(pattern=pattern), "spacing", [3, 6, 11])] == [49, 9, 1]


def test_each_type_and_hub_height_gives_the_figures_of_a_study_that_has_it():
    at, small = [(800, 1000), (1200, 1000)], turbine(rotor_diameter_m=80, hub_heights_m=[70, 95])
    given = study(turbines={"A": turbine(), "B": small}, layout=[{"position": list(n), "turbine": "A"} for n in at])
    own, listed = swept(given, "turbine", ["B", "Generic 3.4 MW 130 m"])
    assert own.summary.npv == npv(at, turbines={"B": small | {"hub_heights_m": [95]}})
    assert listed.summary.npv == npv(at, turbines={"C": {"catalogue": "Generic 3.4 MW 130 m", "hub_heights_m": [90]}})
    assert swept(given, "hub_height", [130])[0].summary.npv == npv(at, turbines={"A": turbine(hub_heights_m=[130])})


def test_too_few_directions_overstate_the_wakes_of_a_row_that_lies_along_one():
    given = study([(700, 1000), (1000, 1000), (1300, 1000)])
    four, *_, all_of_them = (each.summary for each in swept(given, "directions"))
    assert all_of_them.net_gwh == pytest.approx(cierzo.evaluate(given).energy.net_gwh, rel=1e-12)
    assert four.efficiency_percent < all_of_them.efficiency_percent - 5
    assert np.ptp([each.summary.net_gwh for each in swept(study([(0, 0)]), "directions", [1, 7, 360])]) < 1e-9


@pytest.mark.parametrize(
    ("over", "value", "said"),
    [("spacing", "wide", "numbers from 0.5 to 50"), ("directions", 7.5, "whole"), ("turbine", "a", "neither in")],
)
def test_a_wrong_value_is_named(over, value, said):
    with pytest.raises(cierzo.InputError, match=said):
        swept(study([(0, 0), (900, 0)]), over, [value])
