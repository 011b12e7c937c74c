"""The turbines among which the integer programme chooses: each a site with an option."""

import numpy as np
import numpy.typing as npt
from scipy.spatial.distance import cdist

from cierzo.errors import InputError
from cierzo.numeric import Array, Indices
from cierzo.search.ground import onto_land
from cierzo.search.model import Model
from cierzo.search.state import Genes
from cierzo.study.problem import Problem
from cierzo.study.search import MAX_EXACT_SITES

# Further options are offered at every site while the choices stay within this many.
_FEW = 60
# Beside the places of a start, at least this share more.
_SPARE_SHARE = 0.3


def check_size(problem: Problem, model: Model) -> None:
    sites = 0 if model.ground.area_m2 else len(model.ground.spots)
    if max(sites + model.pinned, model.fewest) > MAX_EXACT_SITES:
        raise InputError(
            f"search.method: milp takes at most {MAX_EXACT_SITES} sites, and this study needs "
            f"{max(sites + model.pinned, model.fewest)}. Give fewer, or use hybrid."
        )


def _spread(model: Model, squeeze: Array, taken: Array, count: int) -> Array:
    """Each next site is the spot furthest from all before it, which favours corners and edges."""
    spots, chosen = model.ground.spots @ squeeze, []
    apart_m = cdist(spots, taken @ squeeze if len(taken) else spots.mean(axis=0)[None]).min(axis=1)
    for _ in range(count):
        chosen.append(int(apart_m.argmax()))
        apart_m = np.minimum(
            apart_m if len(taken) or len(chosen) > 1 else np.inf, np.hypot(*(spots - spots[chosen[-1]]).T)
        )
    return model.ground.spots[chosen]


def candidates(problem: Problem, model: Model, start: Genes, ranked: Indices) -> Genes:
    """The turbines of a start, pinned ones first; and the sites with as many of the `ranked` options as is wise."""
    start, sites = start.taken(np.arange(min(start.size, MAX_EXACT_SITES))), model.ground.spots
    if model.ground.area_m2:
        wanted = max(problem.study.search.milp.sites, int((1 + _SPARE_SHARE) * max(start.size, model.fewest)))
        sites = np.vstack(
            [start.points[model.pinned :], _spread(model, problem.spacing.squeeze, start.points, wanted - start.size)]
        )
    found = start._replace(schedule=0 * start.schedule)
    for option in ranked[: max(_FEW // len(sites), 1)].tolist():
        landed = np.array([onto_land(model.ground, option, x, y) for x, y in sites.tolist()])
        is_new = cdist(landed, found.points[found.option == option]).min(axis=1, initial=np.inf) > 0.01
        found = found.joined(Genes.usual(landed[is_new & (np.hypot(*(landed - sites).T) < 1)], option))
    return found.taken(np.arange(min(found.size, MAX_EXACT_SITES)))


def may_stand_together(problem: Problem, model: Model, units: Genes) -> npt.NDArray[np.bool_]:
    """[unit, unit]. The annealer's own pairs keep the spacing only just, so a little rounding is forgiven."""
    squeezed, needed_m = units.points @ problem.spacing.squeeze, model.spacing_m[units.option]
    return np.asarray(
        cdist(squeezed, squeezed) >= np.maximum.outer(needed_m, needed_m) - 0.002 * bool(model.ground.area_m2)
    )
