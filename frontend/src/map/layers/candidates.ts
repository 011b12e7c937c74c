import { t } from "../../language";
import { editableLayer } from "../editable";

const symbol = "candidate";

export const candidates = editableLayer({
  kind: "candidate",
  path: {},
  symbol,
  legend: () => [{ label: t("Candidate site"), symbol }],
});
