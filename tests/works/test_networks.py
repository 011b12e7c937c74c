import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.spatial.distance import cdist

from cierzo import InputError
from tests.support.samples import assessed, box, line

SUBSTATION = {"substations": [{"position": [1000, -300]}]}
seeds = st.integers(0, 1000)


def scatter(seed, count):
    cells = np.random.default_rng(seed).choice(36, count, replace=False)
    return np.column_stack([cells % 6, cells // 6]) * 380 + np.random.default_rng(seed).uniform(0, 60, (count, 2))


def cable(max_current_a, cost_per_m=30):
    return {"name": f"{max_current_a} A", "max_current_a": max_current_a, "cost_per_m": cost_per_m}


@given(seeds)
def test_with_free_conductors_cables_and_roads_are_the_minimum_spanning_tree(seed):
    at = scatter(seed, 12)
    result = assessed(at, SUBSTATION, electrical={"cables": [cable(1e6, 0)], "feeder_cost": 0})
    nodes = np.vstack([at, [1000, -300]])
    shortest_m = minimum_spanning_tree(cdist(nodes, nodes)).sum()
    assert (result.cables.length_m, result.roads.length_m) == pytest.approx((shortest_m, shortest_m), abs=0.05)


@given(seeds, st.booleans())
def test_every_turbine_reaches_the_substation_within_the_cables_rating(seed, allow_crossings):
    electrical = {"cables": [cable(120), cable(230, 50)], "allow_crossings": allow_crossings}
    lines = assessed(scatter(seed, 18), SUBSTATION, electrical=electrical).cables.lines
    carried = np.zeros(18)
    for turbine in range(18):
        for _ in range(18):
            if turbine >= 0:
                carried[turbine] += 3000 / (np.sqrt(3) * 33 * 0.95)
                turbine = lines[turbine].to
        assert turbine == -1
    assert [each.current_a for each in lines] == pytest.approx(carried)
    assert [each.cable for each in lines] == ["120 A" if current <= 120 else "230 A" for current in carried]
    assert carried.max() <= 230
    if not allow_crossings:
        paths = np.array([shapely.LineString(each.path) for each in lines])
        assert not shapely.crosses(paths[:, None], paths).any()


def test_cables_and_roads_go_round_a_zone_that_forbids_them():
    zone = {"geometry": box(400, -300, 600, 300), "forbids": ["cables", "roads"]}
    result = assessed([(0, 0)], {"substations": [{"position": [1000, 0]}], "zones": [zone]})
    assert result.feasible
    assert (result.cables.length_m, result.roads.length_m) == pytest.approx((1200, 1200), rel=0.01)


def test_turbines_near_one_another_share_their_road():
    site = {"roads": [{"geometry": line((-500, 0), (2500, 0))}], "substations": [{"position": [0, 0]}]}
    assert assessed([(1000, 900), (1000, 1300)], site).roads.length_m == pytest.approx(1300)


def test_a_long_line_gets_a_thicker_conductor_to_keep_the_voltage_drop():
    site = {"substations": [{"position": [0, -20_000]}]}
    (feeder,) = assessed([(0, 0)], site, electrical={"max_voltage_drop_percent": 1}).cables.lines
    # 55.25 A over 20 km of 0.125 + j0.11 Ω/km is 184 V, of 19,053 V.
    assert (feeder.cable, feeder.voltage_drop_percent) == ("Al240", pytest.approx(0.9657, abs=1e-3))


def test_each_group_of_turbines_feeds_its_nearer_substation():
    site = {"substations": [{"position": [-300, 0]}, {"position": [9300, 0]}]}
    assert [each.to for each in assessed([(0, 0), (9000, 0)], site).cables.lines] == [-1, -2]


def test_cables_too_thin_for_one_turbine_are_named():
    with pytest.raises(InputError, match="none carries the 55 A of one 3000 kW turbine"):
        assessed([(0, 0)], electrical={"cables": [cable(40)]})
