import L from "leaflet";
import { COLOURS } from "../../colours";
import { fixed } from "../../format";
import { t } from "../../language";
import { onShow } from "../../store/shown";
import { conductorsOf, nodeName } from "../../study/network";
import { type MapLayer, textNode, toLatLng } from "../layer";

const PALETTE = ["#2196e0", COLOURS.green, COLOURS.vermilion, "#4b2a85", COLOURS.grey, COLOURS.blue];

/** Heavier conductors are wider too, so that colour is not the only sign. */
function styles() {
  const used = conductorsOf(onShow.value?.assessment.cables.lines ?? []);
  return used.map(({ name }, rank) => ({
    name,
    path: { color: PALETTE[rank % PALETTE.length], weight: 1.8 + (2.6 * rank) / used.length },
  }));
}

export const cables: MapLayer = {
  id: "cables",
  legend: () => styles().map(({ name, path }) => ({ label: t("Cable {name}", { name }), path })),
  draw({ group, pane }) {
    if (!onShow.value) return;
    const { assessment, scene } = onShow.value;
    // The widest lies lowest, so that those in its trench still show.
    for (const { name, path } of styles().toReversed())
      assessment.cables.lines.forEach(({ from, to, cable, length_m, current_a, voltage_drop_percent }, index) => {
        if (cable !== name) return;
        const figures = t("{length} m, {current} A, {voltage_drop} % drop", {
          length: fixed(length_m),
          current: fixed(current_a),
          voltage_drop: fixed(voltage_drop_percent, 2),
        });
        L.polyline(scene.cables[index]?.map(toLatLng) ?? [], { ...path, pane, className: "cable" })
          .bindTooltip(
            textNode(`${t("{from} to {to}", { from: nodeName(from), to: nodeName(to) })}: ${cable}, ${figures}`),
            { sticky: true },
          )
          .addTo(group);
      });
  },
};
