import L from "leaflet";
import { fixed } from "../../format";
import { picture } from "../../store/flow";
import { best } from "../../store/runs";
import { VERDICTS, verdictOf } from "../../study/noise";
import { addLabel, type MapLayer, onEachView, symbolIcon, toLatLng } from "../layer";

const LABEL_PX = { x: 72, y: 19 };

/** Each receptor's level against its limit, at its loudest place. */
export const levels: MapLayer = {
  id: "levels",
  legend() {
    const found = new Set(picture.value === "noise" ? best.value?.assessment.noise.receptors.map(verdictOf) : []);
    return (["over", "near", "clear"] as const)
      .filter((verdict) => found.has(verdict))
      .map((verdict) => ({ label: VERDICTS[verdict], symbol: `level ${verdict}` }));
  },
  draw(surface) {
    if (!best.value || picture.value !== "noise") return;
    const { map, group, pane } = surface;
    const { assessment, scene } = best.value;
    const worstFirst = assessment.noise.receptors
      .map((receptor, index) => ({ receptor, at: toLatLng(scene.receptors[index] ?? []) }))
      .sort((first, second) => (first.receptor.margin_db ?? 0) - (second.receptor.margin_db ?? 0));
    return onEachView(surface, () => {
      const view = map.getBounds().pad(0.2);
      const labelled: L.Point[] = [];
      for (const { receptor, at } of worstFirst) {
        if (receptor.level_dba === null || !view.contains(at)) continue;
        const verdict = verdictOf(receptor);
        L.marker(at, { icon: symbolIcon(`level ${verdict}`, 26), pane, interactive: false, keyboard: false }).addTo(
          group,
        );
        const point = map.latLngToLayerPoint(at);
        if (labelled.some(({ x, y }) => Math.abs(x - point.x) < LABEL_PX.x && Math.abs(y - point.y) < LABEL_PX.y))
          continue;
        labelled.push(point);
        addLabel(surface, at, `${fixed(receptor.level_dba, 1)} dB(A)`, `level-label ${verdict}`);
      }
    });
  },
};
