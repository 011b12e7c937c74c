import numpy as np
import pytest

import cierzo
from cierzo.assessment.assess import study_layout
from cierzo.energy.annual import solve_flow
from cierzo.energy.jensen import overlap_fraction
from cierzo.formats.resolve import problem_of
from tests.support.references import reference, reference_study
from tests.support.samples import steady_wind

CASES = pytest.mark.parametrize(
    ("name", "results"),
    [
        ("hornsrev1_jensen", "expected"),
        ("hornsrev1_gaussian", "expected"),
        ("mixed_types_jensen", "expected"),
        ("mixed_types_jensen", "expected_with_shear"),
    ],
)


def as_cases(rose, direction_deg):
    sector = np.round(direction_deg / 30).astype(int) % 12
    a, k = (np.array(rose[key])[sector, None] for key in ("weibull_a_ms", "weibull_k"))
    u = np.array(rose["wind_speeds_ms"])
    binned = np.exp(-(((u - 0.5) / a) ** k)) - np.exp(-(((u + 0.5) / a) ** k))
    probability = binned * np.array(rose["frequency"])[sector, None] * 12 / len(direction_deg)
    return {"cases": {"direction_deg": list(direction_deg), "speed_ms": list(u), "probability": probability.tolist()}}


@CASES
def test_a_rose_gives_pywakes_energy_for_each_turbine(name, results):
    case = reference(name)
    energy = cierzo.annual_energy(reference_study(case, sheared="shear" in results))
    expected, tolerance = case[results]["aep"], case["tolerance"]["aep_relative"]
    assert energy.turbine_waked_gwh == pytest.approx(expected["net_gwh_per_turbine"], rel=tolerance)
    assert energy.turbine_gross_gwh == pytest.approx(expected["gross_gwh_per_turbine"], rel=tolerance)


@CASES
@pytest.mark.parametrize(
    ("key", "direction_deg"),
    [("aep_half_degree_directions", np.arange(360) + 0.5), ("aep_sector_centres_only", np.arange(12) * 30.0)],
)
def test_given_directions_give_pywakes_energy(name, results, key, direction_deg):
    case = reference(name)
    energy = cierzo.annual_energy(reference_study(case, as_cases(case["wind"], direction_deg), "shear" in results))
    assert energy.waked_gwh == pytest.approx(case[results][key]["net_gwh"], rel=case["tolerance"]["aep_relative"])


@CASES
def test_single_flow_cases_give_pywakes_speeds(name, results):
    case = reference(name)
    for flow in case[results]["flow_cases"]:
        wind = steady_wind(flow["direction_deg"], flow["wind_speed_ms"])
        problem = problem_of(reference_study(case, wind, "shear" in results))
        solved = solve_flow(problem.farm(study_layout(problem)), problem.types, problem.cases, problem.wake)
        tolerance = case["tolerance"]["effective_speed_ms"]
        assert solved.speed_ms[:, 0] == pytest.approx(flow["effective_speed_ms"], abs=tolerance)
        assert solved.power_kw.sum() == pytest.approx(flow["farm_power_kw"], rel=1e-6)


def test_overlaps_match_polygon_intersections():
    for row in reference("mixed_types_jensen")["overlap_fractions"]["rows"]:
        sizes = (float(row[key]) for key in ("wake_radius_m", "rotor_radius_m", "centre_distance_m"))
        assert overlap_fraction(*sizes) == pytest.approx(row["fraction"], abs=1e-6)
