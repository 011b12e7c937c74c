import json

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from cierzo.assessment.assess import study_layout
from cierzo.assessment.noise import noise_contours, noise_map
from cierzo.formats.resolve import problem_of
from cierzo.impact.air import absorption_db_per_km
from cierzo.impact.noise import Propagation, attenuation_db
from tests.support.needs import shared
from tests.support.references import reference
from tests.support.samples import assessed, box, point, study, turbine


def bands_db(air, source_m, receiver_m, flat_m):
    return np.array([attenuation_db(air, band, float(source_m), float(receiver_m), flat_m) for band in range(8)])


def levels_dba(at, *geometries, **keys):
    noise = {"receptors": [{"geometry": geometry} for geometry in geometries]}
    return [receptor.level_dba for receptor in assessed(at, noise=noise, **keys).noise.receptors]


def test_air_absorption_is_that_of_the_standards_table():
    # ISO 9613-2:1996, table 2, at 10 °C and 70 %.
    expected = [0.1, 0.4, 1.0, 1.9, 3.7, 9.7, 32.8, 117]
    assert absorption_db_per_km(10, 70, 101_325) == pytest.approx(expected, abs=0.05, rel=0.003)


def test_levels_at_dwellings_match_pywake():
    data = reference("iso9613_noise")
    sources = data["sources"]
    types = {
        str(n): turbine(hub_heights_m=[each["hub_height_m"]], sound_power_dba=each["lwa_db"])
        for n, each in enumerate(sources)
    }
    layout = [{"position": [each["x_m"], each["y_m"]], "turbine": str(n)} for n, each in enumerate(sources)]
    receptors = [{"geometry": point(r["x_m"], r["y_m"]), "height_m": r["height_m"]} for r in data["receivers"]]
    for case in data["cases"]:
        noise = {key: case[key] for key in ("ground_factor", "temperature_c", "pressure_pa")}
        noise |= {"humidity_percent": case["relative_humidity_percent"], "receptors": receptors}
        levels = [each.level_dba for each in assessed(turbines=types, layout=layout, noise=noise).noise.receptors]
        assert levels == pytest.approx(case["total_dba"], abs=data["tolerance"]["total_db"])


def test_each_band_matches_pywake():
    data = reference("iso9613_noise")
    for case in data["cases"]:
        alpha = absorption_db_per_km(case["temperature_c"], case["relative_humidity_percent"], case["pressure_pa"])
        assert alpha == pytest.approx(case["alpha_db_per_km"], rel=data["tolerance"]["alpha_relative"])
        air = Propagation(alpha, float(case["ground_factor"]))
        for to, expected in zip(data["receivers"], case["band_dba_per_receiver"], strict=True):
            total = 0
            for source in data["sources"]:
                flat_m = np.hypot(source["x_m"] - to["x_m"], source["y_m"] - to["y_m"])
                total += 10 ** ((source["lwa_db"] - bands_db(air, source["hub_height_m"], to["height_m"], flat_m)) / 10)
            assert 10 * np.log10(total) == pytest.approx(expected, abs=data["tolerance"]["band_db"])


@pytest.mark.parametrize("name", ["T01", "T02", "T03"])
def test_the_flat_cases_of_iso_tr_17534_3_are_met(name):
    data = json.loads(shared("data/noise/iso17534-3-cases.json").read_text())
    case = data["cases"][name]
    air = Propagation(absorption_db_per_km(20, 70, 101_325), float(case["G"]))
    bands = 93 + np.array(data["a_weighting_db"]) - bands_db(air, 1, 4, np.hypot(190, 40))
    assert bands == pytest.approx(case["expected_LA_per_band_db"], abs=data["tolerance_db"])


def test_two_turbines_equally_far_away_are_3_db_louder_than_one():
    (one,), (two,) = (levels_dba(at, point(500, 800)) for at in ([(0, 0)], [(0, 0), (1000, 0)]))
    assert two - one == pytest.approx(3.0103, abs=1e-4)


def test_a_village_is_judged_at_its_loudest_place():
    village, nearest = levels_dba([(0, 130)], box(600, -200, 900, 400), point(600, 130))
    assert village == pytest.approx(nearest, abs=0.003)


@given(st.integers(0, 1000))
def test_the_map_agrees_with_the_level_at_a_dwelling(seed):
    *at, spot = np.random.default_rng(seed).uniform(0, 2000, (5, 2))
    problem = problem_of(study(at))
    mapped = noise_map(problem, study_layout(problem), spot[:1], spot[1:])
    assert mapped.item() == pytest.approx(levels_dba(at, point(*spot))[0], abs=0.003)


def test_a_dwelling_on_a_contour_hears_that_level():
    at = [(0, 0), (700, 300)]
    problem = problem_of(study(at))
    (line,) = noise_contours(problem, study_layout(problem))[40.0]
    assert levels_dba(at, *(point(*place) for place in line[::7])) == pytest.approx([40] * len(line[::7]), abs=0.05)
