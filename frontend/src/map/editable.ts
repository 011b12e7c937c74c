/** Turns one kind of the study's features into a layer that can be selected, dragged and reshaped. */

import { computed, effect } from "@preact/signals";
import L from "leaflet";
import { COLOURS } from "../colours";
import { isSelected, selection } from "../store/editor";
import { isReadOnly } from "../store/project";
import { show, step } from "../store/route";
import { edit, openStudy } from "../store/study";
import { type FeatureKind, featuresOf, type MapFeature, pointsOf, reshapeFeature, type Shape } from "../study/features";
import {
  addDots,
  DECIMALS,
  FlatMarker,
  type LegendEntry,
  type MapLayer,
  onEachView,
  type Surface,
  symbolIcon,
  textNode,
  toLatLng,
  toPosition,
} from "./layer";

const MAX_HANDLES = 150;
/** More points than this in view are plain dots, until the map is zoomed in. */
const MAX_MARKERS = 300;

interface Look {
  kind: FeatureKind;
  path: L.PathOptions;
  symbol: string;
  legend: (features: MapFeature[]) => LegendEntry[];
}

const homeOf = (kind: FeatureKind) => (["receptor", "farm", "viewpoint"].includes(kind) ? "neighbours" : "site");

function select({ kind, index }: MapFeature): void {
  show({ step: homeOf(kind) });
  selection.value = { kind, index };
}

function store({ kind, index }: MapFeature, shape: Shape): void {
  // The edit redraws the layer, which Leaflet and Geoman are still using in the event that brought us here.
  setTimeout(() => edit((draft) => reshapeFeature(draft, kind, index, shape)));
}

function markersOf(feature: MapFeature, look: Look, pane: string, draggable: boolean): L.Marker[] {
  const points = pointsOf(feature.shape);
  return points.map((point, place) => {
    const marker = new FlatMarker(toLatLng(point), {
      icon: symbolIcon(look.symbol, 18),
      pane,
      draggable,
      keyboard: false,
    });
    return marker.on("dragend", () => {
      const moved = toPosition(marker.getLatLng());
      if (points.length === 1) store(feature, { type: "Point", coordinates: moved });
      else store(feature, { type: "MultiPoint", coordinates: points.with(place, moved) });
    });
  });
}

function pathOf(feature: MapFeature, look: Look, pane: string): L.Polyline {
  const fill = feature.shape.type.endsWith("Polygon");
  const options = { ...look.path, fill, pane, bubblingMouseEvents: false, className: `feature ${feature.kind}` };
  const path = L.GeoJSON.geometryToLayer(
    { type: "Feature", properties: {}, geometry: feature.shape },
    options,
  ) as L.Polyline;
  return path.on("pm:edit", () => store(feature, path.toGeoJSON(DECIMALS).geometry));
}

function highlight(layer: L.Marker | L.Polyline, { shape }: MapFeature): () => void {
  layer.getElement()?.classList.add("selected");
  if (layer instanceof L.Polyline && !isReadOnly.value) {
    const crowded = shape.coordinates.flat(3).length / 2 > MAX_HANDLES;
    layer.pm.enable({
      snappable: false,
      allowSelfIntersection: crowded || !(layer instanceof L.Polygon),
      removeLayerBelowMinVertexCount: false,
      limitMarkersToCount: crowded ? MAX_HANDLES : -1,
    });
  }
  return () => {
    layer.getElement()?.classList.remove("selected");
    if (layer instanceof L.Polyline) layer.pm.disable();
  };
}

export function editableLayer(look: Look): MapLayer {
  // Every edit copies the study. Comparing as text redraws a layer only when its own features change.
  const asText = computed(() => JSON.stringify(openStudy.value ? featuresOf(openStudy.value, look.kind) : []));
  const features = computed((): MapFeature[] => JSON.parse(asText.value));
  const isEditing = computed(() => step.value === homeOf(look.kind) && !isReadOnly.value);

  function paint({ group, pane }: Surface, shown: MapFeature[], editing: boolean) {
    const drawn = shown.map((feature) => {
      const isPoint = pointsOf(feature.shape).length > 0;
      const layers = isPoint ? markersOf(feature, look, pane, editing) : [pathOf(feature, look, pane)];
      for (const layer of layers) {
        // Parcels lie under everything, so elsewhere they would catch each stray click.
        if (look.kind === "parcel" && !editing) layer.options.interactive = false;
        if (look.kind !== "parcel")
          layer.bindTooltip(textNode(feature.label), { sticky: !isPoint, direction: "top", offset: [0, -8] });
        layer.on("click", () => select(feature)).addTo(group);
      }
      return { feature, layers };
    });
    return effect(() => {
      const chosen = drawn.find(({ feature }) => isSelected(look.kind, feature.index));
      const releases = chosen?.layers.map((layer) => highlight(layer, chosen.feature)) ?? [];
      return () => {
        for (const release of releases) release();
      };
    });
  }

  function draw(surface: Surface) {
    const [all, editing] = [features.value, isEditing.value];
    // The Layout step has its own handles for these.
    if (look.kind === "substation" && step.value === "layout") return;
    const places = (some: MapFeature[]) => some.flatMap(({ shape }) => pointsOf(shape).map(toLatLng));
    if (places(all).length <= MAX_MARKERS) return paint(surface, all, editing);
    let release: () => void;
    const stop = onEachView(surface, () => {
      const view = surface.map.getBounds().pad(0.3);
      const inView = all.filter((each) => places([each]).some((at) => view.contains(at)));
      const isCrowded = places(inView).length > MAX_MARKERS;
      if (isCrowded) addDots(surface, places(inView), { color: COLOURS.ink, weight: 4, className: "crowd" });
      release?.();
      release = paint(
        surface,
        [...all.filter(({ shape }) => !pointsOf(shape).length), ...(isCrowded ? [] : inView)],
        editing,
      );
    });
    return () => {
      stop();
      release();
    };
  }
  return { id: look.kind, draw, legend: () => (features.value.length ? look.legend(features.value) : []) };
}
