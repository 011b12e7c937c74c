import { editableLayer } from "../editable";

const symbol = "turbine other";

export const farms = editableLayer({
  kind: "farm",
  path: {},
  symbol,
  legend: () => [{ label: "Another farm", symbol }],
});
