"""Routes over soils, slopes and obstacles, and the tree of roads."""

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from scipy.optimize import minimize_scalar
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.spatial.distance import cdist

import cierzo
from cierzo.operations import with_result
from cierzo.works.walls import is_blocked, walls_of
from tests.support.networks import cable, scatter
from tests.support.samples import asc_text, assessed, box, line, steady_wind, study, with_files

TRENCH_ONLY = {"cables": [cable(1e4, 0)], "feeder_cost": 0}
SOUTH_ROAD = {"roads": [{"geometry": line((-200, 0), (2200, 0))}]}


def at(x, y):
    return {"substations": [{"position": [x, y]}]}


def on_terrain(elevation_m, layout, site, **keys):
    given = study(layout, {"terrain": {"file": "a.asc"}, **site}, wind=steady_wind(0, 9), **keys)
    return with_files(given, {"a.asc": asc_text(elevation_m)})


@pytest.mark.parametrize(
    "soils", [[], [{"geometry": box(-900, -900, 2900, 2900), "trench_factor": 2, "road_factor": 2}]]
)
def test_on_even_ground_a_route_is_one_straight_line(soils):
    result = cierzo.evaluate(
        on_terrain(lambda x, y: 300, [(130, 170)], at(1710, 830) | {"soils": soils}, electrical=TRENCH_ONLY)
    )
    assert [len(each.path) for each in (*result.cables.lines, *result.roads.lines)] == [2, 2]
    assert (result.cables.cost, result.roads.cost) == pytest.approx(
        np.hypot(1580, 660) * np.array([40, 150]) * (1 + len(soils))
    )


def test_a_route_bends_at_the_edge_of_dear_ground_as_light_does():
    rock = {"geometry": box(-2000, 1000, 4000, 4000), "trench_factor": 3, "road_factor": 3}
    result = assessed([(200, 1700)], at(1800, 300) | {"soils": [rock]}, electrical=TRENCH_ONLY)
    least_m = minimize_scalar(lambda x: 3 * np.hypot(x - 200, 700) + np.hypot(1800 - x, 700), bounds=(0, 2000)).fun
    assert (result.cables.cost / 40, result.roads.cost / 150) == pytest.approx((least_m, least_m), rel=0.002)
    assert len(result.cables.lines[0].path) <= 5


def test_a_route_goes_round_a_marsh_only_where_that_is_cheaper():
    def cost(factor):
        marsh = {"geometry": box(900, 700, 1100, 1300), "trench_factor": factor}
        return assessed([(500, 1000)], at(1500, 1000) | {"soils": [marsh]}, electrical=TRENCH_ONLY).cables.cost / 40

    assert cost(1.5) == pytest.approx(1100)
    assert cost(10) == pytest.approx(1200, rel=0.01)


def test_slope_raises_the_price_of_trenches_and_roads():
    result = cierzo.evaluate(
        on_terrain(lambda x, y: 500 + 0.1 * y, [(200, 1000)], at(1200, 1000), electrical=TRENCH_ONLY)
    )
    assert (result.cables.cost, result.roads.cost) == pytest.approx((1000 * 40 * 1.1, 1000 * 150 * 1.3))


def test_cables_and_roads_go_round_a_zone_that_forbids_them():
    zone = {"geometry": box(400, -300, 600, 300), "forbids": ["cables", "roads"]}
    result = assessed([(0, 0)], at(1000, 0) | {"zones": [zone]})
    assert result.feasible
    assert (result.cables.length_m, result.roads.length_m) == pytest.approx((1200, 1200), rel=0.002)


@pytest.mark.parametrize(("work", "broken"), [("cables", "cable_route"), ("roads", "road_route")])
def test_a_turbine_that_is_shut_in_is_a_named_violation(work, broken):
    moat = shapely.geometry.mapping(shapely.box(0, 0, 900, 900).difference(shapely.box(100, 100, 800, 800)))
    result = assessed([(400, 400), (1500, 400)], at(1500, 900) | {"zones": [{"geometry": moat, "forbids": [work]}]})
    assert [each.kind for each in result.violations] == [broken]


STAR = shapely.Polygon([(r * np.cos(n / 2), r * np.sin(n / 2)) for n, r in enumerate([900, 300] * 6)])
WALLS = walls_of(STAR)


@given(st.integers(0, 1000))
def test_the_index_of_walls_agrees_with_shapely(seed):
    legs = np.random.default_rng(seed).uniform(-1500, 1500, (100, 2, 2))
    expected = shapely.intersects(shapely.linestrings(legs), STAR.boundary)
    assert [is_blocked(WALLS, *leg.ravel()) for leg in legs] == expected.tolist()


@given(st.integers(0, 1000))
def test_roads_are_no_longer_than_the_minimum_spanning_tree(seed):
    nodes = np.vstack([scatter(seed, 12), [1000, -300]])
    roads = assessed(nodes[:-1], at(1000, -300), wind=steady_wind(0, 8)).roads
    network = shapely.union_all([shapely.LineString(each.path).buffer(0.02) for each in roads.lines])
    assert network.geom_type == "Polygon"
    assert shapely.intersects_xy(network, nodes).all()
    assert 0.866 < roads.length_m / minimum_spanning_tree(cdist(nodes, nodes)).sum() <= 1 + 1e-6


def test_roads_meet_at_junctions_of_their_own():
    """The Steiner tree of a square's corners is 1 + √3 sides long."""
    assert assessed([(0, 0), (1000, 0), (0, 1000)], at(1000, 1000)).roads.length_m == pytest.approx(2732.05, rel=0.001)


def test_turbines_near_one_another_share_their_road():
    assert assessed([(1000, 900), (1000, 1300)], SOUTH_ROAD | at(0, 0)).roads.length_m == pytest.approx(1300)


def test_a_road_climbs_a_steep_hillside_at_a_slant():
    site = SOUTH_ROAD | at(0, 0) | {"max_road_gradient_percent": 10}
    result = cierzo.evaluate(on_terrain(lambda x, y: 500 + 0.2 * y, [(1000, 1500)], site))
    legs = np.vstack([np.diff(each.path, axis=0) for each in result.roads.lines])
    assert result.feasible
    assert (0.2 * np.abs(legs[:, 1]) / np.hypot(*legs.T)).max() <= 0.1
    # 300 m of height at 10 % takes 3,000 m.
    assert 3000 <= result.roads.length_m < 3300


@pytest.mark.parametrize("limit", [None, 12])
def test_a_cliff_breaks_a_stated_limit_on_the_gradient_and_is_otherwise_a_warning(limit):
    site = SOUTH_ROAD | at(0, 0) | {"max_road_gradient_percent": limit}
    result = cierzo.evaluate(on_terrain(lambda x, y: 500 + 3000 * (y > 1000), [(1000, 1500)], site))
    assert result.feasible == (limit is None)
    assert "road_gradient" in [each.kind for each in result.violations + result.warnings]


def test_the_search_leaves_out_land_that_no_road_reaches():
    site = SOUTH_ROAD | {"max_road_gradient_percent": 12}
    mesa = on_terrain(lambda x, y: 500 + 300 * (y > 1000), [], site, search={"objective": "energy", "max_turbines": 8})
    result = cierzo.optimise(mesa, generations=1, seed=1)
    assert len(result.turbines) == 8
    assert max(each.position[1] for each in result.turbines) < 1000


@pytest.mark.parametrize(("count", "road"), [(1, "Track"), (4, "Highway")])
def test_many_turbines_pay_for_a_longer_road_to_a_cheaper_delivery(count, road):
    roads = [
        {"name": "Track", "geometry": line((0, 0), (2000, 0)), "delivery_cost": 130_000},
        {"name": "Highway", "geometry": line((0, 2000), (2000, 2000)), "delivery_cost": 10_000},
    ]
    # The highway is 1,400 m further, at 210,000; and each turbine that comes by it saves 120,000.
    result = assessed([(400 + 350 * n, 300) for n in range(count)], {"roads": roads} | at(0, 0))
    (delivery,) = result.roads.deliveries
    assert (delivery.road, result.finance.investment_items.delivery) == (road, 130_000 if count == 1 else 40_000)


def test_routes_find_their_way_among_hundreds_of_small_zones():
    ponds = shapely.buffer(shapely.points(np.random.default_rng(0).uniform(100, 1900, (150, 2))), 45)
    zone = {"geometry": shapely.geometry.mapping(shapely.union_all(ponds)), "forbids": ["cables", "roads"]}
    result = assessed([(0, 0), (0, 2000), (2000, 2000)], at(2000, 0) | {"zones": [zone]}, electrical=TRENCH_ONLY)
    paths = [shapely.LineString(each.path) for each in (*result.cables.lines, *result.roads.lines)]
    assert not shapely.intersects(shapely.union_all(ponds), paths).any()
    assert result.cables.length_m < 1.02 * 6000


def test_a_farm_at_sea_has_no_roads_until_they_get_a_price():
    at_sea = study(costs={"road_per_m": 0}, search={"min_turbines": 3, "max_turbines": 3})
    found = cierzo.optimise(at_sea, generations=1, seed=0)
    kept = with_result(at_sea, found)
    again = cierzo.evaluate(kept)
    assert found.feasible and found.roads.lines == again.roads.lines == []
    assert not {"no_roads", "network_redesigned"} & {each.kind for each in again.warnings}

    kept.costs.road_per_m = 150
    assert cierzo.evaluate(kept).roads.length_m > 0
    assert assessed([(500, 500)], SOUTH_ROAD, costs={"road_per_m": 0}).roads.length_m >= 500
