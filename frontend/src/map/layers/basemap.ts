import { computed, signal } from "@preact/signals";
import L from "leaflet";
import { answer, api } from "../../api/client";
import type { Basemap } from "../../api/types";
import { isLocal } from "../../store/study";
import { type MapLayer, textNode } from "../layer";

export const NO_BASEMAP = "none";
const PREFERENCE = "cierzo.basemap";

export const basemaps = signal<Basemap[]>([]);
export const tiles = signal<"none" | "shown" | "unreachable">("none");
const preferred = signal(localStorage.getItem(PREFERENCE));

const chosen = computed(() => {
  if (isLocal.value || preferred.value === NO_BASEMAP) return undefined;
  return basemaps.value.find(({ name }) => name === preferred.value) ?? basemaps.value[0];
});
export const basemapName = computed(() => chosen.value?.name ?? NO_BASEMAP);

export function chooseBasemap(name: string): void {
  preferred.value = name;
  localStorage.setItem(PREFERENCE, name);
}

/** The map is complete without tiles, so a failure here needs no message. */
export function loadBasemaps(): void {
  answer(api.GET("/api/v1/settings"))
    .then((settings) => {
      basemaps.value = settings.basemaps;
    })
    .catch(() => undefined);
}

export const basemap: MapLayer = {
  id: "basemap",
  legend: () => [],
  draw({ group, pane }) {
    tiles.value = "none";
    if (!chosen.value) return;
    const { url, attribution, max_zoom } = chosen.value;
    L.tileLayer(url, { pane, maxNativeZoom: max_zoom, maxZoom: 20, attribution: textNode(attribution).innerHTML })
      .on("tileload", () => {
        tiles.value = "shown";
      })
      .on("tileerror", () => {
        if (tiles.peek() === "none") tiles.value = "unreachable";
      })
      .addTo(group);
  },
};
