import L from "leaflet";
import { COLOURS } from "../../colours";
import { fixed } from "../../format";
import { best } from "../../store/runs";
import { type MapLayer, textNode, toLatLng } from "../layer";

const path = { color: COLOURS.blue, weight: 2 };
const nodeName = (index: number) => (index >= 0 ? `T${index + 1}` : `S${-index}`);

export const cables: MapLayer = {
  id: "cables",
  legend: () => (best.value?.scene.cables.length ? [{ label: "Cable, wider by load", path }] : []),
  draw({ group, pane }) {
    if (!best.value) return;
    const { assessment, scene } = best.value;
    const heaviest = Math.max(1, ...assessment.cables.lines.map((line) => line.current_a));
    assessment.cables.lines.forEach(({ from, to, cable, length_m, current_a }, index) => {
      const text = `${nodeName(from)} to ${nodeName(to)}: ${cable}, ${fixed(length_m)} m, ${fixed(current_a)} A`;
      const weight = 1.3 + (2 * current_a) / heaviest;
      L.polyline(scene.cables[index]?.map(toLatLng) ?? [], { ...path, weight, pane, className: "cable" })
        .bindTooltip(textNode(text), { sticky: true })
        .addTo(group);
    });
  },
};
