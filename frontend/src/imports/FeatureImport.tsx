import { useState } from "preact/hooks";
import { readFeatures } from "../api/files";
import type { FileFeature, Study } from "../api/types";
import { fixed } from "../format";
import { t } from "../language";
import { Setbacks } from "../steps/Setbacks";
import type { FeatureUse } from "../store/imports";
import { show } from "../store/route";
import {
  addFeature,
  type FeatureKind,
  featuresOf,
  listOf,
  MAX_SUBSTATIONS,
  NO_SETBACK,
  pointsOf,
  polygonsOf,
  shapeOf,
} from "../study/features";
import { areaKm2, lengthKm } from "../study/geometry";
import { localBinder } from "../ui/bind";
import { asOptions, Checkbox, OptionalSelect } from "../ui/Choice";
import { Figure } from "../ui/Panel";
import { useAnswer } from "../ui/useAnswer";
import { CrsInput, type Offer, Proposal } from "./Proposal";
import { Sketch } from "./Sketch";

const KIND_OF_USE: Record<Exclude<FeatureUse, "layout">, FeatureKind> = {
  boundary: "parcel",
  zones: "zone",
  soils: "soil",
  roads: "road",
  power_lines: "powerLine",
  substations: "substation",
  receptors: "receptor",
  neighbours: "farm",
  viewpoints: "viewpoint",
  candidates: "candidate",
};
const WITH_SETBACK: FeatureUse[] = ["zones", "roads", "power_lines", "receptors"];

function importLayout(draft: Study, features: FileFeature[]): void {
  const [turbine = null] = Object.keys(draft.turbines);
  Object.assign(draft, { network: null, pattern: null });
  draft.layout = features.flatMap(({ geometry, values }) =>
    pointsOf(shapeOf(geometry)).map((position) => ({
      position,
      turbine,
      hub_height_m: values.hub_height_m,
      pinned: false,
    })),
  );
}

/** A column that is named as one of the feature's keys fills it, unless the planner gave a setback. */
function addAll(draft: Study, kind: FeatureKind, features: FileFeature[], setbacks: typeof NO_SETBACK): void {
  for (const { name, geometry, values } of features) {
    addFeature(draft, kind, shapeOf(geometry), name.slice(0, 200));
    const added = kind === "parcel" || kind === "substation" ? {} : (listOf(draft, kind).at(-1) ?? {});
    const given = [...Object.entries(values), ...Object.entries(setbacks).filter(([, value]) => value > 0)];
    Object.assign(added, Object.fromEntries(given.filter(([key]) => key in added)));
  }
}

function asOneGroup(file: string, features: FileFeature[]): FileFeature[] {
  const coordinates = features.flatMap(({ geometry }) => pointsOf(shapeOf(geometry)));
  const name = file.replace(/\.\w+$/, "").replaceAll("_", " ");
  return [{ name, geometry: { type: "MultiPoint", coordinates }, values: features[0]?.values ?? {} }];
}

type Settings = Record<"crs" | "layer" | "x" | "y", string | null> & { swap: boolean };

export function FeatureImport(offer: Offer<FeatureUse>) {
  const { arrival, summary, study, use } = offer;
  const { x_column, y_column } = summary.figures;
  const [settings, setSettings] = useState<Settings>({ crs: null, layer: null, x: null, y: null, swap: false });
  const [setbacks, setSetbacks] = useState(NO_SETBACK);
  const bind = localBinder(settings, setSettings);
  const [x, y] = [settings.x ?? x_column, settings.y ?? y_column];
  const columns = (settings.x ?? settings.y) && x && y ? [String(x), String(y)] : null;
  const reading = { use, crs: settings.crs, layer: settings.layer, columns, swap_xy: settings.swap };
  const { value, error, busy } = useAnswer(() => readFeatures(arrival.project, arrival.file, reading), reading);

  const features = value?.features ?? [];
  const shapes = features.map(({ geometry }) => shapeOf(geometry));
  const points = shapes.flatMap(pointsOf).length;
  const area = shapes.flatMap(polygonsOf).reduce((sum, polygon) => sum + areaKm2(polygon), 0);
  const length = shapes.reduce((sum, shape) => sum + lengthKm(shape), 0);
  const tooMany = use === "substations" && points + study.site.substations.length > MAX_SUBSTATIONS;

  function change(draft: Study) {
    if (use === "layout") importLayout(draft, features);
    else
      addAll(
        draft,
        KIND_OF_USE[use],
        use === "neighbours" || use === "candidates" ? asOneGroup(arrival.file, features) : features,
        setbacks,
      );
  }
  const preview = value && (
    <>
      <dl class="figures">
        <Figure label={t("Features")} value={fixed(features.length)} />
        {area > 0 && <Figure label={t("Area")} value={fixed(area, 2)} unit="km²" />}
        {length > 0 && <Figure label={t("Length")} value={fixed(length, 2)} unit="km" />}
        {points > 0 && <Figure label={t("Points")} value={fixed(points)} />}
      </dl>
      <Sketch shapes={shapes} site={featuresOf(study, "parcel").map(({ shape }) => shape)} />
    </>
  );
  const headings = asOptions(summary.headings);
  return (
    <Proposal
      {...{ offer, change, busy, preview, shapes }}
      problem={
        error ??
        (tooMany &&
          t("A study holds at most {most} substations, and this adds {points}.", { most: MAX_SUBSTATIONS, points }))
      }
      warnings={value?.warnings}
      // A run's layout would hide the new one.
      onTaken={() => use === "layout" && show({ run: null })}
    >
      {summary.layers.length > 1 && (
        <OptionalSelect
          label={t("Layer")}
          otherwise={t("Whichever suits")}
          options={asOptions(summary.layers)}
          {...bind("layer")}
        />
      )}
      {headings.length > 0 && (
        <div class="pair">
          <OptionalSelect
            label={t("East or longitude")}
            otherwise={String(x_column ?? "")}
            options={headings}
            {...bind("x")}
          />
          <OptionalSelect
            label={t("North or latitude")}
            otherwise={String(y_column ?? "")}
            options={headings}
            {...bind("y")}
          />
        </div>
      )}
      {study.crs !== "local" && <CrsInput summary={summary} {...bind("crs")} />}
      <Checkbox
        label={t("Latitude or northing comes first")}
        checked={settings.swap}
        onChange={bind("swap").onChange}
      />
      {WITH_SETBACK.includes(use) && <Setbacks bind={localBinder(setbacks, setSetbacks)} />}
    </Proposal>
  );
}
