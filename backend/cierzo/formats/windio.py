"""Reading windIO 2 plant files: a whole system as a study, or one part of it."""

import functools
from collections.abc import Callable, Iterator
from typing import Any, Literal, ParamSpec, TypeVar

import numpy as np
import shapely

from cierzo.errors import InputError
from cierzo.numeric import Array
from cierzo.study.frame import LOCAL, MAX_SITE_WIDTH_KM
from cierzo.study.wind import MAX_DIRECTIONS, MAX_SPEEDS
from cierzo.turbines.curves import wind_power_kw

Document = dict[str, Any]
Part = Literal["system", "site", "wind_farm", "resource", "turbine"]
_SIGNS: dict[str, Part] = {
    "wind_farm": "system",
    "boundaries": "site",
    "layouts": "wind_farm",
    "wind_resource": "resource",
    "performance": "turbine",
}
MODELS = {"Jensen": "jensen", "Bastankhah2014": "gaussian", "TurbOPark": "turbopark"}
SUPERPOSITIONS = {"Squared": "squared", "Linear": "linear", "Max": "strongest"}
_CUBIC_POINTS = 200
Arguments = ParamSpec("Arguments")
Result = TypeVar("Result")


def part_of(document: Document) -> Part | None:
    return next((part for key, part in _SIGNS.items() if key in document), None)


def _checked(reader: Callable[Arguments, Result]) -> Callable[Arguments, Result]:
    @functools.wraps(reader)
    def read(*arguments: Arguments.args, **keys: Arguments.kwargs) -> Result:
        try:
            return reader(*arguments, **keys)
        except InputError:
            raise
        except KeyError as error:
            raise InputError(f"this windIO file lacks the key {error}.") from None
        except (TypeError, ValueError, IndexError, AttributeError, OverflowError, shapely.errors.ShapelyError):
            raise InputError(
                "this windIO file has a value of the wrong kind or length. Try windIO's validator."
            ) from None

    return read


def _inner(document: Document, *keys: str) -> Document:
    for key in keys:
        document = document[key] if isinstance(document.get(key), dict) else document
    return document


def _points(coordinates: Document) -> Array:
    return np.column_stack([coordinates["x"], coordinates["y"]]).astype(float)


def _areas(outline: Document) -> Iterator[shapely.Polygon]:
    if "circle" in outline:
        centre, radius_m = _points(outline["circle"]["center"])[0], float(outline["circle"]["radius"])
        if not 0 < radius_m <= 500 * MAX_SITE_WIDTH_KM:
            raise InputError(f"a circle's radius must be above 0 and at most {MAX_SITE_WIDTH_KM // 2} km.")
        # Enough corners to stay within 2 mm of the circle.
        yield shapely.Point(centre).buffer(radius_m, quad_segs=int(np.pi / 8 * np.sqrt(radius_m / 0.001)) + 1)
    for polygon in outline.get("polygons", []):
        yield shapely.Polygon(
            np.vstack([_points(part) for part in (polygon if isinstance(polygon, list) else [polygon])])
        )


def _layout(farm: Document) -> Document:
    layouts = farm.get("layouts") or {"coordinates": {"x": [], "y": []}}
    return layouts[0] if isinstance(layouts, list) else layouts


@_checked
def shapes(document: Document) -> tuple[str | None, list[tuple[str, shapely.Geometry]]]:
    """The coordinate system if one is given, and each shape with what it is."""
    site, farm = _inner(document, "site"), _inner(document, "wind_farm")
    found = [("boundary", area) for area in _areas(site.get("boundaries", {}))]
    found += [("exclusions", area) for area in _areas(site.get("exclusions", {}))]
    found += [("turbines", point) for point in shapely.points(_points(_layout(farm)["coordinates"]))]
    for entry in farm.get("electrical_substations", []):
        found.append(("substations", shapely.Point(_points(entry["electrical_substation"]["coordinates"])[0])))
    located = [_layout(farm)["coordinates"], *site.get("boundaries", {}).get("polygons", [])]
    return next((each["crs"] for each in located if "crs" in each), None), found


def _curve(performance: Document, name: str) -> tuple[Array, Array]:
    curve = performance[f"{name}_curve"]
    speed_ms, values = (
        np.array(curve[f"{name}_wind_speeds"], dtype=float),
        np.array(curve[f"{name}_values"], dtype=float),
    )
    return np.sort(speed_ms), values[np.argsort(speed_ms)]


@_checked
def turbine_keys(document: Document) -> Document:
    farm = _inner(document, "wind_farm")
    turbine = farm.get("turbines") or next(iter(farm.get("turbine_types", {}).values()), farm)
    performance, diameter_m = turbine["performance"], turbine["rotor_diameter"]
    if "power_curve" in performance:
        speed_ms, power_w = _curve(performance, "power")
    elif "Cp_curve" in performance:
        speed_ms, cp = _curve(performance, "Cp")
        power_w = 1000 * cp * wind_power_kw(speed_ms, diameter_m) * performance.get("generator_efficiency", 1)
    else:
        cut_in, rated, cut_out = (performance[f"{key}_wind_speed"] for key in ("cutin", "rated", "cutout"))
        share = np.linspace(0, 1, _CUBIC_POINTS)
        speed_ms = np.append(cut_in + (rated - cut_in) * share, cut_out)
        power_w = performance["rated_power"] * np.append(share**3, 1)
    ct_ms, ct = _curve(performance, "Ct")
    both_ms = np.union1d(speed_ms, ct_ms[(ct_ms > speed_ms[0]) & (ct_ms < speed_ms[-1])])
    return {
        "rotor_diameter_m": diameter_m,
        "hub_heights_m": [turbine["hub_height"]],
        "speed_ms": both_ms.tolist(),
        "power_kw": (np.interp(both_ms, speed_ms, power_w) / 1000).tolist(),
        "ct": np.interp(both_ms, ct_ms, ct, left=0, right=0).tolist(),
    }


def _data(resource: Document, key: str, *dimensions: str) -> Array:
    """A quantity along the wanted dimensions, over any of which it may be constant."""
    entry = resource[key] if isinstance(resource[key], dict) else {"data": resource[key], "dims": [key]}
    values, own = np.array(entry["data"], dtype=float), list(entry.get("dims", []))[: np.ndim(entry["data"])]
    if others := [name for name in own if name not in dimensions]:
        raise InputError(f"its {key} varies with {', '.join(others)}, which Cierzo does not read from windIO.")
    ordered = values.transpose([own.index(name) for name in dimensions if name in own])
    return ordered.reshape([values.shape[own.index(name)] if name in own else 1 for name in dimensions])


def _climate(resource: Document) -> Document:
    if "time" in resource:
        direction_deg, speed_ms = (
            _data(resource, key, "time", key).ravel() for key in ("wind_direction", "wind_speed")
        )
        edges = np.arange(-0.5, 360), np.arange(-0.25, 60, 0.5)
        counts = np.histogram2d((direction_deg + 0.5) % 360 - 0.5, speed_ms, edges)[0] / len(speed_ms)
        return {
            "cases": {
                "direction_deg": list(range(360)),
                "speed_ms": (edges[1][1:] - 0.25).tolist(),
                "probability": counts.tolist(),
            }
        }
    direction_deg = _data(resource, "wind_direction", "wind_direction")
    if "weibull_a" in resource:
        keys = {"frequency": "sector_probability", "weibull_a_ms": "weibull_a", "weibull_k": "weibull_k"}
        sectors = {ours: _data(resource, theirs, "wind_direction") + 0 * direction_deg for ours, theirs in keys.items()}
        windy = sectors["frequency"].sum()
        sectors["calm_percent"] = np.array(100 * (1 - windy) if 0.5 < windy < 0.9999 else 0)
        sectors["frequency"] /= windy
        return {
            "sectors": {key: values.tolist() for key, values in (sectors | {"direction_deg": direction_deg}).items()}
        }
    speed_ms, axes = _data(resource, "wind_speed", "wind_speed"), ("wind_direction", "wind_speed")
    if len(direction_deg) > MAX_DIRECTIONS or len(speed_ms) > MAX_SPEEDS:
        raise InputError(f"its wind has over {MAX_DIRECTIONS:,} directions or {MAX_SPEEDS} speeds.")
    probability = _data(resource, "probability", *axes) * np.ones((len(direction_deg), len(speed_ms)))
    if "sector_probability" in resource and probability.sum() > 1.5:
        probability *= _data(resource, "sector_probability", *axes)
    return {
        "cases": {
            "direction_deg": direction_deg.tolist(),
            "speed_ms": speed_ms.tolist(),
            "probability": probability.tolist(),
        }
    }


@_checked
def wind_keys(document: Document) -> Document:
    resource = _inner(document, "site", "energy_resource")["wind_resource"]
    keys, shear = _climate(resource), resource.get("shear")
    if height_m := (shear or {}).get("h_ref") or resource.get("reference_height"):
        keys |= {"height_m": height_m, "shear": {"exponent": shear["alpha"]} if shear else None}
    for theirs, ours in (("turbulence_intensity", "turbulence_intensity"), ("density", "air_density_kgm3")):
        if theirs in resource:
            keys[ours] = float(np.mean(resource[theirs]["data"]))
    return keys


def _wake(analysis: Document) -> Document:
    deficit = analysis.get("wind_deficit_model", {})
    if deficit.get("name", "Jensen") not in MODELS:
        raise InputError(f"its wake model is {deficit['name']}. From windIO, Cierzo reads {', '.join(MODELS)}.")
    growth = deficit.get("wake_expansion_coefficient", {})
    superposition = SUPERPOSITIONS.get(analysis.get("superposition_model", {}).get("ws_superposition"))
    k = None if growth.get("k_b") else growth.get("k_a")
    return {"model": MODELS[deficit.get("name", "Jensen")], "k": k, "superposition": superposition}


@_checked
def as_study(system: Document) -> Document:
    if part_of(system) != "system":
        raise InputError("this is one part of a windIO plant. Open the wind energy system, or name this under `file`.")
    farm, (crs, found) = system["wind_farm"], shapes(system)
    given = farm.get("turbine_types") or ({0: farm["turbines"]} if "turbines" in farm else {})
    names: dict[str, str] = {}
    for key, turbine in given.items():
        names[str(key)] = turbine["name"][:190] + f" ({key})" * (turbine["name"][:190] in names.values())

    def of(layer: str) -> list[Any]:
        return [shape for name, shape in found if name == layer]

    kinds = _layout(farm).get("turbine_types") or [next(iter(names), None)] * len(of("turbines"))
    return {
        "name": str(system.get("name", "windIO plant"))[:200],
        "crs": crs or LOCAL,
        "site": {
            "boundary": shapely.geometry.mapping(shapely.MultiPolygon(of("boundary"))),
            "zones": [{"geometry": shapely.geometry.mapping(area)} for area in of("exclusions")],
            "substations": [{"position": [point.x, point.y]} for point in of("substations")],
        },
        "wind": wind_keys(system),
        "turbines": {names[str(key)]: turbine_keys(turbine) for key, turbine in given.items()},
        "wake": _wake(system.get("attributes", {}).get("analysis", {})),
        "layout": [
            {"position": [point.x, point.y], "turbine": names.get(str(kind))}
            for point, kind in zip(of("turbines"), kinds, strict=True)
        ],
    }
