/** The pictures that the server paints. */
import { effect } from "@preact/signals";
import L from "leaflet";
import type { ScaledImage } from "../../api/types";
import { fixed } from "../../format";
import { type Phrase, t } from "../../language";
import { sightMap, wakeField, windMap } from "../../store/flow";
import { plantFlow } from "../../store/plant";
import type { MapLayer } from "../layer";

function imageLayer(id: string, current: () => ScaledImage | null | undefined, title: Phrase): MapLayer {
  return {
    id,
    legend() {
      const scale = current();
      return scale ? [{ label: t(title, { height: fixed(scale.height_m) }), scale }] : [];
    },
    // An effect of its own: the old picture stays until the new one is decoded, so turning the dial does not flicker.
    draw: ({ group, pane }) =>
      effect(() => {
        const image = current();
        if (!image) return void group.clearLayers();
        const [west = 0, south = 0, east = 0, north = 0] = image.bounds;
        const older = group.getLayers();
        L.imageOverlay(image.url, L.latLngBounds([south, west], [north, east]), { pane, opacity: 0.8, className: id })
          .on("load", () => {
            for (const layer of older) group.removeLayer(layer);
          })
          .addTo(group);
      }),
  };
}

export const windSpeed = imageLayer("wind-speed", () => windMap.value, "Mean wind at {height} m, m/s");
export const wakes = imageLayer("wakes", () => wakeField.value?.image, "Speed lost at {height} m, %");
export const plantWakes = imageLayer("plant-wakes", () => plantFlow.value?.image, "Speed lost, %");

const sight = (of: string) => () => (sightMap.value?.picture === of ? sightMap.value.image : null);
export const flicker = imageLayer("flicker", sight("flicker"), "Flicker, hours a year");
export const visibility = imageLayer("visibility", sight("visibility"), "Turbines seen");
export const excess = imageLayer("excess", sight("excess"), "Over (+) or under the limit, dB");
export const visits = imageLayer("visits", sight("visits"), "Layouts with a turbine here, %");
