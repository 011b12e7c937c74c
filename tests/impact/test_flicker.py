import functools

import numpy as np
import pandas as pd
import pytest
from pvlib.solarposition import get_solarposition

import cierzo
from cierzo.assessment.assess import study_layout
from cierzo.assessment.flicker import calendar_at, flicker_map
from cierzo.formats.resolve import problem_of
from cierzo.impact.sun import sun_position_deg
from cierzo.search.model import model_of
from cierzo.search.shadow_moves import SEASONS, TALLY, add_shadow
from cierzo.search.state import Spot
from cierzo.works.design import Designer
from tests.support.samples import asc_text, assessed, box, point, steady_wind, study, with_files

TURBINES = [(0, 0), (330, 90), (900, 700)]
HOMES = [(-450, 120), (600, -150), (100, 260), (0, -700), (20, 30)]


def towards(azimuth_deg, elevation_deg):
    azimuth, elevation = np.radians([azimuth_deg, elevation_deg])
    return np.column_stack(
        [np.sin(azimuth) * np.cos(elevation), np.cos(azimuth) * np.cos(elevation), np.sin(elevation)]
    )


@pytest.mark.parametrize(
    ("latitude", "longitude"), [(42.2, -2.1), (-34.9, -56.2), (20.2, -155.9), (69.6, 18.9), (0, 170)]
)
def test_the_sun_is_within_a_fiftieth_of_a_degree_of_pvlibs(latitude, longitude):
    times = pd.date_range("2025-01-01", "2026-01-01", freq="437min", tz="UTC")
    theirs = get_solarposition(times, latitude, longitude)
    ours = sun_position_deg(times.to_julian_date().to_numpy() - 2_451_545, latitude, longitude)
    apart = np.linalg.norm(towards(*ours) - towards(theirs["azimuth"], theirs["elevation"]), axis=1)
    assert np.degrees(apart).max() < 0.02


@functools.cache
def year_of_sun(latitude):
    sun = get_solarposition(
        pd.date_range("2025-01-01 00:00:30", periods=365 * 1440, freq="min", tz="UTC"), latitude, 0, method="ephemeris"
    )
    return towards(sun["azimuth"], sun["elevation"])


def plain_shade(latitude, hubs, window, radius_m=50):
    """[turbine, day, minute]: where the ray to the sun meets each rotor's upright plane."""
    sun = year_of_sun(latitude)
    normal, shaded = sun * [1, 1, 0], []
    for hub in np.subtract(hubs, window):
        ahead = normal @ hub / (normal * sun).sum(axis=1)
        meets = np.linalg.norm(ahead[:, None] * sun - hub, axis=1) <= radius_m
        shaded.append(meets & (ahead > 0) & (sun[:, 2] > np.sin(np.radians(3))))
    return np.reshape(shaded, (-1, 365, 1440))


def shaded_study(at=TURBINES, homes=HOMES, site=(), search=(), **flicker):
    noise = {"receptors": [{"geometry": point(*home), "limit_dba": 90} for home in homes]}
    return study(at, site, noise=noise, flicker={"latitude_deg": 52, **flicker}, search=dict(search))


@pytest.mark.parametrize(("latitude", "slope"), [(52, 0), (52, 0.1), (-15, 0)])
def test_flicker_is_that_of_a_plain_calculation_for_every_minute(latitude, slope):
    given = shaded_study(site={"terrain": {"file": "a.asc"}}, latitude_deg=latitude, max_distance_m=5000)
    terrain = asc_text(lambda x, y: 500 + slope * x, cells=60, origin=(-1000, -1000))
    result = cierzo.evaluate(with_files(given, {"a.asc": terrain}))
    for found, (x, y) in zip(result.flicker.receptors, HOMES, strict=True):
        daily = (
            plain_shade(latitude, [(*at, 100 + slope * at[0]) for at in TURBINES], (x, y, 2 + slope * x))
            .any(axis=0)
            .sum(axis=1)
        )
        assert found.hours_year == pytest.approx(daily.sum() / 60, rel=0.003, abs=0.05)
        assert (found.minutes_day, found.days) == pytest.approx((daily.max(), np.count_nonzero(daily)), abs=1)
    assert max(each.hours_year for each in result.flicker.receptors) > 30


def test_a_shadow_ends_where_the_blade_covers_a_fifth_of_the_sun():
    """A blade 2 m wide does so up to 1,369 m."""
    given = shaded_study([(0, 0)], [(1360, 0), (1380, 0)])
    given.turbines["A"].blade_width_m = 2
    assert [each.days > 0 for each in cierzo.evaluate(given).flicker.receptors] == [True, False]


def test_the_calendar_and_the_map_hold_the_same_minutes():
    problem = problem_of(shaded_study(max_distance_m=1500))
    layout, listed = study_layout(problem), np.zeros((3, 365, 1440), dtype=bool)
    for spell in calendar_at(problem, layout, HOMES[0]):
        listed[spell.turbine, spell.day - 1, spell.start_minute : spell.end_minute] = True
    plain = plain_shade(52, [(*at, 100) for at in TURBINES], (*HOMES[0], 2))
    assert (listed != plain).sum() < 0.01 * plain.sum()
    assert flicker_map(problem, layout).at(np.array(HOMES[:1]))[0] == pytest.approx(
        plain.any(axis=0).sum() / 60, rel=0.04
    )


@pytest.mark.parametrize(("hours", "minutes"), [(4000, 30), (10, 1440), (10, 30)])
def test_stops_take_away_just_what_is_over_the_limits_and_cost_energy(hours, minutes):
    limits = {"max_hours_year": hours, "max_minutes_day": minutes}
    free, stopped = (
        cierzo.evaluate(shaded_study([(0, 0)], [(300, 100)], mode=mode, **limits)) for mode in ("report", "shutdown")
    )
    daily = plain_shade(52, [(0, 0, 100)], (300, 100, 2))[0].sum(axis=1)
    over_hours = (daily.sum() - min(np.minimum(daily, minutes).sum(), 60 * hours)) / 60
    assert stopped.flicker.stopped_hours == pytest.approx([over_hours], abs=0.1)
    assert 1 - stopped.energy.net_gwh / free.energy.net_gwh == pytest.approx(0.4 * over_hours / 8760, rel=0.01)
    assert stopped.turbines[0].net_gwh == pytest.approx(
        stopped.energy.gross_gwh - sum(n.gwh for n in stopped.energy.losses)
    )
    assert stopped.feasible and "flicker_over" in [each.kind for each in free.warnings]


def test_one_stop_serves_two_homes_side_by_side():
    one, two = (cierzo.evaluate(shaded_study([(0, 0)], [(300, 100)] * n, mode="shutdown")) for n in (1, 2))
    assert two.flicker.stopped_hours == one.flicker.stopped_hours


def test_a_village_is_judged_at_its_worst_place():
    village = {"receptors": [{"geometry": box(300, -600, 900, 600), "limit_dba": 90}]}
    (found,) = assessed([(0, 0)], noise=village, flicker={"latitude_deg": 52}, wind=steady_wind(0, 8)).flicker.receptors
    assert found.position[0] == 300
    assert found.hours_year > plain_shade(52, [(0, 0, 100)], (300, 0, 2)).sum() / 60


def test_the_search_keeps_flicker_as_a_limit_and_weighs_it_as_a_loss():
    homes, search = [(-150, 500), (1000, 1000), (2150, 1400), (1000, 2100)], {"min_turbines": 10, "max_turbines": 10}
    free, limited, priced = (
        cierzo.optimise(shaded_study([], homes, search=search, mode=mode, sunshine_percent=100), generations=3, seed=1)
        for mode in ("report", "limit", "shutdown")
    )
    for home in homes:
        hubs = [(*n.position, 100) for n in limited.turbines if np.hypot(*np.subtract(n.position, home)) < 1574]
        daily = plain_shade(52, hubs, (*home, 2)).any(axis=0).sum(axis=1)
        assert daily.sum() <= 1805 and daily.max() <= 31
    unaware = shaded_study([each.position for each in free.turbines], homes, mode="limit")
    assert {each.kind for each in cierzo.evaluate(unaware).violations} == {"flicker_hours", "flicker_minutes"}
    unaware.flicker.mode = "shutdown"
    assert sum(priced.flicker.stopped_hours) < 0.7 * sum(cierzo.evaluate(unaware).flicker.stopped_hours)


@pytest.mark.parametrize("latitude", [52, -15])
def test_the_search_cannot_hide_a_shadow_from_its_own_quick_model(latitude):
    shadows = model_of(Designer(problem_of(shaded_study([], [(0, 0)], mode="limit", latitude_deg=latitude))))[0].shadows
    # Beside the house; just in reach of the midsummer sun; and two thin shadows that meet for a day or two.
    layouts = [[(93, 20)], [(-327, 201), (900, 700)], [(-1000, -271), (1000, -375)]]
    for layout in [*layouts, *np.random.default_rng(0).uniform(-900, 900, (4, 3, 2)).tolist()]:
        tally = np.zeros(TALLY)
        for x, y in layout:
            add_shadow.py_func(shadows, 0, Spot(x, y, 0, 0), 0.0, 1.0, tally)
        daily = plain_shade(latitude, [(*at, 100) for at in layout], (0, 0, 2)).any(axis=0).sum(axis=1)
        assert tally[:SEASONS].max() >= daily.max() - 3
        assert tally[SEASONS] >= 0.9 * daily.sum() - 60


def test_local_metres_need_a_latitude_only_when_flicker_counts():
    assert assessed([(0, 0)]).flicker is None
    with pytest.raises(cierzo.InputError, match="needs `latitude_deg`"):
        assessed([(0, 0)], flicker={"mode": "limit"})


def test_on_the_earth_the_sun_and_the_clock_come_from_the_site():
    """At 30° E the clock is two hours ahead, so the times are those of Greenwich."""
    noise = {"receptors": [{"geometry": point(30 - 400 / 78_847, 45)}]}
    problem = problem_of(study([(30, 45)], {"boundary": box(29.99, 44.99, 30.01, 45.01)}, crs="EPSG:4326", noise=noise))
    spells = calendar_at(problem, study_layout(problem), noise["receptors"][0]["geometry"]["coordinates"])
    plain = plain_shade(45, [(400, 0, 100)], (0, 0, 2))[0]
    assert sum(each.end_minute - each.start_minute for each in spells) == pytest.approx(plain.sum(), rel=0.005)
    assert min(each.start_minute for each in spells) == pytest.approx(plain.any(axis=0).argmax(), abs=1)
