import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cierzo.plant import empirical


def wind(speed_ms):
    return 0.5 * 1.225 * np.asarray(speed_ms, dtype=float) ** 3


def plant_kw(speed_ms, direction_deg):
    return 10_000 / (1 + np.exp(8.5 - speed_ms)) * (1 + 0.1 * np.sin(np.radians(direction_deg)))


def samples(seed, count=60_000):
    random = np.random.default_rng(seed)
    return random.uniform(0, 16, count), random.uniform(0, 360, count), random


@pytest.fixture(scope="module")
def noisy():
    speed_ms, direction_deg, random = samples(1)
    return empirical.fit(
        wind(speed_ms), direction_deg, plant_kw(speed_ms, direction_deg) + random.normal(0, 200, 60_000)
    )


def at(lines, speed_ms, direction_deg):
    speed_ms, direction_deg = np.broadcast_arrays(np.atleast_1d(speed_ms), direction_deg)
    return empirical.predict(lines, wind(speed_ms), direction_deg.astype(float))


def test_a_power_that_is_linear_in_wind_power_is_found_exactly():
    speed_ms, direction_deg, _ = samples(2)
    lines = empirical.fit(wind(speed_ms), direction_deg, 40 + 3 * wind(speed_ms))
    assert at(lines, [4.2, 7, 11.9], [3, 181, 359]) == pytest.approx(40 + 3 * wind([4.2, 7, 11.9]))


def test_it_follows_a_curved_plant_through_noise(noisy):
    speed_ms, direction_deg, _ = samples(3, 2000)
    assert np.abs(at(noisy, speed_ms, direction_deg) - plant_kw(speed_ms, direction_deg)).mean() < 0.01 * 10_000


def test_the_second_fit_is_not_misled_by_outliers():
    speed_ms, direction_deg, random = samples(4)
    lines = empirical.fit(wind(speed_ms), direction_deg, 3 * wind(speed_ms) + 5000 * (random.random(60_000) < 0.04))
    # A single fit would be 200 kW too high.
    assert np.abs(at(lines, 9, np.arange(360)) - 3 * wind(9)).mean() < 10


@given(st.floats(0, 360))
def test_it_is_continuous_in_speed(noisy, direction_deg):
    middles_ms = np.cbrt((np.arange(0, 16, 2.0) ** 3 + np.arange(2, 18, 2.0) ** 3) / 2)
    for joints_ms in (np.arange(2, 16, 2.0), middles_ms):
        below, above = (at(noisy, joints_ms + side, direction_deg) for side in (-1e-7, 1e-7))
        assert below == pytest.approx(above, abs=0.01)


@given(st.floats(0.1, 15.9))
def test_it_is_continuous_across_north_and_every_other_sector(noisy, speed_ms):
    middles_deg = np.arange(0, 361, 5.0)
    for side in (-1e-7, 1e-7):
        assert at(noisy, speed_ms, middles_deg + side) == pytest.approx(at(noisy, speed_ms, middles_deg), abs=0.01)
    assert at(noisy, speed_ms, 360) == at(noisy, speed_ms, 0)


def test_the_nearer_sector_weighs_more():
    speed_ms, direction_deg = np.tile(np.linspace(8.1, 9.9, 100), 2), np.repeat([355.0, 0.0], 100)
    lines = empirical.fit(wind(speed_ms), direction_deg, np.repeat([1000.0, 2000.0], 100))
    assert at(lines, 9, [355, 356, 359, 0]) == pytest.approx([1000, 1200, 1800, 2000])


@pytest.mark.parametrize(("count", "has_number"), [(10, False), (11, True)])
def test_a_bin_needs_ten_samples_after_the_worst_tenth_is_dropped(count, has_number):
    speed_ms = np.linspace(8.1, 9.9, count)
    lines = empirical.fit(wind(speed_ms), np.full(count, 90.0), 100 * speed_ms)
    assert np.isfinite(at(lines, 9, 90)) == has_number
    assert np.isnan(at(lines, [7, 11, 9, 9, 60, np.nan, 9], [90, 90, 92, 270, 90, 90, np.nan])).all()
