import numpy as np
import pytest

import cierzo
from cierzo.operations import with_result
from tests.support.networks import scatter
from tests.support.samples import assessed, box, line, study, turbine


def power_line(name, y, capacity_mw=None):
    return {"name": name, "geometry": line((-3000, y), (30_000, y)), "capacity_mw": capacity_mw}


def feeds(result):
    return sorted((each.power_line, each.load_mw) for each in result.substations)


def test_each_group_of_turbines_feeds_its_nearer_substation():
    site = {"substations": [{"position": [-300, 0]}, {"position": [9300, 0]}]}
    assert [each.to for each in assessed([(0, 0), (9000, 0)], site).cables.lines] == [-1, -2]


@pytest.mark.parametrize(("apart_m", "most", "count"), [(2500, None, 1), (20_000, None, 2), (20_000, 1, 1)])
def test_a_second_substation_is_built_where_it_pays_and_is_allowed(apart_m, most, count):
    site = {"boundary": box(0, 0, 23_000, 2000), "power_lines": [power_line("Near", -500)]}
    at = [*scatter(1, 5), *(scatter(2, 5) + np.array([apart_m, 0]))]
    assert len(assessed(at, site, search={"max_substations": most}).substations) == count


def test_a_full_line_is_passed_over_for_one_with_room():
    result = assessed(scatter(1, 6), {"power_lines": [power_line("Near", -500, 10), power_line("Far", 4000, 50)]})
    assert (result.feasible, feeds(result)) == (True, [("Far", 18)])
    assert result.substations[0].grid_path[-1][1] == pytest.approx(4000)


@pytest.mark.parametrize("fixed", [[], [[1000, -200], [1000, 2900]]])
def test_a_farm_too_large_for_either_line_is_split_between_them(fixed):
    lines = [power_line("South", -500, 10), power_line("North", 4000, 22)]
    result = assessed(scatter(1, 10), {"power_lines": lines, "substations": [{"position": each} for each in fixed]})
    assert (result.feasible, feeds(result)) == (True, [("North", 21), ("South", 9)])


def test_more_power_than_the_grid_takes_is_a_named_violation():
    (violation,) = assessed(scatter(1, 6), {"power_lines": [power_line("Weak", -500, 10)]}).violations
    assert violation.message == '"Weak" is fed 18 MW, and has room for 10 MW.'


def test_the_search_fills_the_grid_with_whole_turbines_and_no_more():
    farm = study(site={"power_lines": [power_line("South", -500, 11), power_line("North", 2500, 11)]})
    result = cierzo.optimise(farm, generations=2, seed=1)
    assert feeds(result) == [("North", 9), ("South", 9)]
    assert cierzo.evaluate(with_result(farm, result)) == result


def test_a_grid_too_weak_for_the_fewest_turbines_blocks_the_search():
    farm = study(site={"power_lines": [power_line("Weak", -500, 5)]}, search={"min_turbines": 2})
    with pytest.raises(
        cierzo.NoCompliantLayoutError, match=r"room for 5\.0 MW, too little for the fewest turbines allowed, 2"
    ):
        cierzo.optimise(farm, generations=1)


def test_cost_tables_are_read_between_their_rows_and_limit_a_substations_size():
    costs = {
        "substations": [{"capacity_mw": 20, "cost": 3e6}, {"capacity_mw": 10, "cost": 2e6}],
        "grid_lines": [{"capacity_mw": 10, "cost_per_m": 100}, {"capacity_mw": 30, "cost_per_m": 300}],
    }
    site = {"power_lines": [power_line("Near", -500)]}
    (one,) = assessed(scatter(1, 5), site | {"substations": [{"position": [1000, -200]}]}, costs=costs).substations
    assert (one.cost, one.grid_cost) == pytest.approx((2.5e6, 300 * 150))
    large = assessed(scatter(1, 12), site, costs=costs)
    assert (large.feasible, feeds(large)) == (True, [("Near", 18), ("Near", 18)])


def test_the_line_to_the_grid_goes_round_a_zone_that_forbids_cables():
    zone = {"geometry": box(700, -1000, 1300, -400), "forbids": ["cables"]}
    site = {"power_lines": [power_line("Near", -2000)], "zones": [zone], "substations": [{"position": [1000, 0]}]}
    assert assessed([(1000, 500)], site).substations[0].grid_length_m == pytest.approx(500 + 1600, rel=0.001)


def test_a_line_that_is_overloaded_anyway_gets_no_further_substations():
    layout = [{"position": list(at), "turbine": "AB"[n % 2]} for n, at in enumerate(scatter(1, 12))]
    types = {"A": turbine(), "B": {"rated_kw": 5000, "rotor_diameter_m": 100}}
    result = assessed(site={"power_lines": [power_line("Weak", -500, 15)]}, turbines=types, layout=layout)
    assert feeds(result) == [("Weak", 48)]


def test_a_fixed_substation_that_nothing_feeds_is_named_in_a_warning():
    result = assessed([(0, 0)], {"substations": [{"position": [300, 0]}, {"name": "Far", "position": [9000, 0]}]})
    assert [each.name for each in result.substations] == ["", "Far"]
    assert "Substation S2 is built and paid for, but no turbine feeds it." in [each.message for each in result.warnings]
