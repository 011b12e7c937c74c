import type { Study, Turbine } from "../api/types";

export const MAX_TURBINE_TYPES = 12;

export function addTurbine(draft: Study, wanted: string, turbine: Turbine): void {
  const [only, ...others] = Object.keys(draft.turbines);
  // A layout may leave its type unsaid only while the study has just one.
  if (only !== undefined && !others.length) for (const placement of draft.layout) placement.turbine ??= only;
  const base = wanted.slice(0, 190);
  let name = base;
  for (let copy = 2; name in draft.turbines; copy++) name = `${base} (${copy})`;
  draft.turbines[name] = { ...turbine };
}

export function removeTurbine(draft: Study, name: string): void {
  delete draft.turbines[name];
  const kept = draft.layout.filter(({ turbine }) => (turbine ?? name) !== name);
  if (kept.length < draft.layout.length) draft.network = null;
  draft.layout = kept;
  if (!kept.length && draft.search.mode === "network") draft.search.mode = "full";
}
