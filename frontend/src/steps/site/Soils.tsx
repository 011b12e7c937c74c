import { brief } from "../../format";
import type { MapFeature } from "../../study/features";
import { binder } from "../../ui/bind";
import { NumberInput, TextInput } from "../../ui/Input";
import { FeatureList, ToolButton } from "../FeatureList";
import { FeatureSection } from "../FeatureSection";
import type { StepProps } from "../props";

export function Soils({ study }: StepProps) {
  const { soils } = study.site;

  function details({ index, label }: MapFeature) {
    if (!soils[index]) return null;
    const bind = binder(soils[index], (draft) => draft.site.soils[index]);
    return (
      <div class="pair">
        <TextInput label="Name" placeholder={label} {...bind("name")} />
        <NumberInput label="Foundations cost" unit="× usual" min={0.1} max={20} {...bind("foundation_factor")} />
      </div>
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
        empty="Rock, marsh and other ground where a foundation costs more, or less."
        summary={({ index }) => `foundations × ${brief(soils[index]?.foundation_factor ?? 1)}`}
        details={details}
      />
    </FeatureSection>
  );
}
