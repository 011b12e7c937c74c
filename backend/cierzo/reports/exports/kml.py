"""`layout.kml`, for Google Earth: a folder and a style for each layer, draped on the ground."""

from xml.etree.ElementTree import Element, SubElement, tostring

import shapely

from cierzo.reports.blocks import Subject
from cierzo.reports.drawing import INK
from cierzo.reports.exports.antimeridian import cut_at_antimeridian
from cierzo.reports.exports.cards import card, full_name
from cierzo.reports.exports.key_figures import verdict
from cierzo.reports.exports.layers import BROKEN_COLOUR, Feature, Layer, layers_in_degrees

# Google Earth's own icons, which are white and so take any colour.
_ICON = "https://maps.google.com/mapfiles/kml/shapes/placemark_{}.png"
_MOST_LABELS = 150
# A name may hold these two, and XML may not.
_NOT_XML = dict.fromkeys((0xFFFE, 0xFFFF))


def _add(parent: Element, tag: str, **children: str | float) -> Element:
    element = SubElement(parent, tag)
    for name, text in children.items():
        SubElement(element, name).text = str(text).translate(_NOT_XML)
    return element


def _colour(colour: str, opacity: float = 1.0) -> str:
    """As alpha, blue, green and red. Ink would be lost on aerial photographs."""
    shown = "#ffffff" if colour == INK else colour
    return f"{round(255 * opacity):02x}{shown[5:7]}{shown[3:5]}{shown[1:3]}"


def _add_style(document: Element, layer: Layer, name: str, colour: str) -> None:
    style = SubElement(document, "Style", id=name)
    icon = _add(style, "IconStyle", color=_colour(colour))
    _add(icon, "Icon", href=_ICON.format("square" if layer.name == "substations" else "circle"))
    is_labelled = layer.name in ("turbines", "substations") or len(layer.features) <= _MOST_LABELS
    _add(style, "LabelStyle", scale=0.8 if is_labelled else 0)
    _add(style, "LineStyle", color=_colour(colour), width=layer.look.width_px)
    _add(style, "PolyStyle", color=_colour(colour, layer.look.fill_opacity), fill=int(layer.look.fill_opacity > 0))
    # The usual balloon would take the name for HTML.
    _add(style, "BalloonStyle", text="$[description]")


def _coordinates(shape: shapely.Geometry) -> str:
    return " ".join(f"{x:.8f},{y:.8f}" for x, y in shapely.get_coordinates(shape).tolist())


def _add_shape(parent: Element, shape: shapely.Geometry) -> None:
    if shape.geom_type == "Point":
        _add(parent, "Point", coordinates=_coordinates(shape))
    elif shape.geom_type == "LineString":
        _add(parent, "LineString", tessellate=1, coordinates=_coordinates(shape))
    elif shape.geom_type == "Polygon":
        polygon = _add(parent, "Polygon", tessellate=1)
        for index, ring in enumerate(shapely.get_rings(shape)):
            side = _add(polygon, "innerBoundaryIs" if index else "outerBoundaryIs")
            _add(side, "LinearRing", coordinates=_coordinates(ring))
    else:
        several = _add(parent, "MultiGeometry")
        for part in shape.geoms:
            _add_shape(several, part)


def _add_placemark(folder: Element, subject: Subject, layer: Layer, feature: Feature) -> None:
    placemark = _add(
        folder,
        "Placemark",
        name=full_name(feature),
        Snippet="",
        description=card(subject, layer, feature),
        styleUrl=f"#{layer.name}{'_broken' * feature.is_broken}",
    )
    data = _add(placemark, "ExtendedData")
    for column, value in feature.attributes.items():
        if value is not None:
            _add(data, "Data", value=value).set("name", column)
    _add_shape(placemark, cut_at_antimeridian(feature.shape))


def write(subject: Subject) -> bytes:
    root, layers = Element("kml", xmlns="http://www.opengis.net/kml/2.2"), layers_in_degrees(subject)
    document = _add(root, "Document", name=subject.problem.study.name, open=1, description=verdict(subject))
    for layer in layers:
        _add_style(document, layer, layer.name, layer.look.colour)
        if any(feature.is_broken for feature in layer.features):
            _add_style(document, layer, f"{layer.name}_broken", BROKEN_COLOUR)
    for layer in layers:
        folder = _add(document, "Folder", name=subject.say(f"layer.{layer.name}"))
        for feature in layer.features:
            _add_placemark(folder, subject, layer, feature)
    return tostring(root, encoding="UTF-8", xml_declaration=True)
