/** The drawing tools: Geoman sketches a shape, and the study takes it from there. */

import { signal } from "@preact/signals";
import type { Position } from "geojson";
import type L from "leaflet";
import type { Study } from "../api/types";
import { COLOURS } from "../colours";
import { t } from "../language";
import { selection, type Tool, tool } from "../store/editor";
import { edit, openStudy } from "../store/study";
import { announce } from "../store/toasts";
import {
  addFeature,
  type FeatureKind,
  featuresOf,
  listOf,
  MAX_SUBSTATIONS,
  parcelsOf,
  pointsOf,
  type Shape,
  shapeOf,
} from "../study/features";
import { fitsInside, linesCross, ringAreaKm2 } from "../study/geometry";
import { addPlacement } from "../study/layout";
import { toPosition } from "./layer";

export const TOOLS: Record<Tool, { kind?: FeatureKind; draws: "Polygon" | "Line" | "Point"; prompt: string }> = {
  turbine: { draws: "Point", prompt: t("Click where each turbine stands.") },
  parcel: { kind: "parcel", draws: "Polygon", prompt: t("Click each corner of the parcel.") },
  hole: { kind: "parcel", draws: "Polygon", prompt: t("Click each corner of the hole, inside a parcel.") },
  zone: { kind: "zone", draws: "Polygon", prompt: t("Click each corner of the zone.") },
  soil: { kind: "soil", draws: "Polygon", prompt: t("Click each corner of the area.") },
  farm: { kind: "farm", draws: "Point", prompt: t("Click on each turbine of the other farm.") },
  candidate: { kind: "candidate", draws: "Point", prompt: t("Click on each place where a turbine may stand.") },
  viewpoint: { kind: "viewpoint", draws: "Point", prompt: t("Click where the view is from.") },
  road: { kind: "road", draws: "Line", prompt: t("Click along the road.") },
  powerLine: { kind: "powerLine", draws: "Line", prompt: t("Click along the power line.") },
  substation: { kind: "substation", draws: "Point", prompt: t("Click where the substation stands.") },
  dwelling: { kind: "receptor", draws: "Point", prompt: t("Click on each dwelling.") },
  village: { kind: "receptor", draws: "Polygon", prompt: t("Click each corner of the village.") },
};

/** The corners of the shape being drawn. */
export const sketch = signal<Position[]>([]);

const positionOf = (at: L.LatLng): Position => toPosition(at.wrap());
const refuse = (text: string) => announce({ text, isError: true });

function add(active: Tool, shape: Shape): void {
  const { kind } = TOOLS[active];
  const before = openStudy.peek();
  if (!before || !kind) return;
  const index = featuresOf(before, kind).length;
  if (kind === "substation" && index >= MAX_SUBSTATIONS) {
    refuse(t("A study holds at most {most} substations.", { most: MAX_SUBSTATIONS }));
    return;
  }
  edit((draft) =>
    addFeature(draft, kind, shape, active === "village" ? t("Village {number}", { number: index + 1 }) : ""),
  );
  if (!placesMany(active)) selection.value = { kind, index };
}

function cutHole(ring: Position[]): void {
  const study = openStudy.peek();
  const index = study ? parcelsOf(study).findIndex((parcel) => fitsInside(ring, parcel)) : -1;
  if (index < 0) {
    refuse(t("A hole must lie inside one parcel, clear of other holes. Over an edge, draw a forbidden zone."));
    return;
  }
  edit((draft) => parcelsOf(draft)[index]?.push(structuredClone(ring)));
  selection.value = { kind: "parcel", index };
}

export const canFinish = (active: Tool) => sketch.value.length >= (TOOLS[active].draws === "Polygon" ? 3 : 2);

export function finishSketch(): void {
  const active = tool.peek();
  if (!active || !canFinish(active)) return;
  const corners = sketch.peek();
  const ring = [...corners, ...corners.slice(0, 1)];
  tool.value = null;
  if (TOOLS[active].draws === "Line") add(active, { type: "LineString", coordinates: corners });
  else if (linesCross(ring, ring) || ringAreaKm2(ring) < 1e-6)
    refuse(t("That outline crosses itself or encloses nothing. Draw it again, corner by corner round the edge."));
  else if (active === "hole") cutHole(ring);
  else add(active, { type: "Polygon", coordinates: [ring] });
}

export const placesMany = (active: Tool) => ["dwelling", "farm", "candidate", "turbine"].includes(active);

function extendLast(draft: Study, kind: "farm" | "candidate", point: Position): void {
  const group = listOf(draft, kind).at(-1);
  if (group) group.geometry = { type: "MultiPoint", coordinates: [...pointsOf(shapeOf(group.geometry)), point] };
}

function placePoints(map: L.Map, active: Tool): () => void {
  let placed = 0;
  function place({ latlng, originalEvent }: L.LeafletMouseEvent) {
    if (originalEvent.detail > 1) return;
    if (!placesMany(active)) tool.value = null;
    if (active === "turbine") edit((draft) => addPlacement(draft, positionOf(latlng)));
    else if ((active === "farm" || active === "candidate") && placed++)
      edit((draft) => extendLast(draft, active, positionOf(latlng)));
    else add(active, { type: "Point", coordinates: positionOf(latlng) });
  }
  map.on("click", place);
  return () => map.off("click", place);
}

function sketchPath(map: L.Map, shape: "Polygon" | "Line"): () => void {
  const onStart: L.PM.DrawStartEventHandler = ({ workingLayer }) => {
    workingLayer.on("pm:vertexadded", () => {
      const corners = ((workingLayer as L.Polyline).getLatLngs() as L.LatLng[]).map(positionOf);
      // The two clicks of a double-click may each leave a corner.
      sketch.value = corners.filter((corner, index) => String(corner) !== String(corners[index - 1]));
    });
  };
  const onCreate: L.PM.CreateEventHandler = ({ layer }) => {
    layer.remove();
    // Geoman is still finishing, and must not be turned off under its feet.
    setTimeout(() => {
      finishSketch();
      tool.value = null;
    });
  };
  map.on("pm:drawstart", onStart).on("pm:create", onCreate);
  map.pm.enableDraw(shape, {
    snappable: false,
    tooltips: false,
    finishOn: "dblclick",
    templineStyle: { color: COLOURS.blue, weight: 2.5 },
    hintlineStyle: { color: COLOURS.blue, weight: 2, dashArray: [4, 6] },
  });
  return () => {
    map.off("pm:drawstart", onStart).off("pm:create", onCreate);
    map.pm.disableDraw();
    sketch.value = [];
  };
}

/** Arms the map with a tool, and gives the function that puts it away. */
export function armTool(map: L.Map, active: Tool): () => void {
  const { draws } = TOOLS[active];
  const container = map.getContainer();
  function onKey(event: KeyboardEvent) {
    if (event.key === " " && event.target === container) {
      event.preventDefault();
      map.fire("click", { latlng: map.getCenter(), originalEvent: new MouseEvent("click") });
    }
    if (event.key !== "Escape" && event.key !== "Enter") return;
    if (event.target instanceof HTMLInputElement) return;
    // The focus is on the tool's own button, which Enter would press again.
    event.preventDefault();
    if (event.key === "Enter" && draws !== "Point") finishSketch();
    else tool.value = null;
  }
  selection.value = null;
  const stop = draws === "Point" ? placePoints(map, active) : sketchPath(map, draws);
  container.classList.add("drawing");
  // Armed from the keyboard: the arrow keys then move the map under a cross, and the space bar clicks there.
  if (document.activeElement?.matches(":focus-visible")) container.focus();
  addEventListener("keydown", onKey);
  return () => {
    stop();
    container.classList.remove("drawing");
    removeEventListener("keydown", onKey);
  };
}
