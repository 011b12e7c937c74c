/** Lines of a steady width in pixels, which stay sharp from any distance. */
import type { Vector3 } from "three";
import { LineMaterial } from "three/addons/lines/LineMaterial.js";
import { LineSegments2 } from "three/addons/lines/LineSegments2.js";
import { LineSegmentsGeometry } from "three/addons/lines/LineSegmentsGeometry.js";
import type { Ground } from "./ground";

const STEP_M = 30;
const MOST_STEPS = 8000;

/** Each two points make a segment. */
export function segments(ends: Vector3[], color: string, linewidth: number, opacity = 1): LineSegments2 {
  const geometry = new LineSegmentsGeometry().setPositions(ends.flatMap((end) => end.toArray()));
  const material = new LineMaterial({ color, linewidth, opacity, transparent: true, depthWrite: false });
  material.fog = true;
  return new LineSegments2(geometry, material);
}

/** The ends of short segments that follow the ground along some lines. */
export function draped(lines: Vector3[][], ground: Ground): Vector3[] {
  const edges = lines.flatMap((line) => line.slice(1).map((end, index) => [line[index] ?? end, end] as const));
  const stepM = Math.max(STEP_M, edges.reduce((sum, [start, end]) => sum + start.distanceTo(end), 0) / MOST_STEPS);
  return edges.flatMap(([start, end]) => {
    const steps = Math.ceil(start.distanceTo(end) / stepM);
    const at = (step: number) => ground.under(start.clone().lerp(end, step / steps));
    return Array.from({ length: steps }, (_, step) => [at(step), at(step + 1)]).flat();
  });
}
