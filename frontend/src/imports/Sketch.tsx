import type { Position } from "geojson";
import { fixed } from "../format";
import { t } from "../language";
import { latitudeText, longitudeText } from "../map/coordinates";
import { isLocal } from "../store/study";
import { linesOf, pointsOf, polygonsOf, type Shape } from "../study/features";
import { offsetM } from "../study/geometry";

const SIZE = { x: 400, y: 250, margin: 14 };

const pathsOf = (shape: Shape) => [...polygonsOf(shape).flat(), ...linesOf(shape), ...pointsOf(shape).map((p) => [p])];

/** New shapes over the site's parcels, so that a wrong coordinate system shows at a glance. */
export function Sketch({ shapes, site }: { shapes: Shape[]; site: Shape[] }) {
  const all = [...shapes, ...site].flatMap(pathsOf).flat();
  const [origin = []] = all;
  const range = (axis: 0 | 1) =>
    all.reduce<[number, number]>(
      ([low, high], at) => [Math.min(low, offsetM(origin, at)[axis]), Math.max(high, offsetM(origin, at)[axis])],
      [0, 0],
    );
  const [[west, east], [south, north]] = [range(0), range(1)];
  const metres = Math.max((east - west) / (SIZE.x - 2 * SIZE.margin), (north - south) / (SIZE.y - 2 * SIZE.margin), 1);

  const width = fixed((metres * SIZE.x) / 1000, 1);

  function pixel(at: Position) {
    const [x, y] = offsetM(origin, at);
    const [right, up] = [(x - (west + east) / 2) / metres, (y - (south + north) / 2) / metres];
    return `${(SIZE.x / 2 + right).toFixed(1)} ${(SIZE.y / 2 - up).toFixed(1)}`;
  }
  const draw = (shape: Shape, index: number) => (
    <path
      key={index}
      class={shape.type.replace("Multi", "")}
      d={pathsOf(shape)
        .map((path) => `M${path.map(pixel).join("L")}h0`)
        .join("")}
    />
  );
  return (
    <figure class="sketch">
      <svg viewBox={`0 0 ${SIZE.x} ${SIZE.y}`} role="img" aria-label={t("The file's shapes, with the site")}>
        <g class="site">{site.map(draw)}</g>
        <g>{shapes.map(draw)}</g>
      </svg>
      <figcaption>
        {isLocal.value
          ? t("{width} km across", { width })
          : t("{width} km across, near {latitude}, {longitude}", {
              width,
              latitude: latitudeText(origin[1] ?? 0, 3),
              longitude: longitudeText(origin[0] ?? 0, 3),
            })}
        {site.length > 0 && `. ${t("The site is grey.")}`}
      </figcaption>
    </figure>
  );
}
