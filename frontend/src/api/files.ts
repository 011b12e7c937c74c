/** Files going to the server and coming from it. */

import { type Language, language, t } from "../language";
import { answer, api, inProject } from "./client";
import type { paths } from "./schema";
import type { Project, SeriesFile } from "./types";

export type DownloadName = paths["/api/v1/runs/{run_id}/downloads/{name}"]["get"]["parameters"]["path"]["name"];

export type Reading = NonNullable<
  paths["/api/v1/projects/{project_id}/files/{name}/features"]["get"]["parameters"]["query"]
>;

const SIDECAR = /\.(dbf|shx|prj|cpg|qpj|qix|qmd|sbn|sbx|tfw|(shp|aux)\.xml)$/i;

function multipart(files: File[]) {
  const form = new FormData();
  for (const file of files) form.append("files", file);
  // OpenAPI types binary parts as strings, so the real body goes in through the serialiser.
  return { body: { files: [] }, bodySerializer: () => form };
}

export const importProject = (files: File[]): Promise<Project> =>
  answer(api.POST("/api/v1/projects/import", multipart(files)));

/** Uploads files, and gives the stored names of those that are more than a companion of another. */
export async function upload(project: string, files: File[]): Promise<[string, ...string[]]> {
  const request = api.POST("/api/v1/projects/{project_id}/files", { ...inProject(project), ...multipart(files) });
  const [first, ...others] = (await answer(request)).map(({ name }) => name).filter((name) => !SIDECAR.test(name));
  if (!first)
    throw new Error(t("These files only accompany another. Choose the main file, such as the .shp, with them."));
  return [first, ...others];
}

export function inspectFile(project: string, name: string, dates?: SeriesFile["dates"]) {
  const params = { path: { project_id: project, name }, query: { dates } };
  return answer(api.GET("/api/v1/projects/{project_id}/files/{name}", { params }));
}

export function readFeatures(project: string, name: string, query: Reading) {
  const params = { path: { project_id: project, name }, query };
  return answer(api.GET("/api/v1/projects/{project_id}/files/{name}/features", { params }));
}

/** Files are fetched rather than linked, so that the page can show the wait and any error. */
export function saveAs(blob: Blob, subject: string, ending: string): void {
  const stem =
    subject
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu)
      ?.join("-")
      .slice(0, 60) ?? "cierzo";
  const link = Object.assign(document.createElement("a"), {
    href: URL.createObjectURL(blob),
    download: `${stem}-${ending}`,
  });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export async function download(run: string, name: DownloadName, language: Language, subject: string) {
  const params = { path: { run_id: run, name }, query: { language } };
  const blob = await answer(api.GET("/api/v1/runs/{run_id}/downloads/{name}", { params, parseAs: "blob" }));
  saveAs(blob, subject, language === "es" ? `es-${name}` : name);
}

export async function downloadComparison(run: string[], name: "comparison.pdf" | "comparison.csv") {
  const params = { path: { name }, query: { run, language } };
  saveAs(await answer(api.GET("/api/v1/comparison/{name}", { params, parseAs: "blob" })), "cierzo", name);
}

export async function downloadProject(id: string, name: string) {
  const request = api.GET("/api/v1/projects/{project_id}/archive", { ...inProject(id), parseAs: "blob" });
  saveAs(await answer(request), name, "project.zip");
}
