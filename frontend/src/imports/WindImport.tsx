/** Files for the Wind step: the wind itself, and those that correct or extend it. */
import { useState } from "preact/hooks";
import type { FileSummary, Mast, Notice, SeriesFile, Study, Wind } from "../api/types";
import { fixed } from "../format";
import { t } from "../language";
import { LongTermFit } from "../steps/wind/LongTerm";
import { Overview } from "../steps/wind/Overview";
import { setWindFile } from "../steps/wind/source";
import type { Use } from "../store/imports";
import { review } from "../store/study";
import { type Bind, localBinder } from "../ui/bind";
import { asOptions, OptionalSelect } from "../ui/Choice";
import { OptionalNumberInput } from "../ui/Input";
import { Fold, Table } from "../ui/Panel";
import { CrsInput, type Offer, Proposal, useTrial } from "./Proposal";

type WindUse = Extract<Use, "wind" | "longTerm" | "otherHeight" | "periods" | "roughness">;
type Settings = Pick<Wind, "columns" | "units" | "dates" | "height_m" | "crs">;

const COLUMNS = [
  ["speed", t("Speed")],
  ["direction", t("Direction")],
  ["time", t("Time")],
  ["speed_sd", t("Deviation of speed")],
  ["temperature", t("Temperature")],
  ["pressure", t("Pressure")],
] as const;
const DATES = [
  ["day_first", t("Day first")],
  ["month_first", t("Month first")],
] as const;

const PLACE: Record<Exclude<WindUse, "wind">, (wind: Wind, file: string, settings: Settings) => Partial<Wind>> = {
  longTerm: (_, file, { columns, units, dates }) => ({ long_term: { file, columns, units, dates } }),
  otherHeight: (wind, file) => ({ other_heights: [...wind.other_heights, { file }] }),
  periods: (_, file) => ({ exclude: { file } }),
  roughness: (_, file, { crs }) => ({ shear: { file, crs } }),
};

function SeriesFields(props: { summary: FileSummary; used?: Mast["columns"]; bind: Bind<Settings>; count: number }) {
  const { summary, used, bind } = props;
  const column = localBinder<NonNullable<SeriesFile["columns"]>>(bind("columns").value ?? {}, bind("columns").onChange);
  const unit = localBinder<NonNullable<SeriesFile["units"]>>(bind("units").value ?? {}, bind("units").onChange);
  const found = (key: string) => used?.[key] ?? summary.figures[`${key}_column`];
  const unitOf = (key: string) =>
    summary.columns.find(({ name }) => name === found(key))?.unit || t("From the heading");
  return (
    <>
      {COLUMNS.slice(0, props.count).map(([key, label]) => (
        <OptionalSelect
          key={key}
          label={label}
          otherwise={String(found(key) ?? (key === "time" ? t("As recognised") : t("None found")))}
          options={asOptions(summary.headings)}
          {...column(key)}
        />
      ))}
      <OptionalSelect
        label={t("Unit of speed")}
        otherwise={unitOf("speed")}
        options={asOptions(["m/s", "km/h", "kn", "mph"] as const)}
        {...unit("speed")}
      />
      <OptionalSelect
        label={t("Unit of direction")}
        otherwise={unitOf("direction")}
        options={asOptions(["deg", "rad"] as const)}
        {...unit("direction")}
      />
      <OptionalSelect label={t("Order of dates")} otherwise={t("From the file")} options={DATES} {...bind("dates")} />
    </>
  );
}

function Columns({ columns }: Pick<FileSummary, "columns">) {
  const rows = columns.map(({ name, mean, min, max, empty, impossible }) => [
    name,
    ...[mean, min, max].map((value) => fixed(value, 1)),
    fixed(empty + impossible),
  ]);
  return (
    <Fold title={t("Columns")} summary={fixed(columns.length)}>
      <Table columns={[[t("Name")], [t("Mean")], [t("Least")], [t("Most")], [t("Missing")]]} rows={rows} />
    </Fold>
  );
}

export function WindImport(offer: Offer<WindUse>) {
  const { arrival, summary, study, use } = offer;
  const { file } = arrival;
  const inUse: Partial<Wind> | null | undefined = use === "longTerm" ? study.wind?.long_term : study.wind;
  const { columns = {}, units = {}, dates, height_m, crs } = inUse?.file === file ? inUse : {};
  const [settings, setSettings] = useState<Settings>({ columns, units, dates, height_m, crs });
  const bind = localBinder(settings, setSettings);

  function change(draft: Study) {
    if (use === "wind") setWindFile(draft, file, settings);
    else if (draft.wind) Object.assign(draft.wind, PLACE[use](draft.wind, file, settings));
  }
  const { value, error, busy } = useTrial(offer, change, settings);
  const wind = value?.wind;
  const isTable = summary.headings.length > 0;
  const early =
    use === "periods"
      ? wind && !wind.mast && t("Bring a wind series first, then this file.")
      : use !== "wind" && !study.wind && t("Bring the wind first, then this file.");
  const known = use === "wind" ? [] : (review.value?.warnings.wind ?? []);
  const isNews = ({ kind, message }: Notice) =>
    !/(shear|turbulence)_assumed|no_speed_up/.test(kind) && !known.some((each) => each.message === message);
  const preview = wind && (
    <>
      {use === "longTerm" && wind.mast?.long_term ? (
        <LongTermFit fit={wind.mast.long_term} />
      ) : (
        <Overview wind={wind} />
      )}
      {summary.columns.length > 0 && <Columns columns={summary.columns} />}
    </>
  );
  return (
    <Proposal
      {...{ offer, change, busy, preview }}
      problem={early || (error ?? value?.missing.wind)}
      warnings={value?.warnings.wind?.filter(isNews)}
    >
      <div class="pair">
        {isTable && (
          <SeriesFields
            summary={summary}
            bind={bind}
            used={use === "wind" ? wind?.mast?.columns : undefined}
            count={use === "wind" ? COLUMNS.length : 3}
          />
        )}
        {use === "wind" && summary.kind !== "wind_grid" && (
          <OptionalNumberInput
            label={t("Height")}
            unit="m"
            min={2}
            max={500}
            placeholder={wind?.height_m ? fixed(wind.height_m) : t("Not stated")}
            {...bind("height_m")}
          />
        )}
      </div>
      {(use === "roughness" || (use === "wind" && summary.kind === "wind_grid")) && (
        <CrsInput summary={summary} {...bind("crs")} />
      )}
    </Proposal>
  );
}
