/** Files that were uploaded, and wait for the planner to confirm how they are read. */
import { signal } from "@preact/signals";
import { type Reading, upload } from "../api/files";
import { projectId } from "./route";
import { flush } from "./saving";
import { announceError } from "./toasts";

export type FeatureUse = NonNullable<Reading["use"]>;
export type Use =
  | FeatureUse
  | "wind"
  | "longTerm"
  | "otherHeight"
  | "periods"
  | "roughness"
  | "terrain"
  | "noiseLimits"
  | "turbine"
  | "scada"
  | "plant_model";

export interface Arrival {
  project: string;
  file: string;
  /** What the button that brought it asks for. A dropped file has none. */
  wanted?: Use;
  /** All that came with it, which a study needs. */
  sent: File[];
}

export const arrivals = signal<Arrival[]>([]);
export const uploading = signal(false);

export const isBoundaryName = (name: string) => /bound|border|l[ií]mit|poligonal|parcel|lease/i.test(name);

export async function bring(project: string, sent: File[], wanted?: Use): Promise<void> {
  uploading.value = true;
  try {
    // The boundary goes first, as it tells where the files that name no coordinate system lie.
    const names = (await upload(project, sent)).toSorted((a, b) => +isBoundaryName(b) - +isBoundaryName(a));
    if (projectId.peek() !== project) return;
    arrivals.value = [...arrivals.peek(), ...names.map((file) => ({ project, file, wanted, sent }))];
  } catch (error) {
    announceError(error);
  } finally {
    uploading.value = false;
  }
}

export function reopen(project: string, file: string, wanted: Use): void {
  arrivals.value = [{ project, file, wanted, sent: [] }];
}

/** The next file is read against the saved study, so this one's edit is saved first. */
export async function settle(arrival: Arrival): Promise<void> {
  if (arrivals.peek().length > 1) await flush();
  arrivals.value = arrivals.peek().filter((other) => other !== arrival);
}
