import { useState } from "preact/hooks";
import { messageOf } from "../api/client";

/** Slow work started by a button: whether it is under way, and why it last failed. */
export function useTask() {
  const [busy, setBusy] = useState(false);
  const [error, setError] = useState<string | null>(null);

  async function start(work: () => Promise<unknown>): Promise<void> {
    setBusy(true);
    setError(null);
    try {
      await work();
    } catch (failure) {
      setError(messageOf(failure));
    } finally {
      setBusy(false);
    }
  }
  return { busy, error, start, clear: () => setError(null) };
}
