import type { Study } from "../../api/types";
import { brief } from "../../format";
import { t } from "../../language";
import type { MapFeature } from "../../study/features";
import { binder } from "../../ui/bind";
import { Select } from "../../ui/Choice";
import { NumberInput, OptionalNumberInput, TextInput } from "../../ui/Input";
import { FeatureList, ToolButton } from "../FeatureList";
import { FeatureSection } from "../FeatureSection";
import type { StepProps } from "../props";

const FOUNDATIONS = [
  ["footing", t("Footing")],
  ["piles", t("Piles")],
] as const;

function summaryOf({
  foundation,
  foundation_factor,
  trench_factor,
  road_factor,
  ground_factor,
}: Study["site"]["soils"][number]) {
  const factors = [
    [t("foundations"), foundation_factor],
    [t("trenches"), trench_factor],
    [t("roads"), road_factor],
  ] as const;
  const parts = factors.filter(([, factor]) => factor !== 1).map(([work, factor]) => `${work} × ${brief(factor)}`);
  if (ground_factor != null) parts.push(`G ${brief(ground_factor)}`);
  return [...(foundation === "piles" ? [t("piles")] : []), ...parts].join(", ") || t("like ordinary ground");
}

export function Soils({ study }: StepProps) {
  const { soils } = study.site;

  function details({ index, label }: MapFeature) {
    if (!soils[index]) return null;
    const bind = binder(soils[index], (draft) => draft.site.soils[index]);
    return (
      <>
        <div class="pair">
          <TextInput label={t("Name")} placeholder={label} {...bind("name")} />
          <Select label={t("Kind of foundation")} options={FOUNDATIONS} {...bind("foundation")} />
        </div>
        <div>
          <div class="trio">
            <NumberInput label={t("Foundations")} unit="×" min={0.1} max={20} {...bind("foundation_factor")} />
            <NumberInput label={t("Trenches")} unit="×" min={0.1} max={100} {...bind("trench_factor")} />
            <NumberInput label={t("Roads")} unit="×" min={0.1} max={100} {...bind("road_factor")} />
          </div>
          <small>{t("Times their price on ordinary ground.")}</small>
        </div>
        <OptionalNumberInput
          label={t("Ground factor for noise")}
          hint={t("0 hard or water, 1 porous.")}
          placeholder={t("As elsewhere")}
          min={0}
          max={1}
          {...bind("ground_factor")}
        />
      </>
    );
  }
  const tool = (
    <ToolButton use="soil" label={t("Draw a soil")}>
      {t("Draw")}
    </ToolButton>
  );
  return (
    <FeatureSection use="soils" title={t("Soils")} tools={tool}>
      <FeatureList
        study={study}
        kind="soil"
        empty={t("Rock, marsh, water and other ground that changes what building costs, or how sound carries.")}
        summary={({ index }) => (soils[index] ? summaryOf(soils[index]) : "")}
        details={details}
      />
    </FeatureSection>
  );
}
