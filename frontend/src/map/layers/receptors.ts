import { COLOURS } from "../../colours";
import { pointsOf } from "../../study/features";
import { editableLayer } from "../editable";

const path = { color: COLOURS.ink, weight: 1.2, fillColor: COLOURS.orange, fillOpacity: 0.45 };
const symbol = "dwelling";

export const receptors = editableLayer({
  kind: "receptor",
  path,
  symbol,
  legend(features) {
    const dwellings = features.filter(({ shape }) => pointsOf(shape).length).length;
    return [
      ...(dwellings ? [{ label: "Dwelling", symbol }] : []),
      ...(dwellings < features.length ? [{ label: "Village", path }] : []),
    ];
  },
});
