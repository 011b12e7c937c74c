/** A layout from the course of a run, which stands in for its result on the map. */
import { effect, signal } from "@preact/signals";
import type { Sketch } from "../api/types";
import { runId, step } from "./route";

export const replayed = signal<Sketch | null>(null);

effect(() => {
  void [runId.value, step.value];
  replayed.value = null;
});
