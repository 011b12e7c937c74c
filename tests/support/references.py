"""Peers' results, and the studies that they describe."""

import json

import numpy as np
import shapely
import yaml

from tests.support.needs import shared
from tests.support.samples import box, study


def reference(name):
    return json.loads(shared(f"reference/{name}.json").read_text())


def reference_study(case, wind=None, sheared=False, **keys):
    types, layout, rose = case["turbine_types"], case["layout"], case["wind"]
    x, y = layout["x_m"], layout["y_m"]
    wind = wind or {"sectors": {key: rose[key] for key in ("frequency", "weibull_a_ms", "weibull_k")}}
    if sheared:
        wind |= {"height_m": case["shear"]["reference_height_m"], "shear": {"exponent": case["shear"]["exponent"]}}
    turbines = {
        str(index): {
            "rotor_diameter_m": kind["rotor_diameter_m"],
            "hub_heights_m": [kind["hub_height_m"]],
            "speed_ms": kind["wind_speed_ms"],
            "power_kw": kind["power_kw"],
            "ct": kind["ct"],
        }
        for index, kind in enumerate(types)
    }
    placed = [{"position": at, "turbine": str(kind)} for *at, kind in zip(x, y, layout["type_index"], strict=True)]
    wake = {"model": case["wake_model"]["name"], "k": case["wake_model"]["k"]}
    site = {"boundary": box(min(x), min(y), max(x), max(y))}
    return study(site=site, **{"wind": wind, "turbines": turbines, "layout": placed, "wake": wake, **keys})


def iea37_turbine(rated_kw, diameter_m, rated_ms):
    share = np.linspace(0, 1, 4000)
    # The thrust is the same at every speed, also where the turbine gives no power.
    curves = {"speed_ms": [0, *(4 + (rated_ms - 4) * share), 25], "power_kw": [0, *(rated_kw * share**3), rated_kw]}
    return {"rotor_diameter_m": diameter_m, "hub_heights_m": [120], "ct": [8 / 9] * (len(share) + 2), **curves}


def iea37_study(layout, rose):
    placed, wind = (
        yaml.safe_load(shared(f"data/iea37/{name}.yaml").read_text())["definitions"] for name in (layout, rose)
    )
    items, wind = placed["position"]["items"], wind["wind_inflow"]["properties"]
    if layout.startswith("cs1"):
        points, (rated_kw, diameter_m, rated_ms) = zip(items["xc"], items["yc"], strict=True), (3350, 130, 9.8)
        speed_ms, probability = [9.8], np.array(wind["probability"]["default"])[:, None]
    else:
        points, (rated_kw, diameter_m, rated_ms) = items, (10_000, 198, 11)
        speed_ms = wind["speed"]["bins"]
        probability = np.array(wind["direction"]["frequency"])[:, None] * wind["speed"]["frequency"]
    kind = iea37_turbine(rated_kw, diameter_m, rated_ms)
    cases = {"direction_deg": wind["direction"]["bins"], "speed_ms": speed_ms, "probability": probability.tolist()}
    return study(points, wind={"cases": cases}, turbines={"A": kind}, wake={"model": "gaussian", "epsilon": 8**-0.5})


def cable_study(site, **keys):
    """One of OptiWindNet's sites: the shortest network of one cable, with no crossings."""
    border = shapely.Polygon(site["border_xy_m"])
    barred = [shapely.Polygon(ring) for ring in site["obstacles_xy_m"]]
    # What a concave border leaves out is closed to cables too.
    if (bays := border.convex_hull.difference(border)).area > 1:
        barred += list(shapely.get_parts(bays))
    max_current_a = (site["capacity_turbines"] + 0.01) * 3000 / (np.sqrt(3) * 33 * 0.95)
    cable = {"name": "one", "max_current_a": max_current_a, "cost_per_m": 1}
    land = {
        "boundary": shapely.geometry.mapping(border.buffer(1, join_style="mitre")),
        "zones": [{"geometry": shapely.geometry.mapping(shape), "forbids": ["cables"]} for shape in barred],
        "substations": [{"position": position} for position in site["substations_xy_m"]],
    }
    electrical = {"cables": [cable], "trench_cost_per_m": 0, "feeder_cost": 0, "allow_crossings": False}
    search = {"mode": "network", "min_spacing_diameters": 1}
    return study(site["turbines_xy_m"], land, **{"electrical": electrical, "search": search, **keys})
