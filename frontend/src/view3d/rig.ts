/** The camera and its controls. In the air it circles the site. On foot it stays put, turns, and zooms its lens. */
import { MathUtils, PerspectiveCamera, Spherical, Vector3 } from "three";
import { OrbitControls } from "three/addons/controls/OrbitControls.js";
import type { Contents, Lookout } from "./contents";

const FIELD_DEG = 36;
const FIRST_VIEW = new Vector3().setFromSphericalCoords(1, MathUtils.degToRad(71), MathUtils.degToRad(12));
const CLEARANCE_M = 15;
const KEY_TURN = MathUtils.degToRad(4);
const KEY_ZOOM: Record<string, number> = { "+": 0.85, "=": 0.85, "-": 1 / 0.85 };
const ARROWS: Record<string, [right: number, up: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

export class Rig {
  readonly camera = new PerspectiveCamera(FIELD_DEG);
  readonly controls: OrbitControls;
  lookout: Lookout | null = null;
  stretch = 1;

  constructor(
    canvas: HTMLCanvasElement,
    private readonly contents: Contents,
  ) {
    this.controls = new OrbitControls(this.camera, canvas);
    this.controls.screenSpacePanning = false;
    this.controls.maxTargetRadius = 2 * contents.sizeM + 5000;
  }

  /** Clockwise from north. */
  get headingDeg(): number {
    return MathUtils.euclideanModulo(-MathUtils.radToDeg(this.controls.getAzimuthalAngle()), 360);
  }

  goTo(lookout: Lookout | null): void {
    this.lookout = lookout;
    if (lookout) this.standAt(lookout);
    else this.flyOver();
    this.controls.update();
  }

  /** Backs away until the boundary and every blade are in the picture. */
  private flyOver(): void {
    const { camera, controls, stretch } = this;
    const { ground, outline, machines, sizeM } = this.contents;
    Object.assign(controls, { enablePan: true, rotateSpeed: 0.6, minDistance: 100, maxDistance: 5 * sizeM });
    controls.maxPolarAngle = MathUtils.degToRad(88);
    const tips = machines.map(({ place, hubM, radiusM }) =>
      ground.under(place, stretch).add(new Vector3(0, hubM + radiusM)),
    );
    const shown = [...outline.map((each) => ground.under(each, stretch)), ...tips];
    controls.target.set(0, shown.reduce((sum, { y }) => sum + y, 0) / shown.length, 0);
    camera.position.copy(controls.target).add(FIRST_VIEW);
    camera.lookAt(controls.target);
    const [back, slope] = [camera.quaternion.clone().invert(), 0.85 * Math.tan(MathUtils.degToRad(FIELD_DEG / 2))];
    const distanceM = shown.reduce((most, point) => {
      const { x, y, z } = point.clone().sub(controls.target).applyQuaternion(back);
      return Math.max(most, z + Math.max(Math.abs(x) / camera.aspect, Math.abs(y)) / slope);
    }, 600);
    camera.position.addScaledVector(FIRST_VIEW, distanceM);
  }

  /** The controls circle a point just before the eye, and `settle` takes its distance for the zoom. */
  private standAt(lookout: Lookout): void {
    const { camera, controls, stretch } = this;
    const { ground, machines } = this.contents;
    Object.assign(controls, { enablePan: false, minDistance: 0.15, maxDistance: 2, maxPolarAngle: Math.PI });
    const eye = this.eyeOf(lookout);
    const hubs = machines.map(({ place, hubM }) => ground.under(place, stretch).add(new Vector3(0, hubM)));
    const rays = (hubs.length ? hubs : [ground.under(new Vector3(), stretch)]).map((hub) => hub.sub(eye).normalize());
    const mean = rays.reduce((sum, ray) => sum.add(ray), new Vector3(0, 0, -1e-6));
    // Amid the turbines, their mean direction would be straight up.
    const gaze = new Spherical().setFromVector3(mean);
    gaze.set(1, Math.max(gaze.phi, MathUtils.degToRad(90 - FIELD_DEG / 3)), gaze.theta);
    camera.position.copy(eye);
    controls.target.setFromSpherical(gaze).add(eye);
  }

  private eyeOf({ place, eyeM }: Lookout): Vector3 {
    return this.contents.ground.under(place, this.stretch).add(new Vector3(0, Math.max(eyeM, 1)));
  }

  /** Before drawing: keeps the camera at its lookout or off the ground, and sets its lens. */
  settle(): void {
    const { camera, controls, lookout } = this;
    const { position } = camera;
    const groundM = this.stretch * this.contents.ground.heightAt(position);
    camera.fov = FIELD_DEG;
    if (lookout) {
      const zoom = controls.getDistance();
      const shift = this.eyeOf(lookout).sub(position);
      position.add(shift);
      controls.target.add(shift);
      controls.rotateSpeed = -0.12 * zoom;
      camera.fov *= zoom;
    } else position.y = Math.max(position.y, groundM + CLEARANCE_M);
    camera.lookAt(controls.target);
    camera.near = lookout ? 0.5 : MathUtils.clamp((position.y - groundM) / 20, 1, 100);
    camera.far = 400_000 + 10 * this.contents.sizeM;
    camera.updateProjectionMatrix();
  }

  press(event: KeyboardEvent): void {
    const [arrow, zoom] = [ARROWS[event.key], KEY_ZOOM[event.key]];
    if ((!arrow && !zoom) || event.ctrlKey || event.metaKey || event.altKey) return;
    event.preventDefault();
    const { camera, controls, lookout } = this;
    const [right, up] = arrow ?? [0, 0];
    const orbit = new Spherical().setFromVector3(camera.position.clone().sub(controls.target));
    if (event.shiftKey && arrow && !lookout) {
      const step = new Vector3(right, 0, -up).applyAxisAngle(camera.up, orbit.theta);
      controls.target.addScaledVector(step, orbit.radius / 30);
    } else {
      const turn = lookout ? -KEY_TURN * orbit.radius : KEY_TURN;
      orbit.set(orbit.radius * (zoom ?? 1), orbit.phi - up * turn, orbit.theta + right * turn).makeSafe();
    }
    camera.position.setFromSpherical(orbit).add(controls.target);
    controls.update();
  }
}
