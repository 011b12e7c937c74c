/** The result that the map and the strip show. */
import { computed } from "@preact/signals";
import { preview } from "./preview";
import { replayed } from "./replay";
import { step } from "./route";
import { best } from "./runs";

export const onShow = computed(() => (step.value === "layout" ? preview.value : replayed.value ? null : best.value));
