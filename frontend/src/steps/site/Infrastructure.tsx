import type { Study } from "../../api/types";
import { fixed } from "../../format";
import type { MapFeature } from "../../study/features";
import { lengthKm } from "../../study/geometry";
import { binder } from "../../ui/bind";
import { NumberInput, TextInput } from "../../ui/Input";
import { FeatureList, ToolButton } from "../FeatureList";
import { FeatureSection } from "../FeatureSection";
import type { StepProps } from "../props";

const CORRIDORS = {
  road: {
    title: "Existing roads",
    draw: "Draw a road",
    empty: "New access roads branch off from these.",
    key: "roads",
  },
  powerLine: {
    title: "Power lines",
    draw: "Draw a power line",
    empty: "The substation is joined to the nearest one.",
    key: "power_lines",
  },
} as const;

export function Corridors({ project, study, kind }: StepProps & { kind: keyof typeof CORRIDORS }) {
  const { title, draw, empty, key } = CORRIDORS[kind];
  const find = (within: Study, index: number) => within.site[key][index];

  function summary({ shape, index }: MapFeature) {
    const [length, setback] = [lengthKm(shape), find(study, index)?.setback_m];
    return [length && `${fixed(length, 1)} km`, setback && `${fixed(setback)} m setback`].filter(Boolean).join(", ");
  }

  function details({ index, label }: MapFeature) {
    const corridor = find(study, index);
    if (!corridor) return null;
    const bind = binder(corridor, (draft) => find(draft, index));
    return (
      <div class="pair">
        <TextInput label="Name" placeholder={label} {...bind("name")} />
        <NumberInput
          label="Setback"
          unit="m"
          hint="Turbines keep this far away."
          min={0}
          max={50_000}
          {...bind("setback_m")}
        />
      </div>
    );
  }

  return (
    <FeatureSection
      project={project}
      kind={kind}
      title={title}
      tools={
        <ToolButton use={kind} label={draw}>
          Draw
        </ToolButton>
      }
    >
      <FeatureList study={study} kind={kind} empty={empty} summary={summary} details={details} />
    </FeatureSection>
  );
}

export function Substations({ project, study }: StepProps) {
  function details({ index, label }: MapFeature) {
    const substation = study.site.substations[index];
    return (
      substation && (
        <TextInput
          label="Name"
          placeholder={label}
          {...binder(substation, (draft) => draft.site.substations[index])("name")}
        />
      )
    );
  }
  return (
    <FeatureSection
      project={project}
      kind="substation"
      title="Substations"
      tools={
        <ToolButton use="substation" label="Place a substation">
          Place
        </ToolButton>
      }
    >
      <FeatureList
        study={study}
        kind="substation"
        empty="With none here, Cierzo places one for each layout."
        details={details}
      />
    </FeatureSection>
  );
}
