import type { Study } from "../api/types";
import { isReadOnly } from "../store/project";
import { edit } from "../store/study";

export const MONEY = { min: 0, max: 1e13 };

/** Ties inputs to the keys of one section of the study: `<NumberInput {...bind("price_per_mwh")} />`. */
export function binder<Part extends object>(current: Part, find: (draft: Study) => Part | null | undefined) {
  return <Key extends keyof Part>(key: Key) => ({
    value: (current[key] ?? null) as Exclude<Part[Key], undefined>,
    ...(isReadOnly.value && { readOnly: true }),
    onChange: (value: Part[Key]) =>
      edit((draft) => {
        const part = find(draft);
        if (part) part[key] = structuredClone(value);
      }),
  });
}

/** The same for a value that is not in the study yet. */
export function localBinder<Part extends object>(current: Part, set: (next: Part) => void) {
  return <Key extends keyof Part>(key: Key) => ({
    value: (current[key] ?? null) as Exclude<Part[Key], undefined>,
    onChange: (value: Part[Key]) => set({ ...current, [key]: value }),
  });
}

export type Bind<Part extends object> = ReturnType<typeof binder<Part>>;
