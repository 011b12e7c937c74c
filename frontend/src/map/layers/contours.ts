import L from "leaflet";
import { COLOURS } from "../../colours";
import { plain, t } from "../../language";
import { picture } from "../../store/flow";
import { onShow } from "../../store/shown";
import { addLabel, type MapLayer, onEachView, toLatLngs } from "../layer";

const path = { color: COLOURS.purple, weight: 1.3 };
const LABELLED_FROM_PX = 110;

const shown = () => (picture.value === "noise" ? onShow.value?.scene.contours : undefined);

export const contours: MapLayer = {
  id: "contours",
  legend: () => (shown()?.length ? [{ label: t("Noise contour, dB(A)"), path }] : []),
  draw(surface) {
    const { map, group, pane } = surface;
    const levels = shown();
    if (!levels) return;
    return onEachView(surface, () => {
      const view = map.getBounds().pad(-0.06);
      levels.forEach(({ level_dba, lines }, order) => {
        const rings = toLatLngs(lines).filter((ring) => ring.length > 1);
        const opacity = 0.55 + 0.08 * order;
        L.polyline(rings, { ...path, opacity, pane, interactive: false, className: "contour" }).addTo(group);
        for (const ring of rings) {
          const size = L.bounds(ring.map((at) => map.latLngToLayerPoint(at))).getSize();
          // The northernmost point in view stays nearly put from one generation to the next.
          const [top] = ring.filter((at) => view.contains(at)).sort((first, second) => second.lat - first.lat);
          if (top && size.x + size.y > LABELLED_FROM_PX) addLabel(surface, top, plain(level_dba), "contour-label");
        }
      });
    });
  },
};
