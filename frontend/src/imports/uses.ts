/** What each kind of file can be used as, and which of those is likeliest. */
import type { FileSummary, Study } from "../api/types";
import { t } from "../language";
import { type FeatureUse, isBoundaryName, type Use } from "../store/imports";
import { type StepId, step } from "../store/route";
import { review } from "../store/study";

export const USES: Record<Use, { label: string; step: StepId }> = {
  wind: { label: t("The site's wind"), step: "wind" },
  longTerm: { label: t("Long-term reference for the mast"), step: "wind" },
  otherHeight: { label: t("Another height of the resource grid"), step: "wind" },
  periods: { label: t("Periods to leave out of the mast"), step: "wind" },
  roughness: { label: t("Roughness, for the shear"), step: "wind" },
  terrain: { label: t("Terrain"), step: "site" },
  noiseLimits: { label: t("Noise limits"), step: "neighbours" },
  turbine: { label: t("A turbine type"), step: "turbines" },
  scada: { label: t("SCADA of the built plant"), step: "operation" },
  plant_model: { label: t("Saved model"), step: "operation" },
  boundary: { label: t("Boundary"), step: "site" },
  zones: { label: t("Forbidden zones"), step: "site" },
  soils: { label: t("Soils"), step: "site" },
  roads: { label: t("Existing roads"), step: "site" },
  power_lines: { label: t("Power lines"), step: "site" },
  substations: { label: t("Substations"), step: "site" },
  candidates: { label: t("Candidate sites for turbines"), step: "site" },
  receptors: { label: t("Homes"), step: "neighbours" },
  viewpoints: { label: t("Viewpoints"), step: "neighbours" },
  layout: { label: t("Turbines of this farm"), step: "layout" },
  neighbours: { label: t("Turbines of a neighbouring farm"), step: "neighbours" },
};

/** In the order in which a file's name is tried. */
const CALLED: Record<FeatureUse, { test: (name: string) => boolean }> = {
  zones: /exclu|zon[ae]|forbid|protec|natura/i,
  boundary: { test: isBoundaryName },
  soils: /soil|suelo|geol/i,
  roads: /road|track|carretera|camino|vial/i,
  power_lines: /power.?line|grid|electr|kv/i,
  substations: /subst|subest/i,
  receptors: /recept|house|home|dwell|vivienda|casa|build|village|pueblo/i,
  viewpoints: /view|lookout|mirador/i,
  candidates: /candid/i,
  neighbours: /neighbo|vecin|existing/i,
  layout: /turbin|wtg|aerogen|layout|farm/i,
};
export const isFeatureUse = (use: Use): use is FeatureUse => use in CALLED;

function likeliestFeature(file: string, { figures }: FileSummary, study: Study): Use {
  const types = String(figures.types ?? "Point");
  if (/Line/.test(types) && /contour|curvas|nivel/i.test(file)) return "terrain";
  const named = (Object.keys(CALLED) as FeatureUse[]).find((use) => CALLED[use].test(file));
  if (named) return named;
  if (/Polygon/.test(types)) return study.site.boundary ? "zones" : "boundary";
  return /Point/.test(types) ? "layout" : "roads";
}

const when = (condition: unknown, use: Use) => (condition ? [use] : []);

/** The likeliest first. */
export function usesOf(file: string, summary: FileSummary, study: Study): Use[] {
  const { kind, figures, columns, headings } = summary;
  const current = study.wind?.file === file ? undefined : review.peek()?.wind;
  const has = (role: string) => columns.some((column) => column.role === role);
  if (kind === "series") {
    const years = (Date.parse(String(figures.end)) - Date.parse(String(figures.start))) / 3.156e10;
    const isMast = current?.kind === "series";
    const isScada = step.peek() === "operation" || (has("power") && has("direction") && study.layout.length);
    const likely = [
      ...when(isScada, "scada"),
      ...when(isMast && years > 5, "longTerm"),
      ...when(has("power") && !has("direction"), "turbine"),
    ];
    return [...new Set<Use>([...likely, "wind", ...when(isMast, "longTerm"), "turbine", "scada"])];
  }
  if (kind === "geometry") {
    const all = Object.keys(USES).filter((use) => isFeatureUse(use as Use)) as Use[];
    const unknownTable = when(headings.length && summary.question, "wind");
    const contours = when(/Line/.test(String(figures.types)), "terrain");
    return [...new Set([likeliestFeature(file, summary, study), ...all, ...contours, ...unknownTable])];
  }
  if (kind === "wind_grid")
    return ["wind", ...when(current?.kind === "grid", "otherHeight"), ...when("min_elevation_m" in figures, "terrain")];
  if (kind === "terrain")
    return [
      ...new Set<Use>([
        ...when(/limit|noise|ruido/i.test(file), "noiseLimits"),
        "terrain",
        ...when(figures.roughnesses_m, "roughness"),
        "noiseLimits",
      ]),
    ];
  return kind === "study" ? [] : [kind];
}
