"""PyWake's results, and the studies that they describe."""

import json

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
