/** These belong to a run, not to the study, and are kept from one run to the next. */
import { effect, type Signal, signal } from "@preact/signals";

const PREFERENCE = "cierzo.seconds";

export const seconds = signal(Number(sessionStorage.getItem(PREFERENCE)) || 30);
effect(() => sessionStorage.setItem(PREFERENCE, String(seconds.value)));
export const seed = signal<number | null>(null);
export const workers = signal(1);

export const bound = <T>(held: Signal<T>) => ({
  value: held.value,
  onChange: (value: T) => {
    held.value = value;
  },
});
