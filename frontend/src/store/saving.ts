/** Loads the study, saves each edit soon after it is made, and asks the server what it understood. */
import { batch, computed, effect, signal } from "@preact/signals";
import { ApiError, answer, api, inLonLat, inProject, messageOf } from "../api/client";
import type { Study, StudyRevision } from "../api/types";
import { t } from "../language";
import { isOutcomeOf, merged } from "./merging";
import { forget, keep, takeBack } from "./rescue";
import { applied, becoming, type Edit, edit, openStudy, review, startFrom, unsaved } from "./study";
import { announce, announceError } from "./toasts";

const STUDY = "/api/v1/projects/{project_id}/study";
const PAUSE_MS = 350;
const RETRY_MS = 3000;
const KEEPALIVE_BYTES = 60_000;

interface Session {
  project: string;
  saved: StudyRevision;
  /** Writes over `saved` that have had no answer. One may have made the next revision, which is then no conflict. */
  unanswered: Set<Study>;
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
const isRefusal = (error: unknown) => hasStatus(error, 422) || hasStatus(error, 413);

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

function standOn(own: Session, saved: StudyRevision): void {
  own.saved = saved;
  own.unanswered.clear();
}

async function put(own: Session, study: Study): Promise<void> {
  const body = { study, revision: own.saved.revision };
  const keepalive = document.hidden && new Blob([JSON.stringify(body)]).size < KEEPALIVE_BYTES;
  own.unanswered.add(study);
  try {
    const stored = await answer(api.PUT(STUDY, { ...inLonLat(own.project), body, keepalive }));
    standOn(own, { study, revision: stored.revision });
  } catch (error) {
    if (isRefusal(error)) own.unanswered.delete(study);
    if (!hasStatus(error, 409)) throw error;
    const latest = await fetchStudy(own.project);
    const ours = [...own.unanswered].find((sent) => isOutcomeOf(latest.study, sent, own.saved.study));
    if (!ours || latest.revision !== body.revision + 1) throw error;
    standOn(own, { study: ours, revision: latest.revision });
    if (ours !== study) await put(own, study);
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
      if (!isRefusal(error)) throw error;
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
      if (session !== own || !isRefusal(error)) throw error;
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

/** Neither choice loses work: undoing gives the other one. */
export async function resolveConflict(keepWhich: "mine" | "theirs"): Promise<void> {
  const own = session;
  if (!own) return;
  const [base, theirs] = [own.saved.study, await fetchStudy(own.project)];
  const trial = { ...inLonLat(own.project), body: merged(base, openStudy.peek() ?? base, theirs.study) };
  // Two sets of changes may not fit together, as when one removes a turbine type that the other uses.
  const fits = await answer(api.POST("/api/v1/projects/{project_id}/review", trial)).then(
    () => true,
    (error) => !isRefusal(error),
  );
  const mine = openStudy.peek();
  if (session !== own || !mine || trouble.peek() !== "conflict") return;
  const both = fits ? merged(base, mine, theirs.study) : mine;
  standOn(own, theirs);
  batch(() => {
    trouble.value = null;
    revision.value = theirs.revision;
    startFrom(keepWhich === "mine" ? theirs.study : both);
    edit(becoming(keepWhich === "mine" ? both : theirs.study));
    if (keepWhich === "theirs") unsaved.value = [];
  });
  if (keepWhich === "theirs") announce({ text: t("Undo brings your changes back.") });
  else if (fits) announce({ text: t("Their changes to other settings were kept. Undo gives their version.") });
  else announce({ text: t("Their changes do not fit with yours, and were replaced. Undo gives their version.") });
  await (unsaved.peek().length ? flush() : refreshReview(own));
}

function rescue(): void {
  const study = openStudy.peek();
  if (!session || !study || !unsaved.peek().length) return;
  const earlier = [...session.unanswered].find((sent) => sent !== study);
  keep(session.project, { base: session.saved, study, earlier });
}

/** Opens a project's study, and gives the function that closes it. */
export function openProject(project: string, onFailure: (message: string) => void): () => void {
  let closed = false;
  fetchStudy(project)
    .then((saved) => {
      if (closed) return;
      // From where it left off, saving finds out whether anyone else has saved since.
      const rescued = takeBack(project, saved.study);
      const unanswered = new Set(rescued?.earlier && [rescued.earlier]);
      session = { project, saved: rescued?.base ?? saved, unanswered, saving: null };
      revision.value = saved.revision;
      startFrom(session.saved.study);
      for (const study of [rescued?.earlier, rescued?.study]) if (study) edit(becoming(study));
      refreshReview(session).catch(announceError);
    })
    .catch((error) => onFailure(messageOf(error)));
  return () => {
    closed = true;
    const [own, study] = [session, openStudy.peek()];
    void flush().then(() => own?.saved.study === study && forget(project));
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
// The browser may bring the page back as it was, with its edits.
addEventListener("pageshow", () => session && forget(session.project));
addEventListener("pagehide", () => {
  void flush();
  rescue();
});
