import { t } from "../../language";
import { editableLayer } from "../editable";

const symbol = "viewpoint";

export const viewpoints = editableLayer({
  kind: "viewpoint",
  path: {},
  symbol,
  legend: () => [{ label: t("Viewpoint"), symbol }],
});
