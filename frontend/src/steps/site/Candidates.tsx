import { counted } from "../../format";
import { t } from "../../language";
import { pointsOf } from "../../study/features";
import { binder } from "../../ui/bind";
import { TextInput } from "../../ui/Input";
import { FeatureList, ToolButton } from "../FeatureList";
import { FeatureSection } from "../FeatureSection";
import type { StepProps } from "../props";

export function Candidates({ study }: StepProps) {
  const tool = (
    <ToolButton use="candidate" label={t("Place candidate sites")}>
      {t("Place")}
    </ToolButton>
  );
  return (
    <FeatureSection use="candidates" title={t("Candidate sites")} tools={tool}>
      <FeatureList
        study={study}
        kind="candidate"
        empty={t("Optional. If you give any, turbines stand only there.")}
        summary={({ shape }) => counted(pointsOf(shape).length, "{count} site", "{count} sites")}
        details={({ index, label }) => {
          const group = study.site.candidates[index];
          return (
            group && (
              <TextInput
                label={t("Name")}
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
