/** Where an operating plant measures its wind. */
import { computed } from "@preact/signals";
import L from "leaflet";
import { convertPosition } from "../../api/plant";
import { t } from "../../language";
import { change, LONLAT, placingMast, plan, plantFlow, stationCrs, stationPosition } from "../../store/plant";
import { step } from "../../store/route";
import { announceError } from "../../store/toasts";
import { type MapLayer, symbolIcon, toLatLng, toPosition } from "../layer";

const shown = computed(() => {
  if (step.value !== "operation") return null;
  // A saved model brings its own.
  return plan.value.model ? (plantFlow.value?.station ?? null) : stationPosition.value;
});

function place({ latlng }: L.LeafletMouseEvent): void {
  placingMast.value = false;
  convertPosition(toPosition(latlng.wrap()), LONLAT, stationCrs.peek()).then(
    (station) => change({ station }),
    announceError,
  );
}

export const station: MapLayer = {
  id: "station",
  legend: () => (shown.value ? [{ label: t("Station"), symbol: "station" }] : []),
  draw({ map, group, pane }) {
    const icon = symbolIcon("station", 34);
    if (shown.value) L.marker(toLatLng(shown.value), { icon, pane, interactive: false, keyboard: false }).addTo(group);
    if (!placingMast.value || step.value !== "operation") return undefined;
    map.on("click", place).getContainer().classList.add("drawing");
    return () => map.off("click", place).getContainer().classList.remove("drawing");
  },
};
