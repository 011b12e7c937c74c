"""TOPFARM's smart start and SLSQP on IEA 37 case 1, and then Cierzo with a tenth of the processor time that they took.

Both run on one core. Imports and loading or compiling kernels are left out of both times.
"""

import time
import warnings

import numpy as np
from py_wake.examples.data.iea37 import IEA37Site
from py_wake.literature.iea37_case_study1 import IEA37CaseStudy1
from py_wake.utils.gradients import autograd
from topfarm import TopFarmProblem
from topfarm.constraint_components.boundary import CircleBoundaryConstraint
from topfarm.constraint_components.spacing import SpacingConstraint
from topfarm.cost_models.py_wake_wrapper import PyWakeAEPCostModelComponent
from topfarm.easy_drivers import EasyScipyOptimizeDriver
from topfarm.plotting import NoPlot

import cierzo
from benchmarks import cases
from benchmarks.plain_scores import IEA37
from benchmarks.timing import one_core
from cierzo.search.warm_up import warm_up
from tests.support.samples import positions


def topfarm(case):
    """Its layout, and the seconds."""
    (x, y), started = IEA37Site(case.turbines).initial_position.T, time.process_time()
    directions = np.arange(0, 360, 22.5)
    energy = PyWakeAEPCostModelComponent(
        IEA37CaseStudy1(case.turbines), case.turbines, wd=directions, ws=[9.8], grad_method=autograd
    )
    limits = [CircleBoundaryConstraint([0, 0], case.site), SpacingConstraint(260)]
    driver = EasyScipyOptimizeDriver("SLSQP", maxiter=200, tol=1e-6, disp=False)
    problem = TopFarmProblem({"x": x, "y": y}, energy, driver, limits, NoPlot(), expected_cost=1e-4)
    axis = np.linspace(-case.site, case.site, 50)
    problem.smart_start(*np.meshgrid(axis, axis), energy.get_aep4smart_start(ws=[9.8], wd=directions), seed=0)
    state = problem.optimize()[1]
    return np.column_stack([state["x"], state["y"]]), time.process_time() - started


if __name__ == "__main__":
    warnings.simplefilter("ignore")
    warm_up("gaussian", "hybrid")
    with one_core():
        for name in ("case1-16", "case1-36", "case1-64"):
            case, given, ours = IEA37[name], cases.iea37(name, sides=720), []
            points, theirs_s = topfarm(case)
            for seed in range(5):
                started = time.process_time()
                found = positions(cierzo.optimise(given, seconds=0.08 * theirs_s, seed=seed, threads=1))
                ours.append((case.energy_mwh(found) / 1000, time.process_time() - started))
                assert case.is_feasible(found)
            (gwh, ours_s), theirs_gwh = np.median(ours, axis=0), case.energy_mwh(points) / 1000
            print(
                f"{name}: TOPFARM {theirs_gwh:.1f} GWh in {theirs_s:.1f} s; Cierzo {gwh:.1f} GWh in {ours_s:.2f} s",
                end=", ",
            )
            print(f"{ours_s / theirs_s:.3f} of that time; its worst seed {min(ours)[0]:.1f} GWh", flush=True)
