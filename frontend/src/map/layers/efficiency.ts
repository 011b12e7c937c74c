import { computed } from "@preact/signals";
import L from "leaflet";
import { fixed } from "../../format";
import { t } from "../../language";
import { picture } from "../../store/flow";
import { best } from "../../store/runs";
import { addLabel, type MapLayer, toLatLng } from "../layer";

const COLOURS = ["#b03f00", "#e69f00", "#f3e9b5", "#56b4e9", "#0b6aa8"];
const MAX_LABELS = 100;

const percents = computed(() =>
  picture.value === "efficiency"
    ? (best.value?.assessment.turbines.map((each) => each.efficiency_percent ?? 100) ?? [])
    : [],
);
const lowest = computed(() => Math.min(Math.floor(Math.min(...percents.value)), 98));

function colourOf(percent: number): string {
  const place = Math.min((percent - lowest.value) / (100 - lowest.value), 0.999) * (COLOURS.length - 1);
  const below = Math.floor(place);
  return `color-mix(in srgb, ${COLOURS[below]}, ${COLOURS[below + 1]} ${Math.round(100 * (place - below))}%)`;
}

/** Each turbine's energy after wakes, as a share of what it would make alone. */
export const efficiency: MapLayer = {
  id: "efficiency",
  legend: () =>
    percents.value.length
      ? [{ label: t("Efficiency, %"), scale: { colours: COLOURS, low: lowest.value, high: 100 } }]
      : [],
  draw(surface) {
    const { group, pane } = surface;
    const few = percents.value.length <= MAX_LABELS;
    percents.value.forEach((percent, index) => {
      const at = toLatLng(best.value?.scene.turbines[index] ?? []);
      const look = { radius: few ? 21 : 13, stroke: false, fillColor: colourOf(percent), fillOpacity: 0.9 };
      L.circleMarker(at, { ...look, pane, interactive: false, className: "efficiency" }).addTo(group);
      if (few) addLabel(surface, at, `${fixed(percent, 1)} %`, "efficiency-label");
    });
  },
};
