"""The search's own model of a problem: tables that are built once and shared by all threads."""

import math
from typing import NamedTuple

import numpy as np
import shapely

from cierzo.assessment.schedule import lost_shares
from cierzo.errors import NoCompliantLayoutError
from cierzo.numeric import Array, Indices
from cierzo.search.climates import wind_map
from cierzo.search.ground import Ground, ground_of
from cierzo.search.network_moves import WorksMap, works_map
from cierzo.search.noise_moves import Ears, ears_of, schedules_of
from cierzo.search.options import Options
from cierzo.search.shadow_moves import Shadows, shadows_of
from cierzo.search.soils import SoilMap, soil_map
from cierzo.search.state import Genes, Turbines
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
    widest_m: float
    squeeze: tuple[float, float, float]  # the upper triangle of `Spacing.squeeze`
    rated_kw: Array  # [option]
    lost: Array  # [option, schedule]: the share of its energy that those modes lose
    offered: Indices  # the options that may be chosen; the others belong to pinned turbines
    pinned: int  # they come first in every state
    fewest: int
    most: int


def _spacing_m(problem: Problem, options: Options) -> Array:
    needed_m = problem.study.search.min_spacing_diameters * problem.diameter_m[options.kind]
    if len(problem.land.candidates):
        # Sites that are just far enough apart may both be used.
        return needed_m - 0.0005 * problem.spacing.across_diameters / problem.spacing.along_diameters
    # A thousandth more on the earth, so that the spacing also holds when it is measured on a national grid.
    return needed_m * (1.0 if problem.frame.is_local else 1.001) + 0.002


def _possible_options(problem: Problem) -> Options:
    options = Options.of(problem)
    if problem.study.search.one_type and len(problem.pinned):
        options = options.only((options.kind == problem.pinned.kind[0]).tolist())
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
    return Genes.usual(others.points, others.kind - len(problem.types) + len(options)).turbines()


def _lost(problem: Problem, options: Options, usable: shapely.Geometry) -> Array:
    at = np.tile(usable.representative_point().coords, (len(options), 1))
    shares = lost_shares(problem, options.layout(at, np.arange(len(options))))
    return np.ascontiguousarray(np.maximum(shares, 0)[:, schedules_of(problem)] @ PERIOD_SHARES)


def most_kw(designer: Designer) -> float:
    return min(designer.grid.steps_kw[-1], 1000 * (designer.problem.study.search.max_capacity_mw or math.inf))


def _within_capacity(designer: Designer, options: Options) -> Options:
    problem, room_kw = designer.problem, most_kw(designer) + 1e-6
    search, rated_kw = problem.study.search, problem.rated_kw[options.kind]
    least_kw = (
        problem.rated_kw[problem.pinned.kind].sum() + max(search.min_turbines - len(problem.pinned), 0) * rated_kw.min()
    )
    if least_kw > room_kw:
        fewest = max(search.min_turbines, len(problem.pinned))
        too_little = f"{room_kw / 1000:,.1f} MW, too little for the fewest turbines allowed, {fewest}"
        if (pinned_mw := problem.rated_kw[problem.pinned.kind].sum() / 1000) > room_kw / 1000:
            too_little = f"{room_kw / 1000:,.1f} MW, and the pinned turbines alone have {pinned_mw:,.1f} MW"
        if room_kw < designer.grid.steps_kw[-1]:
            raise NoCompliantLayoutError("capacity", f"The limit on capacity blocks it: it is {too_little}.")
        raise NoCompliantLayoutError(
            "grid_capacity",
            f"The grid blocks it: the power lines and substations have room for {too_little}. Check those, or allow "
            "more substations.",
        )
    return options.only((rated_kw <= room_kw).tolist())


def _places_in(problem: Problem, usable: shapely.Geometry, closest_m: float) -> int:
    """No more turbines than this fit on the land, beside the pinned ones."""
    needed, spacing = problem.study.search.min_turbines - len(problem.pinned), problem.spacing
    if usable.area == 0:
        room = int(shapely.get_num_geometries(usable))
        where = f"on the {room} candidate sites that are on buildable land"
    else:
        # Discs of half the spacing round the turbines do not overlap, which bounds their number.
        squeezed = shapely.transform(usable.simplify(closest_m / 200), lambda points: points @ spacing.squeeze)
        room = int(squeezed.buffer(0.51 * closest_m).area / (math.pi / 4 * closest_m**2))
        where = f"{closest_m:.0f} m apart on {usable.area / 1e6:.2f} km² of buildable land"
    if room < needed:
        raise NoCompliantLayoutError(
            "spacing",
            f"The spacing blocks it: {needed} turbines cannot stand {where}. Lower the minimum number or the spacing, "
            "or add land.",
        )
    return room


def model_of(designer: Designer) -> tuple[Model, Options]:
    """The model, and those options for which there is any place."""
    problem, search, pinned = designer.problem, designer.problem.study.search, designer.problem.pinned
    options = _within_capacity(designer, _possible_options(problem))
    lands = usable_land(problem, options, designer.roads.too_steep)
    options, lands = options.only([not each.is_empty for each in lands]), [each for each in lands if not each.is_empty]
    offered, options = np.arange(len(options)), options.with_those_of(pinned)
    usable, spacing_m = (
        shapely.union_all(list({id(each): each for each in lands}.values())),
        _spacing_m(problem, options),
    )
    closest_m, rated_kw = float(spacing_m.min()), problem.rated_kw[options.kind]
    most = search.max_turbines or max(DEFAULT_MAX_TURBINES, search.min_turbines, len(problem.study.layout))
    most = int(
        min(most, len(pinned) + _places_in(problem, usable, closest_m), (most_kw(designer) + 1e-6) / rated_kw.min())
    )
    reached = shapely.GeometryCollection(
        [usable, shapely.multipoints(pinned.points), shapely.Point(usable.bounds[:2]).buffer(1)]
    )
    model = Model(
        ground_of(lands + lands[:1] * (len(options) - len(lands))),
        wake_tables(problem, options, closest_m, reached.bounds, wind_map(problem, options, reached.bounds)),
        ears_of(problem, options, usable),
        shadows_of(problem, options, reached),
        views_of(problem, options, reached.bounds),
        works_map(designer, reached.bounds, closest_m, most),
        soil_map(problem, reached.bounds),
        stresses_of(problem, options),
        _neighbours(problem, options),
        spacing_m,
        float(spacing_m.max()),
        tuple(problem.spacing.squeeze.ravel()[[0, 1, 3]].tolist()),
        rated_kw,
        _lost(problem, options, usable),
        offered,
        len(pinned),
        max(search.min_turbines, len(pinned)),
        max(most, len(pinned)),
    )
    return model, options
