"""Losses, sectors, exceedance and turbulence, against hand calculations."""

import numpy as np
import pytest

from tests.support.samples import assessed, box, point, steady_wind, turbine

FLAT_CT = [0.64] * 8
EVEN = {"sectors": {"frequency": [1], "weibull_a_ms": [9], "weibull_k": [2]}, "turbulence_intensity": 0.1}


def test_each_loss_applies_to_what_the_others_leave():
    losses = {"availability_percent": 10, "electrical_percent": 0, "curtailment_percent": 50, "other_percent": 0}
    energy = assessed([(0, 0)], wind=steady_wind(0, 8), losses=losses).energy
    assert [loss.gwh for loss in energy.losses] == pytest.approx([0, 1.2264, 0, 5.5188, 0])
    assert (energy.mean_power_mw, energy.equivalent_hours) == pytest.approx((0.63, 1839.6))


def test_a_row_along_the_west_wind_loses_only_in_the_eastern_and_western_sectors():
    result = assessed([(0, 0), (800, 0)])
    lossy = [sector.direction_deg for sector in result.energy.sectors if sector.efficiency_percent < 100]
    assert lossy == [90, 270]
    assert [percent < 100 for percent in result.turbines[1].sector_efficiency_percent] == [n == 9 for n in range(12)]
    assert sum(sector.waked_gwh for sector in result.energy.sectors) == pytest.approx(result.energy.waked_gwh)


def test_p75_and_p90_lie_the_normal_distances_below_the_p50():
    # On this curve, 1 % of speed is 1 % of energy. One year: √(3² + 12² + 4²) = 13 %. Of 16 years: √(3² + 3² + 4²).
    errors = {"wind_speed_percent": 3, "year_to_year_percent": 12, "power_curve_percent": 4, "losses_percent": 0}
    linear = {"A": turbine(speed_ms=[0, 25], power_kw=[0, 2500], ct=[0.7, 0.7])}
    keys = {"uncertainty": errors, "turbines": linear, "finance": {"lifetime_years": 16}}
    energy = assessed([(0, 0)], wind=steady_wind(0, 8), **keys).energy
    shares = np.array([(level.one_year_gwh, level.lifetime_gwh) for level in energy.exceedance]) / energy.net_gwh
    assert shares == pytest.approx(1 - np.outer([0, 0.67449, 1.28155], [0.13, 34**0.5 / 100]), abs=1e-6)


def test_a_lone_turbine_has_the_ambient_turbulence():
    found = assessed([(0, 0)], wind=EVEN).turbines[0].turbulence
    assert (found.effective_percent, found.reference_percent) == pytest.approx((10 * 16.85 / 15, 10), abs=1e-3)
    assert (found.class_needed, found.danish_percent) == ("C", 10)


def test_effective_turbulence_is_frandsens():
    # At 4 D: σ_wake = √((15 / 5.5)² + 1.685²) = 3.20581, for 6 % of the time. (0.06 × 3.20581¹⁰ + 0.94 × 1.685¹⁰)^0.1
    found = assessed([(0, 0), (400, 0)], wind=EVEN, turbines={"A": turbine(ct=FLAT_CT)}).turbines[0].turbulence
    assert found.effective_percent == pytest.approx(100 * 2.42569 / 15, abs=2e-3)
    assert found.danish_percent == pytest.approx(np.hypot(10, 15 * 0.75), abs=1e-3)


def test_a_turbine_beyond_ten_diameters_or_hidden_behind_a_nearer_one_adds_nothing():
    def first(*others):
        return assessed([(0, 0), *others], wind=EVEN).turbines[0].turbulence.effective_percent

    assert first((1001, 0)) == first()
    assert first((400, 0), (800, 0)) == first((400, 0))


def test_turbulence_over_the_class_is_a_warning_until_it_is_made_a_limit():
    keys = {"wind": EVEN, "turbines": {"A": turbine(ct=FLAT_CT, turbulence_class="C")}}
    loose, strict = (assessed([(0, 0), (300, 0)], search={"limit_turbulence": on}, **keys) for on in (False, True))
    assert loose.feasible
    assert "turbulence_over_class" in [warning.kind for warning in loose.warnings]
    assert [violation.kind for violation in strict.violations] == ["turbulence"] * 2


@pytest.mark.parametrize(
    ("setback", "needed_m"), [({"setback_diameters": 3}, 300), ({"setback_tip_heights": 1.5}, 225)]
)
def test_a_setback_may_follow_the_turbines_size(setback, needed_m):
    site = {"zones": [{"geometry": point(0, 0), **setback}]}
    assert assessed([(needed_m + 1, 0)], site).feasible
    assert assessed([(needed_m - 1, 0)], site).violations[0].details["needed_m"] == needed_m


def test_the_spacing_also_holds_to_a_neighbouring_farm():
    site = {"neighbours": [{"name": "Old", "geometry": point(-100, 0), "turbine": turbine(rotor_diameter_m=150)}]}
    assert assessed([(300, 0)], site).violations[0].message == 'T1 is 400 m from a turbine of "Old", and needs 450 m.'


def test_soil_multiplies_the_foundations_that_stand_on_it():
    site = {"soils": [{"geometry": box(0, 0, 500, 500), "foundation_factor": 3}]}
    assert assessed([(100, 100), (900, 900)], site).finance.investment_items.foundations == 4 * 3000 * 100
