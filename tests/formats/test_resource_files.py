"""WAsP's .wrg, .rsf, .lib and .map."""

from itertools import pairwise

import numpy as np
import pytest

import cierzo
from cierzo import InputError
from cierzo.formats.resolve import problem_of
from cierzo.formats.wasp_grid import read_resource
from tests.support.samples import TAB_FREQUENCY, asc_text, study, summary, tab_text, with_files, wrg_text

GRID = wrg_text(lambda x, y: 6 + x / 500 + y / 1250)
CUTS = [10, 20, 30, 38, 43, 48, 54, 69, 72, *(72 + 13 * sector + cut for sector in range(12) for cut in (4, 8, 13))]
LIB = """Synthetic <coordinates>0.1,0.1,0</coordinates>
2 2 4
0.01 1.0
50 200
10 20 30 40
6 6 6 6
2 2 2 2
10 10 10 10
2 2 2 2
10 20 30 40
4 4 4 4
2 2 2 2
8 8 8 8
2 2 2 2
"""


def problem(files, at=(), site=(), **wind):
    return problem_of(with_files(study(at, site, wind={"file": next(iter(files)), **wind}), files))


def a_ms(read, x, y, height_m=100):
    return read.resource.local_sectors(np.array([[x, y]], dtype=float), np.array([float(height_m)]))[0, 1, 0]


def test_a_grid_is_bilinear_between_its_nodes():
    assert a_ms(problem({"a.wrg": GRID}), 333, 777) == pytest.approx(6 + 333 / 500 + 777 / 1250)


def test_fixed_columns_that_touch_and_loose_ones_read_the_same():
    text = wrg_text(lambda x, y: 11, origin=(12_345_678, 46_750_000))
    fields = [[line[a:b].strip() for a, b in pairwise(CUTS)] for line in text.split("\n")[1:-1]]
    loose = "\r\n".join("\t".join(["Point 1", *row]) for row in fields)
    fixed, spaced = (read_resource(each.encode()).levels[0] for each in (text, loose))
    assert fixed.points[0].tolist() == spaced.points[0].tolist() == [12_345_678, 46_750_000]
    assert fixed.values[0] == pytest.approx(np.array([np.divide(TAB_FREQUENCY, 100), [11] * 12, [2.2] * 12]))
    assert spaced.values == pytest.approx(fixed.values)


def test_two_heights_are_joined_along_the_logarithm():
    read = problem(
        {"a.wrg": wrg_text(lambda x, y: 6, 50), "b.wrg": wrg_text(lambda x, y: 9, 200)}, other_heights=["b.wrg"]
    )
    assert a_ms(read, 500, 500, 100) == pytest.approx(7.5)


def test_a_turbine_on_a_grid_earns_what_it_would_in_that_rose_alone():
    rose = {"sectors": {"frequency": TAB_FREQUENCY, "weibull_a_ms": [10] * 12, "weibull_k": [2.2] * 12}}
    on_grid = cierzo.annual_energy(with_files(study([(2000, 0)], wind={"file": "a.wrg"}), {"a.wrg": GRID}))
    assert on_grid.gross_gwh == pytest.approx(cierzo.annual_energy(study([(0, 0)], wind=rose)).gross_gwh, rel=0.003)


def test_terrain_without_a_grid_says_that_speed_up_is_not_modelled():
    def kinds(**keys):
        given = study([(500, 500)], {"terrain": {"file": "t.asc"}}, **keys)
        files = {"t.asc": asc_text(lambda x, y: 500 + x / 10), "a.wrg": GRID}
        return [warning.kind for warning in cierzo.evaluate(with_files(given, files)).warnings]

    assert "no_speed_up" in kinds()
    assert "no_speed_up" not in kinds(wind={"file": "a.wrg"})


@pytest.mark.parametrize(
    ("text", "message"),
    [(GRID[:-100], "line 82 is not a point"), (GRID.rsplit("\n", 4)[0], "promises 9 × 9"), ("1 2 3", "not a WAsP")],
    ids=["cut in a line", "cut at a line", "other"],
)
def test_a_damaged_grid_names_the_cause(text, message):
    with pytest.raises(InputError, match=message):
        problem({"a.wrg": text})


def test_a_grid_elsewhere_is_refused_and_one_too_small_names_its_gap():
    with pytest.raises(InputError, match="does not cover the site"):
        problem({"a.wrg": wrg_text(lambda x, y: 8, origin=(90_000, 0))})
    gap = problem({"a.wrg": wrg_text(lambda x, y: 8, origin=(1125, 0))}).resource.notices[0]
    assert (gap.kind, gap.details["percent"]) == ("wind_grid_gap", 50)


def test_an_atlas_is_read_between_its_heights_and_roughnesses():
    rose = problem({"a.lib": LIB}, height_m=100, shear={"roughness_m": 0.1}).resource.rose
    assert (rose.weibull_a_ms, rose.frequency) == (pytest.approx([7] * 4), pytest.approx([0.1, 0.2, 0.3, 0.4]))


def wasp_map(*records):
    return "Synthetic\n0 0 0 0\n1 0 1 0\n1 0\n" + "".join(f"{head} 2\n{x} -9000 {x} 9000\n" for head, x in records)


def test_contours_give_elevations_between_them():
    text = wasp_map(("100", -500), ("200", 1000), ("300", 2500))
    given = with_files(study([(250, 1000)], {"terrain": {"file": "a.map"}}), {"a.map": text})
    assert summary(text, "a.map").figures["max_elevation_m"] == 300
    assert cierzo.evaluate(given).turbines[0].elevation_m == pytest.approx(150, abs=0.5)


def test_a_roughness_map_gives_each_sector_what_lies_upwind():
    files = {"a.tab": tab_text(), "coast.map": wasp_map(("0 0.1", 1001))}
    roughness_m = problem(files, shear={"file": "coast.map"}).resource.wind.shear.roughness_m
    assert (roughness_m[9], roughness_m[3]) == (0.0002, 0.1)
