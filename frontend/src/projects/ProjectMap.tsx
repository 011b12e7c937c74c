import { effect } from "@preact/signals";
import L from "leaflet";
import { useEffect, useLayoutEffect, useMemo, useRef, useState } from "preact/hooks";
import type { Project } from "../api/types";
import { t } from "../language";
import { basemap, loadBasemaps } from "../map/layers/basemap";
import { graticule } from "../map/layers/graticule";
import { IconButton } from "../ui/Button";
import { countries } from "./countries";
import { boundsOfAll, drawPins, sitesOf } from "./pins";

/** A lone site is shown in its region, as its card already has its outline. */
const FIRST_VIEW = { padding: L.point(60, 50), maxZoom: 5, animate: false };

/** As the API takes it: within ±180°, with west beyond east across the antimeridian. */
function areaOf(view: L.LatLngBounds): string {
  const isWhole = view.getEast() - view.getWest() >= 359.99;
  const [west, east] = isWhole ? [-180, 180] : [view.getSouthWest().wrap().lng, view.getNorthEast().wrap().lng];
  return [west, Math.max(view.getSouth(), -90), east, Math.min(view.getNorth(), 90)]
    .map((each) => each.toFixed(6))
    .join();
}

function createMap(element: HTMLElement) {
  const map = L.map(element, {
    zoomControl: false,
    // The wheel scrolls the page, until the map is chosen.
    scrollWheelZoom: false,
    // A zoom that is under way would outlive the map when a project is opened.
    zoomAnimation: false,
    zoomSnap: 0.5,
    minZoom: 1,
    maxZoom: 16,
    maxBounds: L.latLngBounds([-85, -1e5], [85, 1e5]),
    maxBoundsViscosity: 1,
  }).setView([20, 0], 2);
  map.on("focus", () => map.scrollWheelZoom.enable()).on("blur", () => map.scrollWheelZoom.disable());
  map.attributionControl.setPrefix(false);
  L.control.scale({ imperial: false }).addTo(map);
  const stops = [countries, basemap, graticule].map((layer, order) => {
    map.createPane(layer.id).style.zIndex = String(300 + order);
    const group = L.layerGroup().addTo(map);
    return effect(() => {
      const cleanUp = layer.draw({ map, group, pane: layer.id });
      return () => {
        if (typeof cleanUp === "function") cleanUp();
        group.clearLayers();
      };
    });
  });
  function dispose() {
    for (const stop of stops) stop();
    map.remove();
  }
  return { map, dispose };
}

interface Props {
  projects: Project[];
  /** Null while the map shows them all, and until the planner moves it. */
  area: string | null;
  onArea: (area: string | null) => void;
}

export function ProjectMap({ projects, area, onArea }: Props) {
  const element = useRef<HTMLDivElement>(null);
  const [map, setMap] = useState<L.Map | null>(null);
  const isFitting = useRef(false);
  // The list is read again every few seconds during a run, which must not take the focus from a pin.
  const key = projects.map(({ id, revision, latest_run }) => [id, revision, latest_run?.status]).join();
  const sites = useMemo(() => sitesOf(projects), [key]);

  useLayoutEffect(() => {
    if (!element.current) return;
    const made = createMap(element.current);
    setMap(made.map);
    loadBasemaps();
    return () => {
      made.dispose();
      onArea(null);
    };
  }, []);

  useLayoutEffect(() => {
    if (!map || area !== null) return;
    isFitting.current = true;
    map.fitBounds(boundsOfAll(sites), FIRST_VIEW);
    isFitting.current = false;
  }, [map, sites, area]);

  useEffect(() => {
    if (!map) return;
    const group = L.layerGroup().addTo(map);
    const stop = drawPins({ map, group, pane: "markerPane" }, sites);
    let [centre, zoom] = [map.getCenter(), map.getZoom()];
    function report() {
      if (!map) return;
      // A window that changes size also ends in this event, and is no choice of an area.
      const hasMoved = zoom !== map.getZoom() || map.project(centre).distanceTo(map.project(map.getCenter())) > 3;
      [centre, zoom] = [map.getCenter(), map.getZoom()];
      if (hasMoved && !isFitting.current) onArea(areaOf(map.getBounds()));
    }
    map.on("moveend", report);
    return () => {
      map.off("moveend", report);
      stop();
      group.remove();
    };
  }, [map, sites]);

  return (
    <section class="atlas" aria-label={t("Map of the projects")}>
      <div ref={element} />
      <div class="view-buttons floating">
        <IconButton icon="plus" label={t("Zoom in")} onClick={() => map?.zoomIn()} />
        <IconButton icon="minus" label={t("Zoom out")} onClick={() => map?.zoomOut()} />
        <IconButton icon="fit" label={t("Show every project")} onClick={() => onArea(null)} />
      </div>
    </section>
  );
}
