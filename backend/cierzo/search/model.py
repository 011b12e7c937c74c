"""The search's own model of a problem: tables that are built once and shared by all threads."""

import math
from typing import NamedTuple

import numpy as np
import shapely

from cierzo.assessment.schedule import lost_shares
from cierzo.errors import NoCompliantLayoutError
from cierzo.numeric import Array
from cierzo.search.ground import Ground, ground_of
from cierzo.search.network_moves import WorksMap, works_map
from cierzo.search.noise_moves import Ears, ears_of, schedules_of
from cierzo.search.options import Options
from cierzo.search.shadow_moves import Shadows, shadows_of
from cierzo.search.soils import SoilMap, soil_map
from cierzo.search.state import Turbines
from cierzo.search.turbulence_moves import Stresses, room_in_class, stresses_of
from cierzo.search.usable import usable_land
from cierzo.search.view_moves import Views, views_of
from cierzo.search.wake_tables import WakeTables, wake_tables
from cierzo.study.noise_limits import PERIOD_SHARES
from cierzo.study.problem import Problem
from cierzo.works.design import Designer

DEFAULT_MAX_TURBINES = 300


class Model(NamedTuple):
    ground: Ground
    tables: WakeTables
    ears: Ears
    shadows: Shadows
    views: Views
    works: WorksMap
    soils: SoilMap
    stresses: Stresses
    neighbours: Turbines  # their `option` is a source in the tables
    spacing_m: Array  # [option]; two turbines need the larger of theirs
    rated_kw: Array  # [option]
    lost: Array  # [option, schedule]: the share of its energy that those modes lose
    fewest: int
    most: int


def _spacing_m(problem: Problem, options: Options) -> Array:
    needed_m = problem.study.search.min_spacing_diameters * problem.diameter_m[options.kind]
    # A thousandth more on the earth, so that the spacing also holds when it is measured on a national grid.
    return needed_m * (1.0 if problem.frame.is_local else 1.001) + 0.002


def _possible_options(problem: Problem) -> Options:
    options = Options.of(problem)
    if not problem.study.search.limit_turbulence:
        return options
    has_room = [bool(room_in_class(problem, problem.types[kind]).min() >= 0) for kind in options.kind]
    if not any(has_room):
        raise NoCompliantLayoutError(
            "turbulence",
            f"The turbulence blocks it: the ambient {100 * problem.resource.turbulence:.1f} % is over the class of "
            "every turbine type, even with no wakes. Choose a type of a higher class.",
        )
    return options.only(has_room)


def _neighbours(problem: Problem, options: Options) -> Turbines:
    others = problem.neighbours
    x, y = others.points.T.copy()
    return Turbines(x, y, others.kind - len(problem.types) + len(options), np.array([len(others)]))


def _lost(problem: Problem, options: Options, usable: shapely.Geometry) -> Array:
    at = np.tile(usable.representative_point().coords, (len(options), 1))
    shares = lost_shares(problem, options.layout(at, np.arange(len(options))))
    return np.ascontiguousarray(np.maximum(shares, 0)[:, schedules_of(problem)] @ PERIOD_SHARES)


def model_of(designer: Designer) -> tuple[Model, Options]:
    """The model, and those options for which there is any place."""
    problem, grid_kw = designer.problem, designer.grid.steps_kw[-1] + 1e-6
    options, search = _possible_options(problem), problem.study.search
    options = options.only((problem.rated_kw[options.kind] <= grid_kw).tolist())
    if not len(options) or search.min_turbines * problem.rated_kw[options.kind].min() > grid_kw:
        raise NoCompliantLayoutError(
            "grid_capacity",
            f"The grid blocks it: the power lines and substations have room for {grid_kw / 1000:,.1f} MW, too little "
            f"for the fewest turbines allowed, {search.min_turbines}. Check those, or allow more substations.",
        )
    lands = usable_land(problem, options, designer.roads.too_steep)
    options, lands = options.only([not each.is_empty for each in lands]), [each for each in lands if not each.is_empty]
    usable, spacing_m = (
        shapely.union_all(list({id(each): each for each in lands}.values())),
        _spacing_m(problem, options),
    )
    closest_m = float(spacing_m.min())
    # Discs of half the spacing round the turbines do not overlap, which bounds their number.
    room = int(usable.simplify(closest_m / 200).buffer(0.51 * closest_m).area / (math.pi / 4 * closest_m**2))
    if room < search.min_turbines:
        raise NoCompliantLayoutError(
            "spacing",
            f"The spacing blocks it: {search.min_turbines} turbines cannot stand {closest_m:.0f} m apart on "
            f"{usable.area / 1e6:.2f} km² of buildable land. Lower the minimum number or the spacing, or add land.",
        )
    most = min(search.max_turbines or max(DEFAULT_MAX_TURBINES, search.min_turbines, len(problem.study.layout)), room)
    most = int(min(most, grid_kw / problem.rated_kw[options.kind].min()))
    model = Model(
        ground_of(lands),
        wake_tables(problem, options, closest_m, usable.bounds),
        ears_of(problem, options),
        shadows_of(problem, options, usable),
        views_of(problem, options, usable.bounds),
        works_map(designer, usable.bounds, closest_m, most),
        soil_map(problem, usable.bounds),
        stresses_of(problem, options),
        _neighbours(problem, options),
        spacing_m,
        problem.rated_kw[options.kind],
        _lost(problem, options, usable),
        search.min_turbines,
        most,
    )
    return model, options


def free_power_kw(model: Model) -> Array:
    """Each option's mean power with no wakes; over a resource grid, at one of its windier places."""
    tables = model.tables
    if len(tables.winds.local):
        return np.quantile(tables.winds.local[..., 0].sum(axis=3), 0.8, axis=(1, 2))
    return np.asarray(tables.power_kw[:, tables.climate, 0] @ tables.weight)
