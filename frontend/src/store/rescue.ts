/** Keeps unsaved edits in the browser when the tab closes, as a last request may be too large or too late. */
import type { Study, StudyRevision } from "../api/types";

interface Rescued {
  study: Study;
  /** The newest revision that the edits may be saved over. A later one is somebody else's work. */
  upTo: number;
}

const key = (project: string) => `cierzo.unsaved.${project}`;

export function keep(project: string, rescued: Rescued): void {
  try {
    localStorage.setItem(key(project), JSON.stringify(rescued));
  } catch {
    // Storage is full or forbidden. The last request is then the only hope.
  }
}

export function takeBack(project: string, stored: StudyRevision): Study | null {
  try {
    const rescued: Rescued | null = JSON.parse(localStorage.getItem(key(project)) ?? "null");
    localStorage.removeItem(key(project));
    return rescued && stored.revision <= rescued.upTo ? rescued.study : null;
  } catch {
    return null;
  }
}
