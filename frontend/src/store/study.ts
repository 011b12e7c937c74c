/** The open study, its edits and their history. */
import { batch, computed, signal } from "@preact/signals";
import type { Review, Study } from "../api/types";
import { isReadOnly, sayReadOnly } from "./project";

/** Changes a copy of the study in place. Edits are kept until saved, so that they can be replayed one by one. */
export type Edit = (draft: Study) => void;

const HISTORY_LENGTH = 100;

export const openStudy = signal<Study | null>(null);
export const review = signal<Review | null>(null);
export const unsaved = signal<Edit[]>([]);
const past = signal<Study[]>([]);
const future = signal<Study[]>([]);

export const canUndo = computed(() => past.value.length > 0);
export const canRedo = computed(() => future.value.length > 0);
export const isLocal = computed(() => openStudy.value?.crs === "local");

let gesture: object | null = null;
let lastGesture: object | null = null;

export function applied(study: Study, change: Edit): Study {
  const draft = structuredClone(study);
  change(draft);
  return draft;
}

export const becoming =
  (study: Study): Edit =>
  (draft) =>
    Object.assign(draft, structuredClone(study));

function commit(study: Study, change: Edit): void {
  openStudy.value = study;
  unsaved.value = [...unsaved.peek(), change];
}

export function edit(change: Edit): void {
  const before = openStudy.peek();
  if (!before) return;
  const after = applied(before, change);
  if (JSON.stringify(after) === JSON.stringify(before)) return;
  if (isReadOnly.peek()) {
    sayReadOnly();
    return;
  }
  batch(() => {
    if (gesture === null || gesture !== lastGesture) past.value = [...past.peek(), before].slice(-HISTORY_LENGTH);
    lastGesture = gesture;
    future.value = [];
    commit(after, change);
  });
}

/** Edits made under the same token, such as the keystrokes of one number, are undone together. */
export function asOneGesture(token: object, action: () => void): void {
  gesture = token;
  try {
    action();
  } finally {
    gesture = null;
  }
}

function travel(from: typeof past, to: typeof past): void {
  const [target, current] = [from.peek().at(-1), openStudy.peek()];
  if (!target || !current || isReadOnly.peek()) return;
  lastGesture = null;
  batch(() => {
    from.value = from.peek().slice(0, -1);
    to.value = [...to.peek(), current];
    commit(target, becoming(target));
  });
}

export const undo = () => travel(past, future);
export const redo = () => travel(future, past);

export function startFrom(study: Study | null): void {
  batch(() => {
    openStudy.value = study;
    unsaved.value = [];
    past.value = [];
    future.value = [];
  });
}
