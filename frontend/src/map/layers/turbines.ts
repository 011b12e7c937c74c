import { computed, effect } from "@preact/signals";
import type L from "leaflet";
import { fixed } from "../../format";
import { t } from "../../language";
import { plantFlow } from "../../store/plant";
import { replayed } from "../../store/replay";
import { runId, step } from "../../store/route";
import { best } from "../../store/runs";
import { openStudy } from "../../store/study";
import { positionOf } from "../../study/features";
import { FlatMarker, type MapLayer, type Surface, textNode, toLatLng } from "../layer";
import { sizeTurbines, turbineIcon } from "../turbineSymbols";

const GLIDE_MS = 350;
const MAX_GLIDING = 200;

interface Spot {
  at: L.LatLng;
  text: string;
  broken: boolean;
  pinned: boolean;
}

/** The run's layout, or an earlier one of its search; or the study's own, before any run. */
const spots = computed((): Spot[] => {
  if (step.value === "layout") return [];
  const isOfPlant = step.value === "operation";
  if (isOfPlant && plantFlow.value) {
    const { turbines, power_kw } = plantFlow.value;
    return turbines.map((at, n) => ({
      at: toLatLng(at),
      text: `${fixed(power_kw[n])} kW`,
      broken: false,
      pinned: false,
    }));
  }
  if (replayed.value)
    return replayed.value.turbines.map((at) => ({ at: toLatLng(at), text: "", broken: false, pinned: false }));
  if (!best.value || isOfPlant) {
    const layout = runId.value && !isOfPlant ? [] : (openStudy.value?.layout ?? []);
    return layout.map((each) => ({
      at: toLatLng(positionOf(each)),
      text: each.turbine ?? "",
      broken: false,
      pinned: each.pinned,
    }));
  }
  const { assessment, scene } = best.value;
  const broken = new Set(assessment.violations.flatMap((violation) => violation.turbines));
  return assessment.turbines.map(({ turbine, hub_height_m, waked_gwh, pinned }, index) => ({
    at: toLatLng(scene.turbines[index] ?? []),
    text: t("{turbine}, hub at {hub_height} m, {waked} GWh/yr after wakes", {
      turbine,
      hub_height: fixed(hub_height_m),
      waked: fixed(waked_gwh, 2),
    }),
    broken: broken.has(index),
    pinned,
  }));
});

/** Turbines have no identity between generations, so each sets off from the nearest place that was taken. */
function startingPlaces(before: L.LatLng[], targets: L.LatLng[]): L.LatLng[] {
  const gap = (a: L.LatLng, b: L.LatLng) => (a.lat - b.lat) ** 2 + (a.lng - b.lng) ** 2;
  const nearest = (target: L.LatLng, places: Iterable<L.LatLng>) =>
    [...places].reduce<L.LatLng | null>(
      (near, place) => (near && gap(near, target) <= gap(place, target) ? near : place),
      null,
    ) ?? target;
  const free = new Set(before);
  const starts = [...targets];
  // Those that barely move choose first, or a newcomer would take their place and set them all shuffling.
  const byStillness = targets
    .map((target, index) => ({ target, index, least: gap(nearest(target, before), target) }))
    .sort((first, second) => first.least - second.least);
  for (const { target, index } of byStillness) {
    const start = nearest(target, free);
    free.delete(start);
    starts[index] = start;
  }
  return starts;
}

function glide({ group, pane }: Surface, layout: Spot[]): () => void {
  const still = layout.length > MAX_GLIDING || matchMedia("(prefers-reduced-motion: reduce)").matches;
  const before = still ? [] : (group.getLayers() as L.Marker[]).map((marker) => marker.getLatLng());
  const starts = startingPlaces(
    before,
    layout.map(({ at }) => at),
  );
  group.clearLayers();
  const moves = layout.map(({ at, text, broken, pinned }, index) => {
    const [name, from] = [`T${index + 1}`, starts[index] ?? at];
    const icon = turbineIcon(`turbine${broken ? " broken" : pinned ? " pinned" : ""}`, name);
    const marker = new FlatMarker(from, { icon, pane, keyboard: false });
    marker.bindTooltip(textNode(text ? `${name}: ${text}` : name), { direction: "top", offset: [0, -10] }).addTo(group);
    return { marker, from, to: at };
  });
  if (!before.length) return () => undefined;
  const began = performance.now();
  let frame = requestAnimationFrame(function move() {
    const share = 1 - (1 - Math.min(1, (performance.now() - began) / GLIDE_MS)) ** 3;
    for (const { marker, from, to } of moves)
      marker.setLatLng([from.lat + (to.lat - from.lat) * share, from.lng + (to.lng - from.lng) * share]);
    if (share < 1) frame = requestAnimationFrame(move);
  });
  return () => cancelAnimationFrame(frame);
}

export const turbines: MapLayer = {
  id: "turbines",
  legend: () => [
    ...(spots.value.length ? [{ label: t("Turbine"), symbol: "turbine" }] : []),
    ...(spots.value.some(({ pinned }) => pinned) ? [{ label: t("Pinned turbine"), symbol: "turbine pinned" }] : []),
    ...(spots.value.some(({ broken }) => broken) ? [{ label: t("Breaks a limit"), symbol: "turbine broken" }] : []),
  ],
  // An effect of its own, so that the old markers are still there to set off from.
  draw: (surface) =>
    effect(() => {
      const stops = [
        sizeTurbines(
          surface,
          spots.value.map(({ at }) => at),
        ),
        glide(surface, spots.value),
      ];
      return () => {
        for (const stop of stops) stop();
      };
    }),
};
