/** One view of everything drawn on the map, whichever list of the study holds it. */
import type { Geometry, GeometryCollection, Position } from "geojson";
import type { GeometrySource, Study } from "../api/types";
import { t } from "../language";

export type Shape = Exclude<Geometry, GeometryCollection>;
export type FeatureKind =
  "parcel" | "zone" | "soil" | "road" | "powerLine" | "substation" | "receptor" | "farm" | "viewpoint" | "candidate";

export interface MapFeature {
  kind: FeatureKind;
  index: number;
  label: string;
  shape: Shape;
}

/** Unnamed features are numbered as the server numbers them in its messages. */
export const NOUNS: Record<FeatureKind, string> = {
  parcel: t("Parcel"),
  zone: t("Zone"),
  soil: t("Soil"),
  farm: t("Neighbouring farm"),
  viewpoint: t("Viewpoint"),
  candidate: t("Candidate sites"),
  road: t("Road"),
  powerLine: t("Power line"),
  substation: t("Substation"),
  receptor: t("Dwelling"),
};
export const MAX_SUBSTATIONS = 50;
const ORDINARY_GROUND = {
  foundation: "footing",
  foundation_factor: 1,
  trench_factor: 1,
  road_factor: 1,
  ground_factor: null,
} as const;
export const NO_SETBACK = { setback_m: 0, setback_diameters: 0, setback_tip_heights: 0 };

/** The page asks for the study with its geometry inline, and the server has checked the nesting. */
export const shapeOf = (source: GeometrySource) => source as Shape;

export const positionOf = ({ position }: Pick<Study["layout"][number], "position">) => position as Position;

export function polygonsOf(shape: Shape): Position[][][] {
  if (shape.type === "Polygon") return [shape.coordinates];
  return shape.type === "MultiPolygon" ? shape.coordinates : [];
}

export function linesOf(shape: Shape): Position[][] {
  if (shape.type === "LineString") return [shape.coordinates];
  return shape.type === "MultiLineString" ? shape.coordinates : [];
}

export function pointsOf(shape: Shape): Position[] {
  if (shape.type === "Point") return [shape.coordinates];
  return shape.type === "MultiPoint" ? shape.coordinates : [];
}

export const parcelsOf = ({ site }: Study) => (site.boundary ? polygonsOf(shapeOf(site.boundary)) : []);

export function setParcels(draft: Study, parcels: Position[][][]): void {
  draft.site.boundary = parcels.length ? { type: "MultiPolygon", coordinates: parcels } : null;
}

export function listOf({ site, noise }: Study, kind: Exclude<FeatureKind, "parcel" | "substation">) {
  const {
    zones: zone,
    soils: soil,
    roads: road,
    power_lines: powerLine,
    neighbours: farm,
    viewpoints: viewpoint,
  } = site;
  return { zone, soil, road, powerLine, farm, viewpoint, candidate: site.candidates, receptor: noise.receptors }[kind];
}

function namedShapes(study: Study, kind: FeatureKind): [string, Shape][] {
  if (kind === "parcel") return parcelsOf(study).map((coordinates) => ["", { type: "Polygon", coordinates }]);
  if (kind === "substation")
    return study.site.substations.map((each) => [each.name, { type: "Point", coordinates: positionOf(each) }]);
  return listOf(study, kind).map(({ name, geometry }) => [name, shapeOf(geometry)]);
}

export const featuresOf = (study: Study, kind: FeatureKind): MapFeature[] =>
  namedShapes(study, kind).map(([name, shape], index) => ({
    kind,
    index,
    label: name || `${NOUNS[kind]} ${index + 1}`,
    shape,
  }));

export function addFeature(draft: Study, kind: FeatureKind, shape: Shape, name = ""): void {
  const { site, noise } = draft;
  const geometry = structuredClone(shape);
  if (kind === "parcel") setParcels(draft, [...parcelsOf(draft), ...polygonsOf(geometry)]);
  else if (kind === "substation") site.substations.push(...pointsOf(geometry).map((position) => ({ name, position })));
  else if (kind === "zone") site.zones.push({ name, geometry, forbids: ["turbines"], ...NO_SETBACK });
  else if (kind === "road") site.roads.push({ name, geometry, delivery_cost: 0, ...NO_SETBACK });
  else if (kind === "powerLine") site.power_lines.push({ name, geometry, capacity_mw: null, ...NO_SETBACK });
  else if (kind === "soil") site.soils.push({ name, geometry, ...ORDINARY_GROUND });
  else if (kind === "viewpoint") site.viewpoints.push({ name, geometry, height_m: 1.7, max_turbines: null });
  else if (kind === "candidate") site.candidates.push({ name, geometry });
  else if (kind === "farm") site.neighbours.push({ name, geometry, turbine: null, hub_height_m: null });
  else {
    // Neighbours of one site mostly fall under one rule, so a new one follows the last.
    noise.receptors.push({ ...NO_SETBACK, height_m: 4, limit_dba: 40, ...noise.receptors.at(-1), name, geometry });
  }
}

export function reshapeFeature(draft: Study, kind: FeatureKind, index: number, shape: Shape): void {
  const geometry = structuredClone(shape);
  if (kind === "parcel") setParcels(draft, parcelsOf(draft).toSpliced(index, 1, ...polygonsOf(geometry)));
  else if (kind === "substation")
    Object.assign(draft.site.substations[index] ?? {}, { position: geometry.coordinates });
  else Object.assign(listOf(draft, kind)[index] ?? {}, { geometry });
}

export function removeFeature(draft: Study, kind: FeatureKind, index: number): void {
  if (kind === "parcel") setParcels(draft, parcelsOf(draft).toSpliced(index, 1));
  else (kind === "substation" ? draft.site.substations : listOf(draft, kind)).splice(index, 1);
}
