/** The ground in the scene's metres: x is east, y is up and z is south, from the middle of the site. */
import type { Position } from "geojson";
import { MathUtils, Vector3 } from "three";
import type { components } from "../api/schema";
import { offsetM } from "../study/geometry";

export type Relief = components["schemas"]["ReliefGrid"];

/** The earth's curve with the usual refraction, as in the server's lines of sight. */
const DROP_PER_M2 = (1 - 0.13) / (2 * 6_371_000);
/** Nodes beyond the data, which carry the ground out to the horizon. */
const SKIRT_M = [100, 250, 450, 700, 1000, 1400, 1900, 2500, 4000, 7000, 12e3, 20e3, 35e3, 60e3, 100e3, 160e3];
const LEVELLED_BY_M = 2500;
const LEVEL_NODES = 25;

const withSkirt = (nodes: number[]) => [
  ...SKIRT_M.toReversed().map((metres) => (nodes[0] ?? 0) - metres),
  ...nodes,
  ...SKIRT_M.map((metres) => (nodes.at(-1) ?? 0) + metres),
];

/** The cell of ascending nodes that holds a value, and the share of the way across it. */
function locate(nodes: number[], value: number): [cell: number, share: number] {
  let [low, high] = [0, nodes.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if ((nodes[middle] ?? 0) <= value) low = middle;
    else high = middle;
  }
  return [low, MathUtils.clamp(MathUtils.inverseLerp(nodes[low] ?? 0, nodes[high] ?? 0, value), 0, 1)];
}

export class Ground {
  readonly xs: number[];
  readonly zs: number[];
  /** By node, row after row from the north: the height above the lowest ground, and the same less the earth's curve. */
  readonly rises: number[] = [];
  readonly heights: number[] = [];
  /** By node: 0 on the data, and 1 where the ground has levelled out beyond it. */
  readonly beyond: number[] = [];
  private readonly metresPerDegree: [number, number];

  constructor(
    private readonly origin: Position,
    relief: Relief | null,
  ) {
    const [longitude = 0, latitude = 0] = origin;
    this.metresPerDegree = [
      offsetM(origin, [longitude + 1, latitude])[0],
      offsetM([longitude, latitude - 0.5], [longitude, latitude + 0.5])[1],
    ];
    const level = Array.from({ length: LEVEL_NODES }, (_, index) => 2000 * (index - (LEVEL_NODES - 1) / 2));
    const xs = relief?.longitudes.map((each) => this.flat([each, latitude]).x) ?? level;
    const zs = relief?.latitudes.map((each) => this.flat([longitude, each]).z).reverse() ?? level;
    [this.xs, this.zs] = [withSkirt(xs), withSkirt(zs)];
    const sorted = Float32Array.from(relief?.elevation_m ?? [0]).sort();
    const [lowest = 0, plain = 0] = [sorted[0], sorted[sorted.length >> 3]];
    this.zs.forEach((z, row) => {
      const nearRow = MathUtils.clamp(row - SKIRT_M.length, 0, zs.length - 1);
      this.xs.forEach((x, column) => {
        const nearColumn = MathUtils.clamp(column - SKIRT_M.length, 0, xs.length - 1);
        const elevation = relief?.elevation_m[(zs.length - 1 - nearRow) * xs.length + nearColumn] ?? 0;
        const outside = Math.hypot(x - (xs[nearColumn] ?? 0), z - (zs[nearRow] ?? 0));
        const beyond = MathUtils.smoothstep(outside, 0, LEVELLED_BY_M);
        const rise = MathUtils.lerp(elevation, plain, beyond) - lowest;
        this.beyond.push(relief ? beyond : 0);
        this.rises.push(rise);
        this.heights.push(rise - DROP_PER_M2 * (x * x + z * z));
      });
    });
  }

  /** A longitude and latitude in the scene, at no height. */
  flat([longitude = 0, latitude = 0]: Position): Vector3 {
    const east = MathUtils.euclideanModulo(longitude - (this.origin[0] ?? 0) + 180, 360) - 180;
    return new Vector3(east * this.metresPerDegree[0], 0, ((this.origin[1] ?? 0) - latitude) * this.metresPerDegree[1]);
  }

  /** On the very triangles that are drawn, or an eye 1.7 m up could be under them. */
  heightAt({ x, z }: Vector3): number {
    const [[column, east], [row, south]] = [locate(this.xs, x), locate(this.zs, z)];
    const at = (down: number, right: number) => this.heights[(row + down) * this.xs.length + column + right] ?? 0;
    return east + south <= 1
      ? at(0, 0) + east * (at(0, 1) - at(0, 0)) + south * (at(1, 0) - at(0, 0))
      : at(1, 1) + (1 - east) * (at(1, 0) - at(1, 1)) + (1 - south) * (at(0, 1) - at(1, 1));
  }

  /** The place on the ground under a point, with the relief stretched. */
  under(point: Vector3, stretch = 1): Vector3 {
    return point.clone().setY(stretch * this.heightAt(point));
  }
}
