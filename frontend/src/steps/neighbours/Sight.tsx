import type { Study } from "../../api/types";
import { brief } from "../../format";
import { t } from "../../language";
import type { MapFeature } from "../../study/features";
import { binder } from "../../ui/bind";
import { Select } from "../../ui/Choice";
import { NumberInput, OptionalNumberInput, TextInput } from "../../ui/Input";
import { Fold } from "../../ui/Panel";
import { FeatureList, ToolButton } from "../FeatureList";
import { FeatureSection } from "../FeatureSection";

const MODES = [
  ["report", t("Only report it")],
  ["limit", t("Keep the layout within the limits")],
  ["shutdown", t("Stop turbines, and count the loss")],
] as const;
const SUMMARIES = { report: t("reported"), limit: t("a limit"), shutdown: t("turbines stop") };
const PARTS = [
  ["tip", t("A blade's tip shows")],
  ["hub", t("Its hub shows")],
] as const;

export function Flicker({ study: { flicker, crs } }: { study: Study }) {
  const bind = binder(flicker, (draft) => draft.flicker);
  const lacksSun = crs === "local" && flicker.latitude_deg == null;
  return (
    <Fold
      title={t("Shadow flicker")}
      summary={
        lacksSun
          ? t("needs a latitude")
          : `${SUMMARIES[flicker.mode]}, ${t("{hours} h a year", { hours: brief(flicker.max_hours_year) })}`
      }
    >
      <p class="help">{t("At each home, in the worst case: the sun always shines, and every rotor faces it.")}</p>
      {crs === "local" && (
        <OptionalNumberInput
          label={t("Latitude")}
          unit="°"
          hint={t("The study's metres do not say where it is.")}
          min={-89}
          max={89}
          {...bind("latitude_deg")}
        />
      )}
      <Select
        label={t("What to do about it")}
        options={MODES}
        disabled={lacksSun && flicker.mode === "report"}
        {...bind("mode")}
      />
      <div class="pair">
        <NumberInput label={t("Most in a year")} unit="h" min={0} max={4400} {...bind("max_hours_year")} />
        <NumberInput label={t("Most in a day")} unit="min" min={0} max={1440} {...bind("max_minutes_day")} />
        <NumberInput label={t("Window height")} unit="m" min={0} max={300} {...bind("height_m")} />
        <NumberInput label={t("Lowest sun")} unit="°" min={0.5} max={30} {...bind("min_sun_deg")} />
        <OptionalNumberInput
          label={t("Shadows reach")}
          unit="m"
          placeholder={t("By the blade")}
          min={10}
          max={10_000}
          {...bind("max_distance_m")}
        />
        <OptionalNumberInput
          label={t("Clock, from UTC")}
          unit="h"
          placeholder={t("By longitude")}
          min={-12}
          max={14}
          {...bind("utc_offset_hours")}
        />
        {flicker.mode === "shutdown" && (
          <NumberInput
            label={t("Sunshine")}
            hint={t("The stops that are needed.")}
            unit="%"
            min={0}
            max={100}
            {...bind("sunshine_percent")}
          />
        )}
      </div>
    </Fold>
  );
}

export function Viewpoints({ study }: { study: Study }) {
  const { viewpoints } = study.site;

  function details({ index, label }: MapFeature) {
    if (!viewpoints[index]) return null;
    const bind = binder(viewpoints[index], (draft) => draft.site.viewpoints[index]);
    return (
      <>
        <TextInput label={t("Name")} placeholder={label} {...bind("name")} />
        <div class="pair">
          <OptionalNumberInput
            label={t("Most turbines seen")}
            placeholder={t("No limit")}
            whole
            min={0}
            max={2000}
            {...bind("max_turbines")}
          />
          <NumberInput label={t("Eye height")} unit="m" min={0} max={1000} {...bind("height_m")} />
        </div>
      </>
    );
  }
  const summary = ({ index }: MapFeature) => {
    const most = viewpoints[index]?.max_turbines;
    return most == null ? t("no limit") : t("at most {most} seen", { most });
  };
  const tool = (
    <ToolButton use="viewpoint" label={t("Place a viewpoint")}>
      {t("Place")}
    </ToolButton>
  );
  return (
    <FeatureSection use="viewpoints" title={t("Viewpoints")} tools={tool}>
      <FeatureList
        study={study}
        kind="viewpoint"
        empty={t("Places from which the turbines in sight are counted, or capped.")}
        summary={summary}
        details={details}
      />
      <Select
        label={t("A turbine is seen if")}
        options={PARTS}
        {...binder(study.visibility, (draft) => draft.visibility)("part")}
      />
    </FeatureSection>
  );
}
