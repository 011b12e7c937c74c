import numpy as np
import pytest
import shapely
from scipy.spatial.distance import pdist

import cierzo
from tests.support.samples import box, line, point, positions, ring, steady_wind, study, turbine


def optimised(generations=3, **keys):
    return cierzo.optimise(study(**keys), generations=generations, seed=1)


@pytest.mark.parametrize("seed", range(4))
def test_no_turbine_leaves_a_concave_holed_site_of_several_parcels(seed):
    random = np.random.default_rng(seed)
    angle = np.linspace(0, 2 * np.pi, 11)[:-1]
    star = np.column_stack([np.sin(angle), np.cos(angle)]) * random.uniform(450, 1300, (10, 1))
    land = shapely.MultiPolygon([shapely.Polygon(star, [ring(-250, -250, 250, 250)]), shapely.box(1500, 0, 1900, 700)])
    pond, road = shapely.Point(*random.uniform(-700, 700, 2)).buffer(150), shapely.LineString([(0, -2e3), (900, 2e3)])
    site = {
        "boundary": shapely.geometry.mapping(land),
        "zones": [{"geometry": shapely.geometry.mapping(pond), "setback_m": 60}],
        "roads": [{"geometry": shapely.geometry.mapping(road), "setback_m": 120}],
    }
    at = positions(optimised(2, site=site, search={"max_turbines": 15}))
    assert len(at) > 5
    assert shapely.covers(land, shapely.points(at)).all()
    assert shapely.distance(pond, shapely.points(at)).min() >= 60
    assert shapely.distance(road, shapely.points(at)).min() >= 120
    assert pdist(at).min() >= 300


def test_in_a_steady_wind_turbines_keep_out_of_one_anothers_wakes():
    result = optimised(wind=steady_wind(270, 8), search={"objective": "energy", "max_turbines": 8})
    assert result.energy.waked_gwh == pytest.approx(8 * 1400 * 8760 / 1e6)


def test_a_tighter_noise_limit_binds_and_costs_money():
    tight, loose = (
        optimised(noise={"receptors": [{"geometry": point(1000, -300), "limit_dba": limit}]}) for limit in (36, 60)
    )
    assert 35.7 < tight.noise.receptors[0].level_dba <= 36
    assert tight.finance.npv < loose.finance.npv


def test_the_search_chooses_the_number_of_turbines():
    counts = [len(optimised(finance={"price_per_mwh": price}).turbines) for price in (10, 45, 150)]
    assert counts[0] == 1
    assert counts[0] < counts[1] < counts[2]


def test_the_search_chooses_type_and_hub_height():
    types = {"dear": turbine(price=9e6), "cheap": turbine(price=2e6, hub_heights_m=[60, 100])}
    result = optimised(turbines=types, search={"max_turbines": 5})
    assert {(each.turbine, each.hub_height_m) for each in result.turbines} == {("cheap", 100)}


def test_dear_roads_draw_the_turbines_to_the_existing_one():
    site = {"roads": [{"geometry": line((0, -500), (0, 2500))}]}
    result = optimised(site=site, costs={"road_per_m": 3000}, search={"max_turbines": 4})
    assert positions(result)[:, 0].max() < 50


def test_the_lcoe_objective_gives_cheaper_energy_than_the_npv_objective():
    by_cost, by_value = (optimised(6, search={"objective": objective}).finance for objective in ("lcoe", "npv"))
    assert by_cost.lcoe_per_mwh < by_value.lcoe_per_mwh
    assert by_cost.npv < by_value.npv


def test_a_seed_and_a_number_of_generations_repeat_exactly():
    assert optimised(search={"max_turbines": 6}) == optimised(search={"max_turbines": 6})


def test_the_best_never_gets_worse_and_stopping_keeps_it():
    seen = []
    result = cierzo.optimise(
        study(search={"max_turbines": 10}),
        generations=1000,
        on_generation=lambda progress, best: seen.append(best.finance.npv),
        should_stop=lambda: len(seen) >= 4,
    )
    assert len(seen) == 4
    assert seen == sorted(seen)
    assert result.finance.npv == seen[-1]


def test_the_result_is_no_worse_than_the_studys_own_layout():
    good = optimised(6, search={"max_turbines": 9})
    layout = [{"position": each.position} for each in good.turbines]
    assert optimised(1, layout=layout, search={"max_turbines": 9}).finance.npv >= good.finance.npv


def test_a_minimum_that_only_just_fits_is_found():
    search = {"min_turbines": 9, "max_turbines": 9}
    assert len(optimised(6, site={"boundary": box(0, 0, 660, 660)}, search=search).turbines) == 9


@pytest.mark.parametrize(
    ("keys", "limit", "words"),
    [
        ({"site": {"zones": [{"name": "Park", "geometry": box(-9, -9, 2009, 2009)}]}}, "land", '"Park"'),
        ({"search": {"min_turbines": 200}}, "spacing", "200 turbines cannot stand 300 m apart"),
        ({"site": {"boundary": box(0, 0, 290, 290)}, "search": {"min_turbines": 4}}, "spacing", "of the 4 turbines"),
        (
            {"noise": {"receptors": [{"name": "Farm", "geometry": point(1000, 1000), "limit_dba": 15}]}},
            "noise",
            '"Farm" (limit 15)',
        ),
        (
            {
                "noise": {"receptors": [{"geometry": point(1000, 1000), "limit_dba": 33}]},
                "search": {"min_turbines": 12},
            },
            "noise",
            "ask for fewer turbines",
        ),
    ],
)
def test_when_no_layout_complies_the_blocking_limit_is_named(keys, limit, words):
    with pytest.raises(cierzo.NoCompliantLayoutError) as error:
        optimised(**keys)
    assert error.value.limit == limit
    assert words in str(error.value)
