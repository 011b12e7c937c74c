import { editableLayer } from "../editable";

const symbol = "candidate";

export const candidates = editableLayer({
  kind: "candidate",
  path: {},
  symbol,
  legend: () => [{ label: "Candidate site", symbol }],
});
