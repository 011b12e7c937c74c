import { t } from "../../language";
import { editableLayer } from "../editable";

const symbol = "turbine other";

export const farms = editableLayer({
  kind: "farm",
  path: {},
  symbol,
  legend: () => [{ label: t("Another farm"), symbol }],
});
