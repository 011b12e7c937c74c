import type { Study } from "../../api/types";
import { counted } from "../../format";
import { t } from "../../language";
import { asStudyEntry, useCatalogue } from "../../store/catalogue";
import { type MapFeature, pointsOf } from "../../study/features";
import { binder } from "../../ui/bind";
import { OptionalSelect } from "../../ui/Choice";
import { OptionalNumberInput, TextInput } from "../../ui/Input";
import { FeatureList, ToolButton } from "../FeatureList";
import { FeatureSection } from "../FeatureSection";

function FarmDetails({ study, feature }: { study: Study; feature: MapFeature }) {
  const entries = useCatalogue();
  const farm = study.site.neighbours[feature.index];
  if (!farm) return null;
  const bind = binder(farm, (draft) => draft.site.neighbours[feature.index]);
  const choices = [
    ...Object.keys(study.turbines).map((name) => ({ text: name, turbine: name })),
    ...entries.map((entry) => ({ text: t("Catalogue: {name}", { name: entry.name }), turbine: asStudyEntry(entry) })),
  ];
  const identity = (turbine: typeof farm.turbine) =>
    typeof turbine === "object" && turbine
      ? JSON.stringify([turbine.catalogue ?? null, turbine.rotor_diameter_m ?? null, turbine.power_kw ?? null])
      : turbine;
  const chosen = choices.find(({ turbine }) => identity(turbine) === identity(farm.turbine));
  return (
    <>
      <div class="pair">
        <TextInput label={t("Name")} placeholder={feature.label} {...bind("name")} />
        <OptionalNumberInput
          label={t("Hub height")}
          unit="m"
          placeholder={t("The type's first")}
          min={5}
          max={400}
          {...bind("hub_height_m")}
        />
      </div>
      <OptionalSelect
        label={t("Turbine type")}
        otherwise={farm.turbine && !chosen ? t("Its own, from the study") : t("Not known: as our first type")}
        options={choices.map(({ text }) => [text, text])}
        value={chosen?.text}
        onChange={(text) => bind("turbine").onChange(choices.find((each) => each.text === text)?.turbine ?? null)}
      />
    </>
  );
}

export function Farms({ study }: { study: Study }) {
  const tool = (
    <ToolButton use="farm" label={t("Place another farm's turbines")}>
      {t("Place")}
    </ToolButton>
  );
  return (
    <FeatureSection use="neighbours" title={t("Other wind farms")} tools={tool}>
      <FeatureList
        study={study}
        kind="farm"
        empty={t("Their turbines cast wakes on yours and add to the noise, and yours keep the spacing from them.")}
        summary={({ shape }) => counted(pointsOf(shape).length, "{count} turbine", "{count} turbines")}
        details={(feature) => <FarmDetails study={study} feature={feature} />}
      />
    </FeatureSection>
  );
}
