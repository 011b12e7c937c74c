/** The result that the map and the strip show. */
import { computed } from "@preact/signals";
import { preview } from "./preview";
import { replayed } from "./replay";
import { step } from "./route";
import { best } from "./runs";

export const onShow = computed(() => {
  if (step.value === "layout") return preview.value;
  return replayed.value || step.value === "operation" ? null : best.value;
});
