/** The runs that are compared, which may be of any project. */
import { effect, signal } from "@preact/signals";
import { answer, api, ofRun } from "../api/client";
import type { Result, Run, Study } from "../api/types";
import { announceError } from "./toasts";

export const MOST_COMPARED = 4;
export const LETTERS = "ABCD";

export interface Contender {
  run: Run;
  study: Study;
  result: Result;
}

/** It outlasts a change of project, so that a scenario can be made and run in between. */
export const compared = signal<string[]>([]);
export const contenders = signal<Contender[]>([]);

async function fetched(id: string): Promise<Contender[]> {
  const params = { ...ofRun(id).params, query: { lonlat: true } };
  const [{ run, best }, { study }] = await Promise.all([
    answer(api.GET("/api/v1/runs/{run_id}", ofRun(id))),
    answer(api.GET("/api/v1/runs/{run_id}/study", { params })),
  ]);
  return best ? [{ run, study, result: best }] : [];
}

export function setCompared(id: string, isWanted: boolean): void {
  const others = compared.peek().filter((other) => other !== id);
  compared.value = isWanted ? [...others, id].slice(-MOST_COMPARED) : others;
}

/** A run may have been renamed, continued or deleted with its project. */
export function refreshComparison(): void {
  const ids = compared.peek();
  Promise.all(ids.map((id) => fetched(id).catch((error) => (ids.length > 1 ? [] : Promise.reject(error)))))
    .then((found) => {
      if (compared.peek() === ids) contenders.value = found.flat();
    })
    .catch(announceError);
}

effect(() => {
  void compared.value;
  refreshComparison();
});
