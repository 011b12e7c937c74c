import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.distance import cdist, pdist

import cierzo
from cierzo.operations import with_result
from cierzo.study.pattern import PATTERN_KINDS, Pattern, places_of
from tests.support.samples import box, point, positions, steady_wind, study


def laid(pattern, **keys):
    return positions(cierzo.evaluate(study(pattern=pattern, **keys)))


def test_rows_stand_across_the_wind_in_the_middle_of_the_site():
    pattern = {"kind": "rectangular", "rows": 2, "columns": 3, "along_diameters": 8, "across_diameters": 4}
    expected = [[x, y] for x in (600, 1400) for y in (1400, 1000, 600)]
    assert laid(pattern, wind=steady_wind(270, 9)) == pytest.approx(np.array(expected), abs=0.01)


def test_every_other_row_of_a_staggered_grid_is_set_off_by_half_a_spacing():
    points = laid({"kind": "staggered", "rows": 2, "columns": 2, "along_diameters": 6, "rotation_deg": 0})
    assert points == pytest.approx(np.array([[1000, 1300], [600, 1300], [1200, 700], [800, 700]]), abs=0.01)


@pytest.mark.parametrize(
    ("kind", "bearings"), [("fan", [-15, 0, 15, -15, 0, 15]), ("staggered_fan", [-7.5, 7.5, 22.5, -15, 0, 15])]
)
def test_a_fan_has_its_rings_round_a_point_upwind(kind, bearings):
    pattern = {"kind": kind, "rows": 2, "columns": 3, "first_radius_diameters": 15, "ray_angle_deg": 15}
    offset = laid(pattern | {"along_diameters": 5, "rotation_deg": 180}) - [1000, 1000 - 1750]
    assert np.hypot(*offset.T) == pytest.approx([1500] * 3 + [2000] * 3, abs=0.01)
    assert np.degrees(np.arctan2(*offset.T)) == pytest.approx(bearings, abs=1e-3)


@given(st.sampled_from(PATTERN_KINDS), st.floats(0, 360), st.floats(3, 9), st.floats(-30, 30))
def test_a_pattern_keeps_its_spacing_and_a_grid_leaves_no_corner_of_the_site_out(kind, turn, along, shift):
    pattern = Pattern(
        kind=kind, rotation_deg=turn, along_diameters=along, across_diameters=3, shift_across_diameters=shift
    )
    points = places_of(pattern, site := shapely.box(0, 0, 3000, 1000), 100)
    assert pdist(points).min() >= 300
    assert (
        pattern.is_fan or cdist(shapely.get_coordinates(site), points).min(axis=1).max() <= 50 * np.hypot(along, 3) + 1
    )


def test_a_pattern_is_clipped_to_the_buildable_land_and_to_the_most_turbines():
    pattern = {"kind": "rectangular", "along_diameters": 3, "across_diameters": 3, "rotation_deg": 0}
    site = {"zones": [{"geometry": box(0, 0, 1050, 2000), "setback_m": 300}]}
    assert sorted(map(tuple, laid(pattern, site=site).round())) == [
        (x, y) for x in (1600, 1900) for y in range(100, 2000, 300)
    ]
    assert np.abs(laid(pattern, search={"max_turbines": 9}) - 1000).max() == pytest.approx(300, abs=0.01)
    with pytest.raises(cierzo.InputError, match="No place of the pattern"):
        laid(pattern | {"rows": 1, "columns": 1}, site=site)


def test_the_best_regular_layout_has_no_wakes_where_a_row_can_avoid_them():
    search = {"method": "pattern", "patterns": ["rectangular"], "objective": "energy", "max_turbines": 6}
    best = cierzo.optimise(study(wind=steady_wind(300, 9), search=search), generations=3, seed=0)
    assert (len(best.turbines), best.energy.wake_loss_percent) == (6, pytest.approx(0, abs=1e-9))


def test_the_best_regular_layout_keeps_noise_limits_and_pins_and_its_study_evaluates_to_the_same_pattern():
    noise = {"receptors": [{"geometry": point(2200, 1000), "limit_dba": 38}]}
    given = study(layout=[{"position": [123, 456], "pinned": True}], noise=noise, search={"method": "pattern"})
    given.finance.price_per_mwh = 120
    best = cierzo.optimise(given, generations=3, seed=0)
    assert (best.feasible, best.turbines[0].position, len(best.turbines) > 6) == (True, [123, 456], True)
    assert best.pattern is not None
    assert cierzo.evaluate(with_result(given, best)).pattern == best.pattern
