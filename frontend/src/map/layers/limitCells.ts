import { COLOURS } from "../../colours";
import { brief } from "../../format";
import { t } from "../../language";
import { picture } from "../../store/flow";
import { review } from "../../store/study";
import { addDots, type MapLayer, toLatLng } from "../layer";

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
  draw(surface) {
    for (const { path, own } of classes())
      addDots(
        surface,
        own.flatMap(({ centres }) => centres.map(toLatLng)),
        { ...path, className: "limit-cells" },
      );
  },
};
