import type { Assessment } from "../api/types";

export const nodeName = (index: number) => (index >= 0 ? `T${index + 1}` : `S${-index}`);

/** The conductors in use, with their lengths and their highest currents, the lightest first. */
export function conductorsOf(lines: Assessment["cables"]["lines"]) {
  const found = new Map<string, { name: string; length_m: number; current_a: number }>();
  for (const { cable: name, length_m, current_a } of lines) {
    const before = found.get(name) ?? { length_m: 0, current_a: 0 };
    found.set(name, { name, length_m: before.length_m + length_m, current_a: Math.max(before.current_a, current_a) });
  }
  return [...found.values()].sort((one, other) => one.current_a - other.current_a);
}
