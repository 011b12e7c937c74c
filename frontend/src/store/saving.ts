/** Loads the study, saves each edit soon after it is made, and asks the server what it understood. */
import { batch, computed, effect, signal } from "@preact/signals";
import { ApiError, answer, api, inLonLat, inProject, messageOf } from "../api/client";
import type { Study, StudyRevision } from "../api/types";
import { t } from "../language";
import { keep, takeBack } from "./rescue";
import { applied, becoming, type Edit, edit, openStudy, review, startFrom, unsaved } from "./study";
import { announce, announceError } from "./toasts";

const STUDY = "/api/v1/projects/{project_id}/study";
const PAUSE_MS = 350;
const RETRY_MS = 3000;
const KEEPALIVE_BYTES = 60_000;

interface Session {
  project: string;
  saved: StudyRevision;
  /** A write whose answer never came may have made this revision, which is then no conflict. */
  maybeOurs: number;
  saving: Promise<void> | null;
  /** What the review is of. */
  reviewed?: string;
}

let session: Session | null = null;
let timer: ReturnType<typeof setTimeout> | undefined;

export const revision = signal(0);
const trouble = signal<"offline" | "conflict" | null>(null);
export const saveState = computed(() => trouble.value ?? (unsaved.value.length ? "saving" : "saved"));

const fetchStudy = (project: string) => answer(api.GET(STUDY, inLonLat(project)));
const hasStatus = (error: unknown, status: number) => error instanceof ApiError && error.status === status;

async function refreshReview(own: Session): Promise<void> {
  // The layout does not bear on it, and the server is busy with previews while that is edited.
  const { layout, pattern, network, site, ...others } = own.saved.study;
  const settings = JSON.stringify([others, { ...site, substations: site.substations.length > 0 }]);
  if (settings === own.reviewed) return;
  own.reviewed = settings;
  const fresh = await answer(api.GET("/api/v1/projects/{project_id}/review", inProject(own.project))).catch((error) => {
    own.reviewed = undefined;
    throw error;
  });
  if (session === own && fresh.revision >= (review.peek()?.revision ?? 0)) review.value = fresh;
}

async function put(own: Session, study: Study): Promise<void> {
  const body = { study, revision: own.saved.revision };
  const keepalive = document.hidden && new Blob([JSON.stringify(body)]).size < KEEPALIVE_BYTES;
  try {
    const stored = await answer(api.PUT(STUDY, { ...inLonLat(own.project), body, keepalive }));
    own.saved = { study, revision: stored.revision };
  } catch (error) {
    if (hasStatus(error, 0)) own.maybeOurs = body.revision + 1;
    if (!hasStatus(error, 409)) throw error;
    const latest = await fetchStudy(own.project);
    if (latest.revision > own.maybeOurs || latest.revision === body.revision) throw error;
    own.saved = latest;
    await put(own, study);
  }
}

/** An edit that built on a refused one may no longer apply. It is then dropped too. */
function replayed(study: Study, change: Edit): Study {
  try {
    return applied(study, change);
  } catch {
    return study;
  }
}

/** The server refused a batch: save its edits one at a time, so that only the bad one is lost. */
async function salvage(own: Session, count: number): Promise<void> {
  for (const change of unsaved.peek().slice(0, count)) {
    try {
      await put(own, replayed(own.saved.study, change));
    } catch (error) {
      if (!hasStatus(error, 422) && !hasStatus(error, 413)) throw error;
      announce({ text: `${t("That change was not kept.")} ${messageOf(error)}`, isError: true });
    }
    if (session !== own) return;
    unsaved.value = unsaved.peek().slice(1);
  }
  openStudy.value = unsaved.peek().reduce(replayed, own.saved.study);
}

async function saveAll(own: Session): Promise<void> {
  while (session === own && unsaved.peek().length) {
    const count = unsaved.peek().length;
    try {
      await put(own, openStudy.peek() ?? own.saved.study);
      if (session === own) unsaved.value = unsaved.peek().slice(count);
    } catch (error) {
      if (session !== own || (!hasStatus(error, 422) && !hasStatus(error, 413))) throw error;
      await salvage(own, count);
    }
    if (session === own) revision.value = own.saved.revision;
  }
  if (session !== own) return;
  trouble.value = null;
  refreshReview(own).catch(announceError);
}

function saveIn(delayMs: number): void {
  clearTimeout(timer);
  timer = setTimeout(flush, delayMs);
}

/** Saves now, and says whether the server has every edit. */
export async function flush(): Promise<boolean> {
  const own = session;
  if (!own || trouble.peek() === "conflict") return false;
  if (!unsaved.peek().length) return true;
  own.saving ??= saveAll(own)
    .catch((error) => {
      if (session !== own) return;
      trouble.value = hasStatus(error, 409) ? "conflict" : "offline";
      saveIn(RETRY_MS);
    })
    .finally(() => {
      own.saving = null;
    });
  await own.saving;
  return unsaved.peek().length === 0;
}

export async function resolveConflict(keepWhich: "mine" | "theirs"): Promise<void> {
  const own = session;
  if (!own) return;
  own.saved = await fetchStudy(own.project);
  trouble.value = null;
  revision.value = own.saved.revision;
  if (keepWhich === "theirs") startFrom(own.saved.study);
  await saveAll(own);
}

function rescue(): void {
  const study = openStudy.peek();
  if (!session || !study || !unsaved.peek().length) return;
  const upTo = Math.max(session.maybeOurs, session.saved.revision + (session.saving ? 1 : 0));
  keep(session.project, { study, upTo });
}

/** Opens a project's study, and gives the function that closes it. */
export function openProject(project: string, onFailure: (message: string) => void): () => void {
  let closed = false;
  fetchStudy(project)
    .then((saved) => {
      if (closed) return;
      const rescued = takeBack(project, saved);
      session = { project, saved, maybeOurs: rescued ? saved.revision + 1 : 0, saving: null };
      revision.value = saved.revision;
      startFrom(saved.study);
      if (rescued) edit(becoming(rescued));
      refreshReview(session).catch(announceError);
    })
    .catch((error) => onFailure(messageOf(error)));
  return () => {
    closed = true;
    void flush();
    rescue();
    session = null;
    batch(() => {
      startFrom(null);
      review.value = null;
      trouble.value = null;
    });
  };
}

effect(() => {
  if (unsaved.value.length) saveIn(PAUSE_MS);
});
document.addEventListener("visibilitychange", () => document.hidden && flush());
addEventListener("pagehide", () => {
  void flush();
  rescue();
});
