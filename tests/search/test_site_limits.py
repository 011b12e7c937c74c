"""The search on resource grids, slopes, soils, neighbours, setbacks by size and turbulence classes."""

import numpy as np
import pytest

import cierzo
from tests.support.samples import asc_text, box, line, steady_wind, study, turbine, with_files, wrg_text


def best(files=(), site=(), count=3, search=(), **keys):
    search = {"min_turbines": count, "max_turbines": count, "objective": "energy", **dict(search)}
    result = cierzo.optimise(with_files(study(site=site, search=search, **keys), dict(files)), generations=3, seed=1)
    assert result.feasible
    return result, np.array([each.position for each in result.turbines])


def test_turbines_climb_to_the_windy_side_of_a_grid_but_not_beyond_it():
    _, points = best({"a.wrg": wrg_text(lambda x, y: 6 + x / 300, nodes=7)}, wind={"file": "a.wrg"})
    assert (points[:, 0] > 1450).all()
    assert (points <= 1625).all()


def test_steep_ground_is_left_empty_however_windy():
    files = {"a.wrg": wrg_text(lambda x, y: 6 + x / 300), "t.asc": asc_text(lambda x, y: 300 + 0.3 * max(x - 1000, 0))}
    _, points = best(files, {"terrain": {"file": "t.asc"}, "max_slope_percent": 15}, wind={"file": "a.wrg"})
    assert points[:, 0] == pytest.approx([975] * 3, abs=25)


def test_turbines_keep_their_setback_from_the_boundary_and_a_layout_that_does_not_is_told_so():
    site = {"boundary_setback": {"setback_m": 30, "setback_diameters": 1}}
    kinds = {"A": turbine(rotor_diameter_m=120)}
    _, points = best({"a.wrg": wrg_text(lambda x, y: 6 + x / 300)}, site, wind={"file": "a.wrg"}, turbines=kinds)
    assert 1870 < points.max() <= 1880.01
    assert points.min() >= 119.99
    (broken,) = cierzo.evaluate(study([(100, 900), (1000, 900)], site=site, turbines=kinds)).violations
    assert (broken.turbines, broken.details["distance_m"], broken.details["needed_m"]) == ([0], 100, 120)


def test_dear_soil_is_avoided():
    site = {"soils": [{"geometry": box(0, 0, 1500, 2000), "foundation_factor": 20}]}
    _, points = best(site=site, search={"objective": "npv"})
    assert (points[:, 0] > 1500).all()


def test_turbines_step_out_of_a_neighbours_wakes():
    farm = {"geometry": {"type": "MultiPoint", "coordinates": [[-50, y] for y in range(0, 1300, 100)]}}
    result, points = best(site={"neighbours": [farm]}, wind=steady_wind(270, 8))
    assert (result.energy.wake_loss_percent, points[:, 1].min() > 1200) == (0, True)


def test_each_size_keeps_its_own_setback():
    # The strip is 400 m wide, so the better turbine fits nowhere, and the lower hub only at the far edge.
    types = {"small": turbine(hub_heights_m=[80, 120]), "large": turbine(rotor_diameter_m=200, hub_heights_m=[150])}
    site = {
        "boundary": box(0, 0, 3000, 400),
        "roads": [{"geometry": line((0, 0), (3000, 0)), "setback_tip_heights": 3}],
    }
    result, points = best(site=site, turbines=types)
    assert {(each.turbine, each.hub_height_m) for each in result.turbines} == {("small", 80)}
    assert (points[:, 1] >= 390).all()


def test_the_turbulence_class_as_a_limit_thins_the_farm():
    types, open_count = {"A": turbine(turbulence_class="B")}, {"min_turbines": 1, "max_turbines": 60}
    loose, strict = (best(turbines=types, search=open_count | {"limit_turbulence": on})[0] for on in (False, True))
    assert 12 < len(strict.turbines) < len(loose.turbines)
    assert 13.5 < max(each.turbulence.reference_percent for each in strict.turbines) <= 14


def test_ambient_turbulence_over_the_class_is_named_as_what_blocks():
    wind, types = steady_wind(270, 8) | {"turbulence_intensity": 0.15}, {"A": turbine(turbulence_class="B")}
    with pytest.raises(cierzo.NoCompliantLayoutError, match=r"ambient 15\.0 % is over the class"):
        best(wind=wind, turbines=types, search={"limit_turbulence": True})
