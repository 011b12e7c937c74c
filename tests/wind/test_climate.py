import math

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from scipy import integrate, stats

import cierzo
from cierzo.wind.climate import spread_rose, weibull_rose
from cierzo.wind.weibull import fit_energy_preserving
from tests.support.samples import CT, POWER_KW, SPEED_MS, rose, steady_wind, study, turbine

AT = [(0, 0), (400, 100), (300, 700)]


def waked_gwh(at=AT, **keys):
    return cierzo.annual_energy(study(at, **keys)).waked_gwh


@pytest.mark.parametrize("sectors", [1, 7, 12, 16, 36, 360])
def test_a_rose_refined_to_one_degree_keeps_each_sectors_weight_with_no_gap(sectors):
    frequency = np.random.default_rng(sectors).uniform(1, 2, sectors)
    cases = spread_rose(weibull_rose(0, frequency, np.full(sectors, 8), np.full(sectors, 2)), np.arange(60.0), 1)
    weight = cases.by_direction.sum(axis=1)
    owner = ((cases.direction_deg + 180 / sectors) % 360 // (360 / sectors)).astype(int)
    assert np.bincount(owner, weight) == pytest.approx(frequency / frequency.sum())
    assert weight.min() > 0


def test_a_lone_turbines_energy_is_the_integral_over_the_weibull_density():
    def integrand(u):
        return np.interp(u, SPEED_MS, POWER_KW) * stats.weibull_min.pdf(u, 2, scale=8)

    wind = {"sectors": {"frequency": [1], "weibull_a_ms": [8], "weibull_k": [2]}}
    expected = integrate.quad(integrand, 3, 25, points=SPEED_MS)[0] * 8760 / 1e6
    assert waked_gwh([(0, 0)], wind=wind) == pytest.approx(expected, rel=0.002)


def test_sectors_listed_out_of_order_give_the_same_energy():
    order = np.random.default_rng(0).permutation(12)
    shuffled = {key: np.array(values)[order].tolist() for key, values in rose().items()}
    shuffled["direction_deg"] = (30.0 * order).tolist()
    assert waked_gwh(wind={"sectors": shuffled}) == pytest.approx(waked_gwh(wind={"sectors": rose()}))


def test_speeds_listed_out_of_order_give_the_same_energy():
    backwards = turbine(speed_ms=SPEED_MS[::-1], power_kw=POWER_KW[::-1], ct=CT[::-1])
    assert waked_gwh(turbines={"A": backwards}) == waked_gwh()


def test_0_and_360_are_the_same_north():
    at = [(0, 0), (0, 400)]
    assert waked_gwh(at, wind=steady_wind(360, 8)) == waked_gwh(at, wind=steady_wind(0, 8))
    assert waked_gwh(at, wind=steady_wind(0, 8)) < waked_gwh(at, wind=steady_wind(90, 8))


@pytest.mark.parametrize(
    ("shear", "ratio"), [({"exponent": 0.2}, 2**0.2), ({"roughness_m": 0.1}, math.log(1200) / math.log(600))]
)
def test_the_wind_is_sheared_to_a_changed_hub_height(shear, ratio):
    wind = steady_wind(0, 7) | {"height_m": 60, "shear": shear}
    energy = waked_gwh(wind=wind, layout=[{"position": [0, 0], "hub_height_m": 120}])
    assert energy == pytest.approx(np.interp(7 * ratio, SPEED_MS, POWER_KW) * 8760 / 1e6)


def test_thin_air_scales_the_speed_by_the_cube_root_of_density():
    energy = waked_gwh([(0, 0)], wind=steady_wind(0, 9) | {"air_density_kgm3": 1.0})
    assert energy == pytest.approx(np.interp(9 / 1.225 ** (1 / 3), SPEED_MS, POWER_KW) * 8760 / 1e6)


@given(st.floats(5, 12), st.floats(1.5, 3.5))
def test_the_fit_recovers_a_weibull_distribution_from_its_histogram(a_ms, k):
    edges_ms = np.arange(0, 70, 0.25)
    counts = np.diff(stats.weibull_min.cdf(edges_ms, k, scale=a_ms))
    assert fit_energy_preserving(edges_ms, counts) == pytest.approx((a_ms, k), rel=0.004)
