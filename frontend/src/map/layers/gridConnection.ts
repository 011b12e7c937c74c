import L from "leaflet";
import { COLOURS } from "../../colours";
import { t } from "../../language";
import { step } from "../../store/route";
import { onShow } from "../../store/shown";
import { openStudy } from "../../store/study";
import { addLabel, type MapLayer, symbolIcon, textNode, toLatLng, toLatLngs } from "../layer";

const path = { color: COLOURS.blue, weight: 2.5, dashArray: "6 5" };
const symbol = "substation planned";

/** The substations of a layout, and their lines to the grid. */
export const gridConnection: MapLayer = {
  id: "gridConnection",
  legend() {
    const scene = onShow.value?.scene;
    const placed = step.value !== "layout" && scene?.substations.length && !openStudy.value?.site.substations.length;
    return [
      ...(placed ? [{ label: t("New substation"), symbol }] : []),
      ...(scene?.grid_lines.some((line) => line.length) ? [{ label: t("Line to the grid"), path }] : []),
    ];
  },
  draw(surface) {
    const { group, pane } = surface;
    if (!onShow.value) return;
    const { grid_lines, substations } = onShow.value.scene;
    for (const line of toLatLngs(grid_lines))
      if (line.length) L.polyline(line, { ...path, pane, interactive: false }).addTo(group);
    // There they can be dragged, as handles.
    if (step.value === "layout") return;
    substations.forEach((position, index) => {
      L.marker(toLatLng(position), { icon: symbolIcon(symbol, 18), pane, keyboard: false })
        .bindTooltip(textNode(t("Substation S{number}", { number: index + 1 })), { direction: "top", offset: [0, -8] })
        .addTo(group);
      addLabel(surface, toLatLng(position), `S${index + 1}`, "substation-label");
    });
  },
};
