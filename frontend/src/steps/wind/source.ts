import type { Study, Wind } from "../../api/types";
import { type RoseRow, sectorsOf } from "../../study/rose";

const DEFAULT_HEIGHT_M = 100;
const BLANK: Wind = {
  columns: {},
  units: {},
  air_density_kgm3: 1.225,
  sector_count: 12,
  fit: "energy",
  energy_from: "weibull",
  keep_stuck: false,
  other_heights: [],
};

/** A wind has exactly one source. The site's air and roughness outlive a change of it. */
function withoutSource({ wind }: Study): Wind {
  const { air_density_kgm3, shear } = wind ?? BLANK;
  return structuredClone({ ...BLANK, air_density_kgm3, shear: shear?.exponent == null ? shear : null });
}

export function setRose(draft: Study, rows: RoseRow[], heightM?: number | null): void {
  const old = draft.wind;
  const height_m = heightM ?? (old?.sectors ? old.height_m : (old?.height_m ?? DEFAULT_HEIGHT_M));
  const sectors = { ...sectorsOf(rows), calm_percent: old?.sectors?.calm_percent ?? 0 };
  draft.wind = { ...(old?.sectors ? old : withoutSource(draft)), sectors, height_m };
}

export function setWindFile(draft: Study, file: string, settings: Partial<Wind>): void {
  draft.wind = { ...(draft.wind?.file === file ? draft.wind : withoutSource(draft)), file, ...settings };
}
