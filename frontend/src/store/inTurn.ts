/** Gives a function that makes one request at a time. Of those that come meanwhile, only the latest waits. */
export function oneAtATime(onError: (error: unknown) => void): (request: () => Promise<void>) => void {
  let waiting: (() => Promise<void>) | null = null;
  let busy = false;
  return async (request) => {
    waiting = request;
    if (busy) return;
    busy = true;
    while (waiting) {
      const next = waiting;
      waiting = null;
      await next().catch(onError);
    }
    busy = false;
  };
}
