import L from "leaflet";
import { COLOURS } from "../../colours";
import { t } from "../../language";
import { picture } from "../../store/flow";
import { review } from "../../store/study";
import { polygonsOf, shapeOf } from "../../study/features";
import { type MapLayer, toLatLngs } from "../layer";

const path = { stroke: false, fillColor: COLOURS.green, fillOpacity: 0.17 };

/** Its tint would falsify the colours of a picture. */
const shown = () => (picture.value === "noise" ? review.value?.site?.buildable : null);

export const buildable: MapLayer = {
  id: "buildable",
  legend: () => (shown() ? [{ label: t("Buildable land"), path }] : []),
  draw({ group, pane }) {
    const land = shown();
    if (land) L.polygon(polygonsOf(shapeOf(land)).map(toLatLngs), { ...path, pane, interactive: false }).addTo(group);
  },
};
