/** Keeps unsaved edits in the browser when the tab closes, as a last request may be too large or too late. */
import type { Study, StudyRevision } from "../api/types";
import { hasChanges } from "./merging";

interface Rescued {
  /** What the edits were made on. */
  base: StudyRevision;
  study: Study;
  /** A state in between that was sent, and may have been saved. */
  earlier?: Study;
}

const key = (project: string) => `cierzo.unsaved.${project}`;

export function keep(project: string, rescued: Rescued): void {
  try {
    localStorage.setItem(key(project), JSON.stringify(rescued));
  } catch {
    // Storage is full or forbidden. The last request is then the only hope.
  }
}

export function forget(project: string): void {
  try {
    localStorage.removeItem(key(project));
  } catch {
    // Then nothing was kept either.
  }
}

/** Null if the last request did arrive. */
export function takeBack(project: string, stored: Study): Rescued | null {
  try {
    const rescued: Rescued | null = JSON.parse(localStorage.getItem(key(project)) ?? "null");
    if (!rescued) return null;
    const { base, study, earlier } = rescued;
    return [base.study, earlier ?? study].every((before) => hasChanges(stored, study, before)) ? null : rescued;
  } catch {
    return null;
  } finally {
    forget(project);
  }
}
