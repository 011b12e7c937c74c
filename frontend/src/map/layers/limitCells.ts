import L from "leaflet";
import { COLOURS } from "../../colours";
import { brief } from "../../format";
import { t } from "../../language";
import { picture } from "../../store/flow";
import { review } from "../../store/study";
import { type MapLayer, toLatLng } from "../layer";

const STRICTEST_FIRST = [COLOURS.vermilion, COLOURS.orange, COLOURS.green, COLOURS.sky, COLOURS.grey];

function classes() {
  const cells = picture.value === "excess" ? [] : (review.value?.limit_cells ?? []);
  const size = Math.ceil(cells.length / STRICTEST_FIRST.length);
  return STRICTEST_FIRST.flatMap((color, rank) => {
    const own = cells.slice(rank * size, (rank + 1) * size);
    const limits = [...new Set([own[0], own.at(-1)].flatMap((each) => (each ? brief(each.limit_dba) : [])))];
    const path = { color, weight: 4, opacity: 0.7, dashArray: "3 4" };
    return own.length ? [{ label: t("Limit {list} dB(A)", { list: limits.join("–") }), path, own }] : [];
  });
}

/** A dot for each judged cell of a raster of limits. Each class is one path, as there may be thousands. */
export const limitCells: MapLayer = {
  id: "limitCells",
  legend: classes,
  draw({ group, pane }) {
    for (const { path, own } of classes()) {
      const dots = own.flatMap(({ centres }) => centres.map((centre) => [toLatLng(centre), toLatLng(centre)]));
      L.polyline(dots, {
        ...path,
        dashArray: undefined,
        lineCap: "round",
        pane,
        interactive: false,
        className: "limit-cells",
      }).addTo(group);
    }
  },
};
