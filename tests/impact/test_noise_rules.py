"""Limits by period, wind and background; quiet modes; and what a dB is worth."""

import itertools

import numpy as np
import pytest

import cierzo
from cierzo.assessment.assess import study_layout
from cierzo.assessment.noise_maps import excess_map, noise_map
from cierzo.formats.resolve import problem_of
from cierzo.study.noise_rules import PRESETS
from tests.support.samples import asc_text, assessed, point, steady_wind, study, turbine, with_files

MODES = [
    {"name": "B", "sound_power_dba": 99, "max_power_kw": 1700},
    {"name": "A", "sound_power_dba": 102, "speed_ms": [3, 10, 25], "power_kw": [0, 2300, 2300]},
]
BY_SPEED = [{"speed_ms": 5, "sound_power_dba": 95}, {"speed_ms": 15, "sound_power_dba": 105}]
WIND = steady_wind(0, 12)


def heard(rule=None, machine=(), **receptor):
    """At a home 500 m from one turbine."""
    own = {"rules": {"own": rule}} if isinstance(rule, dict) else {}
    home = {"geometry": point(500, 0), "rule": "own" if own else rule, **receptor}
    result = assessed([(0, 0)], noise={"receptors": [home], **own}, turbines={"A": turbine(**dict(machine))}, wind=WIND)
    return result.noise.receptors[0]


@pytest.mark.parametrize(
    ("rule", "background", "period", "more_db", "limit_dba"),
    [
        ("Germany, residential", None, "night", 0, 40),
        ({"day_dba": 50, "evening_dba": 42, "night_dba": 45}, None, "evening", 0, 42),
        ("Norway", None, "lden", 6.395, 45),
        ("USA, federal guideline", None, "ldn", 6.410, 55),
        ("United Kingdom", [25], "day", -2, 35),
        ("United Kingdom", [36], "day", -2, 41),
        # Together with a background of 40 dB(A), 39.98 makes 43. With one of 20, 34.86 makes 35.
        ("France", [40], "night", 0, 39.979),
        ("France", [20], "day", 0, 34.860),
    ],
)
def test_a_rule_is_judged_where_it_leaves_the_least_margin(rule, background, period, more_db, limit_dba):
    found = heard(rule, background_day_dba=background)
    assert found.period == period
    assert (found.level_dba - heard().level_dba, found.limit_dba) == pytest.approx((more_db, limit_dba), abs=1e-3)


def test_limits_by_wind_speed_meet_the_sound_power_at_the_hubs_wind():
    """6 and 8 m/s at 10 m are 8.608 and 11.477 at 100 m, where the turbine is 6.392 and 3.523 dB under its loudest."""
    loudest = heard(machine={"sound_by_speed": BY_SPEED}).level_dba
    danish = heard("Denmark, rural", {"sound_by_speed": BY_SPEED})
    rising = heard(
        {"speeds_ms": [6, 8], "day_dba": 30, "above_day_db": 5},
        {"sound_by_speed": BY_SPEED},
        background_day_dba=[30, 36],
    )
    assert loudest == pytest.approx(heard().level_dba)
    assert (danish.speed_ms, danish.limit_dba, loudest - danish.level_dba) == pytest.approx((8, 44, 3.523), abs=1e-3)
    assert (rising.speed_ms, rising.limit_dba, loudest - rising.level_dba) == pytest.approx((6, 35, 6.392), abs=1e-3)


def test_every_preset_has_a_date_and_another_models_law_is_called_a_screening():
    assert all("20" in rule.source for rule in PRESETS.values())
    noise = {"receptors": [{"geometry": point(500, 0), "rule": "Sweden, rural"}]}
    assert "screening_rule" in [each.kind for each in assessed([(0, 0)], noise=noise, wind=WIND).warnings]


@pytest.mark.parametrize(
    ("keys", "message"),
    [
        ({"rule": "Germany residential"}, 'Did you mean "Germany, residential"'),
        ({"rule": {"above_day_db": 5}}, "Give its background level"),
        ({"rule": "France", "background_day_dba": [30, 31]}, "2 background levels, but its rule has 9 wind speeds"),
        ({"rule": {"speeds_ms": [6, 8], "day_dba": [1, 2, 3]}}, "one for each of speeds_ms"),
        ({"machine": {"modes": [{"name": "X", "sound_power_dba": 110, "max_power_kw": 9}]}}, '"X" is louder'),
    ],
)
def test_what_does_not_fit_together_is_named(keys, message):
    with pytest.raises(cierzo.InputError, match=message):
        heard(**keys)


@pytest.mark.parametrize("seed", range(4))
def test_the_schedule_is_the_cheapest_of_all_that_comply(seed):
    at, homes = np.outer(np.random.default_rng(seed).uniform(350, 700, 6).cumsum(), [1, 0]), [(1200, 600), (2400, -700)]
    plain = {"receptors": [{"geometry": point(*home)} for home in homes]}
    each = 10 ** (
        np.array([[n.level_dba for n in assessed([one], noise=plain, wind=WIND).noise.receptors] for one in at]) / 10
    )
    limits = 10 * np.log10(each.sum(axis=0)) - [2.5, 4]
    choices = np.array(list(itertools.product(range(3), repeat=6)))
    complies = (10 * np.log10(np.array([1, 10**-0.3, 10**-0.6])[choices] @ each) <= limits).all(axis=1)
    least_kw = (2980 - np.array([2980, 2300, 1700])[choices]).sum(axis=1)[complies].min()
    noise = {
        "rules": {str(n): {"day_dba": 60, "night_dba": limit} for n, limit in enumerate(limits)},
        "receptors": [{"geometry": point(*home), "rule": str(n)} for n, home in enumerate(homes)],
    }
    result = assessed(at, noise=noise, turbines={"A": turbine(modes=MODES)}, wind=WIND)
    assert result.noise.worst_margin_db >= 0
    assert {tuple(each.modes[:2]) for each in result.turbines} == {(None, None)}
    assert result.energy.losses[1].gwh == pytest.approx(least_kw * 8760 / 3 / 1e6)


def test_an_lden_limit_is_met_at_night_where_a_db_counts_most():
    noise = {
        "rules": {"own": {"lden_dba": heard().level_dba + 4.8}},
        "receptors": [{"geometry": point(500, 0), "rule": "own"}],
    }
    result = assessed([(0, 0)], noise=noise, turbines={"A": turbine(modes=MODES)}, wind=WIND)
    assert (result.feasible, result.turbines[0].modes) == (True, [None, None, "A"])


def test_one_more_db_is_worth_the_energy_of_the_mode_that_it_spares():
    def at_limit(limit_dba, **keys):
        noise = {"receptors": [{"geometry": point(500, 0), "limit_dba": limit_dba}], **keys}
        return assessed([(0, 0)], noise=noise, turbines={"A": turbine(modes=MODES)}, wind=WIND)

    level_dba = heard().level_dba
    tight, eased = at_limit(level_dba - 3.5), at_limit(level_dba - 2.5)
    assert (tight.turbines[0].modes, eased.turbines[0].modes) == (["B"] * 3, ["A"] * 3)
    assert tight.noise.receptors[0].npv_per_db == pytest.approx(eased.finance.npv - tight.finance.npv, rel=1e-3)
    assert not at_limit(level_dba - 7).feasible and not at_limit(level_dba - 2.5, allow_modes=False).feasible


def test_a_raster_of_limits_binds_the_search_cell_by_cell():
    grid = {"limits.asc": asc_text(lambda x, y: 38 if x < 200 else 0 if y > 1000 else 65, cells=25, cell_m=100)}
    given = study([], noise={"limit_grid": {"file": "limits.asc"}}, search={"max_turbines": 10})
    found = cierzo.optimise(with_files(given, grid), generations=2, seed=0)
    assert [(each.limit_dba, each.binds) for each in found.noise.receptors] == [(38, True), (65, False)]
    cells = {"receptors": [{"geometry": point(100, y), "limit_dba": 38} for y in range(-200, 2300, 100)]}
    assert 0 <= assessed([each.position for each in found.turbines], noise=cells).noise.worst_margin_db < 0.1


def test_the_excess_map_has_each_place_against_its_own_limit_and_nothing_where_there_is_none():
    grid = {"limits.asc": asc_text(lambda x, y: 38 if x < 200 else 0 if y > 1000 else 65, cells=25, cell_m=100)}
    noise = {"limit_grid": {"file": "limits.asc"}, "receptors": [{"geometry": point(1500, 1700), "limit_dba": 30}]}
    given, places = with_files(study([(400, 500)], noise=noise), grid), [(100, 500), (900, 300), (1500, 1700)]
    levels = assessed([(400, 500)], noise={"receptors": [{"geometry": point(*at)} for at in places]}).noise.receptors
    found = excess_map(problem_of(given), cierzo.evaluate(given).turbines).at(np.array([*places, (900.0, 1500)]))
    assert found[:3] == pytest.approx(np.array([each.level_dba for each in levels]) - [38, 65, 30])
    assert np.isnan(found[3])


def test_where_every_limit_is_on_la90_the_map_is_too():
    given = study(
        [(0, 0)], noise={"receptors": [{"geometry": point(500, 0), "rule": "United Kingdom", "background_day_dba": 38}]}
    )
    problem, (found,) = problem_of(given), cierzo.evaluate(given).noise.receptors
    assert (found.metric, found.background_dba, found.limit_dba) == ("LA90", 38, 43)
    assert noise_map(problem, study_layout(problem), np.array([500.0]), np.zeros(1)).item() == pytest.approx(
        found.level_dba, abs=0.003
    )
