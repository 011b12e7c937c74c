/** The requests about an operating plant, and the names of their schemas. */
import { type Language, language } from "../language";
import { answer, api, inProject, ofRun } from "./client";
import { saveAs } from "./files";
import type { components, paths } from "./schema";

type Schemas = components["schemas"];
export type PlantFigures = Schemas["PlantFigures"];
export type PlantFlow = Schemas["PlantFlow"];
export type PlantPlan = Schemas["PlantPlan"];
export type PlantRun = Schemas["PlantRun"];
export type PlantFile = paths["/api/v1/runs/{run_id}/plant/downloads/{name}"]["get"]["parameters"]["path"]["name"];

export const listPlantRuns = (project: string) =>
  answer(api.GET("/api/v1/projects/{project_id}/plant-runs", inProject(project)));

export const sendPlan = (project: string, body: PlantPlan) =>
  answer(api.POST("/api/v1/projects/{project_id}/plant-runs", { ...inProject(project), body }));

export const readFigures = (run: string) => answer(api.GET("/api/v1/runs/{run_id}/plant", ofRun(run)));

export const readCourse = (run_id: string, start: string, steps: number) =>
  answer(api.GET("/api/v1/runs/{run_id}/plant/course", { params: { path: { run_id }, query: { start, steps } } }));

export const readFlow = (run_id: string, query: { direction_deg: number; speed_ms: number; setpoint_kw: number }) =>
  answer(api.GET("/api/v1/runs/{run_id}/plant/flow", { params: { path: { run_id }, query } }));

export async function downloadFromPlant(run_id: string, name: PlantFile, subject: string, own: Language = language) {
  const params = { path: { run_id, name }, query: { language: own } };
  const blob = await answer(api.GET("/api/v1/runs/{run_id}/plant/downloads/{name}", { params, parseAs: "blob" }));
  saveAs(blob, subject, name);
}

export const convertPosition = async (position: number[], source: string, target: string) =>
  (await answer(api.POST("/api/v1/coordinates", { body: { positions: [position], source, target } }))).positions[0];
