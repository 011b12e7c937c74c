/** A map of each compared layout. They move together. */
import L from "leaflet";
import { useLayoutEffect, useRef } from "preact/hooks";
import { COLOURS } from "../../colours";
import { t } from "../../language";
import { toLatLng, toLatLngs } from "../../map/layer";
import { type Contender, contenders, LETTERS, setCompared } from "../../store/comparison";
import { featuresOf } from "../../study/features";
import { IconButton } from "../../ui/Button";
import { runTitle } from "../results/RunList";

const LOOKS = {
  boundary: { color: COLOURS.ink, weight: 1.5, fillColor: "#fff", fillOpacity: 0.6 },
  zone: { color: COLOURS.vermilion, weight: 1, dashArray: "4 3", fillOpacity: 0.15 },
  home: { color: COLOURS.ink, weight: 1, fillColor: COLOURS.orange, fillOpacity: 0.8, radius: 3 },
  noise: { color: COLOURS.purple, weight: 1 },
  road: { color: "#dcb46a", weight: 4 },
  cable: { color: COLOURS.blue, weight: 1.5 },
  substation: { color: "#fff", weight: 1, fillColor: COLOURS.blue, fillOpacity: 1, radius: 5 },
  first: { color: COLOURS.grey, weight: 1, fill: false, radius: 7 },
  turbine: { color: "#fff", weight: 1, fillColor: COLOURS.ink, fillOpacity: 1, radius: 4.5 },
};
const KEY: [keyof typeof LOOKS, string][] = [
  ["turbine", t("Turbine")],
  ["first", t("Turbine of A")],
  ["substation", t("Substation")],
  ["cable", t("Cable")],
  ["road", t("New road")],
  ["noise", "40 dB(A)"],
  ["home", t("Dwelling")],
  ["zone", t("Forbidden zone")],
];

function layersOf({ study, result: { scene } }: Contender, first?: Contender): L.Layer[] {
  const dots = (positions: number[][], look: L.CircleMarkerOptions) =>
    positions.map((at) => L.circleMarker(toLatLng(at), look));
  const shapes = (kind: "parcel" | "zone" | "receptor", style: L.PathOptions) =>
    L.geoJSON(
      featuresOf(study, kind).map(({ shape }) => shape),
      { style, pointToLayer: (_, at) => L.circleMarker(at, LOOKS.home) },
    );
  return [
    shapes("parcel", LOOKS.boundary),
    shapes("zone", LOOKS.zone),
    shapes("receptor", LOOKS.home),
    L.polyline(toLatLngs(scene.contours.find(({ level_dba }) => level_dba === 40)?.lines ?? []), LOOKS.noise),
    L.polyline(toLatLngs(scene.roads), LOOKS.road),
    L.polyline(toLatLngs(scene.cables), LOOKS.cable),
    ...dots(scene.substations, LOOKS.substation),
    ...dots(first?.result.scene.turbines ?? [], LOOKS.first),
    ...dots(scene.turbines, LOOKS.turbine),
  ];
}

function drawAll(elements: HTMLElement[], shown: Contender[]): () => void {
  const extents = shown.map(({ study, result }) =>
    L.geoJSON(featuresOf(study, "parcel").map(({ shape }) => shape))
      .getBounds()
      .extend(L.latLngBounds(result.scene.turbines.map(toLatLng))),
  );
  // Layouts of different sites each keep their own view.
  const isOneSite = extents.every((each) => extents[0]?.pad(1).intersects(each));
  const whole = extents.reduce((all, each) => all.extend(each), L.latLngBounds([]));
  let isFollowing = false;
  const maps = shown.flatMap((contender, index) => {
    const element = elements[index];
    if (!element) return [];
    const options = {
      preferCanvas: true,
      zoomSnap: 0.1,
      zoomControl: false,
      attributionControl: false,
      zoomAnimation: false,
    };
    const map = L.map(element, options).fitBounds(isOneSite ? whole : (extents[index] ?? whole), { padding: [20, 20] });
    L.control.scale({ imperial: false }).addTo(map);
    L.layerGroup(layersOf(contender, index && isOneSite ? shown[0] : undefined)).addTo(map);
    return map.on("move", () => {
      if (isFollowing || !isOneSite) return;
      isFollowing = true;
      for (const other of maps) if (other !== map) other.setView(map.getCenter(), map.getZoom(), { animate: false });
      isFollowing = false;
    });
  });
  return () => {
    // A redraw that is still due would find its canvas gone.
    for (const map of maps)
      map
        .off()
        .eachLayer((layer) => layer instanceof L.Path && layer.remove())
        .remove();
  };
}

export function CompareBoard() {
  const shown = contenders.value;
  const board = useRef<HTMLElement>(null);
  useLayoutEffect(
    () => drawAll([...(board.current?.querySelectorAll<HTMLElement>(".small-map") ?? [])], shown),
    [shown],
  );
  if (!shown.length) return null;
  return (
    <section ref={board} class="board compared" aria-label={t("The compared layouts")}>
      <div class={`small-maps of-${shown.length}`}>
        {shown.map(({ run, study }, index) => (
          <figure key={run.id}>
            <figcaption class="row">
              <i class="letter">{LETTERS[index]}</i>
              <b>
                {runTitle(run)} <small>{study.name}</small>
              </b>
              <IconButton
                icon="close"
                label={t("Leave out {name}", { name: LETTERS[index] ?? "" })}
                onClick={() => setCompared(run.id, false)}
              />
            </figcaption>
            <div class="small-map" />
          </figure>
        ))}
      </div>
      <ul class="key">
        {KEY.map(([look, label]) => {
          const { color, weight, fillColor, radius, dashArray }: Partial<L.CircleMarkerOptions> = LOOKS[look];
          return (
            <li key={look}>
              <svg
                class="swatch"
                viewBox="0 0 20 16"
                aria-hidden="true"
                stroke={color}
                stroke-width={weight}
                stroke-dasharray={dashArray?.toString()}
                fill={fillColor ?? "none"}
              >
                {radius ? <circle cx="10" cy="8" r={radius} /> : <path d="M0 8h20" />}
              </svg>
              {label}
            </li>
          );
        })}
        <li>{t("North is up")}</li>
      </ul>
    </section>
  );
}
