/** Coasts and borders, for a map that has no tiles. scripts/build_world.py makes their file. */
import { signal } from "@preact/signals";
import type { Position } from "geojson";
import L from "leaflet";
import { type MapLayer, onEachView } from "../map/layer";
import { tiles } from "../map/layers/basemap";

/** Closer in, so coarse a coast would put sites on the wrong side of it. */
const LAST_ZOOM = 7;
const LAND = { color: "#b4bfb8", weight: 1, fillColor: "#f0f2ec", fillOpacity: 1, interactive: false };

const rings = signal<Position[][] | null>(null);

async function load(): Promise<void> {
  rings.value = await (await fetch("/countries.json")).json();
}

export const countries: MapLayer = {
  id: "countries",
  legend: () => [],
  draw(surface) {
    if (tiles.value === "shown") return;
    const { map, group, pane } = surface;
    const all = rings.value;
    // The map can be used without them.
    if (!all) load().catch(() => undefined);
    return onEachView(surface, () => {
      const isClose = map.getZoom() > LAST_ZOOM;
      map.getContainer().classList.toggle("close", isClose || !all);
      if (isClose || !all) return;
      const view = map.getBounds();
      for (let turn = Math.round(view.getWest() / 360); turn <= Math.round(view.getEast() / 360); turn++) {
        const turned = all.map((ring) => [ring.map(([x = 0, y = 0]) => L.latLng(y, x + 360 * turn))]);
        L.polygon(turned, { ...LAND, pane, fillRule: "nonzero" }).addTo(group);
      }
    });
  },
};
