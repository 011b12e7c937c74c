import { COLOURS } from "../../colours";
import { t } from "../../language";
import { editableLayer } from "../editable";

const path = { color: COLOURS.ink, weight: 2, fillColor: "#fff", fillOpacity: 0.08 };

export const boundary = editableLayer({
  kind: "parcel",
  path,
  symbol: "spot",
  legend: () => [{ label: t("Boundary"), path }],
});
