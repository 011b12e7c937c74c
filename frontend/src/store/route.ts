/** The address names the project, the run and the step: /projects/{id}/runs/{run}#step. */
import { computed, signal } from "@preact/signals";

export const STEP_IDS = ["site", "wind", "turbines", "neighbours", "costs", "optimise", "results"] as const;
/** They stand beside the steps, and may be used in any order. */
export const TOOL_IDS = ["layout", "sweeps", "compare", "operation"] as const;
export type StepId = (typeof STEP_IDS | typeof TOOL_IDS)[number];

interface Route {
  project: string | null;
  run: string | null;
  step: StepId;
}

function read(): Route {
  const [, project = null, run = null] = location.pathname.match(/^\/projects\/([^/]+)(?:\/runs\/([^/]+))?/) ?? [];
  const step = [...STEP_IDS, ...TOOL_IDS].find((id) => `#${id}` === location.hash);
  return { project, run, step: step ?? (run ? "results" : "site") };
}

const route = signal(read());
addEventListener("popstate", () => {
  route.value = read();
});

export const projectId = computed(() => route.value.project);
export const runId = computed(() => route.value.run);
export const step = computed(() => route.value.step);

export function go(path: string): void {
  history.pushState(null, "", path);
  route.value = read();
}

/** Moves within a project without adding to the history, so that Back returns to the project list. */
export function show(change: Partial<Omit<Route, "project">>): void {
  const next = { ...route.peek(), ...change };
  history.replaceState(null, "", `/projects/${next.project}${next.run ? `/runs/${next.run}` : ""}#${next.step}`);
  route.value = next;
}
