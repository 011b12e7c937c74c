/** The open project, for what the planner may do in it. Its owner can change that at any time. */
import { computed, effect, signal } from "@preact/signals";
import { ApiError, answer, api, inProject, isLoggedOut, refusals } from "../api/client";
import type { Project } from "../api/types";
import { t } from "../language";
import { announce } from "./toasts";

export const project = signal<Project | null>(null);
export const isReadOnly = computed(() => project.value?.role === "viewer");

const doubts = signal(0);
export const refreshProject = () => void doubts.value++;

export const sayReadOnly = () =>
  announce({ text: t("You can only view this project. To try changes, make your own copy.") });

/** Gives the function that stops watching. */
export function watchProject(id: string, onLost: (message: string) => void): () => void {
  const stop = effect(() => {
    void [doubts.value, refusals.value];
    if (isLoggedOut.value) return;
    let isWanted = true;
    answer(api.GET("/api/v1/projects/{project_id}", inProject(id))).then(
      (fresh) => {
        if (isWanted) project.value = fresh;
      },
      (error) => {
        if (!isWanted || !(error instanceof ApiError) || error.status === 401) return;
        if (error.status === 404 || !project.peek()) onLost(error.message);
      },
    );
    return () => {
      isWanted = false;
    };
  });
  addEventListener("focus", refreshProject);
  return () => {
    stop();
    removeEventListener("focus", refreshProject);
    project.value = null;
  };
}
