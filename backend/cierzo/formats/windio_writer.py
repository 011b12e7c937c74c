"""A study with its layout as one windIO 2 wind energy system, in the site's own flat metres."""

from typing import Any

import numpy as np
import shapely
import yaml

from cierzo.assessment.figures import Assessment
from cierzo.formats.windio import MODELS, SUPERPOSITIONS, Document
from cierzo.numeric import Array
from cierzo.study.problem import Problem
from cierzo.turbines.curves import TurbineType
from cierzo.wind.shear import fit_exponent
from cierzo.works.conductors import kw_per_ampere


def _coordinates(problem: Problem, points: Array) -> Document:
    x, y = points.round(3).T.tolist()
    return {"x": x, "y": y} | ({} if problem.frame.is_local else {"crs": problem.frame.metric_crs})


def _without_holes(area: shapely.Geometry) -> list[shapely.Polygon]:
    """windIO's polygons have none, so one with a hole is cut in two through it."""
    whole, waiting = [], list(shapely.get_parts(area))
    while waiting:
        polygon = waiting.pop()
        if polygon.area > 0 and polygon.interiors:
            (west, south, east, north), x = (
                polygon.bounds,
                shapely.Polygon(polygon.interiors[0]).representative_point().x,
            )
            halves = shapely.intersection(polygon, shapely.box([west, x], south, [x, east], north))
            waiting += list(shapely.get_parts(halves))
        elif polygon.area > 0:
            whole.append(polygon)
    return whole


def _polygons(problem: Problem, polygons: Any) -> Document:
    return {"polygons": [_coordinates(problem, shapely.get_coordinates(each.exterior)[:-1]) for each in polygons]}


def _wind(problem: Problem) -> Document:
    resource, wind, rose = problem.resource, problem.resource.wind, problem.resource.rose
    if wind.cases is not None:
        axes = {"wind_direction": wind.cases.direction_deg, "wind_speed": wind.cases.speed_ms}
        written: Document = axes | {"probability": {"data": wind.cases.probability, "dims": list(axes)}}
    else:
        columns: Document = {
            "sector_probability": (1 - rose.calm) * rose.frequency,
            "weibull_a": rose.weibull_a_ms,
            "weibull_k": rose.weibull_k,
        }
        written = {"wind_direction": rose.direction_deg.tolist()}
        written |= {
            key: {"data": values.round(9).tolist(), "dims": ["wind_direction"]} for key, values in columns.items()
        }
    if wind.height_m is not None:
        heights_m = np.array([wind.height_m, max(1.01 * wind.height_m, *problem.types[0].hub_heights_m)])
        exponent = fit_exponent(
            heights_m, rose.frequency @ resource.shear_ratio(rose.direction_deg, wind.height_m, heights_m)
        )
        written |= {"reference_height": wind.height_m, "shear": {"alpha": round(exponent, 6), "h_ref": wind.height_m}}
    return written | {"turbulence_intensity": {"data": resource.turbulence, "dims": []}}


def _turbine(kind: TurbineType, hub_height_m: float, has_others: bool) -> Document:
    speed_ms = kind.speed_ms.tolist()
    return {
        "name": f"{kind.name} at {hub_height_m:g} m" if has_others else kind.name,
        "hub_height": hub_height_m,
        "rotor_diameter": kind.rotor_diameter_m,
        "performance": {
            "power_curve": {"power_values": (1000 * kind.power_kw).round(3).tolist(), "power_wind_speeds": speed_ms},
            "Ct_curve": {"Ct_values": kind.ct.round(8).tolist(), "Ct_wind_speeds": speed_ms.copy()},
        },
    }


def _network(problem: Problem, assessment: Assessment) -> Document:
    electrical, to_metres = problem.study.electrical, problem.frame.to_metres
    names = [cable.name for cable in electrical.cables]
    return {
        "electrical_substations": [
            {"electrical_substation": {"coordinates": _coordinates(problem, to_metres(each.position))}}
            for each in assessment.substations
        ],
        "electrical_collection_array": {
            "edges": [[line.from_, line.to, names.index(line.cable)] for line in assessment.cables.lines],
            "cables": {
                "cable_type": names,
                "cross_section": [None] * len(names),
                "capacity": [
                    round(1000 * cable.max_current_a * kw_per_ampere(electrical)) for cable in electrical.cables
                ],
                "cost": [cable.cost_per_m for cable in electrical.cables],
            },
        },
    }


def _farm(problem: Problem, assessment: Assessment) -> Document:
    layout = problem.layout_of(assessment.turbines)
    placed = list(zip(layout.kind.tolist(), layout.hub_height_m.tolist(), strict=True))
    used = sorted(set(placed)) or [(0, problem.types[0].hub_heights_m[0])]
    types = [_turbine(problem.types[k], hub_m, [kind for kind, _ in used].count(k) > 1) for k, hub_m in used]
    own: Document = {"coordinates": _coordinates(problem, layout.points)}
    farm: Document = {"name": problem.study.name, "layouts": [own]}
    if len(used) == 1:
        farm["turbines"] = types[0]
    else:
        own["turbine_types"], farm["turbine_types"] = [used.index(each) for each in placed], dict(enumerate(types))
    return farm | _network(problem, assessment)


def _analysis(problem: Problem) -> Document:
    wake, models, sums = (
        problem.wake,
        *({ours: theirs for theirs, ours in names.items()} for names in (MODELS, SUPERPOSITIONS)),
    )
    analysis: Document = {}
    if wake.name in models:
        growth = {} if wake.roughness_m else {"wake_expansion_coefficient": {"k_a": wake.k, "k_b": 0.0}}
        analysis["wind_deficit_model"] = {"name": models[wake.name], **growth}
    if wake.superposition in sums:
        analysis["superposition_model"] = {"ws_superposition": sums[wake.superposition]}
    return analysis


def write_windio(problem: Problem, assessment: Assessment) -> bytes:
    land, name = problem.land, problem.study.name
    parcels = [shapely.Polygon(part.exterior) for part in shapely.get_parts(land.boundary)]
    site = {"name": name, "boundaries": _polygons(problem, parcels)}
    if closed := _without_holes(
        shapely.union_all(parcels).difference(land.buildable).buffer(-0.02, join_style="mitre")
    ):
        site["exclusions"] = _polygons(problem, closed)
    system = {
        "name": name,
        "site": site | {"energy_resource": {"name": name, "wind_resource": _wind(problem)}},
        "wind_farm": _farm(problem, assessment),
        "attributes": {"analysis": _analysis(problem)},
    }
    return yaml.safe_dump(system, sort_keys=False, allow_unicode=True, default_flow_style=None, width=120).encode()
