"""`layout.geojson`, after RFC 7946: one collection in degrees, in which `layer` tells the features apart."""

import json

import shapely

from cierzo.reports.blocks import Subject
from cierzo.reports.exports.antimeridian import cut_at_antimeridian
from cierzo.reports.exports.layers import layers_in_degrees


def write(subject: Subject) -> bytes:
    features = [
        {
            "type": "Feature",
            "properties": {"layer": layer.name, **feature.attributes},
            "geometry": shapely.geometry.mapping(cut_at_antimeridian(feature.shape)),
        }
        for layer in layers_in_degrees(subject)
        for feature in layer.features
    ]
    return json.dumps({"type": "FeatureCollection", "features": features}, ensure_ascii=False).encode()
