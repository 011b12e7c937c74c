/** What the scene holds, gathered from the study and the result and put in metres. */
import type { Position } from "geojson";
import { Box3, Vector3 } from "three";
import type { Result, Study } from "../api/types";
import { COLOURS } from "../colours";
import { t } from "../language";
import { type FeatureKind, featuresOf, linesOf, parcelsOf, pointsOf, polygonsOf, type Shape } from "../study/features";
import { Ground, type Relief } from "./ground";

const EYE_M = 1.7;
/** For a run that was stored without its diameters. */
const USUAL_DIAMETER_PER_HUB = 1.2;

export interface Subject {
  study: Study;
  result: Result | null;
  relief: Relief | null;
}

/** Lines and areas that lie on the ground. */
export interface Marking {
  label: string;
  colour: string;
  widthPx: number;
  lines: Vector3[][];
  areas: Vector3[][][];
}

export interface Blocks {
  label: string;
  colour: string;
  sizeM: Vector3;
  places: Vector3[];
}

export interface Machine {
  place: Vector3;
  hubM: number;
  radiusM: number;
}

export interface Lookout {
  label: string;
  place: Vector3;
  eyeM: number;
}

export type Contents = ReturnType<typeof contentsOf>;

function middleOf(positions: Position[]): Position {
  const box = new Box3().setFromPoints(positions.map(([x, y]) => new Vector3(x, y)));
  const middle = box.getCenter(new Vector3());
  // So wide a site lies across the 180th meridian.
  return [box.max.x - box.min.x > 180 ? 180 : middle.x, middle.y];
}

const verticesOf = (shape: Shape) => [...pointsOf(shape), ...linesOf(shape).flat(), ...polygonsOf(shape).flat(2)];

function markingsOf({ study, result }: Subject, ground: Ground): Marking[] {
  const inMetres = (lines: Position[][]) => lines.map((line) => line.map((each) => ground.flat(each)));
  const planned = (lines: Position[][] = []) => ({ lines: inMetres(lines.filter((line) => line.length)), areas: [] });
  function drawn(kind: FeatureKind, filled = false) {
    const shapes = featuresOf(study, kind).map(({ shape }) => shape);
    const areas = shapes.flatMap(polygonsOf).map(inMetres);
    return { lines: [...inMetres(shapes.flatMap(linesOf)), ...areas.flat()], areas: filled ? areas : [] };
  }
  return [
    { label: t("Forbidden zone"), colour: COLOURS.vermilion, widthPx: 1.3, ...drawn("zone", true) },
    { label: t("Village"), colour: COLOURS.orange, widthPx: 1.3, ...drawn("receptor", true) },
    { label: t("Boundary"), colour: COLOURS.ink, widthPx: 1.6, ...drawn("parcel") },
    { label: t("Existing road"), colour: COLOURS.grey, widthPx: 3, ...drawn("road") },
    { label: t("Power line"), colour: COLOURS.purple, widthPx: 1.4, ...drawn("powerLine") },
    { label: t("New road"), colour: "#e0bd78", widthPx: 3, ...planned(result?.scene.roads) },
    { label: t("Cable"), colour: "#1583cc", widthPx: 1.3, ...planned(result?.scene.cables) },
    { label: t("Line to the grid"), colour: "#4b2a85", widthPx: 1.8, ...planned(result?.scene.grid_lines) },
  ].filter(({ lines }) => lines.length);
}

function blocksOf({ study, result }: Subject, ground: Ground): Blocks[] {
  const points = (kind: FeatureKind) => featuresOf(study, kind).flatMap(({ shape }) => pointsOf(shape));
  const homes = points("receptor").map((each) => ground.flat(each));
  const substations = (result?.scene.substations ?? points("substation")).map((each) => ground.flat(each));
  return [
    { label: t("Dwelling"), colour: "#b8402a", sizeM: new Vector3(13, 7, 9), places: homes },
    { label: t("Substation"), colour: COLOURS.blue, sizeM: new Vector3(24, 7, 16), places: substations },
  ].filter(({ places }) => places.length);
}

function lookoutsOf({ study }: Subject, ground: Ground, farm: Vector3): Lookout[] {
  // A village looks from its edge that is nearest to the farm.
  const nearest = (shape: Shape) =>
    verticesOf(shape)
      .map((each) => ground.flat(each))
      .reduce((best, each) => (each.distanceTo(farm) < best.distanceTo(farm) ? each : best));
  return [
    ...featuresOf(study, "viewpoint").map(({ label, shape, index }) => ({
      label: t("Viewpoint: {name}", { name: label }),
      place: nearest(shape),
      eyeM: study.site.viewpoints[index]?.height_m ?? EYE_M,
    })),
    ...featuresOf(study, "receptor").map(({ label, shape }) => ({
      label: t("Dwelling: {name}", { name: label }),
      place: nearest(shape),
      eyeM: EYE_M,
    })),
  ];
}

export function contentsOf(subject: Subject) {
  const { study, result, relief } = subject;
  const corners = [...parcelsOf(study).flat(2), ...(result?.scene.turbines ?? [])];
  const ground = new Ground(middleOf(corners), relief);
  const machines: Machine[] = (result?.assessment.turbines ?? []).map(({ hub_height_m, rotor_diameter_m }, index) => ({
    place: ground.flat(result?.scene.turbines[index] ?? []),
    hubM: hub_height_m,
    radiusM: (rotor_diameter_m ?? USUAL_DIAMETER_PER_HUB * hub_height_m) / 2,
  }));
  const outline = corners.map((each) => ground.flat(each));
  const farm = new Box3().setFromPoints(machines.map(({ place }) => place)).getCenter(new Vector3());
  const [mainWind] = (result?.assessment.energy.sectors ?? []).toSorted((a, b) => b.gross_gwh - a.gross_gwh);
  return {
    ground,
    outline,
    sizeM: Math.max(new Box3().setFromPoints(outline).getSize(new Vector3()).length(), 1000),
    machines,
    windDeg: mainWind?.direction_deg ?? 0,
    markings: markingsOf(subject, ground),
    blocks: blocksOf(subject, ground),
    lookouts: lookoutsOf(subject, ground, farm),
  };
}
