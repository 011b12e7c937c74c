import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cierzo.formats.resolve_plant import plant_of
from cierzo.plant import power_curve
from cierzo.plant.model import FittedCurve, Machine, Parameters
from cierzo.plant.plan import PlantPlan
from cierzo.plant.theoretical import Theory
from cierzo.study.document import StudyDraft
from tests.support import plants

TRUTH = Parameters(**plants.TRUTH, turbine_factors=plants.FACTORS.tolist())
FREE_WM2 = 0.5 * 1.225 * np.array([2.0, 5, 7.5, 9, 11, 14, 20]) ** 3


def theory(points=plants.POINTS, station=plants.STATION):
    return Theory(plant_of(StudyDraft(**plants.study(points)), PlantPlan(series=["s"], station=list(station))))


@given(st.integers(0, 359), st.floats(1.0, 1.3))
def test_the_kernel_finds_the_free_wind_and_power_of_a_plain_forward_march(direction_deg, density):
    same = np.ones(len(FREE_WM2))
    power_kw, read_wm2, _ = plants.simulate(direction_deg * same, FREE_WM2, density * same, np.inf * same)
    found = theory().solve(TRUTH, read_wm2, direction_deg * same, density)
    assert found.free_wm2 == pytest.approx(FREE_WM2, rel=1e-5)
    assert found.power_kw == pytest.approx(power_kw, rel=1e-5, abs=0.01)


def test_under_a_set_point_a_waked_station_reads_more_and_the_free_wind_is_still_found():
    free_wm2, west, density = FREE_WM2[2:], np.full(5, 268.0), np.full(5, 1.225)
    _, waked_wm2, _ = plants.simulate(west, free_wm2, density, np.full(5, np.inf))
    _, read_wm2, free_kw = plants.simulate(west, free_wm2, density, np.full(5, 1500.0))
    assert (read_wm2[:3] > 1.15 * waked_wm2[:3]).all()
    found = theory().solve(TRUTH, read_wm2, west, density, 1500.0)
    assert found.power_kw == pytest.approx(1500)
    assert found.unrestricted_kw == pytest.approx(free_kw, rel=1e-4)


def test_one_turbine_gives_its_curve_less_the_electrical_loss():
    alone = TRUTH.model_copy(update={"turbine_factors": [1.0], "station_factor": 1.0})
    found = theory(np.zeros((1, 2)), [0, 500]).solve(alone, 0.6125 * np.array([8.0, 15, 26]) ** 3, np.zeros(3), 1.225)
    assert found.power_kw == pytest.approx([p - 0.025 * 0.975 / 2500 * p**2 for p in (1100, 2500, 0)])


def test_an_unknown_wind_has_no_power():
    found = theory().solve(TRUTH, np.array([np.nan, 300, 0]), np.array([0, np.nan, 0]), 1.225)
    assert np.isnan(found.power_kw[:2]).all() and found.power_kw[2] == 0


@pytest.mark.parametrize(("direction_deg", "downwind"), [(0, [0, -1]), (90, [-1, 0]), (225, [0.707, 0.707])])
def test_the_flow_field_has_the_wake_downwind_and_fading(direction_deg, downwind):
    one = theory(np.zeros((1, 2)), [900, -300])
    flow = one.flow(TRUTH.model_copy(update={"turbine_factors": [1.0]}), direction_deg, 8, 1e8)
    before, near, far = flow.deficit_percent.at(one.points[0] + np.outer([-300, 300, 1500], downwind))
    assert before == pytest.approx(0, abs=1e-9) and near > far > 0.5


def test_a_fitted_curve_without_gusts_is_the_smoothed_cubic():
    def steady_kw(speed_ms):
        return min(max(0.45 * 0.5 * 1.225 * np.pi * 41**2 * speed_ms**3 / 1000 - 60, 0), 2050)

    speeds_ms, curve = [1, 3.5, 7, 11, 12, 20], FittedCurve(cp=0.45, friction_kw=60, gustiness=0)
    found_kw = power_curve.power_kw(Machine(rotor_diameter_m=82, rated_kw=2050), curve, np.array(speeds_ms))
    assert found_kw == pytest.approx([(steady_kw(v - 1) + 2 * steady_kw(v) + steady_kw(v + 1)) / 4 for v in speeds_ms])
