import L from "leaflet";
import { COLOURS } from "../../colours";
import { fixed } from "../../format";
import { isLocal } from "../../store/study";
import { LOCAL_METRES_PER_DEGREE, latitudeText, longitudeText } from "../coordinates";
import { addLabel, type MapLayer, onEachView } from "../layer";
import { tiles } from "./basemap";

const LINE = { color: COLOURS.ink, weight: 1, opacity: 0.1, interactive: false };
const SPACING_PX = 140;
const CORNER_PX = 64;

/** Round values across a range, at least a spacing apart on the screen. */
function ticks(low: number, high: number, pixels: number): { values: number[]; decimals: number } {
  const least = ((high - low) * SPACING_PX) / Math.max(pixels, SPACING_PX);
  if (!(least > 0)) return { values: [], decimals: 0 };
  const power = 10 ** Math.floor(Math.log10(least));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= least) ?? 10);
  const first = Math.ceil(low / step);
  const values = Array.from({ length: Math.floor(high / step) - first + 1 }, (_, index) => (first + index) * step);
  return { values, decimals: Math.max(0, -Math.floor(Math.log10(step) + 1e-9)) };
}

/** Gives a map without tiles its sense of place and scale. */
export const graticule: MapLayer = {
  id: "graticule",
  legend: () => [],
  draw(surface) {
    if (tiles.value === "shown") return;
    const { map, group, pane } = surface;
    const local = isLocal.value;
    const scale = local ? LOCAL_METRES_PER_DEGREE : { x: 1, y: 1 };
    return onEachView(surface, () => {
      const [view, wide] = [map.getBounds(), map.getBounds().pad(1)];
      const across = ticks(view.getWest() * scale.x, view.getEast() * scale.x, map.getSize().x);
      for (const x of across.values) {
        const at = (latitude: number) => L.latLng(latitude, x / scale.x);
        L.polyline([at(wide.getSouth()), at(wide.getNorth())], { ...LINE, pane }).addTo(group);
        addLabel(surface, at(view.getNorth()), local ? `${fixed(x)} m` : longitudeText(x, across.decimals), "meridian");
      }
      const up = ticks(view.getSouth() * scale.y, view.getNorth() * scale.y, map.getSize().y);
      for (const y of up.values) {
        const at = (longitude: number) => L.latLng(y / scale.y, longitude);
        L.polyline([at(wide.getWest()), at(wide.getEast())], { ...LINE, pane }).addTo(group);
        // Controls have the corners.
        const row = map.latLngToContainerPoint(at(view.getWest())).y;
        if (row < CORNER_PX || row > map.getSize().y - CORNER_PX) continue;
        addLabel(surface, at(view.getWest()), local ? `${fixed(y)} m` : latitudeText(y, up.decimals), "parallel");
      }
    });
  },
};
