import type L from "leaflet";
import { fixed } from "../format";
import { t } from "../language";

/** A study in local metres is drawn round 0°, 0°, where a degree of the WGS 84 ellipsoid is this long. */
export const LOCAL_METRES_PER_DEGREE = { x: 111_319.49, y: 110_574.28 };

export const latitudeText = (latitude: number, decimals: number) =>
  `${fixed(Math.abs(latitude), decimals)}° ${latitude < 0 ? "S" : "N"}`;

export function longitudeText(longitude: number, decimals: number): string {
  const wrapped = ((((longitude + 180) % 360) + 360) % 360) - 180;
  return `${fixed(Math.abs(wrapped), decimals)}° ${wrapped < 0 ? t("W|west") : "E"}`;
}

export function positionText({ lat, lng }: L.LatLng, local: boolean): string {
  if (local) return `x ${fixed(lng * LOCAL_METRES_PER_DEGREE.x)} m, y ${fixed(lat * LOCAL_METRES_PER_DEGREE.y)} m`;
  return `${latitudeText(lat, 5)}, ${longitudeText(lng, 5)}`;
}

/** Reads "42.3, -2.1", "42,3 -2,1" and "42.3° N, 2.1° W", or "O" for the Spanish west. */
export function readLatLon(text: string): L.LatLngTuple | null {
  const angle = String.raw`([+-]?\d+(?:[.,]\d+)?)\s*°?\s*`;
  const found = text
    .trim()
    .replaceAll("−", "-")
    .match(new RegExp(`^${angle}([NS])?[\\s,;]+${angle}([EWO])?$`, "i"));
  if (!found) return null;
  const degrees = (digits = "", side = "") => {
    const value = Number(digits.replace(",", "."));
    return /[SWO]/i.test(side) ? -Math.abs(value) : value;
  };
  const [latitude, longitude] = [degrees(found[1], found[2]), degrees(found[3], found[4])];
  return Math.abs(latitude) <= 85 && Math.abs(longitude) <= 180 ? [latitude, longitude] : null;
}
