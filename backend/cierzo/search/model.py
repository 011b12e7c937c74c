"""The search's own model of a problem: tables that are built once and shared by all threads."""

import math
from typing import NamedTuple

import numpy as np
import shapely

from cierzo.errors import NoCompliantLayoutError
from cierzo.numeric import Array
from cierzo.search.ground import Ground, ground_of, usable_land
from cierzo.search.network_moves import RoadMap, road_map
from cierzo.search.noise_moves import Ears, ears_of
from cierzo.search.options import Options
from cierzo.search.wake_tables import WakeTables, wake_tables
from cierzo.study.problem import Problem

DEFAULT_MAX_TURBINES = 300


class Model(NamedTuple):
    ground: Ground
    tables: WakeTables
    ears: Ears
    roads: RoadMap
    spacing_m: Array  # [option]; two turbines need the larger of theirs
    fewest: int
    most: int


def _spacing_m(problem: Problem, options: Options) -> Array:
    needed_m = problem.study.search.min_spacing_diameters * problem.diameter_m[options.kind]
    # A thousandth more on the earth, so that the spacing also holds when it is measured on a national grid.
    return needed_m * (1.0 if problem.frame.is_local else 1.001) + 0.002


def model_of(problem: Problem, options: Options, roads: shapely.Geometry) -> Model:
    usable, spacing_m, search = usable_land(problem), _spacing_m(problem, options), problem.study.search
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
    tables, ears = wake_tables(problem, options, closest_m), ears_of(problem, options)
    return Model(ground_of(usable), tables, ears, road_map(roads, usable.bounds), spacing_m, search.min_turbines, most)


def free_power_kw(model: Model) -> Array:
    """Each option's mean power with no wakes."""
    return np.asarray(model.tables.power_kw[:, model.tables.climate, 0] @ model.tables.weight)
