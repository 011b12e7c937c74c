/** The project's runs, and the one on show with its stream of better layouts. */
import { batch, computed, effect, signal } from "@preact/signals";
import { ApiError, answer, api, inProject, ofRun } from "../api/client";
import type { Progress, Result, Run, RunRequest, RunState } from "../api/types";
import { t } from "../language";
import { oneAtATime } from "./inTurn";
import { projectId, runId, show, step } from "./route";
import { flush, revision } from "./saving";
import { openStudy } from "./study";
import { announceError } from "./toasts";

const RECONNECT_MS = 2000;

export const runs = signal<Run[]>([]);
export const run = signal<Run | null>(null);
export const progress = signal<Progress[]>([]);
export const best = signal<Result | null>(null);
export const connectionLost = signal(false);

const resumptions = signal(0);

export const isActive = (candidate: Run | null) => candidate?.status === "queued" || candidate?.status === "running";
export const running = computed(() => isActive(run.value));
export const outdated = computed(() => run.value?.outdated ?? false);

function absorb(state: RunState, isWhole: boolean): void {
  batch(() => {
    run.value = state.run;
    runs.value = runs.peek().map((other) => (other.id === state.run.id ? state.run : other));
    if (isWhole) progress.value = state.progress;
    else if (state.progress.length) progress.value = [...progress.peek(), ...state.progress];
    if (state.best) best.value = state.best;
    connectionLost.value = false;
  });
}

function follow(id: string): () => void {
  let source: EventSource | undefined;
  let retry: ReturnType<typeof setTimeout> | undefined;
  let left = false;

  function listen() {
    let isWhole = true;
    source = new EventSource(`/api/v1/runs/${id}/events`);
    source.onmessage = (event: MessageEvent<string>) => {
      const state: RunState = JSON.parse(event.data);
      absorb(state, isWhole);
      isWhole = false;
      if (!isActive(state.run)) source?.close();
    };
    // Browsers give up for good after an HTTP error, such as a proxy's while the server restarts.
    source.onerror = tryAgain;
  }

  function tryAgain() {
    source?.close();
    connectionLost.value = true;
    retry = setTimeout(read, RECONNECT_MS);
  }

  // Unlike a stream, this tells a server that is away from one that refuses.
  function read() {
    answer(api.GET("/api/v1/runs/{run_id}", ofRun(id))).then(
      (state) => {
        if (left) return;
        absorb(state, true);
        if (isActive(state.run)) listen();
      },
      (error) => {
        if (left) return;
        if (error instanceof ApiError && [0, 502, 503, 504].includes(error.status)) return tryAgain();
        announceError(error);
        show({ run: null });
      },
    );
  }

  read();
  return () => {
    left = true;
    source?.close();
    clearTimeout(retry);
  };
}

effect(() => {
  const shown = runId.value;
  run.value = runs.peek().find(({ id }) => id === shown) ?? null;
  progress.value = [];
  best.value = null;
  connectionLost.value = false;
});

effect(() => {
  void resumptions.value;
  return runId.value ? follow(runId.value) : undefined;
});

/** Lists a project's runs, and shows the latest unless the address names one. */
export async function loadRuns(project: string): Promise<void> {
  runs.value = [];
  const listed = await answer(api.GET("/api/v1/projects/{project_id}/runs", inProject(project)));
  if (projectId.peek() !== project) return;
  runs.value = listed;
  const latest = listed.find(({ parent_id, sweep }) => !parent_id && !sweep);
  if (latest && !runId.peek()) show({ run: latest.id });
}

/** Sweeps has a run of its own on show. The other steps get theirs back. */
let other: string | null = null;
effect(() => {
  const [current, isSweeping] = [run.value, step.value === "sweeps"];
  const listed = runs.value.filter(({ sweep }) => Boolean(sweep) === isSweeping);
  if ((current && Boolean(current.sweep) === isSweeping) || (!current && (runId.peek() || !isSweeping))) return;
  const next = listed.find(({ id }) => id === other) ?? listed[0];
  // With no layout of its own, the study is about to be swept on the run's.
  if (isSweeping && (!next || (current && !openStudy.peek()?.layout.length))) return;
  other = current?.id ?? null;
  show({ run: next?.id ?? null });
});

/** Each save may outdate a run, or bring the study back to it. */
async function markRuns(project: string): Promise<void> {
  const listed = await answer(api.GET("/api/v1/projects/{project_id}/runs", inProject(project)));
  const marked = (own: Run) => {
    const { outdated, layout_changed } = listed.find(({ id }) => id === own.id) ?? own;
    return { ...own, outdated, layout_changed };
  };
  batch(() => {
    runs.value = runs.peek().map(marked);
    run.value = run.value && marked(run.value);
  });
}

const inTurn = oneAtATime(() => undefined);
effect(() => {
  const project = projectId.peek();
  if (revision.value && project && runs.peek().length) inTurn(() => markRuns(project));
});

export async function saved(): Promise<void> {
  if (!(await flush())) throw new Error(t("The latest edits are not saved yet. Try again in a moment."));
}

const STEP_OF_KIND = { evaluate: "results", sweep: "sweeps", optimise: "optimise", trade_offs: "optimise" } as const;

export async function startRun(project: string, wanted: Partial<RunRequest> & Pick<RunRequest, "kind">): Promise<void> {
  const from = step.peek();
  await saved();
  const body = { name: "", seconds: 1, workers: 1, ...wanted };
  const started = await answer(api.POST("/api/v1/projects/{project_id}/runs", { ...inProject(project), body }));
  if (projectId.peek() !== project) return;
  if (!started.sweep !== !run.peek()?.sweep) other = runId.peek();
  batch(() => {
    runs.value = [started, ...runs.peek()];
    show({ run: started.id, step: step.peek() === from ? STEP_OF_KIND[body.kind] : step.peek() });
  });
}

export async function haltRun(id: string, how: "stop" | "pause"): Promise<void> {
  const halted = await answer(api.POST(`/api/v1/runs/{run_id}/${how}`, ofRun(id)));
  // Only the stream may end a run that goes on, as it brings the final layout with it.
  const current = run.peek();
  if (current?.id !== id) return;
  const state = isActive(current) ? { ...current, stop_requested: true, pause_requested: how === "pause" } : halted;
  absorb({ run: state, progress: [], best: null }, false);
}

/** With no seconds, for the time that it had left. */
export async function resumeRun(id: string, seconds: number | null): Promise<void> {
  const resumed = await answer(api.POST("/api/v1/runs/{run_id}/resume", { ...ofRun(id), body: { seconds } }));
  if (runId.peek() !== id) return;
  absorb({ run: resumed, progress: [], best: null }, false);
  resumptions.value++;
}

export async function renameRun(id: string, name: string): Promise<void> {
  await answer(api.PATCH("/api/v1/runs/{run_id}", { ...ofRun(id), body: { name } }));
  const named = (own: Run) => (own.id === id ? { ...own, name } : own);
  runs.value = runs.peek().map(named);
  run.value = run.value && named(run.value);
}

/** Shows another layout of a run, as a run of its own. */
export async function openVariant(
  run_id: string,
  list: "trade-offs" | "sweep-points" | "population",
  point: number,
): Promise<void> {
  const opened = await answer(
    api.POST(`/api/v1/runs/{run_id}/${list}/{point}`, { params: { path: { run_id, point } } }),
  );
  if (projectId.peek() !== opened.project_id) return;
  if (!runs.peek().some(({ id }) => id === opened.id)) runs.value = [opened, ...runs.peek()];
  show({ run: opened.id, step: list === "sweep-points" ? "results" : step.peek() });
}
