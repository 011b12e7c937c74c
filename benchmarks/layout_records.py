"""The published layout problems with the default settings. A layout that beats the saved one replaces it.

Arguments such as `case3` or `case3:20:2` choose a case, and other seconds and numbers of seeds than the usual.
"""

import statistics
import sys

import numpy as np

import cierzo
from benchmarks import cases
from benchmarks.plain_scores import IEA37, mosetti_cost, mosetti_power_kw
from benchmarks.verify_layouts import FOLDER, saved_layout
from tests.support.samples import positions

SECONDS = {"case1-16": 60, "case1-36": 120, "case1-64": 60, "case3": 120, "case4": 300, "a": 30, "b": 30, "c": 30}
MOSETTI = {"a": 0.00154340, "b": 0.00153078, "c": 0.00084093}


def iea37(name, seconds, seeds):
    case, path, energies = IEA37[name], FOLDER / f"iea37-{name}.csv", []
    for seed in range(seeds):
        points = positions(cierzo.optimise(cases.iea37(name), seconds=seconds, seed=seed))
        assert case.is_feasible(points)
        energies.append(case.energy_mwh(points))
        if not path.exists() or energies[-1] > case.energy_mwh(saved_layout(name)):
            np.savetxt(path, points, "%.10g", ",", header="x_m,y_m", comments="")
    median = statistics.median(energies)
    print(
        f"{name}, {seconds} s: median {median:,.1f} MWh, {median / case.record_mwh:.5f} of the record;",
        np.round(energies, 1),
    )


def mosetti(name, seconds, seeds):
    found = [positions(cierzo.optimise(cases.mosetti(name), seconds=seconds, seed=seed)) for seed in range(seeds)]
    ratios = [mosetti_cost(len(points)) / mosetti_power_kw(name, points) / MOSETTI[name] for points in found]
    print(f"Mosetti ({name}), {seconds} s: cost per power over the best known", np.round(ratios, 5))


if __name__ == "__main__":
    for name, *given in (each.split(":") for each in sys.argv[1:] or SECONDS):
        seconds, seeds = [*map(int, given), *(SECONDS[name], 5)[len(given) :]]
        (iea37 if name in IEA37 else mosetti)(name, seconds, seeds)
        sys.stdout.flush()
