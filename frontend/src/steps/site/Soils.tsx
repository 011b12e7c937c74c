import type { Study } from "../../api/types";
import { brief } from "../../format";
import type { MapFeature } from "../../study/features";
import { binder } from "../../ui/bind";
import { Select } from "../../ui/Choice";
import { NumberInput, OptionalNumberInput, TextInput } from "../../ui/Input";
import { FeatureList, ToolButton } from "../FeatureList";
import { FeatureSection } from "../FeatureSection";
import type { StepProps } from "../props";

const FOUNDATIONS = [
  ["footing", "Footing"],
  ["piles", "Piles"],
] as const;

function summaryOf({
  foundation,
  foundation_factor,
  trench_factor,
  road_factor,
  ground_factor,
}: Study["site"]["soils"][number]) {
  const factors = Object.entries({ foundations: foundation_factor, trenches: trench_factor, roads: road_factor });
  const parts = factors.filter(([, factor]) => factor !== 1).map(([work, factor]) => `${work} × ${brief(factor)}`);
  if (ground_factor != null) parts.push(`G ${brief(ground_factor)}`);
  return [...(foundation === "piles" ? ["piles"] : []), ...parts].join(", ") || "like ordinary ground";
}

export function Soils({ study }: StepProps) {
  const { soils } = study.site;

  function details({ index, label }: MapFeature) {
    if (!soils[index]) return null;
    const bind = binder(soils[index], (draft) => draft.site.soils[index]);
    return (
      <>
        <div class="pair">
          <TextInput label="Name" placeholder={label} {...bind("name")} />
          <Select label="Kind of foundation" options={FOUNDATIONS} {...bind("foundation")} />
        </div>
        <div>
          <div class="trio">
            <NumberInput label="Foundations" unit="×" min={0.1} max={20} {...bind("foundation_factor")} />
            <NumberInput label="Trenches" unit="×" min={0.1} max={100} {...bind("trench_factor")} />
            <NumberInput label="Roads" unit="×" min={0.1} max={100} {...bind("road_factor")} />
          </div>
          <small>Times their price on ordinary ground.</small>
        </div>
        <OptionalNumberInput
          label="Ground factor for noise"
          hint="0 hard or water, 1 porous."
          placeholder="As elsewhere"
          min={0}
          max={1}
          {...bind("ground_factor")}
        />
      </>
    );
  }
  const tool = (
    <ToolButton use="soil" label="Draw a soil">
      Draw
    </ToolButton>
  );
  return (
    <FeatureSection use="soils" title="Soils" tools={tool}>
      <FeatureList
        study={study}
        kind="soil"
        empty="Rock, marsh, water and other ground that changes what building costs, or how sound carries."
        summary={({ index }) => (soils[index] ? summaryOf(soils[index]) : "")}
        details={details}
      />
    </FeatureSection>
  );
}
