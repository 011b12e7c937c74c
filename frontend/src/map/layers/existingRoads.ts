import { COLOURS } from "../../colours";
import { t } from "../../language";
import { editableLayer } from "../editable";

const path = { color: COLOURS.grey, weight: 4 };

export const existingRoads = editableLayer({
  kind: "road",
  path,
  symbol: "spot",
  legend: () => [{ label: t("Existing road"), path }],
});
