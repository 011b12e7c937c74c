import { COLOURS } from "../../colours";
import { t } from "../../language";
import { editableLayer } from "../editable";

const path = {
  color: COLOURS.vermilion,
  weight: 1.5,
  dashArray: "5 3",
  fillColor: COLOURS.vermilion,
  fillOpacity: 0.2,
};

export const zones = editableLayer({
  kind: "zone",
  path,
  symbol: "spot",
  legend: () => [{ label: t("Forbidden zone"), path }],
});
