/** The ground as a mesh, tinted by height and painted with the areas that lie on it. */
import {
  Box3,
  BufferGeometry,
  CanvasTexture,
  Color,
  Float32BufferAttribute,
  LinearFilter,
  Mesh,
  MeshLambertMaterial,
  SRGBColorSpace,
  Vector3,
} from "three";
import type { Contents, Marking } from "./contents";

const TINTS = ["#6f965c", "#93a566", "#b5a877", "#c2ad90"].map((tint) => new Color(tint));
const UNKNOWN = new Color("#93a583");
/** Gentle country stays green. */
const LEAST_RANGE_M = 200;
const PAINT_PX = 1024;

function tintAt(share: number): Color {
  const place = share * (TINTS.length - 1);
  const [below = UNKNOWN, above = below] = TINTS.slice(Math.floor(place));
  return below.clone().lerp(above, place % 1);
}

/** White, with the areas in their colours. Its rim stays white, as that is repeated out to the horizon. */
function paint(markings: Marking[], { min, max }: Box3): CanvasTexture {
  const canvas = Object.assign(document.createElement("canvas"), { width: PAINT_PX, height: PAINT_PX });
  const pen = canvas.getContext("2d");
  if (pen) {
    pen.fillStyle = "#fff";
    pen.fillRect(0, 0, PAINT_PX, PAINT_PX);
    pen.rect(16, 16, PAINT_PX - 32, PAINT_PX - 32);
    pen.clip();
    pen.scale(PAINT_PX / (max.x - min.x), PAINT_PX / (max.z - min.z));
    pen.translate(-min.x, -min.z);
    pen.globalAlpha = 0.42;
    for (const { colour, areas } of markings)
      for (const rings of areas) {
        pen.beginPath();
        for (const ring of rings)
          for (const [index, { x, z }] of ring.entries()) pen[index ? "lineTo" : "moveTo"](x, z);
        pen.fillStyle = colour;
        pen.fill("evenodd");
      }
  }
  // Mipmaps would smear the areas into the rim.
  const unblurred = { generateMipmaps: false, minFilter: LinearFilter };
  return Object.assign(new CanvasTexture(canvas), { colorSpace: SRGBColorSpace, flipY: false, ...unblurred });
}

export function terrainMesh({ ground, markings, outline, sizeM }: Contents): Mesh {
  const { xs, zs, heights, rises, beyond } = ground;
  const near = new Box3().setFromPoints(outline).expandByScalar(sizeM);
  const painted = new Box3().setFromPoints([...outline, ...markings.flatMap(({ areas }) => areas.flat(2))]);
  painted.intersect(near).expandByScalar(0.08 * sizeM);
  const span = painted.getSize(new Vector3());
  const rangeM = rises.reduce((most, each) => Math.max(most, each), LEAST_RANGE_M);
  const [positions, colours, uvs, triangles]: [number[], number[], number[], number[]] = [[], [], [], []];
  for (const [row, z] of zs.entries())
    for (const [column, x] of xs.entries()) {
      const node = row * xs.length + column;
      const { r, g, b } = tintAt(0.12 + (0.88 * (rises[node] ?? 0)) / rangeM).lerp(UNKNOWN, beyond[node] ?? 0);
      positions.push(x, heights[node] ?? 0, z);
      colours.push(r, g, b);
      uvs.push((x - painted.min.x) / span.x, (z - painted.min.z) / span.z);
      const above = node - xs.length;
      if (row && column) triangles.push(above - 1, node - 1, above, above, node - 1, node);
    }
  const geometry = new BufferGeometry()
    .setAttribute("position", new Float32BufferAttribute(positions, 3))
    .setAttribute("color", new Float32BufferAttribute(colours, 3))
    .setAttribute("uv", new Float32BufferAttribute(uvs, 2))
    .setIndex(triangles);
  geometry.computeVertexNormals();
  return new Mesh(geometry, new MeshLambertMaterial({ vertexColors: true, map: paint(markings, painted) }));
}
