"""Every wake model goes through the same checks."""

import tracemalloc

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

import cierzo
from cierzo.energy.models.shapes import overlap_fraction
from cierzo.energy.wakes import WAKE_MODELS
from tests.support import plain
from tests.support.samples import CT, assessed, steady_wind, study, turbine

every_model = pytest.mark.parametrize("model", WAKE_MODELS)
seeds, directions, speeds = st.integers(0, 10_000), st.floats(0, 359.9), st.floats(3.2, 24)
TYPES = {"A": turbine(), "B": turbine(rotor_diameter_m=160, hub_heights_m=[130])}


def scatter(seed, count=7):
    random = np.random.default_rng(seed)
    return random.uniform(0, 1200, (count, 2)), random.choice(list(TYPES), count)


def power_kw(model, points, kinds, direction_deg, speed_ms, types=TYPES):
    layout = [{"position": list(at), "turbine": str(kind)} for at, kind in zip(points, kinds, strict=True)]
    wind = steady_wind(direction_deg, speed_ms) | {"height_m": 100, "shear": {"exponent": 0.2}}
    energy = cierzo.annual_energy(study(layout=layout, turbines=types, wind=wind, wake={"model": model}))
    return energy.turbine_waked_gwh * 1e6 / 8760


@every_model
@given(seeds, directions, speeds)
def test_the_kernel_matches_plain_numpy(model, seed, direction_deg, speed_ms):
    points, kinds = scatter(seed)
    hub_m, radius_m = np.where(kinds == "A", 100, 130), np.where(kinds == "A", 50, 80)
    expected = plain.powers_kw(model, points, hub_m, radius_m, direction_deg, speed_ms * (hub_m / 100) ** 0.2)
    # The eddy-viscosity wake is read from a table.
    slack_kw = 1 if model == "eddy_viscosity" else 0.02
    assert power_kw(model, points, kinds, direction_deg, speed_ms) == pytest.approx(expected, rel=1e-4, abs=slack_kw)


@every_model
@given(seeds, directions, directions, speeds)
def test_turning_site_and_wind_together_changes_nothing(model, seed, direction_deg, turn_deg, speed_ms):
    points, kinds = scatter(seed)
    sin, cos = np.sin(np.radians(turn_deg)), np.cos(np.radians(turn_deg))
    turned = power_kw(model, points @ [[cos, -sin], [sin, cos]], kinds, (direction_deg + turn_deg) % 360, speed_ms)
    assert turned == pytest.approx(power_kw(model, points, kinds, direction_deg, speed_ms), rel=1e-7, abs=1e-6)


@every_model
@given(seeds, directions, speeds)
def test_results_stay_with_their_turbines_when_these_are_reordered(model, seed, direction_deg, speed_ms):
    (points, kinds), order = scatter(seed), np.random.default_rng(seed).permutation(7)
    reordered = power_kw(model, points[order], kinds[order], direction_deg, speed_ms)
    assert reordered == pytest.approx(power_kw(model, points, kinds, direction_deg, speed_ms)[order], rel=1e-9)


@every_model
@given(seeds, speeds)
def test_nothing_upwind_is_affected(model, seed, speed_ms):
    points, kinds = scatter(seed)
    more = power_kw(model, np.vstack([points, [1250, 600]]), [*kinds, "B"], 270, speed_ms)
    assert more[:-1] == pytest.approx(power_kw(model, points, kinds, 270, speed_ms), rel=1e-12)


@every_model
def test_a_wind_from_the_west_wakes_the_eastern_turbine(model):
    west, east = power_kw(model, [(0, 0), (500, 0)], "AA", 270, 8)
    assert west == pytest.approx(1400)
    assert 0 < east < 1200


@every_model
@pytest.mark.parametrize("apart_m", [0, 1e-3, 1, 30, 99])
def test_turbines_that_touch_give_finite_power(model, apart_m):
    types = {"A": turbine(ct=[1.4] * len(CT))}
    for speed_ms in (0, 3, 8, 25):
        power = power_kw(model, [(index * apart_m, 0) for index in range(6)], "A" * 6, 270, speed_ms, types)
        assert ((power >= 0) & (power <= 3000.001)).all()


@every_model
@pytest.mark.parametrize(("speed_ms", "expected_kw"), [(23, 3000), (24, 3000), (25, 3000), (25.01, 0), (26, 0)])
def test_five_turbines_in_line_near_cut_out_run_or_stop_together(model, speed_ms, expected_kw):
    line = [(400 * index, 0) for index in range(5)]
    assert power_kw(model, line, "A" * 5, 270, speed_ms) == pytest.approx([expected_kw] * 5)


def test_jensens_deficit_is_that_of_a_hand_calculation():
    # (1 − √0.2)·(100 / 175)² = 0.180502, so 6.555984 m/s, and 560 + 0.555984 × 420 kW.
    assert power_kw("jensen", [(0, 0), (500, 0)], "AA", 270, 8)[1] == pytest.approx(793.513, abs=0.002)


def test_a_narrow_wake_inside_a_larger_rotor_covers_only_its_own_area():
    assert overlap_fraction(30.0, 60.0, 10.0) == pytest.approx(0.25)


def test_ct_above_one_is_clamped_and_the_user_is_told():
    high, one = (
        assessed([(0, 0), (400, 0)], wind=steady_wind(270, 8), turbines={"A": turbine(ct=[ct] * len(CT))})
        for ct in (1.3, 1)
    )
    assert high.energy.waked_gwh == one.energy.waked_gwh
    assert "ct_clamped" in {warning.kind for warning in high.warnings} - {warning.kind for warning in one.warnings}


def test_400_turbines_at_360_directions_take_megabytes():
    farm = study([(400 * (index % 20), 400 * (index // 20)) for index in range(400)])
    cierzo.annual_energy(study([(0, 0)]))
    tracemalloc.start()
    energy = cierzo.annual_energy(farm)
    _, peak_bytes = tracemalloc.get_traced_memory()
    tracemalloc.stop()
    assert 0 < energy.waked_gwh < energy.gross_gwh
    assert peak_bytes < 50e6
