import { computed, effect } from "@preact/signals";
import L from "leaflet";
import { t } from "../../language";
import { projectId } from "../../store/route";
import { review } from "../../store/study";
import type { MapLayer } from "../layer";
import { tiles } from "./basemap";

/** As text, so that the image is fetched again only when it covers other ground. */
const bounds = computed(() => review.value?.site?.terrain?.hillshade_bounds.join(","));

export const hillshade: MapLayer = {
  id: "hillshade",
  legend: () => (bounds.value ? [{ label: t("Terrain relief"), symbol: "relief" }] : []),
  draw({ group, pane }) {
    if (!bounds.value) return;
    const [west = 0, south = 0, east = 0, north = 0] = bounds.value.split(",").map(Number);
    const url = `/api/v1/projects/${projectId.peek()}/hillshade.png?revision=${review.peek()?.revision}`;
    const image = L.imageOverlay(url, L.latLngBounds([south, west], [north, east]), { pane }).addTo(group);
    return effect(() => {
      image.setOpacity(tiles.value === "shown" ? 0.45 : 1);
    });
  },
};
