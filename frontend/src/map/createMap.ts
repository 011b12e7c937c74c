import L from "leaflet";
import "@geoman-io/leaflet-geoman-free";
import { effect, signal, untracked } from "@preact/signals";
import { chosenTurbine, selection, spotlight, tool } from "../store/editor";
import { plantFlow } from "../store/plant";
import { isLocal, openStudy } from "../store/study";
import { featuresOf, positionOf, type Shape } from "../study/features";
import { armTool } from "./drawing";
import { toLatLng } from "./layer";
import { LAYERS } from "./layers";

/** The Ebro valley, home of the cierzo, with some 6 km across the window. */
const HOME: L.LatLngTuple = [41.72, -1.2];
export const FARM_ZOOM = 14;
const NEIGHBOURHOOD = 1;
const MANY_MARKERS = 300;
const LEGEND_PX = 240;

export const hiddenLayers = signal<string[]>([]);

const boundsOf = (shapes: Shape[]) => L.geoJSON(shapes).getBounds();

function fit(map: L.Map, bounds: L.LatLngBounds, animate: boolean): void {
  const right = map.getSize().x > 3 * LEGEND_PX ? LEGEND_PX : 56;
  const room = { paddingTopLeft: L.point(44, 56), paddingBottomRight: L.point(right, 44) };
  if (bounds.isValid())
    map.fitBounds(bounds, {
      ...room,
      maxZoom: bounds.getNorthEast().equals(bounds.getSouthWest()) ? FARM_ZOOM : 16,
      animate,
    });
}

/** Shows the boundary with its near neighbours, or else whatever has been drawn. */
export function fitSite(map: L.Map, animate = true): void {
  const study = openStudy.peek();
  if (!study) return;
  const bounds = boundsOf(featuresOf(study, "parcel").map(({ shape }) => shape));
  const near = bounds.isValid() ? bounds.pad(NEIGHBOURHOOD) : null;
  const kinds = near
    ? (["receptor", "substation", "farm"] as const)
    : (["receptor", "substation", "zone", "road", "powerLine"] as const);
  for (const { shape } of kinds.flatMap((kind) => featuresOf(study, kind))) {
    const own = boundsOf([shape]);
    if (!near || near.contains(own)) bounds.extend(own);
  }
  const turbines = plantFlow.peek()?.turbines ?? study.layout.map(positionOf);
  if (!near && turbines.length) bounds.extend(L.latLngBounds(turbines.map(toLatLng)).pad(0.3));
  fit(map, bounds, animate);
}

export function createMap(element: HTMLElement): { map: L.Map; dispose: () => void } {
  const map = L.map(element, {
    zoomControl: false,
    doubleClickZoom: false,
    zoomSnap: 0.1,
    minZoom: 2,
    maxZoom: 20,
    worldCopyJump: true,
  });
  map.setView(isLocal.peek() ? [0, 0] : HOME, FARM_ZOOM);
  fitSite(map, false);
  map.attributionControl.setPrefix(false);
  L.control.scale({ imperial: false, maxWidth: 140 }).addTo(map);
  // Animating each of hundreds of markers would stall a zoom, so they sit it out.
  map.on("zoomstart", () => {
    element.classList.toggle("crowded", element.getElementsByClassName("leaflet-marker-icon").length > MANY_MARKERS);
  });
  map.on("click", () => {
    if (!tool.peek()) selection.value = chosenTurbine.value = null;
  });

  const stops = LAYERS.flatMap((layer, order) => {
    // A pane each keeps the order of layers however often they are redrawn. Geoman's handles lie above, at 400 and up.
    const pane = map.createPane(layer.id);
    pane.style.zIndex = String(300 + order);
    const group = L.layerGroup().addTo(map);
    return [
      effect(() => {
        const cleanUp = layer.draw({ map, group, pane: layer.id });
        return () => {
          if (typeof cleanUp === "function") cleanUp();
          group.clearLayers();
        };
      }),
      effect(() => {
        pane.hidden = hiddenLayers.value.includes(layer.id);
      }),
    ];
  });
  stops.push(
    effect(() => {
      const active = tool.value;
      return active ? untracked(() => armTool(map, active)) : undefined;
    }),
    effect(() => {
      if (!spotlight.value) return;
      const bounds = boundsOf(spotlight.value.shapes);
      const inView = bounds.isValid() && map.getBounds().intersects(bounds);
      if (spotlight.value.onlyIfHidden && inView) return;
      // The site stays in the picture, unless it would shrink to a dot.
      const study = openStudy.peek();
      const site = boundsOf(study ? featuresOf(study, "parcel").map(({ shape }) => shape) : []);
      if (site.isValid() && bounds.isValid() && site.pad(3 * NEIGHBOURHOOD).intersects(bounds)) bounds.extend(site);
      // Labels and wakes reach beyond a point.
      const arePoints = spotlight.value.shapes.every(({ type }) => type === "Point");
      untracked(() => fit(map, arePoints && !site.isValid() && bounds.isValid() ? bounds.pad(0.2) : bounds, false));
    }),
  );
  const observer = new ResizeObserver(() => map.invalidateSize());
  observer.observe(element);

  function dispose() {
    observer.disconnect();
    for (const stop of stops) stop();
    hiddenLayers.value = [];
    map.remove();
  }
  return { map, dispose };
}
