import type { Study } from "../../api/types";
import { type RoseRow, sectorsOf } from "../../study/rose";

const DEFAULT_HEIGHT_M = 100;
const DEFAULTS = { air_density_kgm3: 1.225 };

/** A wind has exactly one source. Shear and density outlive a change of it. */
export function setRose(draft: Study, rows: RoseRow[], heightM?: number | null): void {
  const wind = draft.wind ?? DEFAULTS;
  const height_m = heightM ?? (draft.wind?.sectors ? draft.wind.height_m : (draft.wind?.height_m ?? DEFAULT_HEIGHT_M));
  draft.wind = { ...wind, sectors: sectorsOf(rows), cases: null, file: null, height_m };
}

export function setWindFile(draft: Study, file: string): void {
  draft.wind = { ...(draft.wind ?? DEFAULTS), sectors: null, cases: null, file, height_m: null };
}
