"""Compiling the kernels, or loading them from the cache, before any clock is started."""

import functools

import numpy as np

from cierzo.assessment.scene import scene_of
from cierzo.impact.noise import attenuations_db
from cierzo.search.budget import Budget
from cierzo.search.ground import on_land
from cierzo.search.ledger import Heat, new_state, value_of
from cierzo.search.noise_moves import load_of
from cierzo.search.run import search
from cierzo.search.scoring import Scorer
from cierzo.study.document import Study
from cierzo.study.land import project_land
from cierzo.study.machines import turbine_type
from cierzo.study.problem import Problem
from cierzo.study.resource import Resource
from cierzo.works.design import Designer


def warm_up(wake_model: str, method: str = "hybrid") -> None:
    """Search a tiny site once, which calls every kernel that a real one will."""
    # `pattern` calls none of its own, and a pattern might not fit so small a site.
    _search_tiny_site(wake_model, "hybrid" if method == "pattern" else method)


@functools.cache
def _search_tiny_site(wake_model: str, method: str) -> None:
    across = {"geometry": {"type": "LineString", "coordinates": [[-100, -200], [3000, -200]]}}
    study = Study.model_validate(
        {
            "crs": "local",
            "site": {
                "boundary": {"type": "Polygon", "coordinates": [[[0, 0], [500, 0], [0, 500], [0, 0]]]},
                "zones": [across | {"forbids": ["cables"]}],
                "substations": [{"position": [250, -400]}],
                "viewpoints": [{"geometry": {"type": "Point", "coordinates": [0, -900]}}],
            },
            "wind": {"cases": {"direction_deg": [0], "speed_ms": [8], "probability": [[1]]}},
            "turbines": {"a": {"rotor_diameter_m": 80, "hub_heights_m": 80, "speed_ms": [3, 9], "power_kw": [0, 900]}},
            "wake": {"model": wake_model},
            "noise": {"receptors": [{"geometry": {"type": "Point", "coordinates": [1100, 100]}}]},
            "flicker": {"latitude_deg": 40, "mode": "shutdown", "max_hours_year": 0},
            # A feeder for each turbine, and both round the same corner, so that one must give way.
            "electrical": {"allow_crossings": False, "cables": [{"name": "a", "max_current_a": 20, "cost_per_m": 1}]},
            "search": {
                "min_turbines": 2,
                "max_turbines": 2,
                "method": method,
                "classic": {"population": 4},
                "milp": {"sites": 4},
            },
        }
    )
    land = project_land(study.site, study.noise, study.crs)
    problem = Problem(study, land, Resource.inline(study.wind), [turbine_type("a", study.turbines["a"], 1.225)])
    # One generation of so small a farm calls all but these.
    scorer, nowhere = Scorer(Designer(problem)), np.zeros((1, 2))
    attenuations_db(problem.air, problem.landscape, np.array([[0.0, 0, 80, 40]]), np.array([500.0, 0, 4]))
    on_land(scorer.model.ground, 0, nowhere)
    load_of(scorer.model.ears, nowhere, np.zeros(1, dtype=np.int64))
    value_of(
        scorer.model, scorer.prices(*scorer.outlook(None)), new_state(scorer.model, nowhere), Heat(1.0, 1.0, 1.0, 1.0)
    )
    scene_of(problem, search(problem, Budget(generations=1), seed=0, threads=1, report=lambda progress, best: None))
