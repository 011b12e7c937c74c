import { t } from "../../language";
import { editableLayer } from "../editable";

const symbol = "substation";

export const substations = editableLayer({
  kind: "substation",
  path: {},
  symbol,
  legend: () => [{ label: t("Substation"), symbol }],
});
