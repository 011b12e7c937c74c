/** The empirical model's samples, by sector and speed bin. */
import type { PlantFigures } from "../../api/plant";
import { fixed } from "../../format";
import { t } from "../../language";

const RADIUS = 100;
const BIN_MS = 2;
const TOO_FEW = "#f6d9a8";
const BLUES = ["#b4d4ea", "#6baed6", "#2f7fbc", "#08458a"];

export function Validity({ figures: { samples, least_samples } }: { figures: PlantFigures }) {
  const [sectorDeg, bins] = [360 / samples.length, samples[0]?.length ?? 1];
  const steps = [1, 3, 10, 30].map((times) => times * least_samples);
  const at = (degrees: number, ring: number) => {
    const [angle, radius] = [(degrees * Math.PI) / 180, (RADIUS * ring) / bins];
    return `${(radius * Math.sin(angle)).toFixed(1)} ${(-radius * Math.cos(angle)).toFixed(1)}`;
  };
  const cells = samples.flatMap((counts, sector) => {
    const [from, to] = [(sector - 0.5) * sectorDeg, (sector + 0.5) * sectorDeg];
    return counts.map((count, bin) =>
      count ? (
        <path
          key={`${sector} ${bin}`}
          d={`M${at(from, bin)}L${at(from, bin + 1)}L${at(to, bin + 1)}L${at(to, bin)}z`}
          fill={BLUES[steps.findLastIndex((step) => count >= step)] ?? TOO_FEW}
        >
          <title>{`${sector * sectorDeg}°, ${bin * BIN_MS}–${(bin + 1) * BIN_MS} m/s: ${fixed(count)}`}</title>
        </path>
      ) : null,
    );
  });
  const rings = [10, 20, 30].filter((speed) => speed <= bins * BIN_MS);
  return (
    <div class="validity">
      <svg viewBox="-114 -114 228 228" role="img" aria-label={t("Samples by direction and wind speed")}>
        {cells}
        <circle r={RADIUS} />
        {rings.map((speed) => (
          <g key={speed}>
            <circle r={(RADIUS * speed) / BIN_MS / bins} />
            <text y={(RADIUS * speed) / BIN_MS / bins - 2}>{speed} m/s</text>
          </g>
        ))}
        <text y="-104">N</text>
        <text x="108" y="3">
          E
        </text>
        <text y="111">S</text>
        <text x="-108" y="3">
          {t("W|west")}
        </text>
      </svg>
      <ul>
        <li>{t("Samples")}</li>
        <li>
          <i style={{ background: TOO_FEW }} /> {t("Too few")}
        </li>
        {steps.map((step, index) => (
          <li key={step}>
            <i style={{ background: BLUES[index] }} /> ≥ {step}
          </li>
        ))}
      </ul>
    </div>
  );
}
