"""The spread of seeds against `classic`, the integer programme, a large farm, and the annealer's speed.

Arguments choose among `spread`, `milp`, `large` and `moves`.
"""

import itertools
import sys
import time
from concurrent.futures import ProcessPoolExecutor
from functools import partial

import numpy as np
import shapely

import cierzo
from benchmarks.cases import grid_of_sites
from benchmarks.timing import alone, median_s
from cierzo.assessment.energy import layout_energy
from cierzo.formats.resolve import problem_of
from cierzo.search.anneal import MOVES_PER_VISIT, anneal
from cierzo.search.ledger import Heat, new_state
from cierzo.search.scoring import Scorer
from cierzo.search.state import Genes
from cierzo.search.warm_up import warm_up
from cierzo.study.raster import mesh
from cierzo.works.design import Designer
from tests.support.samples import box, study
from tests.support.sierra import sierra

LARGE_SITE = shapely.Polygon([(0, 0), (11_000, 0), (13_000, 6000), (7000, 11_000), (-1000, 8000)])


def sierra_npv(tighter_db, method, seed):
    given = sierra(method=method)
    for receptor in given.noise.receptors:
        receptor.limit_dba -= tighter_db
    return cierzo.optimise(given, seconds=20, seed=seed).finance.npv / 1e6


def spread():
    for tighter_db in (0, 4):
        hybrid = np.array([sierra_npv(tighter_db, "hybrid", seed) for seed in range(10)])
        # It uses one core, so two run at once.
        with ProcessPoolExecutor(2) as pool:
            classic = np.array(list(pool.map(sierra_npv, [tighter_db] * 10, ["classic"] * 10, range(10))))
        print(f"sierra, {tighter_db} dB tighter: worst hybrid over best classic {hybrid.min() / classic.max():.3f}")
        for name, npv in (("hybrid", hybrid), ("classic", classic)):
            print(f"  {name}: spread {100 * np.ptp(npv) / npv.max():.2f} %", npv.round(2), flush=True)


def milp():
    warm_up("jensen", "milp")
    for wake, triples in (({"max_length_diameters": 20}, True), ({"max_length_diameters": 20}, False), ({}, True)):
        started = time.perf_counter()
        found = cierzo.optimise(grid_of_sites(11, 5, 70, wake, milp={"triples": triples}), seconds=60, seed=0)
        figures = f"{len(found.turbines)} turbines, NPV {found.finance.npv / 1e6:.2f} million"
        print(f"55 sites {wake}: {time.perf_counter() - started:.1f} s, {figures}; {found.proof}", flush=True)


def large_farm():
    search = {"objective": "energy", "min_turbines": 300, "max_turbines": 300}
    return study(site={"boundary": shapely.geometry.mapping(LARGE_SITE)}, search=search)


def large_search():
    warm_up("jensen")
    started = time.perf_counter()
    return cierzo.optimise(large_farm(), seconds=118, seed=0).energy.waked_gwh, time.perf_counter() - started


def widest_grid(angle, aspect, stagger):
    """The widest such grid that has 300 nodes on the site."""
    nodes = mesh(np.arange(-45.0, 45), np.arange(-45.0, 45))
    nodes[:, 0] += stagger * (nodes[:, 1] % 2)
    nodes = nodes * [aspect**0.5, aspect**-0.5] @ [[np.cos(angle), np.sin(angle)], [-np.sin(angle), np.cos(angle)]]
    for step_m in np.arange(660, 400, -2):
        points = step_m * nodes + LARGE_SITE.centroid.coords[0]
        if (inside := shapely.intersects_xy(LARGE_SITE, points)).sum() >= 300:
            return points[inside][:300]
    raise AssertionError


def large():
    problem = problem_of(large_farm())
    shapely.prepare(LARGE_SITE)
    options = Scorer(Designer(problem)).options
    shapes = list(itertools.product(np.radians(np.arange(0, 180, 7.5)), (1, 1.3, 1.7, 2.2, 3), (0, 0.5)))
    grid_gwh = max(
        layout_energy(problem, options.layout(widest_grid(*shape), np.zeros(300, dtype=int)), 2).waked_gwh
        for shape in shapes
    )
    (gwh, seconds), peak_mb = alone(large_search)
    print(
        f"300 turbines: {gwh / grid_gwh:.4f} of the best of {len(shapes)} grids; {seconds:.0f} s and {peak_mb:.0f} MB"
    )


def moves():
    """For NPV, with 120 directions and both trees. The peer is one exact energy of the same farm."""
    for count in (10, 30, 100, 300):
        search, side_m = {"min_turbines": count, "max_turbines": count}, 600 * count**0.5
        scorer = Scorer(Designer(problem_of(study(site={"boundary": box(0, 0, side_m, side_m)}, search=search))))
        prices, state, visits = (
            scorer.prices(*scorer.outlook(None)),
            new_state(scorer.model, np.zeros((1, 2))),
            200_000 // count,
        )
        arguments = scorer.model, prices, state, Heat(3e4, 1e7, 1e7, 300.0)
        anneal(*arguments, 3 * count)
        move_s = median_s(partial(anneal, *arguments, visits), 3) / visits / MOVES_PER_VISIT
        exact_s = median_s(partial(layout_energy, scorer.problem, scorer.layout_of(Genes.of(state.turbines))), 3)
        print(f"{count} turbines: {1 / move_s:,.0f} moves/s on one core; {exact_s / move_s:,.0f} per exact energy")


if __name__ == "__main__":
    for name in sys.argv[1:] or ("spread", "milp", "large", "moves"):
        {"spread": spread, "milp": milp, "large": large, "moves": moves}[name]()
