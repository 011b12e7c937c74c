/** Which picture lies under the layout, and the wind that the wake field is for. */
import { computed, effect, signal } from "@preact/signals";
import { answer, api, inProject, ofRun } from "../api/client";
import type { ScaledImage, WakeField } from "../api/types";
import { oneAtATime } from "./inTurn";
import { projectId, runId, step } from "./route";
import { best } from "./runs";
import { review } from "./study";
import { announceError } from "./toasts";

export type Picture = "noise" | "excess" | "efficiency" | "wakes" | "wind" | "flicker" | "visibility" | "visits";

export const chosenPicture = signal<Picture>("noise");
export const picture = computed((): Picture => {
  const chosen = step.value === "wind" ? "wind" : step.value === "results" ? chosenPicture.value : "noise";
  return chosen === "wind" && !review.value?.has_wind_map ? "noise" : chosen;
});

const turned = signal<number | null>(null);
export const wakeSpeed = signal(8);
/** Until the dial is turned, the sector with the most energy. */
export const wakeDirection = computed(
  () =>
    turned.value ??
    best.value?.assessment.energy.sectors.toSorted((a, b) => b.gross_gwh - a.gross_gwh)[0]?.direction_deg ??
    0,
);

export function turnWind(degrees: number): void {
  turned.value = (Math.round(degrees) + 360) % 360;
}

export const wakeField = signal<WakeField | null>(null);
export const sightMap = signal<{ picture: Picture; image: ScaledImage } | null>(null);
export const windMap = signal<ScaledImage | null>(null);

effect(() => {
  void projectId.value;
  chosenPicture.value = "noise";
  turned.value = null;
});

const inTurn = oneAtATime(announceError);

effect(() => {
  const run_id = runId.value;
  if (picture.value !== "wakes" || !best.value || !run_id) {
    wakeField.value = null;
    return;
  }
  const params = { path: { run_id }, query: { direction_deg: wakeDirection.value, speed_ms: wakeSpeed.value } };
  inTurn(async () => {
    const field = await answer(api.GET("/api/v1/runs/{run_id}/wake-field", { params }));
    if (picture.peek() === "wakes" && runId.peek() === run_id) wakeField.value = field;
  });
});

effect(() => {
  const [run, shown] = [runId.value, picture.value];
  const isWanted =
    shown === "excess" ||
    shown === "visibility" ||
    shown === "visits" ||
    (shown === "flicker" && best.value?.assessment.flicker);
  if (!isWanted || !best.value || !run) {
    sightMap.value = null;
    return;
  }
  inTurn(async () => {
    const image = await answer(api.GET(`/api/v1/runs/{run_id}/${shown}-map`, ofRun(run)));
    if (picture.peek() === shown && runId.peek() === run) sightMap.value = { picture: shown, image };
  });
});

effect(() => {
  const project = projectId.value;
  if (picture.value !== "wind" || !review.value || !project) {
    windMap.value = null;
    return;
  }
  let wanted = true;
  // If the study has changed meanwhile, its review says what is wrong.
  answer(api.GET("/api/v1/projects/{project_id}/wind-map", inProject(project)))
    .catch(() => null)
    .then((image) => {
      if (wanted) windMap.value = image;
    });
  return () => {
    wanted = false;
  };
});
