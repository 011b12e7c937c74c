/** These belong to a run, not to the study, and are kept from one run to the next. */
import { type Signal, signal } from "@preact/signals";

export const seconds = signal(30);
export const seed = signal<number | null>(null);
export const workers = signal(1);

export const bound = <T>(held: Signal<T>) => ({
  value: held.value,
  onChange: (value: T) => {
    held.value = value;
  },
});
