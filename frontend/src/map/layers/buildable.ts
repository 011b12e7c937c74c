import L from "leaflet";
import { COLOURS } from "../../colours";
import { review } from "../../store/study";
import { polygonsOf, shapeOf } from "../../study/features";
import { type MapLayer, toLatLngs } from "../layer";

const path = { stroke: false, fillColor: COLOURS.green, fillOpacity: 0.17 };

export const buildable: MapLayer = {
  id: "buildable",
  legend: () => (review.value?.site?.buildable ? [{ label: "Buildable land", path }] : []),
  draw({ group, pane }) {
    const land = review.value?.site?.buildable;
    if (land) L.polygon(polygonsOf(shapeOf(land)).map(toLatLngs), { ...path, pane, interactive: false }).addTo(group);
  },
};
