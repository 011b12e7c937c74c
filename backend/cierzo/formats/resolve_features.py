"""Replacing the GIS files that a study names by their features."""

import re
from collections.abc import Callable
from dataclasses import replace
from typing import Any, Literal, NamedTuple

import shapely

from cierzo.errors import InputError, QuestionError, concerning
from cierzo.formats.gis import GisFeature, GisLayer, read_gis
from cierzo.formats.sources import AnyStudy, Sources
from cierzo.study.document import parse
from cierzo.study.extent import Tally, check_features
from cierzo.study.frame import LOCAL, LONLAT, transform, transform_shape
from cierzo.study.geometry import Feature, Geometry, GeometryFile, Located, inline
from cierzo.study.section import did_you_mean
from cierzo.study.site import MAX_SUBSTATIONS, MAX_VIEWPOINTS, Site, SiteDraft

Reproject = Callable[[shapely.Geometry, str, str], shapely.Geometry]
Use = Literal[
    "boundary",
    "zones",
    "soils",
    "roads",
    "power_lines",
    "receptors",
    "substations",
    "layout",
    "neighbours",
    "viewpoints",
    "candidates",
]
# Columns of a GIS file that fill the key of the same name.
_COLUMNS = (
    "setback_m",
    "height_m",
    "limit_dba",
    "hub_height_m",
    "delivery_cost",
    "capacity_mw",
    "max_turbines",
    "foundation_factor",
    "trench_factor",
    "road_factor",
    "ground_factor",
)
_ALIASES = {"hub height (m)": "hub_height_m", "hub_height": "hub_height_m"}


class _Wants(NamedTuple):
    dimensions: tuple[int, ...]
    noun: str
    layer: str  # what a layer or kind of feature for this use is usually called


_TURBINES = _Wants((0,), "points", "turbin|wtg|aerogen|layout")
_WANTS: dict[Use, _Wants] = {
    "boundary": _Wants((2,), "polygon", "bound|border|extent|limit|poligonal|parcel"),
    "zones": _Wants((0, 1, 2), "features", "exclu|zone|zona|forbid|protec"),
    "soils": _Wants((2,), "polygons", "soil|suelo|geol|cover"),
    "roads": _Wants((1, 2), "lines", "road|track|carretera|camino|vial"),
    "power_lines": _Wants((0, 1, 2), "features", "power|grid|electr|kv"),
    "receptors": _Wants((0, 2), "points or polygons", "recept|house|dwell|vivienda|casa|build"),
    "substations": _Wants((0,), "points", "subst|subest|oss"),
    "layout": _TURBINES,
    "neighbours": _TURBINES,
    "viewpoints": _Wants((0,), "points", "view|lookout|mirador"),
    "candidates": _Wants((0,), "points", "candid|sites|emplaz"),
}


def layer_of(source: GeometryFile, sources: Sources) -> GisLayer:
    return sources.files.read_parts(
        source.file, read_gis, source.layer, tuple(source.columns) if source.columns else None
    )


def _chosen(layer: GisLayer, name: str | None, wants: _Wants) -> list[GisFeature]:
    """The named layer or kind; or the one that is called like its use; or else everything."""
    names = [name] if name else [choice for choice in layer.choices if re.search(wants.layer, choice.lower())]
    if name and name not in layer.choices + layer.layers:
        if layer.columns is not None:
            return layer.features  # it named a sheet
        raise QuestionError(f'it has no layer "{name}". {did_you_mean(name, layer.choices or layer.layers)}', "layer")
    return [f for f in layer.features if f.layer in names or f.kind in names] if names else layer.features


def _shaped(features: list[GisFeature], wants: _Wants, is_list: bool, use: Use) -> list[GisFeature]:
    """Drawing programs save an area as a closed line, and a list gives one as its corners in order."""
    if is_list and (0 not in wants.dimensions or use in ("zones", "power_lines")) and len(features) > 1:
        corners = [feature.shape for feature in features]
        is_area = use in ("boundary", "zones", "soils") and len(corners) > 2
        return [GisFeature(shapely.Polygon(corners) if is_area else shapely.LineString(corners), {}, features[0].layer)]
    if use not in ("roads", "power_lines"):
        is_ring = [
            f.shape.geom_type == "LineString" and f.shape.is_closed and len(f.shape.coords) > 3 for f in features
        ]
        features = [
            replace(f, shape=shapely.Polygon(f.shape.coords)) if ring else f
            for f, ring in zip(features, is_ring, strict=True)
        ]
    return [feature for feature in features if shapely.get_dimensions(feature.shape) in wants.dimensions]


def read_features(
    source: GeometryFile, use: Use, crs: str, sources: Sources, reproject: Reproject = transform_shape
) -> list[GisFeature]:
    """Those of a file's features that suit a use, in the given coordinate system."""
    layer, wants = layer_of(source, sources), _WANTS[use]
    with concerning(source.file):
        features = _shaped(_chosen(layer, source.layer, wants), wants, layer.format.startswith("Coordinate"), use)
        if not features:
            raise InputError(f"it holds no {wants.noun}, so it cannot give the {use.replace('_', ' ')}.")
        if use != "candidates":  # those become one feature
            check_features(len(features))
        layers = list(dict.fromkeys(feature.layer for feature in features))
        # The folders of a KML file are layers to GDAL, but one drawing to whoever made it.
        if len(layers) > 1 and layer.format != "KML" and source.layer is None:
            raise QuestionError(f"it has several layers ({', '.join(layers)}). Name one with `layer`.", "layer")
        shapes = shapely.force_2d([feature.shape for feature in features])
        if source.swap_xy:
            shapes = shapely.transform(shapes, lambda points: points[:, ::-1])
        stated = source.crs or layer.layer_crs.get(layers[0], layer.crs)
        own_crs = sources.crs_for(source.file, stated, shapely.get_coordinates(shapes))
        tally = Tally()
        for shape in shapes:
            tally.add(shape, own_crs)
        try:
            return [replace(f, shape=reproject(shape, own_crs, crs)) for f, shape in zip(features, shapes, strict=True)]
        except InputError as error:
            raise QuestionError(f"{error} If its latitude comes first, set swap_xy.", "crs") from None


def keys_of(feature: GisFeature) -> dict[str, Any]:
    columns = {_ALIASES.get(key, key): value for key, value in feature.properties.items()}
    return {key: columns[key] for key in _COLUMNS if key in columns}


def _expand(entry: Feature | Located, use: Use, read: Callable[[GeometryFile, Use], list[GisFeature]]) -> list[Any]:
    key = "geometry" if isinstance(entry, Feature) else "position"
    source, kind = getattr(entry, key), type(entry)
    if not isinstance(source, GeometryFile):
        return [entry]
    found, own_name = read(source, use), getattr(entry, "name", "")
    if use in ("neighbours", "candidates"):
        points = shapely.multipoints(shapely.get_coordinates([each.shape for each in found]))
        found, own_name = [replace(found[0], shape=points)], own_name or source.file
    elif key == "position" or use == "viewpoints":
        found = [replace(each, shape=point) for each in found for point in shapely.get_parts(each.shape)]
    check_features(len(found))
    given = entry.model_dump(exclude_unset=True, exclude_none=True, exclude={key, "name"})
    expanded = []
    for number, each in enumerate(found, 1):
        name = f"{own_name} {number}" if own_name and len(found) > 1 else own_name or each.name
        place = shapely.geometry.mapping(each.shape) if key == "geometry" else each.shape.coords[0]
        keys = {k: v for k, v in ({"name": name[:200], key: place} | keys_of(each)).items() if k in kind.model_fields}
        expanded.append(parse(kind, keys | given, f"{source.file}, feature {number}"))
    return expanded


def inline_geometry(study: AnyStudy, sources: Sources, reproject: Reproject = transform_shape) -> AnyStudy:
    """A copy of the study in which every GIS file is replaced by its features."""

    tally, features = Tally(), 0

    def read(source: GeometryFile, use: Use) -> list[GisFeature]:
        found = read_features(source, use, study.crs, sources, reproject)
        for feature in found:
            tally.add(feature.shape, study.crs)
        return found

    def expanded(entries: list[Any], use: Use) -> list[Any]:
        nonlocal features
        listed: list[Any] = []
        for entry in entries:
            if isinstance(own := getattr(entry, "geometry", None), Geometry):
                tally.add(own.shape(), study.crs)
            listed += _expand(entry, use, read)
            check_features(features + len(listed))
        features += len(listed)
        return listed

    boundary = study.site.boundary
    if isinstance(boundary, GeometryFile):
        boundary = Geometry.of(
            shapely.MultiPolygon(list(shapely.get_parts([f.shape for f in read(boundary, "boundary")])))
        )
    if boundary is not None and study.crs != LOCAL:
        with concerning("site.boundary"):
            sources.site_lonlat = transform(inline(boundary).shape().envelope.centroid.coords, study.crs, LONLAT)[0]
    lists: dict[str, Any] = {
        use: expanded(getattr(study.site, use), use)
        for use in _WANTS
        if use in SiteDraft.model_fields and use != "boundary"
    }
    if len(lists["viewpoints"]) > MAX_VIEWPOINTS or len(lists["substations"]) > MAX_SUBSTATIONS:
        raise InputError(f"A study holds at most {MAX_VIEWPOINTS} viewpoints and {MAX_SUBSTATIONS} substations.")
    site: SiteDraft | Site = study.site.model_copy(update={"boundary": boundary, **lists})
    noise = study.noise.model_copy(update={"receptors": expanded(study.noise.receptors, "receptors")})
    return study.model_copy(update={"site": site, "noise": noise, "layout": expanded(study.layout, "layout")})
