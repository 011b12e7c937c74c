import json

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from scipy.spatial.distance import pdist

import cierzo
from cierzo.assessment.assess import study_layout
from cierzo.assessment.noise_maps import noise_contours, noise_map
from cierzo.assessment.sound_paths import sound_paths
from cierzo.formats.resolve import problem_of
from cierzo.impact.air import absorption_db_per_km
from cierzo.impact.noise import Propagation, attenuations_db, diffraction_db
from cierzo.impact.relief import Relief
from cierzo.impact.sound_path import Landscape
from tests.support.needs import shared
from tests.support.references import reference
from tests.support.samples import asc_text, assessed, box, point, study, turbine, with_files


def bands_db(air, source_m, receiver_m, flat_m):
    land = Landscape(Relief(0.0, 0.0, 1.0, np.zeros((2, 2))), False, air.ground_factor, np.empty((0, 5)))
    return attenuations_db(air, land, np.array([[0.0, 0, source_m, 0]]), np.array([flat_m, 0.0, receiver_m]))[0].sum(
        axis=0
    )


def paths_of(given):
    return sound_paths(problem_of(given), cierzo.evaluate(given), 0)


def over_terrain(elevation_m, **noise):
    """A hub 100 m up at x = 25, and a listener 4 m up at x = 1,025."""
    given = study(
        [(25, 1000)], {"terrain": {"file": "a.asc"}}, noise={"receptors": [{"geometry": point(1025, 1000)}], **noise}
    )
    return paths_of(with_files(given, {"a.asc": asc_text(elevation_m)}))[0]


def ridge(height_m):
    return lambda x, y: 500 + height_m * max(0, 1 - abs(x - 825) / 100)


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


def iso_case(name):
    """A case of ISO/TR 17534-3 as a problem, with its source 1 m up."""
    data = json.loads(shared("data/noise/iso17534-3-cases.json").read_text())
    case = data["cases"][name]
    zones = [
        {"geometry": box(z["x_min"], z["y_min"], z["x_max"], z["y_max"]), "ground_factor": z["G"]}
        for z in case.get("ground_zones", [])
    ]
    noise = {
        "temperature_c": 20,
        "ground_factor": case.get("G", 0),
        "ground_method": case.get("ground_method", "general").split()[0],
    }
    given = study([], {"soils": zones} | ({"terrain": {"file": "a.asc"}} if "terrain" in case else {}), noise=noise)
    slope = asc_text(lambda x, y: np.interp(x, [120, 185], [0, 10]), cells=50, cell_m=5, origin=(-22.5, -22.5))
    problem = problem_of(with_files(given, {"a.asc": slope}))
    terms_db = attenuations_db(problem.air, problem.landscape, np.array([[10.0, 10, 1, 0]]), np.array([200.0, 50, 4]))[
        0
    ]
    return 93 + np.array(data["a_weighting_db"]) - terms_db.sum(axis=0), terms_db, case


@pytest.mark.parametrize("name", ["T01", "T02", "T03", "T05", "T06"])
def test_the_cases_of_iso_tr_17534_3_are_met(name):
    bands_dba, _, case = iso_case(name)
    assert bands_dba == pytest.approx(case["expected_LA_per_band_db"], abs=0.05)


def test_the_barrier_of_case_t08_is_met_by_the_way_over_its_top():
    bands_dba, terms_db, case = iso_case("T08")
    edge = shapely.LineString(case["barrier_top_edge_xyz"]).intersection(shapely.LineString([(10, 10), (200, 50)]))
    to_m, from_m, distance_m = pdist([(10, 10, 1), (edge.x, edge.y, 6), (200, 50, 4)])[[0, 2, 1]]
    over_db = np.array([diffraction_db(band, to_m, 0.0, from_m, distance_m) for band in range(8)])
    assert bands_dba - np.maximum(over_db - np.maximum(terms_db[2], 0), 0) == pytest.approx(
        case["expected_LA_per_band_db"], abs=0.05
    )


def test_a_ridge_screens_by_the_detour_over_its_crest():
    level, screened = over_terrain(ridge(0), ground_factor=0), over_terrain(ridge(80), ground_factor=0)
    to_m, from_m, distance_m = np.hypot(800, 20), np.hypot(200, 76), np.hypot(1000, 96)
    detour_m = to_m + from_m - distance_m
    kmet = np.exp(-np.sqrt(to_m * from_m * distance_m / (2 * detour_m)) / 2000)
    expected_db = np.minimum(
        10 * np.log10(3 + 20 * np.array([63, 125, 250, 500, 1e3, 2e3, 4e3, 8e3]) / 340 * detour_m * kmet), 20
    )
    assert np.subtract(level.bands_dba, screened.bands_dba) == pytest.approx(expected_db, abs=1e-3)
    assert over_terrain(ridge(20)).screening_db == over_terrain(ridge(80), screening=False).screening_db == 0


def test_elevations_lengthen_the_way():
    assert over_terrain(lambda x, y: 1000 - 0.4 * x).divergence_db == pytest.approx(
        20 * np.log10(np.hypot(1000, 496)) + 11
    )


def test_the_german_procedure_has_a_ground_term_of_minus_three_and_no_screening():
    path = over_terrain(ridge(80), procedure="german_interim", uncertainty_db=2.1, c0_db=2)
    assert (path.ground_db, path.screening_db, path.other_db) == pytest.approx((-3, 0, -2.1))


@pytest.mark.parametrize(
    ("height_m", "screening_db", "other_db"), [(0, 0, 2), (28, 0, 2), (80, 2, 2), (-190, 0, 2), (-210, 0, -1)]
)
def test_uk_good_practice_gives_la90_two_db_for_a_hidden_tip_and_three_more_over_a_valley(
    height_m, screening_db, other_db
):
    """A trench 200 m deep raises the path's mean height from 52 m to the 72 m of the valley rule."""
    path = over_terrain(ridge(height_m), procedure="uk_good_practice")
    assert (path.screening_db, path.other_db) == pytest.approx((screening_db, other_db))


def test_the_meteorological_correction_begins_ten_heights_away():
    near, far = (
        paths_of(study([(0, 0)], noise={"c0_db": 2, "receptors": [{"geometry": point(x, 0)}]}))[0] for x in (1000, 2080)
    )
    assert (near.other_db, far.other_db) == pytest.approx((0, 1))


def test_other_farms_count_towards_a_limit_and_bind_the_search():
    site, noise = (
        {"neighbours": [{"name": "Old", "geometry": point(-1000, 1000)}]},
        {"receptors": [{"geometry": point(-500, 1000), "limit_dba": 41}]},
    )
    both = study([(0, 1000)], site, noise=noise)
    (heard,) = cierzo.evaluate(both).noise.receptors
    assert heard.level_dba - heard.existing_dba == pytest.approx(3.0103, abs=1e-4)
    assert {(path.source, round(path.share_percent)) for path in paths_of(both)} == {("T1", 50), ("Old 1", 50)}
    found = cierzo.optimise(study([], site, noise=noise, search={"max_turbines": 15}), generations=2, seed=0)
    assert 0 <= found.noise.worst_margin_db < 0.05
    noise["receptors"][0]["limit_dba"] = 30
    with pytest.raises(cierzo.NoCompliantLayoutError, match="Other farms alone give"):
        cierzo.optimise(study([], site, noise=noise, search={"max_turbines": 2}), generations=1, seed=0)


def test_the_search_keeps_the_limits_of_many_dwellings_among_hills():
    homes = np.random.default_rng(0).uniform(-1500, 3500, (900, 2))
    noise = {"receptors": [{"geometry": point(*at)} for at in homes if np.abs(at - 1000).max() > 1400]}
    given = study([], {"terrain": {"file": "a.asc"}}, noise=noise, search={"max_turbines": 20})
    hills = asc_text(
        lambda x, y: 500 + 40 * np.sin(x / 300) * np.cos(y / 400), cells=60, cell_m=100, origin=(-2000, -2000)
    )
    found = cierzo.optimise(with_files(given, {"a.asc": hills}), generations=2, seed=0)
    assert len(found.turbines) > 8
    assert 0 <= found.noise.worst_margin_db < 0.05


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
