"""Limits on the farm as a whole, pinned turbines and candidate sites, under every method."""

import numpy as np
import pytest
from scipy.spatial.distance import pdist

import cierzo
from cierzo.operations import with_result, with_trade_off
from tests.support.samples import POWER_KW, assessed, box, point, positions, rose, steady_wind, study, turbine

SMALL = {"classic": {"population": 10, "network_generations": 2}, "milp": {"sites": 14}}
TWO_TYPES = {"A": turbine(), "B": turbine(rotor_diameter_m=70, power_kw=[kw / 2 for kw in POWER_KW])}


@pytest.fixture(params=["hybrid", "classic", "milp"])
def found(request):
    def optimised(search=(), **keys):
        settings = {"method": request.param, "max_turbines": 8, **SMALL, **dict(search)}
        return cierzo.optimise(study(search=settings, **keys), generations=2, seed=0)

    return optimised


def kinds(assessment):
    return [each.kind for each in assessment.violations]


def test_a_limit_on_capacity_is_filled_and_kept(found):
    assert found({"max_capacity_mw": 13.5}).capacity_mw == 12


def test_a_limit_on_investment_is_kept_with_no_room_for_another_turbine(found):
    result = found({"max_investment": 24e6, "objective": "energy"})
    assert 24e6 * (1 - 1 / len(result.turbines)) < result.finance.investment <= 24e6


def test_where_only_the_smaller_type_can_be_afforded_it_is_built(found):
    assert [each.turbine for each in found({"max_investment": 4e6}, turbines=TWO_TYPES).turbines] == ["B"]


def test_a_minimum_number_within_a_capacity_takes_the_smaller_type(found):
    assert found({"min_turbines": 4, "max_capacity_mw": 6}, turbines=TWO_TYPES).capacity_mw == 6


def test_an_ellipse_keeps_turbines_further_apart_along_the_wind(found):
    search = {"min_spacing_along_diameters": 9, "spacing_direction_deg": 90, "objective": "energy"}
    at = positions(found(search, site={"boundary": box(0, 0, 1000, 700)}))
    assert len(at) >= 4
    assert pdist(at / [900, 300]).min() >= 1 - 1e-5


def test_pinned_turbines_stay_as_they_are_even_on_the_boundary_or_at_a_height_not_on_offer(found):
    layout = [{"position": [900, 900]}, {"position": [0, 0], "pinned": True, "hub_height_m": 77}]
    result = found({"max_turbines": 5}, layout=[*layout, {"position": [300, 0], "pinned": True}])
    pinned = [(each.position, each.hub_height_m) for each in result.turbines if each.pinned]
    assert pinned == [([0, 0], 77), ([300, 0], 100)]
    assert [each.hub_height_m for each in result.turbines if not each.pinned] == [100] * 3
    assert sum(each.pinned for each in with_result(study(), result).layout) == 2


def test_turbines_stand_only_on_candidate_sites_of_buildable_land(found):
    sites = [[x, y] for x in (0, 300, 1700) for y in (0, 300, 2500)]
    site = {"candidates": [{"geometry": {"type": "MultiPoint", "coordinates": sites}}]}
    at = positions(found({"objective": "energy"}, site=site, at=[(1000, 1000), (1500, 1500)]))
    assert sorted(at.tolist()) == [each for each in sites if each[1] < 2000]


def test_one_type_is_chosen_where_a_mix_would_fill_the_capacity_better(found):
    search = {"max_capacity_mw": 7.5, "max_turbines": 3, "objective": "energy", "one_type": True}
    assert [each.turbine for each in found(search, turbines=TWO_TYPES).turbines] == ["A", "A"]


def test_a_noise_margin_is_kept(found):
    noise = {"receptors": [{"geometry": point(1000, -300), "limit_dba": 38}]}
    assert 3 <= found({"noise_margin_db": 3}, noise=noise).noise.worst_margin_db < 4.5


def test_a_seed_repeats_each_method_exactly(found):
    assert found() == found()


def test_with_no_rule_against_it_types_are_mixed():
    search = {"max_capacity_mw": 7.5, "max_turbines": 3, "objective": "energy"}
    result = cierzo.optimise(study(turbines=TWO_TYPES, search=search), generations=2, seed=0)
    assert sorted(each.turbine for each in result.turbines) == ["A", "A", "B"]


def test_the_number_of_threads_does_not_change_a_search_by_generations():
    one, four = (cierzo.optimise(study(search={"max_turbines": 7}), generations=4, seed=3, threads=n) for n in (1, 4))
    assert one == four


def test_the_speed_of_the_machine_does_not_change_a_search_by_generations(monkeypatch):
    def found(longest_call_s):
        monkeypatch.setattr("cierzo.search.annealer._LONGEST_CALL_S", longest_call_s)
        return cierzo.optimise(study(search={"min_turbines": 10, "max_turbines": 10}), generations=1, seed=0)

    # To the first machine every visit to a turbine takes too long, and to the second none does.
    assert found(0) == found(1000)


def test_a_layout_that_breaks_these_limits_is_told_so():
    layout = [{"position": [0, 0], "turbine": "A"}, {"position": [500, 0], "turbine": "B"}]
    search = {"max_capacity_mw": 4, "max_investment": 1e6, "one_type": True, "noise_margin_db": 20}
    noise = {"receptors": [{"geometry": point(0, 1000)}]}
    result = assessed(layout=layout, turbines=TWO_TYPES, search=search, noise=noise)
    assert kinds(result) == ["noise_margin", "capacity", "investment", "mixed_types"]


def test_the_ellipse_lies_along_the_wind_with_the_most_energy_and_holds_for_other_farms():
    wind, search = (
        {"sectors": rose() | {"frequency": [1, 1, 1, 1, 30, 1, 1, 1, 1, 1, 9, 1]}},
        {"min_spacing_along_diameters": 6},
    )
    along, across = 500 * np.array([[np.sin(2 * np.pi / 3), -0.5], [0.5, np.sin(2 * np.pi / 3)]]) + 1000
    (broken,) = assessed([(1000, 1000), along, across], wind=wind, search=search).violations
    assert (broken.turbines, broken.details["needed_m"]) == ([0, 1], 600)
    farm = {"neighbours": [{"geometry": point(1000, 1000)}]}
    assert [each.turbines for each in assessed([along, across], farm, wind=wind, search=search).violations] == [[0]]


@pytest.mark.parametrize(
    ("keys", "limit", "words"),
    [
        ({"layout": [{"position": [x, 0], "pinned": True} for x in (0, 100)]}, "pinned", "100 m apart"),
        ({"layout": [{"position": [-9000, 0], "pinned": True}]}, "pinned", "outside the boundary"),
        ({"search": {"max_capacity_mw": 2}}, "capacity", "2.0 MW"),
        ({"search": {"max_investment": 1e6}}, "investment", "over the limit of 1,000,000"),
        ({"site": {"candidates": [{"geometry": point(-50, 0)}]}}, "land", "candidate sites"),
    ],
)
def test_the_limit_that_blocks_is_named(keys, limit, words):
    with pytest.raises(cierzo.NoCompliantLayoutError, match=words) as error:
        cierzo.optimise(study(**keys), generations=1, seed=0)
    assert error.value.limit == limit


def test_a_search_that_has_converged_ends_early():
    seen, given = (
        [],
        study(wind=steady_wind(0, 9), search={"objective": "energy", "max_turbines": 3, "stall_generations": 2}),
    )
    cierzo.optimise(given, seconds=3600, seed=0, on_generation=lambda progress, best: seen.append(progress.best))
    assert 3 <= len(seen) <= 6


def test_a_volume_discount_follows_mosettis_cost():
    costs = {"total_per_mw": 1e6, "volume_discount": {"percent": 100 / 3, "turbines": 0.00174**-0.5}}
    result = assessed([(400 * (n % 5), 400 * (n // 5)) for n in range(30)], costs=costs)
    assert result.finance.investment == pytest.approx(3e6 * 30 * (2 / 3 + np.exp(-0.00174 * 900) / 3))


def test_trade_offs_fall_with_the_margin_and_each_point_is_a_study_that_scores_the_same():
    given = study(noise={"receptors": [{"geometry": point(1000, -300), "limit_dba": 36}]}, search={"max_turbines": 8})
    result = cierzo.optimise(given, generations=1, seed=0, trade_offs=True)
    quiet, counted = (
        [n for n in result.trade_offs if n.against == against] for against in ("noise_margin", "turbines")
    )
    assert len(quiet) > 3 and len(counted) > 3
    assert [each.npv for each in quiet] == sorted((each.npv for each in quiet), reverse=True)
    assert all(each.noise_margin_db >= each.setting for each in quiet)
    assert all(len(each.layout) == each.setting and each.noise_margin_db >= 0 for each in counted)
    again = cierzo.evaluate(with_trade_off(given, quiet[-1]))
    assert (again.feasible, again.finance.npv) == (True, pytest.approx(quiet[-1].npv))
