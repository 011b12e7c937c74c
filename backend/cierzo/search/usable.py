"""The land on which the search may put each option."""

import numpy as np
import shapely

from cierzo.errors import NoCompliantLayoutError
from cierzo.numeric import Array
from cierzo.search.options import Options
from cierzo.study.land import TOLERANCE_M, Land, Size, widened
from cierzo.study.problem import Problem
from cierzo.study.raster import Raster, sample_points

# Kept inside every edge, so that a layout still complies once it is rounded or drawn in another projection.
_LOCAL_MARGIN_M, _PROJECTED_MARGIN_M = 0.002, 0.1


def _within_reach(land: Land, usable: shapely.Geometry) -> shapely.Geometry:
    """Leave out land that cables or roads cannot get to: what forbids them, and what that encloses."""
    barred = shapely.union(land.forbidden("cables"), land.forbidden("roads"))
    if barred.is_empty or usable.is_empty:
        return usable
    regions = shapely.get_parts(shapely.union(barred, usable).envelope.buffer(100).difference(barred))
    if len(land.substations):
        chosen = regions[shapely.intersects(regions, shapely.multipoints(land.substations))]
        # A substation beyond all of these regions is in the outermost one.
        chosen = chosen if len(chosen) else regions[[shapely.area(shapely.envelope(regions)).argmax()]]
    else:
        chosen = regions[[shapely.area(shapely.intersection(regions, usable)).argmax()]]
    return usable.intersection(shapely.union_all(chosen))


def _unknown_wind(problem: Problem) -> shapely.Geometry:
    """What lies off the resource grid."""
    grid, boundary = problem.resource.grid, problem.land.boundary
    if grid is None or grid.covers(np.vstack([sample_points(boundary), shapely.get_coordinates(boundary)])).min() >= 0:
        return shapely.Polygon()
    cell_m = np.ptp(np.reshape(boundary.bounds, (2, 2)), axis=0).max() / 300
    return Raster.over(boundary.bounds, cell_m, lambda points: -grid.covers(points)).above(0).buffer(cell_m / 2, 1)


def _no_land(problem: Problem, size: Size, too_steep: shapely.Geometry) -> NoCompliantLayoutError:
    land = problem.land
    if len(land.candidates) and not land.buildable.is_empty:
        return NoCompliantLayoutError(
            "land", f"None of the {len(land.candidates)} candidate sites is on buildable land."
        )
    near = [
        a for a in land.zones + land.turbine_exclusions if land.boundary.distance(a.shape) <= a.turbine_setback_m(*size)
    ]
    names = list(dict.fromkeys(f'"{area.name}"' for area in near))[:5]
    causes = [f"the zones and setbacks of {', '.join(names)}"] * bool(names)
    causes += ["steep ground"] * (not land.steep.is_empty) + ["neighbouring turbines"] * bool(land.neighbours)
    causes += ["gaps in the resource grid"] * (not _unknown_wind(problem).is_empty)
    causes += ["the limit on the gradient of roads"] * bool(too_steep.intersects(land.boundary))
    covering = " and ".join(causes or ["villages and substations"])
    return NoCompliantLayoutError("land", f"No land is left for turbines, because of {covering}.")


def _spaced(problem: Problem, turbines: Array, across_m: float) -> shapely.Geometry:
    """What lies within the spacing of some turbines."""
    squeeze = problem.spacing.squeeze
    discs = widened(shapely.multipoints(turbines @ squeeze), across_m)
    return shapely.transform(discs, lambda points: points @ np.linalg.inv(squeeze))


def _sites_on(land: Land, free: shapely.Geometry) -> shapely.Geometry:
    shapely.prepare(free)
    return shapely.multipoints(land.candidates[shapely.dwithin(free, shapely.points(land.candidates), TOLERANCE_M / 2)])


def usable_land(problem: Problem, options: Options, too_steep: shapely.Geometry) -> list[shapely.Geometry]:
    """For each option, its land or the candidate sites on it: the same object wherever setbacks are the same."""
    land, spacing = problem.land, problem.study.search.min_spacing_diameters
    villages = [listener.shape for listener in land.listeners if listener.shape.area > 0]
    yards = [widened(shapely.Point(point), problem.diameter_m[options.kind].max() / 2) for point in land.substations]
    taken = shapely.union_all([*villages, *yards, too_steep, _unknown_wind(problem)])
    margin_m = _LOCAL_MARGIN_M if land.frame.is_local else _PROJECTED_MARGIN_M
    by_setbacks: dict[tuple[float, ...], shapely.Geometry] = {}
    found = []
    for diameter_m, hub_m in zip(problem.diameter_m[options.kind], options.hub_height_m, strict=True):
        size = Size(diameter_m, hub_m + diameter_m / 2)
        clear_m = [spacing * max(diameter_m, kind.rotor_diameter_m) for kind in problem.neighbour_types]
        key = (*clear_m, *(float(area.turbine_setback_m(*size)) for area in land.turbine_exclusions))
        if key not in by_setbacks:
            farms = [_spaced(problem, at, m) for (_, at), m in zip(land.neighbours, clear_m, strict=True)]
            free = land.buildable_for(size).difference(shapely.union_all([taken, *farms]))
            free = _within_reach(land, free)
            by_setbacks[key] = (
                _sites_on(land, free) if len(land.candidates) else free.buffer(-margin_m, join_style="mitre")
            )
        found.append(by_setbacks[key])
    if all(each.is_empty for each in found):
        raise _no_land(problem, land.smallest, too_steep)
    return found
