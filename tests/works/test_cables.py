import itertools

import numpy as np
import pytest
import shapely
from hypothesis import given
from hypothesis import strategies as st
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.spatial.distance import cdist

import cierzo
from cierzo.operations import with_result
from cierzo.study.works import Electrical
from cierzo.works.conductors import Conductors, Loads
from tests.support.networks import KW_PER_AMPERE, cable, cheapest_by_enumeration, scatter, touching, turbines_carried
from tests.support.references import cable_study, reference
from tests.support.samples import assessed, box, steady_wind, study, turbine

SUBSTATION = {"substations": [{"position": [1000, -300]}]}
seeds = st.integers(0, 1000)

# Falces de Andrés, thesis, Universidad de La Rioja, 2015: the 20 kV copper cables, and the network of its figure 5.76.
COPPER = [
    {"name": str(mm2), "resistance_ohm_km": r, "reactance_ohm_km": x, "max_current_a": amperes, "cost_per_m": price}
    for mm2, r, x, amperes, price in [
        (25, 0.926, 0.245, 165, 11.26),
        (35, 0.668, 0.235, 195, 12.84),
        (70, 0.341, 0.216, 280, 14.68),
        (95, 0.246, 0.206, 335, 16.36),
        (150, 0.158, 0.195, 420, 18.54),
        (240, 0.096, 0.182, 540, 21.41),
        (300, 0.077, 0.176, 610, 25.73),
        (400, 0.060, 0.171, 685, 30.17),
    ]
]
WORKED = [  # to, from, m, kW, A, mm², conductor €, accumulated drop V
    (0, 3, 409.6, 20000, 641.5, 400, 12357, 47.6),
    (3, 2, 623.9, 4000, 128.3, 25, 7025, 124.3),
    (2, 1, 324.1, 2000, 64.2, 25, 3649, 144.2),
    (3, 6, 478.4, 8000, 256.6, 70, 7023, 97.2),
    (6, 7, 800.5, 6000, 192.5, 35, 10278, 206.3),
    (7, 10, 517.1, 4000, 128.3, 25, 5823, 269.8),
    (10, 9, 405.7, 2000, 64.2, 25, 4568, 294.7),
    (3, 4, 542.9, 6000, 192.5, 35, 6970, 121.6),
    (4, 5, 605.9, 4000, 128.3, 25, 6822, 196.1),
    (5, 8, 692.2, 2000, 64.2, 25, 7794, 238.6),
]


def test_the_worked_network_is_reproduced_row_by_row():
    electrical = {"voltage_kv": 20, "power_factor": 0.9, "trench_cost_per_m": 10, "feeder_cost": 0, "cables": COPPER}
    at, rows = {0: np.zeros(2)}, sorted(WORKED, key=lambda row: row[1])
    for to, start, length_m, *_ in WORKED:
        at[start] = at[to] + length_m * np.array([np.cos(start), np.sin(start)])
    parent = np.array([row[0] - 1 for row in rows])
    loads = Loads.of(parent, np.full(10, 2000.0), np.zeros((10, 10)))
    chosen, _ = Conductors(Electrical(**electrical), 0).choose(parent, loads, np.array([row[2] for row in rows]))
    lines = [
        {"from": start - 1, "to": to - 1, "cable": COPPER[index]["name"], "path": [list(at[start]), list(at[to])]}
        for (to, start, *_), index in zip(rows, chosen, strict=True)
    ]
    network = {"substations": [{"position": [0, 0]}], "cables": lines, "roads": [{"path": n["path"]} for n in lines]}
    machine = turbine(speed_ms=[3, 12, 25], power_kw=[0, 2000, 2000], ct=[0.8] * 3)
    result = assessed([at[n] for n in range(1, 11)], electrical=electrical, network=network, turbines={"A": machine})
    for line, (_, _, length_m, load_kw, current_a, mm2, price, drop_v) in zip(result.cables.lines, rows, strict=True):
        assert (line.cable, line.load_kw) == (str(mm2), load_kw)
        assert (line.length_m, line.current_a) == pytest.approx((length_m, current_a), abs=0.051)
        # The lengths are printed to 0.1 m, which is up to 1.5 €.
        assert (line.conductor_cost, line.cost) == pytest.approx((price, price + 10 * length_m), abs=1.5)
        assert line.voltage_drop_percent / 100 * 20_000 / np.sqrt(3) == pytest.approx(drop_v, abs=0.06)


@given(seeds, st.integers(2, 30), st.booleans())
def test_with_free_conductors_the_tree_is_the_minimum_spanning_tree(seed, count, allow_crossings):
    at, electrical = (
        scatter(seed, count),
        {"cables": [cable(1e6, 0)], "feeder_cost": 0, "allow_crossings": allow_crossings},
    )
    nodes = np.vstack([at, [1000, -300]])
    result = assessed(at, SUBSTATION, electrical=electrical, wind=steady_wind(0, 8))
    assert result.cables.length_m == pytest.approx(minimum_spanning_tree(cdist(nodes, nodes)).sum(), abs=0.05)


@pytest.mark.parametrize(("seed", "count"), [*((seed, 3 + seed % 5) for seed in range(15)), (15, 8)])
def test_a_small_network_is_the_optimum_found_by_enumeration(seed, count):
    table = [
        cable(120, 20, resistance_ohm_km=0.6),
        cable(170, 45, resistance_ohm_km=0.3),
        cable(230, 90, resistance_ohm_km=0.1),
    ]
    electrical = {
        "cables": table,
        "feeder_cost": 20_000 * (seed % 3),
        "shared_trench_percent": 100,
        "max_voltage_drop_percent": 50,
    }
    at, plain = scatter(seed, count), {"safety_percent": 0, "project_percent": 0}
    losses = {"availability_percent": 0, "other_percent": 0}
    # So strong a wind that every turbine is at rated power all year.
    result = assessed(at, SUBSTATION, electrical=electrical, wind=steady_wind(10, 24), costs=plain, losses=losses)
    per_lost_watt = 8760e-6 * 70 * (1 - 1.06**-25) / 0.06
    current_a = np.arange(count + 2) * 3000 / KW_PER_AMPERE
    per_m = np.min(
        [
            np.where(current_a <= each["max_current_a"], each["cost_per_m"], np.inf)
            + per_lost_watt * 3 * current_a**2 * each["resistance_ohm_km"] / 1000
            for each in table
        ],
        axis=0,
    )

    def line_cost(length_m, turbines, is_feeder):
        return length_m * (40 + per_m[turbines]) + electrical["feeder_cost"] * is_feeder

    best = cheapest_by_enumeration(np.vstack([at, [1000, -300]]), line_cost)
    assert result.cables.lifetime_cost == pytest.approx(best, rel=1e-5)


@given(seeds, st.booleans())
def test_every_turbine_reaches_the_substation_within_the_cables_rating(seed, allow_crossings):
    electrical = {"cables": [cable(120), cable(230, 50)], "allow_crossings": allow_crossings}
    lines = assessed(scatter(seed, 18), SUBSTATION, electrical=electrical, wind=steady_wind(0, 8)).cables.lines
    current_a = turbines_carried([each.to for each in lines]).sum(axis=1) * 3000 / KW_PER_AMPERE
    assert [each.current_a for each in lines] == pytest.approx(current_a)
    assert [each.cable for each in lines] == ["120 A" if current <= 120 else "230 A" for current in current_a]
    assert current_a.max() <= 230
    assert allow_crossings or not touching(lines)


@pytest.mark.parametrize("per_feeder", [1, 2, 5])
@pytest.mark.parametrize("substations", [[[-400, 0]], [[0, -1500], [2400, 800]]])
def test_feeders_keep_apart_in_exact_rows_and_round_an_obstacle(per_feeder, substations):
    at, wall = list(itertools.product(range(0, 2001, 400), range(0, 1601, 400))), (100, -600, 300, 1000)
    site = {
        "substations": [{"position": each} for each in substations],
        "zones": [{"geometry": box(*wall), "forbids": ["cables"]}],
    }
    result = assessed(
        at, site, electrical={"cables": [cable(56 * per_feeder)], "allow_crossings": False}, wind=steady_wind(0, 8)
    )
    assert result.feasible
    assert not touching(result.cables.lines)
    assert not any(shapely.box(*wall).intersects(shapely.LineString(each.path)) for each in result.cables.lines)


def test_two_feeders_side_by_side_share_one_trench():
    site, electrical = {"substations": [{"position": [0, -3000]}]}, {"cables": [cable(60)], "feeder_cost": 0}
    cables = assessed([(0, 0), (100, 400)], site, electrical=electrical).cables
    spur_m = np.hypot(100, 400)
    assert (cables.length_m, cables.trench_m) == pytest.approx((6000 + spur_m, 3000 + spur_m))
    assert cables.cost == pytest.approx(30 * (6000 + spur_m) + 40 * (1.25 * 3000 + spur_m))
    assert [each.shared_m for each in cables.lines] == pytest.approx([3000, 3000])


def test_a_long_line_gets_a_thicker_conductor_to_keep_the_voltage_drop():
    site, electrical = {"substations": [{"position": [0, -20_000]}]}, {"max_voltage_drop_percent": 1}
    (feeder,) = assessed([(0, 0)], site, electrical=electrical).cables.lines
    # 55.25 A over 20 km of 0.125 + j0.11 Ω/km is 184 V, of 19,053 V.
    assert (feeder.cable, feeder.voltage_drop_percent) == ("Al240", pytest.approx(0.9657, abs=1e-3))


@given(seeds)
def test_under_a_binding_drop_the_conductors_are_the_cheapest_of_all_that_keep_it(seed):
    random, table = np.random.default_rng(seed), COPPER[3:7]
    parent, length_m = np.array([-1, *(random.integers(n) for n in range(1, 5))]), random.uniform(500, 4000, 5)
    passes = turbines_carried(parent)
    ohm_km, price = np.array(
        [(np.hypot(c["resistance_ohm_km"], c["reactance_ohm_km"]), c["cost_per_m"]) for c in table]
    ).T
    choices = np.array(list(itertools.product(range(4), repeat=5)))
    volts = (passes.sum(axis=1) * 3000 / KW_PER_AMPERE * length_m / 1000 * ohm_km[choices] @ passes).max(axis=1)
    limit_v = volts.min() + random.uniform(0.1, 0.9) * np.ptp(volts)
    conductors = Conductors(Electrical(cables=table, max_voltage_drop_percent=limit_v * np.sqrt(3) / 330), 0)
    _, cost = conductors.choose(parent, Loads.of(parent, np.full(5, 3000.0), np.zeros((5, 5))), length_m)
    assert cost == pytest.approx((price[choices] @ length_m)[volts <= limit_v].min(), rel=2e-4)


def test_where_no_conductor_keeps_the_drop_the_power_is_spread_over_more_feeders():
    site, at = {"substations": [{"position": [0, -12_000]}]}, scatter(1, 12)
    loose, tight = (assessed(at, site, electrical={"max_voltage_drop_percent": limit}) for limit in (9, 1.5))
    assert (loose.substations[0].feeders, tight.feasible) == (1, True)
    assert tight.substations[0].feeders >= 3


def test_cables_too_thin_for_one_turbine_are_named():
    with pytest.raises(cierzo.InputError, match="none carries the 55 A of one 3000 kW turbine"):
        assessed([(0, 0)], electrical={"cables": [cable(40)]})


@pytest.mark.parametrize("index", range(4))
def test_the_network_search_comes_within_half_a_percent_of_optiwindnet(index):
    site = reference("cables")["sites"][index]
    result = cierzo.optimise(cable_study(site, wind=steady_wind(270, 9)), generations=4, seed=1)
    assert turbines_carried([each.to for each in result.cables.lines]).sum(axis=1).max() <= site["capacity_turbines"]
    assert not touching(result.cables.lines)
    length_m = sum(shapely.LineString(each.path).length for each in result.cables.lines)
    assert site["unconditional_lower_bound_m"] <= length_m <= (1 if index == 1 else 1.005) * site["best_length_m"]


def test_a_network_designed_for_its_lifetime_cost_beats_the_shortest_one_sized_afterwards():
    at, table = scatter(3, 30), Electrical().cables
    shortest = assessed(
        at, SUBSTATION, electrical={"cables": [cable(830, 1)], "trench_cost_per_m": 0, "feeder_cost": 0}
    )
    ours = study(at, SUBSTATION, electrical={"shared_trench_percent": 100})
    stored = with_result(ours, shortest)
    by_conductor = []
    for each in table:
        for line in stored.network.cables:
            line.cable = each.name
        cables = cierzo.evaluate(stored).cables
        per_mwh = (cables.lifetime_cost - cables.cost) / sum(line.loss_mwh for line in cables.lines)
        by_conductor.append(
            [n.cost + per_mwh * n.loss_mwh if n.current_a <= each.max_current_a else np.inf for n in cables.lines]
        )
    assert cierzo.evaluate(ours).cables.lifetime_cost < 0.97 * np.min(by_conductor, axis=0).sum()
