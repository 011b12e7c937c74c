import numpy as np
import pytest

import cierzo
from cierzo.assessment.assess import study_layout
from cierzo.energy.annual import solve_flow
from cierzo.energy.models.shapes import overlap_fraction
from cierzo.formats.resolve import problem_of
from tests.support.references import iea37_study, reference, reference_study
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
        farm, inflow = problem.farm(study_layout(problem))
        solved = solve_flow(farm, problem.types, inflow, problem.wake)
        tolerance = case["tolerance"]["effective_speed_ms"]
        assert solved.speed_ms[0, :, 0] == pytest.approx(flow["effective_speed_ms"], abs=tolerance)
        assert solved.power_kw.sum() == pytest.approx(flow["farm_power_kw"], rel=1e-6)


def test_overlaps_match_polygon_intersections():
    for row in reference("mixed_types_jensen")["overlap_fractions"]["rows"]:
        sizes = (float(row[key]) for key in ("wake_radius_m", "rotor_radius_m", "centre_distance_m"))
        assert overlap_fraction(*sizes) == pytest.approx(row["fraction"], abs=1e-6)


# PyWake 2.6.20 on its own Horns Rev 1, at 10 % turbulence: Nygaard_2022, GCL, and GCLDeficit with SquaredSum.
@pytest.mark.parametrize(
    ("wake", "pywake_gwh"),
    [
        ({"model": "turbopark"}, 634.472257),
        ({"model": "larsen", "superposition": "linear"}, 658.361479),
        ({"model": "larsen"}, 689.891447),
    ],
)
def test_larsen_and_turbopark_give_pywakes_energy(wake, pywake_gwh):
    energy = cierzo.annual_energy(reference_study(reference("hornsrev1_jensen"), wake=wake))
    assert energy.waked_gwh == pytest.approx(pywake_gwh, rel=1e-6)


# The energies that IEA Wind Task 37 states for its example layouts and two entries, and Thomas et al. (2023).
@pytest.mark.parametrize(
    ("layout", "rose", "stated_mwh"),
    [
        ("cs1/iea37-ex16", "cs1/iea37-windrose", 366_941.5712),
        ("cs1/iea37-ex36", "cs1/iea37-windrose", 737_883.0985),
        ("cs1/iea37-ex64", "cs1/iea37-windrose", 1_294_974.2977),
        ("cs1/iea37-par6-opt16", "cs1/iea37-windrose", 388_758.3573),
        ("cs1/iea37-par7-opt36", "cs1/iea37-windrose", 777_475.7827),
        ("cs3-4/iea37-ex-opt3", "cs3-4/iea37-windrose-cs3", 938_573.6295),
        ("cs3-4/iea37-ex-opt4", "cs3-4/iea37-windrose-cs3", 2_861_182.5057),
        ("cs3-4/iea37-ex-opt4", "cs3-4/iea37-windrose-cs4", 2_851_096.4125),
    ],
)
def test_iea_37_layouts_give_their_stated_energy(layout, rose, stated_mwh):
    assert 1000 * cierzo.annual_energy(iea37_study(layout, rose)).waked_gwh == pytest.approx(stated_mwh, rel=1e-6)
