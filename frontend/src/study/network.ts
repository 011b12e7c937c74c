import type { Assessment, Result, Study } from "../api/types";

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

export const canAdopt = (study: Study, { assessment: { turbines } }: Result) =>
  turbines.length > 0 && turbines.every((each) => each.turbine in study.turbines);

/** Makes a run's layout the study's own. Its networks are designed afresh. */
export function adopt(draft: Study, { assessment, scene }: Result): void {
  draft.network = null;
  draft.layout = assessment.turbines.map(({ turbine, hub_height_m, pinned }, index) => {
    const [x = 0, y = 0] = scene.turbines[index] ?? [];
    return { position: [x, y], turbine, hub_height_m, pinned };
  });
}
