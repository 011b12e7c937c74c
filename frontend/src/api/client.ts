import { signal } from "@preact/signals";
import createClient from "openapi-fetch";
import { t } from "../language";
import { told } from "../language/told";
import type { paths } from "./schema";

export const api = createClient<paths>();

/** The server has asked for a login. */
export const isLoggedOut = signal(false);
/** Counts the refusals that may mean that a project's sharing has changed. */
export const refusals = signal(0);

api.use({
  onRequest({ request }) {
    // Read each time, as another tab may have logged in since.
    const token = document.cookie.match(/(?:^|; )cierzo_csrf=(\w+)/)?.[1];
    if (token && request.method !== "GET") request.headers.set("X-CSRF-Token", token);
  },
  onResponse({ response: { status }, schemaPath }) {
    if (status === 401) isLoggedOut.value = true;
    if ((status === 403 || status === 404) && schemaPath !== "/api/v1/projects/{project_id}") refusals.value++;
  },
});

export class ApiError extends Error {
  /** `status` is 0 when the server gave no answer at all. */
  constructor(
    message: string,
    readonly status: number,
  ) {
    super(message);
  }
}

interface Answer<T> {
  data?: T;
  error?: unknown;
  response: Response;
}

/** The body of a good answer. Anything else becomes an ApiError with a message for the planner. */
export async function answer<T>(request: Promise<Answer<T>>): Promise<T> {
  const { data, error, response } = await request.catch(() => {
    throw new ApiError(t("The Cierzo server does not answer. Check that it is still running."), 0);
  });
  if (response.ok) return data as T;
  const detail = typeof error === "object" && error !== null && "detail" in error ? error.detail : null;
  const fallback = t("The server could not do that (error {status}). Try again.", { status: response.status });
  throw new ApiError(typeof detail === "string" ? told(detail) : fallback, response.status);
}

export const inProject = (id: string) => ({ params: { path: { project_id: id } } });
export const inLonLat = (id: string) => ({ params: { path: { project_id: id }, query: { lonlat: true } } });
export const ofRun = (id: string) => ({ params: { path: { run_id: id } } });
export const messageOf = (error: unknown) => (error instanceof Error ? error.message : String(error));
