/** The north indicator and the legend. */
import type { ReadonlySignal } from "@preact/signals";
import { fixed } from "../format";
import { t } from "../language";
import type { Contents } from "./contents";

export function Compass({ headingDeg }: { headingDeg: ReadonlySignal<number> }) {
  const degrees = Math.round(headingDeg.value) % 360;
  const label = t("Looking towards {degrees}°", { degrees: fixed(degrees) });
  return (
    <svg class="view3d-compass floating" viewBox="-26 -26 52 52" role="img" aria-label={label}>
      <g transform={`rotate(${-degrees})`}>
        <path d="M0-9l7 24-7-5-7 5z" />
        <text y="-13" transform={`rotate(${degrees} 0 -17)`}>
          N
        </text>
      </g>
    </svg>
  );
}

export function Key({ markings, blocks }: Contents) {
  return (
    <ul class="view3d-key" aria-label={t("Legend")}>
      {markings.map(({ label, colour, widthPx, areas }) => (
        <li key={label}>
          <i class={areas.length ? "area" : "line"} style={{ color: colour, "--width": `${Math.ceil(widthPx)}px` }} />
          {label}
        </li>
      ))}
      {blocks.map(({ label, colour }) => (
        <li key={label}>
          <i class="block" style={{ color: colour }} />
          {label}
        </li>
      ))}
    </ul>
  );
}
