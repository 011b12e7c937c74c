import { COLOURS } from "../../colours";
import { t } from "../../language";
import { editableLayer } from "../editable";

const path = { color: COLOURS.ink, weight: 2, dashArray: "9 4 1 4" };

export const powerLines = editableLayer({
  kind: "powerLine",
  path,
  symbol: "spot",
  legend: () => [{ label: t("Power line"), path }],
});
