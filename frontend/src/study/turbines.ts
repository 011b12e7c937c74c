import type { Study, Turbine, TurbineCurves } from "../api/types";
import { DOUBTFUL } from "../format";
import { plain, t } from "../language";
import { pastedCells } from "./rose";

export const MAX_TURBINE_TYPES = 12;
export const BLANK_TURBINE: Turbine = { columns: {} };

const ESTIMATES = { power: t("power"), ct: t("thrust"), sound: t("sound") };
export const estimatesOf = ({ estimated }: TurbineCurves) => estimated.map((key) => ESTIMATES[key]).join(", ");

export function addTurbine(draft: Study, wanted: string, turbine: Turbine): void {
  const [only, ...others] = Object.keys(draft.turbines);
  // A layout may leave its type unsaid only while the study has just one.
  if (only !== undefined && !others.length) for (const placement of draft.layout) placement.turbine ??= only;
  const base = wanted.slice(0, 190);
  let name = base;
  for (let copy = 2; name in draft.turbines; copy++) name = `${base} (${copy})`;
  draft.turbines[name] = structuredClone(turbine);
}

/** Its places in the layout go to the first type that is left. A neighbouring farm keeps its own copy. */
export function removeTurbine(draft: Study, name: string): void {
  for (const farm of draft.site.neighbours) if (farm.turbine === name) farm.turbine = draft.turbines[name];
  delete draft.turbines[name];
  if (draft.pattern?.turbine === name) draft.pattern = null;
  const [turbine = null] = Object.keys(draft.turbines);
  for (const placement of draft.layout.filter((each) => each.turbine === name)) {
    Object.assign(placement, { turbine, hub_height_m: null });
    draft.network = null;
  }
}

export function replaceTurbine(draft: Study, old: string, name: string, turbine: Turbine): void {
  const entries = Object.entries(draft.turbines).map((entry) => (entry[0] === old ? [name, turbine] : entry));
  draft.turbines = structuredClone(Object.fromEntries(entries));
  for (const user of [...draft.layout, ...draft.site.neighbours, ...(draft.pattern ? [draft.pattern] : [])])
    if (user.turbine === old) user.turbine = name;
}

export type Curves = Pick<Turbine, "speed_ms" | "power_kw" | "ct">;

export const curvesText = ({ speed_ms, power_kw, ct }: Curves) =>
  (speed_ms ?? [])
    .map((speed, row) =>
      [speed, power_kw?.[row], ct?.[row]]
        .map((value) => (value === undefined ? "" : plain(value)))
        .join("\t")
        .trim(),
    )
    .join("\n");

/** Rows of speed, power and perhaps Ct, as typed or pasted from a spreadsheet. */
export function readCurves(text: string): Curves | string {
  const rows = pastedCells(text);
  const width = rows[0]?.length ?? 0;
  if (!width) return { speed_ms: null, power_kw: null, ct: null };
  const doubtful = text.match(new RegExp(String.raw`[\t; ](${DOUBTFUL.source})(?![\d.,])`))?.[1];
  if (doubtful) return t("{doubtful} can be read in two ways. Leave out the comma, or use a point.", { doubtful });
  const odd = rows.findIndex((row) => row.length !== width || width < 2 || width > 3);
  if (odd >= 0)
    return t("Row {number}: give speed and power in every row, and Ct in all or none.", { number: odd + 1 });
  const column = (place: number) => rows.map((row) => row[place] ?? 0);
  return { speed_ms: column(0), power_kw: column(1), ct: width === 3 ? column(2) : null };
}
