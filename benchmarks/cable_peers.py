"""The shortest cable network with no crossings, against OptiWindNet, each given the same time in the same run.

Then, with several conductors and losses priced: our network's lifetime cost over that of the shortest one.
"""

import time

import numpy as np
from optiwindnet.api import HGSRouter, WindFarmNetwork

import cierzo
from cierzo.assessment.assess import assess, study_layout
from cierzo.assessment.energy import layout_production
from cierzo.assessment.stored_network import network_of
from cierzo.formats.resolve import problem_of
from cierzo.works.conductors import Loads
from cierzo.works.estimate import Outlook
from tests.support.networks import touching
from tests.support.references import cable_study, reference

SECONDS = 10
SEEDS = range(3)


def peer_m(site: dict) -> float:
    network = WindFarmNetwork(
        cables=site["capacity_turbines"],
        turbinesC=np.array(site["turbines_xy_m"]),
        substationsC=np.array(site["substations_xy_m"]),
        borderC=np.array(site["border_xy_m"]),
        obstacleC_=[np.array(ring) for ring in site["obstacles_xy_m"]],
        router=HGSRouter(time_limit=SECONDS, seed=1),
    )
    network.optimize()
    return float(network.length())


def sized_afterwards(priced: cierzo.Study, shortest: cierzo.Assessment) -> float:
    """The lifetime cost of the shortest network with the best conductors for it."""
    problem, network = problem_of(priced), network_of(shortest)
    layout = study_layout(problem)
    production, parent = layout_production(problem, layout), np.array([line.to for line in network.cables])
    loads = Loads.of(parent, problem.rated_kw[layout.kind], production.products_kw2)
    length_m = np.array([line.length_m for line in shortest.cables.lines])
    chosen, _ = Outlook.of(problem, layout, production).conductors.choose(parent, loads, length_m)
    for line, index in zip(network.cables, chosen, strict=True):
        line.cable = priced.electrical.cables[index].name
    return assess(problem, layout, network).cables.lifetime_cost


def three_conductors(site: dict) -> dict:
    """The largest carries what the site's one cable does, so that the shortest network is a fair rival."""
    largest_a = cable_study(site).electrical.cables[0].max_current_a
    table = [("small", 0.45, 0.32, 25), ("middle", 0.7, 0.16, 40), ("large", 1, 0.08, 62)]
    cables = [
        {"name": n, "max_current_a": share * largest_a, "resistance_ohm_km": r, "cost_per_m": c}
        for n, share, r, c in table
    ]
    return {"cables": cables, "feeder_cost": 0, "allow_crossings": False, "max_voltage_drop_percent": 10}


if __name__ == "__main__":
    for site in reference("cables")["sites"]:
        started, theirs_m = time.perf_counter(), peer_m(site)
        print(f"{site['name']}: OptiWindNet {theirs_m:,.0f} m in {time.perf_counter() - started:.1f} s", end="; ")
        print(f"its best on record {site['best_length_m']:,.0f} m")
        ours = [cierzo.optimise(cable_study(site), seconds=SECONDS, seed=seed) for seed in SEEDS]
        assert not any(touching(each.cables.lines) for each in ours)
        for name, rival_m in (("this run's", theirs_m), ("the record", site["best_length_m"])):
            print(f"  ours over {name}:", *(f"{each.cables.length_m / rival_m:.4f}" for each in ours))
        priced = cable_study(site, electrical=three_conductors(site))
        designed = cierzo.optimise(priced, seconds=SECONDS, seed=0).cables.lifetime_cost
        shortest = min(ours, key=lambda each: each.cables.length_m)
        print(f"  lifetime cost over the shortest network's: {designed / sized_afterwards(priced, shortest):.4f}")
