/** The little plane geometry that drawing needs. Every figure of a result comes from the server. */
import type { Position } from "geojson";
import { linesOf, type Shape } from "./features";

const METRES_PER_DEGREE = 111_319.49;
const ECCENTRICITY_SQUARED = 0.00669438;

const edgesOf = (line: Position[]) => line.slice(1).map((end, index) => [line[index] ?? end, end] as const);

const turn = ([ax = 0, ay = 0]: Position, [bx = 0, by = 0]: Position, [cx = 0, cy = 0]: Position) =>
  Math.sign((bx - ax) * (cy - ay) - (by - ay) * (cx - ax));

export function linesCross(first: Position[], second: Position[]): boolean {
  const others = edgesOf(second);
  return edgesOf(first).some(([a, b]) =>
    others.some(([c, d]) => turn(a, b, c) * turn(a, b, d) < 0 && turn(c, d, a) * turn(c, d, b) < 0),
  );
}

export function ringContains(ring: Position[], [x = 0, y = 0]: Position): boolean {
  const crossed = edgesOf(ring).filter(
    ([[ax = 0, ay = 0], [bx = 0, by = 0]]) => ay > y !== by > y && x < ax + ((bx - ax) * (y - ay)) / (by - ay),
  );
  return crossed.length % 2 === 1;
}

/** Whether a ring lies wholly on a polygon's land, clear of its holes. */
export function fitsInside(ring: Position[], [outer = [], ...holes]: Position[][]): boolean {
  const [corner = []] = ring;
  const meets = (hole: Position[]) =>
    linesCross(ring, hole) || ringContains(hole, corner) || ringContains(ring, hole[0] ?? []);
  return ringContains(outer, corner) && !linesCross(ring, outer) && !holes.some(meets);
}

/** Metres east and north of an origin, by the WGS 84 ellipsoid's radii half way between the two. */
export function offsetM([x0 = 0, y0 = 0]: Position, [x = 0, y = 0]: Position): [number, number] {
  const latitude = ((y0 + y) * Math.PI) / 360;
  const squash = 1 - ECCENTRICITY_SQUARED * Math.sin(latitude) ** 2;
  const across = METRES_PER_DEGREE / Math.sqrt(squash);
  return [(x - x0) * across * Math.cos(latitude), ((y - y0) * across * (1 - ECCENTRICITY_SQUARED)) / squash];
}

export function nudged([x = 0, y = 0]: Position, eastM: number, northM: number): Position {
  const [east, north] = offsetM([x, y], [x + 1e-4, y + 1e-4]);
  return [x + (1e-4 * eastM) / east, y + (1e-4 * northM) / north];
}

export function ringAreaKm2(ring: Position[]): number {
  const [x0 = 0, y0 = 0] = ring[0] ?? [];
  // Eastings are measured along each corner's own parallel, which keeps areas true.
  const flat = ring.map(([x = 0, y = 0]) => [offsetM([x0, y], [x, y])[0], offsetM([x, y0], [x, y])[1]]);
  const twice = edgesOf(flat).reduce((sum, [[ax = 0, ay = 0], [bx = 0, by = 0]]) => sum + ax * by - bx * ay, 0);
  return Math.abs(twice) / 2e6;
}

export const areaKm2 = ([outer = [], ...holes]: Position[][]) =>
  holes.reduce((left, hole) => left - ringAreaKm2(hole), ringAreaKm2(outer));

export function lengthKm(shape: Shape): number {
  const edges = linesOf(shape).flatMap(edgesOf);
  return edges.reduce((sum, [start, end]) => sum + Math.hypot(...offsetM(start, end)), 0) / 1000;
}
