/** The project's runs on its operating plant, the one on show, and the plan for the next. */
import { batch, computed, effect, signal } from "@preact/signals";
import type { Position } from "geojson";
import { answer, api, inProject, ofRun } from "../api/client";
import {
  convertPosition,
  listPlantRuns,
  type PlantFigures,
  type PlantFlow,
  type PlantPlan,
  type PlantRun,
  readFigures,
  readFlow,
  sendPlan,
} from "../api/plant";
import { positionOf } from "../study/features";
import { offsetM } from "../study/geometry";
import { spotlight } from "./editor";
import { oneAtATime } from "./inTurn";
import { projectId, step } from "./route";
import { isActive, saved } from "./runs";
import { openStudy } from "./study";
import { announceError } from "./toasts";

export type View = "curtailment" | "fit" | "data" | "map";
export const LONLAT = "EPSG:4326";
const POLL_MS = 500;
const NO_PLAN: PlantPlan = { series: [], columns: {}, units: {}, monthly: false };

export const plantRuns = signal<PlantRun[]>([]);
const shownId = signal<string | null>(null);
export const plantRun = computed(() => plantRuns.value.find(({ run }) => run.id === shownId.value)?.run ?? null);
export const plantFigures = signal<PlantFigures | null>(null);
export const view = signal<View>("map");

export const plan = signal(NO_PLAN);
/** The index of the turbine whose nacelle is the station, or null for the mast at the plan's own position. */
export const nacelle = signal<number | null>(0);
export const mast = signal<Position | null>(null);
export const placingMast = signal(false);

export const wind = signal({ direction_deg: 270, speed_ms: 8, setpoint_percent: 100 });
export const plantFlow = signal<PlantFlow | null>(null);

export function change(keys: Partial<PlantPlan>): void {
  plan.value = { ...plan.peek(), ...keys };
}

export const addSeries = (names: string[]) => change({ series: [...new Set([...plan.peek().series, ...names])] });

const nacellePosition = computed(() => {
  const host = nacelle.value === null ? undefined : openStudy.value?.layout[nacelle.value];
  return host ? positionOf(host) : null;
});
export const stationPosition = computed(() => (nacelle.value === null ? mast.value : nacellePosition.value));

/** Its plan comes with it, to be changed and run again. */
export function showPlantRun({ run, plan: its }: PlantRun): void {
  const [study, at] = [openStudy.peek(), its.station_crs === LONLAT ? its.station : null];
  const host = at ? study?.layout.findIndex((each) => Math.hypot(...offsetM(positionOf(each), at)) < 1) : -1;
  batch(() => {
    shownId.value = run.id;
    plan.value = host === -1 ? its : { ...its, station: null, station_crs: null };
    if (its.station) nacelle.value = host === -1 ? null : (host ?? null);
  });
}

async function refresh(project: string): Promise<void> {
  const listed = await listPlantRuns(project);
  if (projectId.peek() === project) plantRuns.value = listed;
}

export async function loadPlant(project: string): Promise<void> {
  await refresh(project);
  if (shownId.peek() || plan.peek().series.length) return;
  const latest = plantRuns.peek().find(({ run }) => run.status !== "failed") ?? plantRuns.peek()[0];
  if (latest) return showPlantRun(latest);
  const files = await answer(api.GET("/api/v1/projects/{project_id}/files", inProject(project)));
  if (projectId.peek() === project) addSeries(files.map(({ name }) => name).filter((name) => /scada/i.test(name)));
}

export async function startPlantRun(project: string): Promise<void> {
  await saved();
  const own = nacellePosition.peek();
  const station = own ? { station: own, station_crs: LONLAT } : { nacelle: null };
  const started = await sendPlan(project, { ...plan.peek(), ...(plan.peek().model ? {} : station) });
  batch(() => {
    plantRuns.value = [started, ...plantRuns.peek()];
    shownId.value = started.run.id;
  });
}

export async function steerPlantRun(project: string, id: string, how: "stop" | "resume"): Promise<void> {
  await answer(api.POST(`/api/v1/runs/{run_id}/${how}`, ofRun(id)));
  await refresh(project);
}

effect(() => {
  void projectId.value;
  batch(() => {
    plantRuns.value = [];
    shownId.value = null;
    plan.value = NO_PLAN;
    nacelle.value = 0;
  });
});

const isBusy = computed(() => plantRuns.value.some(({ run }) => isActive(run)));
effect(() => {
  const project = projectId.value;
  if (!isBusy.value || !project) return;
  // A server that is away is asked again at the next turn.
  const inTurn = oneAtATime(() => undefined);
  const timer = setInterval(() => inTurn(() => refresh(project)), POLL_MS);
  return () => clearInterval(timer);
});

const finishedId = computed(() => (plantRun.value?.done_share === 1 ? plantRun.value.id : null));
effect(() => {
  const id = finishedId.value;
  plantFigures.value = null;
  if (!id) return;
  readFigures(id).then((figures) => {
    if (finishedId.peek() !== id) return;
    const totals = figures.samples.map((bins) => bins.reduce((sum, count) => sum + count, 0));
    batch(() => {
      plantFigures.value = figures;
      view.value = figures.curtailment.events.length ? "curtailment" : "fit";
      wind.value = { ...wind.peek(), direction_deg: (totals.indexOf(Math.max(...totals)) * 360) / totals.length };
    });
  }, announceError);
});

const flowInTurn = oneAtATime(announceError);
effect(() => {
  const [id, figures, { setpoint_percent, ...free }] = [finishedId.value, plantFigures.value, wind.value];
  if (!id || !figures || step.value !== "operation") {
    plantFlow.value = null;
    return;
  }
  if (view.value !== "map") return;
  flowInTurn(async () => {
    const flow = await readFlow(id, { ...free, setpoint_kw: (figures.rated_kw * setpoint_percent) / 100 });
    if (finishedId.peek() !== id || step.peek() !== "operation") return;
    // The plant of a saved model need not be where the study is.
    if (!plantFlow.peek()) {
      spotlight.value = {
        shapes: flow.turbines.map((coordinates) => ({ type: "Point", coordinates })),
        onlyIfHidden: true,
      };
    }
    plantFlow.value = flow;
  });
});

export const stationCrs = computed(() => plan.value.station_crs ?? openStudy.value?.crs ?? LONLAT);
const mastInTurn = oneAtATime(() => undefined);
effect(() => {
  const [{ station }, crs] = [plan.value, stationCrs.value];
  mastInTurn(async () => {
    // A position that is half typed may be nowhere.
    mast.value = (station && (await convertPosition(station, crs, LONLAT).catch(() => null))) ?? null;
  });
});
