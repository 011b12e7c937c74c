/** The sky, the haze and the light. */
import {
  BackSide,
  Color,
  DirectionalLight,
  Float32BufferAttribute,
  HemisphereLight,
  Mesh,
  MeshBasicMaterial,
  SphereGeometry,
  Vector3,
} from "three";

export const HAZE = new Color("#d3e0ea");
const ZENITH = new Color("#4c8fd6");
/** Low in the west, across the first view, so that slopes stand out. */
export const TO_SUN = new Vector3(-0.76, 0.56, 0.33).normalize();

export function lights() {
  const sun = new DirectionalLight("#fff4e0", 3.5);
  sun.position.copy(TO_SUN);
  return [sun, new HemisphereLight("#dbe8ff", "#8a8a70", 1.15)];
}

/** A dome of radius 1, to be kept round the camera. */
export function skyDome(): Mesh {
  const geometry = new SphereGeometry(1, 24, 48);
  const positions = geometry.getAttribute("position");
  const colours = Array.from({ length: positions.count }, (_, index) =>
    HAZE.clone()
      .lerp(ZENITH, 1 - Math.exp(-6 * Math.max(positions.getY(index), 0)))
      .toArray(),
  );
  geometry.setAttribute("color", new Float32BufferAttribute(colours.flat(), 3));
  const material = new MeshBasicMaterial({ vertexColors: true, side: BackSide, fog: false, depthWrite: false });
  return Object.assign(new Mesh(geometry, material), { renderOrder: -1 });
}
