import { COLOURS } from "../../colours";
import { editableLayer } from "../editable";

const path = { color: COLOURS.grey, weight: 4 };

export const existingRoads = editableLayer({
  kind: "road",
  path,
  symbol: "spot",
  legend: () => [{ label: "Existing road", path }],
});
