/** The figures of the layout that is being edited. They follow each change, and each step of a drag. */
import { batch, computed, effect, signal } from "@preact/signals";
import type { Position } from "geojson";
import { answer, api, inLonLat, messageOf } from "../api/client";
import type { Result, Study } from "../api/types";
import { oneAtATime } from "./inTurn";
import { projectId, step } from "./route";
import { openStudy, review } from "./study";

export type Trial = { layout: Study["layout"]; substations: Study["site"]["substations"] };

export const preview = signal<Result | null>(null);
export const previewError = signal<string | null>(null);
/** What the study would hold if the marker in hand were dropped now. */
export const inHand = signal<Partial<Trial> | null>(null);
const answered = signal("");

const asked = computed(() => {
  const study = openStudy.value;
  if (step.value !== "layout" || !study || !review.value?.ready) return "";
  return JSON.stringify({ layout: study.layout, substations: study.site.substations, ...inHand.value });
});
export const isPreviewing = computed(() => asked.value !== answered.value);

/** Those that the study fixes, or else those that were placed for the preview. */
export const substationsShown = computed((): Trial["substations"] => {
  const fixed = openStudy.value?.site.substations ?? [];
  const placed = preview.value?.scene.substations ?? [];
  return fixed.length ? fixed : placed.map((position: Position) => ({ name: "", position }));
});

const inTurn = oneAtATime(() => undefined);

function settle(text: string, result: Result | null, error: string | null): void {
  batch(() => {
    preview.value = result?.assessment.turbines.length ? result : null;
    previewError.value = error;
    answered.value = text;
  });
}

effect(() => {
  const [text, project] = [asked.value, projectId.value];
  // A new review follows each saved change of the site, the wind or the costs.
  void review.value;
  if (!text || !project) return settle("", null, null);
  const isWanted = () => projectId.peek() === project && asked.peek() !== "";
  inTurn(() =>
    answer(api.POST("/api/v1/projects/{project_id}/preview", { ...inLonLat(project), body: JSON.parse(text) })).then(
      (result) => void (isWanted() && settle(text, result, null)),
      (error) => void (isWanted() && settle(text, null, messageOf(error))),
    ),
  );
});
