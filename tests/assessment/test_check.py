import pytest

import cierzo
from cierzo.assessment.assess import assess
from cierzo.formats.resolve import problem_of
from cierzo.operations import with_result
from tests.support.samples import assessed, box, line, point, ring, study, turbine

HOLED = {"type": "Polygon", "coordinates": [ring(0, 0, 2000, 2000), ring(800, 800, 1200, 1200)]}
POND = {"name": "Pond", "geometry": box(400, 400, 600, 600), "setback_m": 100}
ROAD = {"name": "N-232", "geometry": line((0, 0), (0, 2000)), "setback_m": 150}


def broken(*arguments, **keys):
    return [violation.message for violation in assessed(*arguments, **keys).violations]


@pytest.mark.parametrize(
    ("at", "site", "expected"),
    [
        ([(0, 0), (300, 0), (2000, 2000)], {}, []),
        ([(2000.5, 100)], {}, ["T1 stands 0.5 m outside the boundary."]),
        ([(0, 0), (1000, 1000)], {"boundary": HOLED}, ["T2 stands 200 m outside the boundary."]),
        ([(500, 500)], {"zones": [POND]}, ['T1 stands in the forbidden zone "Pond".']),
        ([(690, 500)], {"zones": [POND]}, ['T1 is 90 m from "Pond", which needs a setback of 100 m.']),
        ([(700, 500)], {"zones": [POND]}, []),
        ([(500, 500)], {"zones": [POND | {"forbids": []}]}, []),
        ([(149, 500)], {"roads": [ROAD]}, ['T1 is 149 m from "N-232", which needs a setback of 150 m.']),
        ([(0, 0), (299.9, 0)], {}, ["T1 and T2 are 299.9 m apart, and need 300 m."]),
        ([(50, 50), (50, 50)], {}, ["T1 and T2 are 0 m apart, and need 300 m."]),
        ([(9, 9)], {"substations": [{"position": [9, 9]}]}, ["T1 is 0 m from substation S1, and needs 50 m."]),
    ],
)
def test_each_broken_limit_is_named(at, site, expected):
    assert broken(at, site) == expected


def test_turbines_of_different_sizes_are_spaced_by_the_larger_rotor():
    types = {"small": turbine(), "large": turbine(rotor_diameter_m=150)}
    layout = [{"position": [0, 0], "turbine": "small"}, {"position": [400, 0], "turbine": "large"}]
    assert broken(turbines=types, layout=layout) == ["T1 and T2 are 400 m apart, and need 450 m."]


def test_a_dwelling_over_its_limit_makes_the_layout_infeasible():
    result = assessed([(0, 0)], noise={"receptors": [{"name": "Farm", "geometry": point(200, 0), "limit_dba": 40}]})
    assert not result.feasible
    assert [violation.kind for violation in result.violations] == ["noise"]
    assert result.noise.worst_margin_db < 0


def test_one_turbine_has_no_wake_loss():
    result = assessed([(100, 100)], losses={"electrical_percent": 2})
    assert result.feasible
    assert result.energy.wake_loss_percent == 0
    assert result.energy.net_gwh == pytest.approx(result.energy.gross_gwh * 0.97 * 0.98 * 0.99)


def test_a_study_with_no_layout_says_what_to_do():
    with pytest.raises(cierzo.InputError, match="Optimise it, or list them"):
        cierzo.evaluate(study())


def test_an_empty_layout_has_figures_and_a_message():
    problem = problem_of(study(noise={"receptors": [{"geometry": point(0, 0)}]}))
    result = assess(problem, problem.layout_of([]))
    assert (result.energy.net_gwh, result.noise.receptors[0].level_dba, result.finance.irr) == (0, None, None)
    assert "The layout has no turbines." in [warning.message for warning in result.warnings]


def test_a_stored_network_is_designed_again_once_a_turbine_has_moved():
    original = study([(0, 0), (500, 0)])
    stored = with_result(original, cierzo.evaluate(original))
    assert cierzo.evaluate(stored) == cierzo.evaluate(original)
    stored.layout[1].position = [900, 0]
    again = cierzo.evaluate(stored)
    assert "network_redesigned" in [warning.kind for warning in again.warnings]
    assert again.cables.lines[1].path[0] == [900, 0]


def test_a_hub_lower_than_its_blades_are_long_is_a_broken_limit():
    (broken,) = assessed(layout=[{"position": [500, 500]}, {"position": [900, 900], "hub_height_m": 49}]).violations
    assert (broken.kind, broken.turbines, broken.details["radius_m"]) == ("blades", [1], 50)
