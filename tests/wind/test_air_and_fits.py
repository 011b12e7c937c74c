import numpy as np
import pytest
from scipy.stats import weibull_min

from cierzo.wind.density import density_at_elevation_kgm3, moist_density_kgm3
from cierzo.wind.weibull import fit_likelihood


def test_maximum_likelihood_agrees_with_scipy():
    speed_ms = 8 * np.random.default_rng(3).weibull(2.3, 20_000)
    counts, edges_ms = np.histogram(speed_ms, np.arange(0, 30, 0.25))
    k, _, a_ms = weibull_min.fit(speed_ms, floc=0)
    assert fit_likelihood(edges_ms, counts) == pytest.approx((a_ms, k), rel=2e-3)


@pytest.mark.parametrize(("elevation_m", "kgm3"), [(0, 1.2250), (1000, 1.1117), (2000, 1.0066)])
def test_density_by_elevation_is_the_standard_atmospheres(elevation_m, kgm3):
    assert density_at_elevation_kgm3(elevation_m) == pytest.approx(kgm3, abs=2e-4)


@pytest.mark.parametrize(("humidity_percent", "kgm3"), [(0, 1.2046), (50, 1.1993)])
def test_moist_air_at_20_degrees_has_the_density_of_the_cipm_formula(humidity_percent, kgm3):
    assert moist_density_kgm3(20, 101_325, humidity_percent) == pytest.approx(kgm3, abs=6e-4)
