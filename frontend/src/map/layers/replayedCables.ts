import L from "leaflet";
import { COLOURS } from "../../colours";
import { t } from "../../language";
import { replayed } from "../../store/replay";
import { type MapLayer, symbolIcon, toLatLng, toLatLngs } from "../layer";

const path = { color: COLOURS.blue, weight: 2 };
const symbol = "substation planned";

export const replayedCables: MapLayer = {
  id: "replayedCables",
  legend: () =>
    replayed.value
      ? [
          { label: t("Cable"), path },
          { label: t("Substation"), symbol },
        ]
      : [],
  draw({ group, pane }) {
    if (!replayed.value) return;
    const quiet = { pane, interactive: false, keyboard: false };
    L.polyline(toLatLngs(replayed.value.cables), { ...path, ...quiet }).addTo(group);
    for (const at of replayed.value.substations)
      L.marker(toLatLng(at), { icon: symbolIcon(symbol, 18), ...quiet }).addTo(group);
  },
};
