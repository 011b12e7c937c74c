"""Each turbine's turbulence against its class."""

import numpy as np
from scipy.spatial import KDTree

from cierzo.assessment.figures import TurbineTurbulence
from cierzo.energy.turbulence import (
    CHECKED_MS,
    QUOTED_MS,
    REFERENCE_INTENSITY,
    danish_intensity,
    effective_sigma_ms,
    is_checked,
    normal_sigma_ms,
)
from cierzo.numeric import Array
from cierzo.study.problem import Layout, Problem

_DANISH_SPACING_DIAMETERS = 3.0


def _danish(problem: Problem, layout: Layout, points: Array) -> Array:
    factors = problem.study.danish_estimate
    nearest_m = KDTree(points).query(layout.points, k=2)[0][:, 1]
    by_spacing = _DANISH_SPACING_DIAMETERS / np.maximum(nearest_m / problem.diameter_m[layout.kind], 1)
    spacing = by_spacing if factors.spacing_factor is None else np.full(len(layout), factors.spacing_factor)
    return danish_intensity(problem.resource.turbulence, factors.speed_factor, spacing)


def turbulence_figures(problem: Problem, layout: Layout) -> list[TurbineTurbulence]:
    if not len(layout):
        return []
    both, resource = layout + problem.neighbours, problem.resource
    ct = np.array([kind.ct_at(CHECKED_MS) for kind in problem.all_types])[both.kind]
    share = resource.share_by_degree(layout.points, layout.hub_height_m)
    sigma_ms = effective_sigma_ms(
        both.points, problem.diameter_m[both.kind], ct, CHECKED_MS, resource.turbulence, share
    )
    checked = np.array([is_checked(kind) for kind in problem.types])[layout.kind]
    reference = np.where(checked, sigma_ms / normal_sigma_ms(1, CHECKED_MS), 0)
    quoted, danish = sigma_ms[:, CHECKED_MS == QUOTED_MS][:, 0] / QUOTED_MS, _danish(problem, layout, both.points)
    figures = []
    for index, needed in enumerate(reference.max(axis=1).tolist()):
        enough = [name for name, allowed in REFERENCE_INTENSITY.items() if needed <= allowed * (1 + 1e-9)]
        own = problem.types[layout.kind[index]].turbulence_class
        figures.append(
            TurbineTurbulence(
                effective_percent=round(100 * float(quoted[index]), 4),
                reference_percent=round(100 * needed, 4),
                worst_speed_ms=CHECKED_MS[reference[index].argmax()],
                class_needed=enough[-1] if enough else None,
                own_class=own,
                within_class=None if own is None else own in enough,
                danish_percent=round(100 * float(danish[index]), 4),
            )
        )
    return figures
