import L from "leaflet";
import { t } from "../../language";
import { onShow } from "../../store/shown";
import { type MapLayer, toLatLngs } from "../layer";

// Wider than the cables, which often run along them.
const path = { color: "#dcb46a", weight: 7, opacity: 0.9 };

export const newRoads: MapLayer = {
  id: "newRoads",
  legend: () => (onShow.value?.scene.roads.length ? [{ label: t("New road"), path }] : []),
  draw({ group, pane }) {
    const lines = onShow.value?.scene.roads;
    if (lines?.length)
      L.polyline(toLatLngs(lines), { ...path, pane, interactive: false, className: "new-road" }).addTo(group);
  },
};
