"""`layout.dxf`, for CAD: a drawing on the survey grid, with its lettering on layers of its own."""

import io
import math
import re

import numpy as np
import pyproj
import shapely
from ezdxf import zoom
from ezdxf.colors import DXF_DEFAULT_COLORS, RGB, int2rgb
from ezdxf.document import Drawing
from ezdxf.enums import InsertUnits
from ezdxf.filemanagement import new
from ezdxf.layouts.layout import Modelspace

from cierzo.reports.blocks import Subject
from cierzo.reports.coordinates import Survey
from cierzo.reports.drawing import INK
from cierzo.reports.exports.cards import full_name
from cierzo.reports.exports.layers import Feature, Layer, Look, farm_bounds, layers

_UNLETTERED = ("cables", "new_roads", "grid_lines", "boundary", "neighbours", "villages")
_BLACK_OR_WHITE = 7  # whichever shows on the background
_LETTER_M = 55.0
# The small rings round single turbines go unlabelled, or their labels would cover the turbines' own.
_SHORTEST_LETTERED_CONTOUR_M = 2000.0


def _add_layer(drawing: Drawing, name: str, look: Look) -> None:
    layer = drawing.layers.add(name, color=_BLACK_OR_WHITE, linetype="DASHED" if look.is_dashed else "Continuous")
    if look.colour != INK:
        layer.rgb = rgb = RGB.from_hex(look.colour)
        # Some programs read only the old palette.
        layer.color = min(range(10, 255), key=lambda index: math.dist(rgb, int2rgb(DXF_DEFAULT_COLORS[index])))


def _literal(text: str) -> str:
    """In CAD, %%d is a degree sign, ^J a new line and \\U+00D1 an Ñ."""
    text = re.sub("%{2,}", lambda signs: "%%%" * len(signs[0]), text).replace("^", "^ ")
    return re.sub(r"\\(?=[UuMm]\+)", r"\\U+005C", text)


def _add_text(space: Modelspace, layer: str, text: str, x: float, y: float, height: float) -> None:
    space.add_text(_literal(text), height=height, dxfattribs={"layer": layer, "style": "Labels", "insert": (x, y)})


def _draw(space: Modelspace, layer: Layer, feature: Feature, metre: float) -> None:
    on_layer, letter = {"layer": layer.name}, _LETTER_M * metre
    rotor_m = feature.attributes.get("rotor_diameter_m")
    radius = metre * rotor_m / 2 if isinstance(rotor_m, float) else letter / 2
    for part in shapely.get_parts(feature.shape):
        if part.geom_type != "Point":
            for line in shapely.get_rings(part) if part.geom_type == "Polygon" else [part]:
                points = shapely.get_coordinates(line).tolist()
                space.add_lwpolyline(
                    points[:-1] if line.is_closed else points, close=line.is_closed, dxfattribs=on_layer
                )
            continue
        space.add_point((part.x, part.y), dxfattribs=on_layer)
        if layer.name == "substations":
            corners = [(part.x + x * letter, part.y + y * letter) for x, y in ((-1, -1), (1, -1), (1, 1), (-1, 1))]
            space.add_lwpolyline(corners, close=True, dxfattribs=on_layer)
            radius = 1.4 * letter
        else:
            space.add_circle((part.x, part.y), radius, dxfattribs=on_layer)
    if layer.name == "noise_contours":
        if feature.shape.length > _SHORTEST_LETTERED_CONTOUR_M * metre:
            x, y = max(feature.shape.coords, key=lambda point: point[1])
            _add_text(space, f"{layer.name}_labels", feature.label, x - 3 * letter, y + letter / 3, letter)
    elif layer.name not in _UNLETTERED:
        at, aside = feature.shape.representative_point(), 0.85 * radius
        _add_text(space, f"{layer.name}_labels", full_name(feature), at.x + aside, at.y + aside, letter)


def write(subject: Subject) -> bytes:
    survey = Survey(subject.problem.frame)
    # A few grids are in feet, and the drawing has to lie on the grid.
    metre = 1.0 if survey.frame.is_local else 1 / pyproj.CRS(survey.grid_crs).axis_info[0].unit_conversion_factor
    units = {1.0: InsertUnits.Meters, 3.28: InsertUnits.Feet}.get(round(metre, 2), InsertUnits.Unitless)
    drawing, found, letter = new("R2010", units=units), layers(subject, survey.grid_crs), _LETTER_M * metre
    drawing.linetypes.add("DASHED", [1.5 * letter, letter, -0.5 * letter], description="Dashed")
    drawing.styles.add("Labels", font="arial.ttf")
    space = drawing.modelspace()
    for layer in reversed(found):
        _add_layer(drawing, layer.name, layer.look)
        if layer.name not in _UNLETTERED:
            _add_layer(drawing, f"{layer.name}_labels", Look(layer.look.colour))
        for feature in layer.features:
            _draw(space, layer, feature, metre)
    contours = [shape for layer in found if layer.name == "noise_contours" for shape in layer.shapes]
    low, high = np.reshape(shapely.total_bounds([shapely.box(*farm_bounds(found)), *contours]), (2, 2))
    # A drawing cannot state its coordinate system in a way that every program reads.
    _add_layer(drawing, "title", Look(INK))
    _add_text(space, "title", subject.problem.study.name, low[0], high[1] + 8 * letter, 3 * letter)
    grid = subject.say("site.local") if survey.frame.is_local else survey.grid_name
    _add_text(space, "title", grid, low[0], high[1] + 5 * letter, 1.5 * letter)
    zoom.window(space, (low - 15 * letter).tolist(), (high + 15 * letter).tolist())
    text = io.StringIO()
    drawing.write(text)
    return drawing.encode(text.getvalue())
