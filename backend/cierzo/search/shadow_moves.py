"""The change in shadow flicker when one turbine comes or goes.

Seen from a window, a rotor is a small disc in the sky, and the sun's path on any day is a circle of declination. The
day's minutes are the chord that the one cuts from the other. The minutes of several turbines are added.
"""

import math
from typing import NamedTuple

import numpy as np
import shapely

from cierzo.assessment.flicker import place_of, reach_m, windows_of
from cierzo.impact.sun import DAYS
from cierzo.numeric import Array, inner_kernel
from cierzo.search.options import Options
from cierzo.search.state import Spot
from cierzo.study.problem import Problem

SEASONS = 32
# A window's tally: the minutes in a day of each season, and then those of the whole year.
TALLY, _YEAR = SEASONS + 1, SEASONS
# Of a limit, what the first layouts may use.
_CAUTION = 0.92
_TILT = math.radians(23.44)
_MINUTES_PER_RADIAN = 720 / math.pi


class Shadows(NamedTuple):
    windows: Array  # [window, (x, y, elevation)]; none unless flicker limits or costs
    rotors: Array  # [option, (hub height, radius, reach)]
    declination: Array  # from June's solstice to December's, at the ends and middles of seasons of equal length
    pole: Array  # (north, up) of the earth's axis
    lowest: float  # the sun's least elevation, in radians
    allowed: Array  # minutes (in a day, in a year)
    is_limit: bool


def shadows_of(problem: Problem, options: Options, usable: shapely.Geometry) -> Shadows:
    settings, place, reach = problem.study.flicker, place_of(problem), reach_m(problem)[options.kind]
    windows = np.empty((0, 3))
    if settings.mode == "limit" or (settings.mode == "shutdown" and problem.study.search.objective != "energy"):
        windows, _ = windows_of(problem)
        windows = windows[shapely.dwithin(usable, shapely.points(windows[:, :2]), reach.max())]
    latitude = math.radians(place.latitude_deg if place else 0)
    return Shadows(
        windows,
        np.column_stack([options.hub_height_m, problem.diameter_m[options.kind] / 2, reach]),
        np.arcsin(math.sin(_TILT) * np.cos(np.linspace(0, np.pi, 2 * SEASONS + 1))),
        np.array([math.cos(latitude), math.sin(latitude)]),
        math.radians(settings.min_sun_deg),
        np.array([settings.max_minutes_day, 60 * settings.max_hours_year])
        * (_CAUTION if settings.mode == "limit" else 1.0),
        settings.mode == "limit",
    )


@inner_kernel
def add_shadow(shadows: Shadows, window: int, at: Spot, ground_m: float, sign: float, minutes: Array) -> bool:
    """Add a turbine to a window's tally, and say whether it casts any there."""
    east_m, north_m = at.x - shadows.windows[window, 0], at.y - shadows.windows[window, 1]
    flat_m2 = east_m**2 + north_m**2 + 1.0
    if flat_m2 > shadows.rotors[at.option, 2] ** 2:
        return False
    up_m, radius_m = ground_m + shadows.rotors[at.option, 0] - shadows.windows[window, 2], shadows.rotors[at.option, 1]
    apart_m, flat_m = math.sqrt(flat_m2 + up_m**2), math.sqrt(flat_m2)
    declination = math.asin((shadows.pole[0] * north_m + shadows.pole[1] * up_m) / apart_m)
    # The ball that the rotor sweeps as it yaws. With any smaller disc, the search finds shadows that go uncounted.
    size = math.asin(min(radius_m / apart_m, 1.0))
    sunlit = min(max((math.atan2(up_m, flat_m) - shadows.lowest) / (1.6 * size) + 0.5, 0.0), 1.0)
    if abs(declination) > _TILT + size or sunlit == 0:
        return False
    per_chord = sign * 2 * sunlit * _MINUTES_PER_RADIAN / math.cos(min(abs(declination), _TILT))
    for season in range(SEASONS):
        first, middle = shadows.declination[2 * season], shadows.declination[2 * season + 1]
        nearest = min(max(declination, shadows.declination[2 * season + 2]), first)
        if abs(nearest - declination) < size:
            usual = per_chord * math.sqrt(max(size**2 - (middle - declination) ** 2, 0.0))
            # A limit takes each season's worst day, or two shadows could meet unseen between the days that count.
            minutes[season] += (
                per_chord * math.sqrt(size**2 - (nearest - declination) ** 2) if shadows.is_limit else usual
            )
            minutes[_YEAR] += usual * DAYS / SEASONS
    return True


@inner_kernel
def _burden(shadows: Shadows, minutes: Array) -> float:
    """Under a limit, the logarithm of how far a window is over it. Otherwise the squared minutes of stops."""
    worst, total, kept = 0.0, minutes[_YEAR], 0.0
    for season in range(SEASONS):
        worst = max(worst, minutes[season])
        kept += min(minutes[season], shadows.allowed[0]) * DAYS / SEASONS
    if shadows.is_limit:
        over = max((worst + 1) / (shadows.allowed[0] + 1), (total + 30) / (shadows.allowed[1] + 30))
        return math.log(over) if over > 1 + 1e-9 else 0.0
    return (total - min(kept, shadows.allowed[1])) ** 2


@inner_kernel
def change_shadows(shadows: Shadows, minutes: Array, spot: Spot, ground_m: float, sign: float, keep: bool) -> float:
    """The change in the windows' burden. `minutes` is [window, tally], with a spare last row."""
    trial, change = minutes[-1], 0.0
    for window in range(len(shadows.windows)):
        trial[:] = 0.0
        if add_shadow(shadows, window, spot, ground_m, sign, trial):
            for column in range(TALLY):
                trial[column] += minutes[window, column]
            change += _burden(shadows, trial) - _burden(shadows, minutes[window])
            for column in range(TALLY if keep else 0):
                minutes[window, column] = trial[column]
    return change
