"""`map.html`: a folium map in one file, which asks the network for nothing until a base map is chosen.

folium passes what it is given through Jinja twice, so all text reaches it as `as_html` makes it.
"""

import base64
import json
import re
from importlib.resources import files
from typing import Any

import folium
import numpy as np
import shapely
from branca.element import Element, Figure, MacroElement
from folium.map import CustomPane
from folium.template import Template
from folium.utilities import JsCode

from cierzo.basemaps import PUBLIC_BASEMAPS
from cierzo.errors import InputError
from cierzo.reports.blocks import Subject
from cierzo.reports.exports.cards import as_html, card
from cierzo.reports.exports.layers import BROKEN_COLOUR, Layer, farm_bounds, layers_in_degrees
from cierzo.reports.exports.web_panel import legend_entry, north_arrow, panel
from cierzo.reports.relief import shaded_relief
from cierzo.reports.web_image import web_bounds, web_image

_CLOSEST_ZOOM = 19
# Leaflet has its tiles at 200 and its tooltips at 650.
_RELIEF_Z, _TOP_LAYER_Z = 250, 450


class _Verbatim(Element):
    """Markup that Jinja does not see."""

    def __init__(self, markup: str) -> None:
        super().__init__()
        self._markup = markup

    def render(self, **_: Any) -> str:
        return self._markup


class _Script(MacroElement):
    """JavaScript that runs after the map's earlier children are made."""

    _template = Template("{% macro script(this, kwargs) %}{{ this.code }}{% endmacro %}")

    def __init__(self, code: str) -> None:
        super().__init__()  # type: ignore[no-untyped-call]
        self.code = code


def _assets() -> str:
    built, own = files("cierzo") / "api" / "static" / "leaflet", files(__package__)
    try:
        script, style = ((built / f"leaflet.{kind}").read_text(encoding="utf-8") for kind in ("js", "css"))
    except FileNotFoundError:
        raise InputError("map.html takes Leaflet from the page, which is not built. Run scripts/run once.") from None
    # Both name files that would lie beside them.
    script, style = re.sub(r"//# sourceMappingURL=.*", "", script), re.sub(r"url\(images/.*?\)", "none", style)
    script += (own / "web_map.js").read_text(encoding="utf-8")
    style += (own / "web_map.css").read_text(encoding="utf-8")
    return f'<link rel="icon" href="data:,"><style>{style}</style><script>{script}</script>'


def _add_layer(view: folium.Map, subject: Subject, layer: Layer, z_index: int) -> None:
    look = layer.look
    features = [
        {
            "type": "Feature",
            "geometry": shapely.geometry.mapping(feature.shape),
            "properties": {
                "card": card(subject, layer, feature),
                "label": as_html(feature.label),
                "colour": BROKEN_COLOUR if feature.is_broken else look.colour,
                "isBroken": feature.is_broken,
            },
        }
        for feature in layer.features
    ]
    path = {
        "color": look.colour,
        "weight": look.width_px,
        "opacity": 0.6 if layer.name == "new_roads" else 1,
        "dashArray": "7 6" if look.is_dashed else None,
        "fillOpacity": look.fill_opacity,
    }
    # A pane of its own keeps a layer's place in the pile when it is switched off and on.
    CustomPane(layer.name, z_index, pointer_events=True).add_to(view)
    folium.GeoJson(
        {"type": "FeatureCollection", "features": features},
        name=legend_entry(subject, layer),
        pane=layer.name,
        smooth_factor=0.3,
        style=JsCode(f"(feature) => cierzo.style(feature, {json.dumps(path)})"),
        point_to_layer=JsCode(f'(feature, at) => cierzo.point(feature, at, "{layer.name}")'),
        # As Leaflet's own option: folium 1.0 writes `on_each_feature` after a statement with no semicolon.
        onEachFeature=JsCode("cierzo.describe"),
    ).add_to(view)


def _add_backgrounds(view: folium.Map, subject: Subject) -> None:
    land, say = subject.problem.land, subject.say
    if land.terrain is not None:
        png = web_image(shaded_relief(land.terrain), land.terrain, land.frame)
        west, south, east, north = web_bounds(land.terrain, land.frame)
        CustomPane("relief", _RELIEF_Z).add_to(view)
        url = f"data:image/png;base64,{base64.b64encode(png).decode()}"
        name = f'<i class="swatch relief"></i>{say("export.relief")}'
        bounds = [[south, west], [north, east]]
        folium.raster_layers.ImageOverlay(url, bounds, name=name, pixelated=False, pane="relief").add_to(view)
    if not land.frame.is_local:
        folium.FeatureGroup(say("export.no_base_map"), overlay=False).add_to(view)
        for each in PUBLIC_BASEMAPS:
            folium.TileLayer(
                each.url,
                name=say(f"export.{each.name.lower()}"),
                attr=each.attribution,
                show=False,
                max_native_zoom=each.max_zoom,
                max_zoom=_CLOSEST_ZOOM,
            ).add_to(view)


def write(subject: Subject) -> bytes:
    say, layers = subject.say, layers_in_degrees(subject)
    view = folium.Map(tiles=None, zoom_control=False, zoom_snap=0.25)
    view.default_js, view.default_css, view.glyphicons_css = [], [], ""
    for depth, layer in enumerate(layers):
        _add_layer(view, subject, layer, _TOP_LAYER_Z - depth)
    _add_backgrounds(view, subject)
    switch = folium.LayerControl(collapsed=False, autoZIndex=False).add_to(view)
    settings = {
        "corners": np.reshape(farm_bounds(layers), (2, 2))[:, ::-1].tolist(),
        "maxZoom": _CLOSEST_ZOOM,
        "zoomInTitle": say("export.zoom_in"),
        "zoomOutTitle": say("export.zoom_out"),
        "north": north_arrow(subject),
    }
    _Script(f"cierzo.finish({view.get_name()}, {switch.get_name()}, {json.dumps(settings)});").add_to(view)
    page = Figure(title=as_html(subject.problem.study.name))
    page.add_child(view)
    page.header.add_child(_Verbatim(_assets()))
    page.html.add_child(_Verbatim(panel(subject)))
    return page.render().replace("<html>", f'<html lang="{say.language}">', 1).encode()
