/** Comparing and joining versions of a study that came from one base. */
import type { Study } from "../api/types";

/** A coordinate comes back rounded to a millimetre in the study's own system. */
const ROUNDING = 1e-7;
/** A section's keys are settings of their own. Below them, parts make sense only together. */
const DEPTH = 2;

const isSame = (one: unknown, other: unknown) => JSON.stringify(one) === JSON.stringify(other);
const isRecord = (value: unknown): value is Record<string, unknown> =>
  typeof value === "object" && value !== null && !Array.isArray(value);

/** Whether the server's copy says all that was sent. It may say more, as it fills in defaults. */
function covers(stored: unknown, sent: unknown): boolean {
  if (Array.isArray(sent)) {
    return Array.isArray(stored) && stored.length === sent.length && sent.every((item, at) => covers(stored[at], item));
  }
  if (isRecord(sent)) return isRecord(stored) && Object.keys(sent).every((key) => covers(stored[key], sent[key]));
  if (typeof sent === "number" && typeof stored === "number") return Math.abs(stored - sent) < ROUNDING;
  return sent === undefined || (stored ?? null) === sent;
}

/** Whether `stored` has all that `sent` changed or removed, whatever else has happened to it. */
export function hasChanges(stored: unknown, sent: unknown, base: unknown): boolean {
  if (isSame(sent, base)) return true;
  if (isRecord(stored) && isRecord(sent) && isRecord(base)) {
    return Object.keys({ ...base, ...sent }).every((key) => hasChanges(stored[key], sent[key], base[key]));
  }
  if (Array.isArray(stored) && Array.isArray(sent) && Array.isArray(base) && sent.length === base.length) {
    return stored.length === sent.length && sent.every((item, at) => hasChanges(stored[at], item, base[at]));
  }
  return covers(stored, sent ?? null);
}

/** Whether saving `sent` over `base` gave `stored`. */
export const isOutcomeOf = (stored: Study, sent: Study, base: Study) =>
  !isSame(sent, base) && covers(stored, sent) && hasChanges(stored, sent, base);

function joined(base: unknown, mine: unknown, theirs: unknown, depth: number): unknown {
  if (isSame(mine, base)) return theirs;
  if (!depth || !isRecord(base) || !isRecord(mine) || !isRecord(theirs)) return mine;
  const entries = Object.keys({ ...mine, ...theirs }).map((key) => [
    key,
    joined(base[key], mine[key], theirs[key], depth - 1),
  ]);
  return Object.fromEntries(entries.filter(([, value]) => value !== undefined));
}

/** Their version, with every setting that I changed as I have it. */
export const merged = (base: Study, mine: Study, theirs: Study) => joined(base, mine, theirs, DEPTH) as Study;
