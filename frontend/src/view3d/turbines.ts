/** Turbines to scale. However many there are, towers are drawn in one call and rotors in another. */
import {
  CapsuleGeometry,
  CylinderGeometry,
  Group,
  InstancedMesh,
  LatheGeometry,
  MathUtils,
  Matrix4,
  MeshLambertMaterial,
  Vector2,
  Vector3,
} from "three";
import { mergeGeometries } from "three/addons/utils/BufferGeometryUtils.js";
import type { Contents, Machine } from "./contents";
import { draped, segments } from "./lines";

/** Lengths are in rotor radii. A rotor is made facing +z, with the top of its tower at the origin. */
const OVERHANG = 0.09;
const BLADE_OUTLINE = [
  [0.018, 0],
  [0.018, 0.06],
  [0.034, 0.2],
  [0.02, 0.6],
  [0.009, 0.95],
  [0, 1],
] as const;
const BLADE_ANGLES = [0, 1, 2].map((blade) => (blade * 2 * Math.PI) / 3);

function rotorGeometry() {
  const outline = BLADE_OUTLINE.map(([halfChord, along]) => new Vector2(halfChord, along));
  const blade = new LatheGeometry(outline, 6).scale(1, 1, 0.5).translate(0, 0, OVERHANG);
  const nacelle = new CapsuleGeometry(0.036, 0.19, 3, 8).rotateX(Math.PI / 2);
  return mergeGeometries([nacelle, ...BLADE_ANGLES.map((angle) => blade.clone().rotateZ(angle))]);
}

/** From a rotor's own lengths to metres from the foot of its tower. Rotors in step would look false. */
function rotorMatrix({ hubM, radiusM }: Machine, index: number, windDeg: number): Matrix4 {
  return new Matrix4()
    .makeRotationY(Math.PI - MathUtils.degToRad(windDeg))
    .multiply(new Matrix4().makeRotationZ(0.82 * index))
    .scale(new Vector3().setScalar(radiusM))
    .setPosition(0, hubM, 0);
}

/** The tower and the blades as lines, from the foot of the tower. */
function skeleton(machine: Machine, index: number, windDeg: number): Vector3[][] {
  const matrix = rotorMatrix(machine, index, windDeg);
  const blades = BLADE_ANGLES.map((angle) =>
    [0, 1].map((along) =>
      new Vector3(-along * Math.sin(angle), along * Math.cos(angle), OVERHANG).applyMatrix4(matrix),
    ),
  );
  return [[new Vector3(), new Vector3(0, machine.hubM, 0)], ...blades];
}

/** Shadows show where each turbine stands. Lines on the ground do that for far less than a shadow map. */
export function turbineShadows({ machines, windDeg, ground }: Contents, toSun: Vector3) {
  const lines = machines.flatMap((machine, index) =>
    skeleton(machine, index, windDeg).map((line) =>
      line.map((end) => end.addScaledVector(toSun, -end.y / toSun.y).add(machine.place)),
    ),
  );
  return segments(draped(lines, ground), "#22301c", 1.2, 0.25);
}

export function turbineModels({ machines, windDeg, ground }: Contents) {
  const material = new MeshLambertMaterial({ color: "#fff", emissive: "#54575c" });
  const tower = new CylinderGeometry(0.023, 0.037, 1.03, 12).translate(0, 0.485, 0);
  const towers = new InstancedMesh(tower, material, machines.length);
  const rotors = new InstancedMesh(rotorGeometry(), material, machines.length);
  // From the air a blade is thinner than a pixel, so a hairline keeps it in sight.
  const hairlines = segments([], "#fff", 1.2);
  hairlines.material.fog = false;

  function stand(stretch: number): void {
    const ends = machines.flatMap((machine, index) => {
      const { place, hubM, radiusM } = machine;
      const foot = ground.under(place, stretch);
      towers.setMatrixAt(index, new Matrix4().makeScale(radiusM, hubM, radiusM).setPosition(foot));
      rotors.setMatrixAt(index, rotorMatrix(machine, index, windDeg).premultiply(new Matrix4().makeTranslation(foot)));
      return skeleton(machine, index, windDeg).flatMap((line) => line.flatMap((end) => end.add(foot).toArray()));
    });
    hairlines.geometry.dispose();
    hairlines.geometry.setPositions(ends);
    for (const mesh of [towers, rotors]) {
      mesh.instanceMatrix.needsUpdate = true;
      mesh.computeBoundingSphere();
    }
  }
  return { group: new Group().add(towers, rotors, hairlines), hairlines, stand };
}
