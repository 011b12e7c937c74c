/** Turbines' symbols shrink, and lose their names, where they would cover one another. */
import L from "leaflet";
import { type Surface, textNode } from "./layer";

const SIZE_PX = { least: 7, most: 22 };
const NAMED_FROM_PX = 36;
const SAMPLES = 30;

/** Its size comes from its pane. */
export const turbineIcon = (classes: string, name: string) =>
  L.divIcon({ className: `symbol sized ${classes}`, iconSize: undefined, html: textNode(name) });

/** The median distance to a nearest neighbour, in pixels at zoom 0. */
function usualGap(map: L.Map, places: L.LatLng[]): number {
  const points = places.map((at) => map.project(at, 0));
  const gaps = points
    .filter((_, index) => index % Math.ceil(points.length / SAMPLES) === 0)
    .map((own) => Math.min(...points.map((other) => (other === own ? Infinity : own.distanceTo(other)))));
  return gaps.sort((one, other) => one - other)[gaps.length >> 1] ?? Infinity;
}

/** Now and after each zoom. Gives the function that ends it. */
export function sizeTurbines({ map, pane }: Surface, places: L.LatLng[]): () => void {
  const [gap, element] = [usualGap(map, places), map.getPane(pane)];
  function resize() {
    const pixels = gap * 2 ** map.getZoom();
    const size = Math.round(Math.min(Math.max(0.8 * pixels, SIZE_PX.least), SIZE_PX.most));
    element?.style.setProperty("--size", `${size}px`);
    element?.classList.toggle("unnamed", pixels < NAMED_FROM_PX);
  }
  resize();
  map.on("zoomend", resize);
  return () => map.off("zoomend", resize);
}
