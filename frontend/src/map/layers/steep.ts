import L from "leaflet";
import { COLOURS } from "../../colours";
import { t } from "../../language";
import { review } from "../../store/study";
import { polygonsOf, shapeOf } from "../../study/features";
import { type MapLayer, toLatLngs } from "../layer";

const path = { stroke: false, fillColor: COLOURS.ink, fillOpacity: 0.28 };

export const steep: MapLayer = {
  id: "steep",
  legend: () => (review.value?.site?.terrain?.steep ? [{ label: t("Too steep"), path }] : []),
  draw({ group, pane }) {
    const land = review.value?.site?.terrain?.steep;
    if (land) L.polygon(polygonsOf(shapeOf(land)).map(toLatLngs), { ...path, pane, interactive: false }).addTo(group);
  },
};
