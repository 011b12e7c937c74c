import { COLOURS } from "../../colours";
import { t } from "../../language";
import { editableLayer } from "../editable";

const path = { color: COLOURS.brown, weight: 1.5, dashArray: "2 4", fillColor: COLOURS.brown, fillOpacity: 0.18 };

export const soils = editableLayer({ kind: "soil", path, symbol: "spot", legend: () => [{ label: t("Soil"), path }] });
