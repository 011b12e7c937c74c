/** Edits of the study's own layout. */
import type { Position } from "geojson";
import type { Placement, Result, Study } from "../api/types";
import { positionOf } from "./features";
import { offsetM } from "./geometry";

export const MAX_TURBINES = 2000;

/** Any edit by hand ends the pattern, and the networks are designed afresh. */
export function setLayout(draft: Study, layout: Placement[]): void {
  Object.assign(draft, { layout: structuredClone(layout), network: null, pattern: null });
  if (!layout.length && draft.search.mode === "network") draft.search.mode = "full";
}

export const changed = (layout: Placement[], index: number, change: Partial<Placement>) =>
  layout.map((each, place) => (place === index ? { ...each, ...change } : each));

export const changeTurbine = (draft: Study, index: number, change: Partial<Placement>) =>
  setLayout(draft, changed(draft.layout, index, change));

export const removePlacement = (draft: Study, index: number) => setLayout(draft, draft.layout.toSpliced(index, 1));

/** Like the last one, or else of the first type. */
export function newPlacement({ layout, turbines }: Study, position: Position): Placement {
  const { turbine = Object.keys(turbines)[0] ?? null, hub_height_m = null } = layout.at(-1) ?? {};
  return { position, turbine, hub_height_m, pinned: false };
}

export function addPlacement(draft: Study, position: Position): void {
  if (draft.layout.length < MAX_TURBINES) setLayout(draft, [...draft.layout, newPlacement(draft, position)]);
}

/** One turbine, or all of them. */
export function pin(draft: Study, pinned: boolean, index?: number): void {
  for (const [place, placement] of draft.layout.entries()) if ((index ?? place) === place) placement.pinned = pinned;
}

export const canAdopt = (study: Study, { assessment: { turbines } }: Result) =>
  turbines.length > 0 && turbines.every((each) => each.turbine in study.turbines);

/** Makes a run's layout the study's own. */
export function adopt(draft: Study, { assessment: { turbines, pattern }, scene }: Result): void {
  setLayout(
    draft,
    turbines.map(({ turbine, hub_height_m, pinned }, index) => ({
      position: scene.turbines[index] ?? [],
      turbine,
      hub_height_m,
      pinned,
    })),
  );
  draft.pattern = structuredClone(pattern ?? null);
}

export function isAdopted({ layout }: Study, { assessment, scene }: Result): boolean {
  const isSame = (own: Placement, index: number) => {
    const { turbine, hub_height_m } = assessment.turbines[index] ?? {};
    const apart = Math.hypot(...offsetM(positionOf(own), scene.turbines[index] ?? []));
    return apart < 0.05 && (own.turbine ?? turbine) === turbine && (own.hub_height_m ?? hub_height_m) === hub_height_m;
  };
  return layout.length === scene.turbines.length && layout.every(isSame);
}
