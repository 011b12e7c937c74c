import { counted } from "../../format";
import { pointsOf } from "../../study/features";
import { binder } from "../../ui/bind";
import { TextInput } from "../../ui/Input";
import { FeatureList, ToolButton } from "../FeatureList";
import { FeatureSection } from "../FeatureSection";
import type { StepProps } from "../props";

export function Candidates({ study }: StepProps) {
  const tool = (
    <ToolButton use="candidate" label="Place candidate sites">
      Place
    </ToolButton>
  );
  return (
    <FeatureSection use="candidates" title="Candidate sites" tools={tool}>
      <FeatureList
        study={study}
        kind="candidate"
        empty="Optional. If you give any, turbines stand only there."
        summary={({ shape }) => counted(pointsOf(shape).length, "site")}
        details={({ index, label }) => {
          const group = study.site.candidates[index];
          return (
            group && (
              <TextInput
                label="Name"
                placeholder={label}
                {...binder(group, (draft) => draft.site.candidates[index])("name")}
              />
            )
          );
        }}
      />
    </FeatureSection>
  );
}
