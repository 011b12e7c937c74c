/** The study's own turbines and the substations, as markers that are dragged or moved with the arrow keys. */
import { computed, effect } from "@preact/signals";
import type { Position } from "geojson";
import type L from "leaflet";
import { fixed } from "../../format";
import { t } from "../../language";
import { told } from "../../language/told";
import { chosenTurbine } from "../../store/editor";
import { inHand, preview, substationsShown, type Trial } from "../../store/preview";
import { step } from "../../store/route";
import { edit, openStudy } from "../../store/study";
import { positionOf } from "../../study/features";
import { nudged } from "../../study/geometry";
import { changed, setLayout } from "../../study/layout";
import { nodeName } from "../../study/network";
import { FlatMarker, type MapLayer, type Surface, textNode, toLatLng, toPosition } from "../layer";
import { sizeTurbines, turbineIcon } from "../turbineSymbols";

const MAX_TAB_STOPS = 100;
const ARROWS: Record<string, [east: number, north: number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

interface Handle {
  /** As in a cable: 0, 1, … for turbines and −1, −2, … for substations. */
  node: number;
  position: Position;
  classes: string;
}

const isEditing = computed(() => step.value === "layout");
const broken = computed(() => new Set(preview.value?.assessment.violations.flatMap(({ turbines }) => turbines)));

function handles(): Handle[] {
  if (!isEditing.value) return [];
  const turbines = (openStudy.value?.layout ?? []).map((each, node) => {
    const states = [
      each.pinned && "pinned",
      broken.value.has(node) && "broken",
      chosenTurbine.value === node && "selected",
    ];
    return { node, position: positionOf(each), classes: ["turbine", ...states].filter(Boolean).join(" ") };
  });
  const classes = openStudy.value?.site.substations.length ? "substation" : "substation planned";
  return [
    ...turbines,
    ...substationsShown.value.map((each, n) => ({ node: -1 - n, position: positionOf(each), classes })),
  ];
}

/** A substation that is moved fixes them all where they stand. */
const movedTo = (node: number, position: Position): Partial<Trial> =>
  node >= 0
    ? { layout: changed(openStudy.peek()?.layout ?? [], node, { position }) }
    : { substations: substationsShown.peek().map((each, n) => (n === -1 - node ? { ...each, position } : each)) };

function drop({ layout, substations }: Partial<Trial>): void {
  edit((draft) => {
    if (layout) setLayout(draft, layout);
    if (substations) draft.site.substations = structuredClone(substations);
  });
  inHand.value = null;
}

function story(node: number): HTMLElement {
  const { turbines = [], violations = [] } = preview.peek()?.assessment ?? {};
  const own = turbines[node];
  const figures =
    own &&
    t("{name}, hub at {hub} m, {energy} GWh/yr net", {
      name: own.turbine,
      hub: fixed(own.hub_height_m),
      energy: fixed(own.net_gwh, 2),
    });
  const faults = violations.filter((each) => each.turbines.includes(node)).map(({ message }) => told(message));
  return textNode([[nodeName(node), figures].filter(Boolean).join(": "), ...faults.slice(0, 3)].join("\n"), "lines");
}

function newMarker({ group, pane }: Surface, node: number): L.Marker {
  const marker = new FlatMarker([0, 0], {
    icon: turbineIcon("", nodeName(node)),
    pane,
    draggable: true,
    autoPan: true,
    zIndexOffset: node >= 0 ? 1000 : 0,
  });
  const here = () => movedTo(node, toPosition(marker.getLatLng()));
  const choose = () => {
    chosenTurbine.value = node >= 0 ? node : null;
  };
  marker
    .bindTooltip(() => story(node), { direction: "top", offset: [0, -10] })
    .on("click dragstart", choose)
    .on("drag", () => {
      inHand.value = here();
    })
    .on("dragend", () => drop(here()))
    .addTo(group);
  const element = marker.getElement();
  element?.setAttribute("aria-label", nodeName(node));
  element?.addEventListener("focus", choose);
  element?.addEventListener("keydown", (event) => {
    const [arrow, metres] = [ARROWS[event.key], event.shiftKey ? 100 : 10];
    if (!arrow) return;
    // The map would pan.
    event.stopPropagation();
    event.preventDefault();
    drop(movedTo(node, nudged(toPosition(marker.getLatLng()), metres * arrow[0], metres * arrow[1])));
  });
  return marker;
}

/** Markers are changed in place, as one may be in the planner's hand or hold the focus. */
function draw(surface: Surface) {
  const markers = new Map<number, L.Marker>();
  return effect(() => {
    const wanted = handles();
    const nodes = new Set(wanted.map(({ node }) => node));
    for (const [node, marker] of markers)
      if (!nodes.has(node) && markers.delete(node)) surface.group.removeLayer(marker);
    for (const { node, position, classes } of wanted) {
      const marker = markers.get(node) ?? newMarker(surface, node);
      markers.set(node, marker);
      if (!inHand.peek() && !marker.getLatLng().equals(toLatLng(position))) marker.setLatLng(toLatLng(position));
      const element = marker.getElement();
      if (!element) continue;
      const own = [...element.classList].filter((name) => name.startsWith("leaflet-"));
      element.className = [...own, "symbol sized handle", classes].join(" ");
      // In a large farm, Tab stops at one turbine only. The panel chooses another.
      element.tabIndex = node < 0 || wanted.length <= MAX_TAB_STOPS || node === (chosenTurbine.value ?? 0) ? 0 : -1;
      if (marker.isTooltipOpen()) marker.getTooltip()?.update();
    }
    return sizeTurbines(
      surface,
      wanted.flatMap(({ node, position }) => (node >= 0 ? toLatLng(position) : [])),
    );
  });
}

export const layoutHandles: MapLayer = {
  id: "handles",
  legend() {
    const found = handles().map(({ classes }) => classes);
    return [
      { label: t("Turbine"), symbol: "turbine" },
      { label: t("Pinned turbine"), symbol: "turbine pinned" },
      { label: t("Breaks a limit"), symbol: "turbine broken" },
      { label: t("Substation"), symbol: found.at(-1)?.includes("planned") ? "substation planned" : "substation" },
    ].filter(({ symbol }) => found.some((classes) => classes.includes(symbol.split(" ").at(-1) ?? "")));
  },
  draw,
};
