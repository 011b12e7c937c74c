"""Published problems, scored by the plain implementations in `benchmarks`."""

import numpy as np
import pytest

import cierzo
from benchmarks import cases
from benchmarks.plain_scores import IEA37, mosetti_cost, mosetti_power_kw
from benchmarks.verify_layouts import saved_layout
from cierzo.assessment.energy import layout_energy
from cierzo.formats.resolve import problem_of
from tests.support.needs import shared
from tests.support.samples import box, positions, rose, study


def test_mosettis_first_case_reaches_its_exact_optimum():
    at = positions(cierzo.optimise(cases.mosetti("a"), generations=50, seed=0))
    assert (len(at), mosetti_cost(len(at)) / mosetti_power_kw("a", at)) == (30, pytest.approx(0.00154340, abs=5e-9))


def test_a_few_generations_pass_the_best_entry_of_iea_37_with_64_turbines():
    shared("data/iea37/cs1")
    at = positions(cierzo.optimise(cases.iea37("case1-64"), generations=5, seed=0))
    assert IEA37["case1-64"].is_feasible(at)
    assert IEA37["case1-64"].energy_mwh(at) > 1_513_311


@pytest.mark.parametrize("name", IEA37)
def test_the_saved_layouts_are_feasible_and_reach_the_records(name):
    shared("data/iea37/cs1")
    case, at = IEA37[name], saved_layout(name)
    assert case.is_feasible(at)
    assert case.energy_mwh(at) > np.floor(case.record_mwh)


@pytest.mark.parametrize("wake", [{}, {"rotor": "hub", "k": 0.03}])
def test_the_gain_over_a_grid_survives_turning_the_directions_by_half_a_step(wake):
    def gain(turn_deg):
        sectors = rose() | {"direction_deg": [30 * n + turn_deg for n in range(12)]}
        found, grid = (problem_of(study(at, site, wind={"sectors": sectors}, wake=wake)) for at in (best, regular))
        return np.subtract(
            *(layout_energy(each, each.layout_of(each.study.layout)).waked_gwh for each in (found, grid))
        )

    site, regular = {"boundary": box(0, 0, 1800, 1800)}, [(600 * (n % 4), 600 * (n // 4)) for n in range(16)]
    given = study(site=site, wake=wake, search={"objective": "energy", "min_turbines": 16, "max_turbines": 16})
    best = positions(cierzo.optimise(given, generations=4, seed=0))
    # Half a step of the reported directions, of the search's own, and of the rose's sectors.
    assert min(gain(0.5), gain(1.5)) > 0.95 * gain(0) > 0
    assert gain(15) > 0.5 * gain(0)
