"""Keeping the annealer's estimate of the networks true to the designs that follow it."""

from collections import deque

import numpy as np

from cierzo.assessment.figures import Assessment
from cierzo.numeric import Array
from cierzo.search.network_moves import WorksMap, grow_tree, new_tree, to_substation_m
from cierzo.search.objective import Calibration
from cierzo.search.state import Genes
from cierzo.works.estimate import Outlook

_REMEMBERED = 12


def estimated_costs(works: WorksMap, outlook: Outlook, assessment: Assessment) -> Array:
    """Of the cables with their losses, and of the roads, from the places of turbines and substations alone."""
    problem, rates, count = outlook.problem, outlook.cable_rates, len(assessment.turbines)
    points = problem.frame.to_metres([each.position for each in assessment.turbines])
    substations = np.ascontiguousarray(problem.frame.to_metres([each.position for each in assessment.substations]))
    turbines, tree = Genes.usual(points, 0).turbines(), new_tree(count + len(substations))
    cable_m, road_m = (grow_tree(works, substations, turbines, of_roads, tree) for of_roads in (False, True))
    per_kw = rates.per_kw + rates.per_kw_m * np.array([to_substation_m(substations, *point) for point in points])
    cables = rates.per_m * cable_m + per_kw @ [each.rated_kw for each in assessment.turbines]
    return np.array([cables, problem.study.costs.road_per_m * road_m])


def designed_costs(outlook: Outlook, assessment: Assessment) -> Array:
    """The same two of the design. With the roads goes what deliveries cost over the cheapest."""
    cheapest = min((road.delivery_cost for road in outlook.problem.study.site.roads), default=0)
    dearer = sum(each.cost - cheapest * len(each.turbines) for each in assessment.roads.deliveries)
    return np.array([assessment.cables.lifetime_cost, assessment.roads.cost + dearer])


class Calibrator:
    def __init__(self, works: WorksMap) -> None:
        self._works, self._ratios = works, deque[Array](maxlen=_REMEMBERED)

    def learn(self, outlook: Outlook, assessment: Assessment) -> None:
        if assessment.feasible:
            estimated = estimated_costs(self._works, outlook, assessment)
            self._ratios.append((designed_costs(outlook, assessment) + 1) / (estimated + 1))

    @property
    def calibration(self) -> Calibration:
        return Calibration(*np.median(self._ratios, axis=0).clip(0.3, 3).tolist()) if self._ratios else Calibration()
