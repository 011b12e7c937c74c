/** The projects on their map: a pin each, or one with a count where they would cover each other. */
import L from "leaflet";
import type { Project } from "../api/types";
import { COLOURS } from "../colours";
import { t } from "../language";
import { onEachView, type Surface, textNode, toLatLngs } from "../map/layer";
import { go } from "../store/route";
import { polygonsOf, shapeOf } from "../study/features";
import { addressOf } from "./ProjectCard";

const APART_PX = 40;
const NAME_PX = { wide: 190, high: 26 };
const OUTLINE_FROM_ZOOM = 8;
const OUTLINE = { color: COLOURS.ink, weight: 1.5, fillColor: "#009e73", fillOpacity: 0.2, interactive: false };

export interface Site {
  project: Project;
  rings: L.LatLng[][];
  bounds: L.LatLngBounds;
}

export const isPlaced = ({ outline, is_local }: Project) => outline !== null && !is_local;

export function sitesOf(projects: Project[]): Site[] {
  return projects.filter(isPlaced).map((project) => {
    const rings = project.outline ? toLatLngs(polygonsOf(shapeOf(project.outline)).flat()) : [];
    return { project, rings, bounds: L.latLngBounds(rings.flat()) };
  });
}

/** The same site on the copy of the world that is nearest to a longitude. */
function near(site: Site, longitude: number): Site {
  const turn = 360 * Math.round((longitude - site.bounds.getCenter().lng) / 360);
  if (!turn) return site;
  const rings = site.rings.map((ring) => ring.map(({ lat, lng }) => L.latLng(lat, lng + turn)));
  return { ...site, rings, bounds: L.latLngBounds(rings.flat()) };
}

const boundsOf = (sites: Site[]) =>
  L.latLngBounds(sites.flatMap(({ bounds }) => [bounds.getSouthWest(), bounds.getNorthEast()]));

/** The narrowest view of them all, which leaves out the widest stretch of longitude that has none. */
export function boundsOfAll(sites: Site[]): L.LatLngBounds {
  const sorted = sites.map(({ bounds }) => bounds.getCenter().wrap().lng).sort((a, b) => a - b);
  const gaps = sorted.map((lng, index) => (sorted[index + 1] ?? (sorted[0] ?? 0) + 360) - lng);
  const widest = Math.max(...gaps);
  const middle = (sorted[gaps.indexOf(widest)] ?? 0) + widest / 2 - 180;
  return boundsOf(sites.map((site) => near(site, middle)));
}

function crowdsOf(map: L.Map, sites: Site[]) {
  const crowds: { at: L.Point; sites: [Site, ...Site[]] }[] = [];
  for (const site of sites) {
    const at = map.latLngToContainerPoint(site.bounds.getCenter());
    const crowd = crowds.find((other) => other.at.distanceTo(at) < APART_PX);
    if (crowd) crowd.sites.push(site);
    else crowds.push({ at, sites: [site] });
  }
  return crowds;
}

function addPin({ map, group }: Surface, sites: [Site, ...Site[]], hasRoom: boolean): void {
  const [{ project, bounds }, ...others] = sites;
  const html = others.length
    ? textNode(String(sites.length))
    : textNode(hasRoom ? project.name : "", hasRoom ? "name" : "");
  const size = others.length ? 30 : 16;
  const pin = L.marker(bounds.getCenter(), {
    icon: L.divIcon({ className: "pin", iconSize: [size, size], html }),
    autoPanOnFocus: false,
  });
  const names = sites.slice(0, 6).map((site) => site.project.name);
  if (others.length || !hasRoom) {
    const lines = [...names, ...(sites.length > names.length ? ["…"] : [])];
    pin.bindTooltip(textNode(lines.join("\n"), "lines"), { offset: [size / 2, 0] });
  }
  function choose() {
    if (!others.length) return go(addressOf(project));
    // The pin is about to be replaced.
    map.getContainer().focus({ preventScroll: true });
    map.fitBounds(boundsOf(sites), { padding: [50, 50], maxZoom: 14, animate: false });
  }
  pin.on("click", choose).on("keydown", ({ originalEvent }) => {
    if (originalEvent.key !== "Enter" && originalEvent.key !== " ") return;
    originalEvent.preventDefault();
    choose();
  });
  const label = others.length
    ? t("Zoom to {count} projects", { count: sites.length })
    : t("Open {name} from the map", { name: project.name });
  pin.addTo(group).getElement()?.setAttribute("aria-label", label);
}

export function drawPins(surface: Surface, sites: Site[]): () => void {
  const { map, group } = surface;
  return onEachView(surface, () => {
    const [view, middle] = [map.getBounds(), map.getCenter().lng];
    const inView = sites.map((site) => near(site, middle)).filter(({ bounds }) => view.intersects(bounds));
    if (map.getZoom() >= OUTLINE_FROM_ZOOM) for (const { rings } of inView) L.polygon(rings, OUTLINE).addTo(group);
    const crowds = crowdsOf(map, inView);
    for (const crowd of crowds) {
      const isInTheWay = ({ at }: (typeof crowds)[number]) =>
        at.x > crowd.at.x && at.x - crowd.at.x < NAME_PX.wide && Math.abs(at.y - crowd.at.y) < NAME_PX.high;
      addPin(surface, crowd.sites, !crowds.some(isInTheWay));
    }
  });
}
