import { COLOURS } from "../../colours";
import { t } from "../../language";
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
      ...(dwellings ? [{ label: t("Dwelling"), symbol }] : []),
      ...(dwellings < features.length ? [{ label: t("Village"), path }] : []),
    ];
  },
});
