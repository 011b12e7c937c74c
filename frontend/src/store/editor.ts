/** What the planner is doing on the map. */
import { effect, signal } from "@preact/signals";
import type { FeatureKind, Shape } from "../study/features";
import { isReadOnly } from "./project";
import { projectId, step } from "./route";

export type Tool = Exclude<FeatureKind, "receptor"> | "hole" | "dwelling" | "village" | "turbine";

export interface Selection {
  kind: FeatureKind;
  index: number;
}

export const tool = signal<Tool | null>(null);
export const selection = signal<Selection | null>(null);

/** Its index in the study's layout. */
export const chosenTurbine = signal<number | null>(null);

/** Set to bring these shapes into view. */
export const spotlight = signal<{ shapes: Shape[]; onlyIfHidden?: boolean } | null>(null);

/** The receptor of the run whose sound paths are open. */
export const heardAt = signal<number | null>(null);

export const isSelected = (kind: FeatureKind, index: number) =>
  selection.value?.kind === kind && selection.value.index === index;

effect(() => {
  void [projectId.value, step.value, isReadOnly.value];
  tool.value = null;
  heardAt.value = null;
  chosenTurbine.value = null;
  selection.value = null;
  spotlight.value = null;
});
