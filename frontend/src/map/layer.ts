/** What every layer of the map provides, and what they share. */
import type { Position } from "geojson";
import L from "leaflet";
import { rounded } from "../format";

/** Of a degree: about a centimetre. */
export const DECIMALS = 7;

export interface LegendEntry {
  label: string;
  /** A CSS class of styles/map.css, the same that styles the marker if the layer has one. */
  symbol?: string;
  /** Or the style of its lines and areas. */
  path?: L.PathOptions;
  /** Or its colours, spread evenly from the low value to the high. */
  scale?: { colours: string[]; low: number; high: number };
}

export interface Surface {
  map: L.Map;
  /** Emptied before each call of `draw`. */
  group: L.LayerGroup;
  pane: string;
}

export interface MapLayer {
  id: string;
  /** Empty while the layer has nothing to show. */
  legend: () => LegendEntry[];
  /** Runs again whenever a signal that it reads changes. It may return its own clean-up. */
  draw: (surface: Surface) => unknown;
}

export const toLatLng = ([longitude = 0, latitude = 0]: Position) => L.latLng(latitude, longitude);
export const toPosition = ({ lng, lat }: L.LatLng): Position => [rounded(lng, DECIMALS), rounded(lat, DECIMALS)];
export const toLatLngs = (lines: Position[][]) => lines.map((line) => line.map(toLatLng));

/** Leaflet takes a string for HTML, so all text reaches it as a node. */
export function textNode(text: string, className = ""): HTMLElement {
  return Object.assign(document.createElement("span"), { textContent: text, className });
}

export const symbolIcon = (symbol: string, size: number, text = "") =>
  L.divIcon({ className: `symbol ${symbol}`, iconSize: [size, size], html: textNode(text) });

/** Leaflet places a marker by a 3-D transform, which gives each a layer of its own for the browser to compose. */
export class FlatMarker extends L.Marker {
  _setPos(at: L.Point): void {
    const element = this.getElement();
    if (!element) return;
    L.DomUtil.setPosition(element, at);
    element.style.transform = `translate(${at.x}px, ${at.y}px)`;
    element.style.zIndex = String(Math.round(at.y) + (this.options.zIndexOffset ?? 0));
  }
}

export function addLabel({ group, pane }: Surface, at: L.LatLng, text: string, className: string): void {
  const icon = L.divIcon({ className: `map-label ${className}`, iconSize: [0, 0], html: textNode(text) });
  // Leaflet stacks markers by their pixel row, which would put those near the top under their own layer's shapes.
  L.marker(at, { icon, pane, interactive: false, keyboard: false, zIndexOffset: 1e6 }).addTo(group);
}

/** Thousands of points as one path, where as many markers would make the map stutter. */
export function addDots({ group, pane }: Surface, points: L.LatLng[], look: L.PathOptions): void {
  const dots = points.map((at) => [at, at]);
  L.polyline(dots, { ...look, dashArray: undefined, lineCap: "round", pane, interactive: false }).addTo(group);
}

/** Draws now and after each move of the map, for layers that depend on the view. */
export function onEachView({ map, group }: Surface, draw: () => void): () => void {
  const redraw = () => {
    group.clearLayers();
    draw();
  };
  draw();
  map.on("moveend", redraw);
  return () => map.off("moveend", redraw);
}
