/** The scene, and what in it depends on where the camera is. */
import {
  BoxGeometry,
  Fog,
  Group,
  InstancedMesh,
  Matrix4,
  Mesh,
  MeshLambertMaterial,
  type PerspectiveCamera,
  Scene,
} from "three";
import type { Blocks, Contents } from "./contents";
import { draped, segments } from "./lines";
import { HAZE, lights, skyDome, TO_SUN } from "./sky";
import { terrainMesh } from "./terrain";
import { turbineModels, turbineShadows } from "./turbines";

/** Lines are drawn this much nearer along every ray. They look the same, but do not sink into the ground. */
const LINE_BIAS = 0.008;
/** From the air, a building further off than this grows, to stay a few pixels wide. */
const TRUE_SIZE_WITHIN_M = 1500;

function blockMesh({ colour, sizeM, places }: Blocks): InstancedMesh {
  // It reaches into the ground, to stand on a slope.
  const box = new BoxGeometry(sizeM.x, 1.5 * sizeM.y, sizeM.z).translate(0, sizeM.y / 4, 0);
  const mesh = new InstancedMesh(box, new MeshLambertMaterial({ color: colour }), places.length);
  return Object.assign(mesh, { frustumCulled: false });
}

export function createWorld(contents: Contents) {
  const { ground, markings, blocks, sizeM } = contents;
  const [terrain, sky, turbines] = [terrainMesh(contents), skyDome(), turbineModels(contents)];
  const buildings = blocks.map((each) => ({ ...each, mesh: blockMesh(each) }));
  const marks = markings.map(({ lines, colour, widthPx }) => segments(draped(lines, ground), colour, widthPx));
  const lines = new Group().add(...marks, turbineShadows(contents, TO_SUN));
  for (const [order, line] of [...lines.children, turbines.hairlines].entries()) line.renderOrder = order;
  const fog = new Fog(HAZE);
  const scene = Object.assign(new Scene(), { fog });
  scene.add(sky, terrain, lines, turbines.group, ...buildings.map(({ mesh }) => mesh), ...lights());
  let stood: number | undefined;

  function arrange(camera: PerspectiveCamera, stretch: number, onFoot: boolean): void {
    const eye = camera.position;
    if (stretch !== stood) turbines.stand(stretch);
    stood = terrain.scale.y = stretch;
    turbines.hairlines.visible = !onFoot;
    lines.scale.set(1, stretch, 1).multiplyScalar(1 - LINE_BIAS);
    turbines.hairlines.scale.setScalar(1 - LINE_BIAS);
    for (const each of [lines, turbines.hairlines]) each.position.copy(eye).multiplyScalar(LINE_BIAS);
    // Seen along the ground, lines crowd together and would outshine the turbines.
    for (const { material } of marks) material.opacity = onFoot ? 0.15 : 1;
    sky.position.copy(eye);
    sky.scale.setScalar(camera.far / 2);
    fog.near = 0.4 * eye.length();
    fog.far = 1.6 * eye.length() + Math.max(2.2 * sizeM, onFoot ? 25_000 : 9000);
    for (const { mesh, places, sizeM: block } of buildings) {
      for (const [index, place] of places.entries()) {
        const foot = ground.under(place, stretch);
        const isOwnHouse = onFoot && Math.hypot(foot.x - eye.x, foot.z - eye.z) < block.x;
        const size = isOwnHouse ? 0 : onFoot ? 1 : Math.max(1, foot.distanceTo(eye) / TRUE_SIZE_WITHIN_M);
        mesh.setMatrixAt(index, new Matrix4().makeScale(size, size, size).setPosition(foot));
      }
      mesh.instanceMatrix.needsUpdate = true;
    }
  }

  function dispose(): void {
    scene.traverse((object) => {
      if (object instanceof InstancedMesh) object.dispose();
      if (!(object instanceof Mesh)) return;
      object.geometry.dispose();
      object.material.map?.dispose();
      object.material.dispose();
    });
  }
  return { scene, arrange, dispose };
}
