import type { Study } from "../../api/types";
import { fixed } from "../../format";
import type { MapFeature } from "../../study/features";
import { lengthKm } from "../../study/geometry";
import { binder } from "../../ui/bind";
import { TextInput } from "../../ui/Input";
import { FeatureList, ToolButton } from "../FeatureList";
import { FeatureSection } from "../FeatureSection";
import type { StepProps } from "../props";
import { Setbacks, setbackText } from "../Setbacks";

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

export function Corridors({ study, kind }: StepProps & { kind: keyof typeof CORRIDORS }) {
  const { title, draw, empty, key } = CORRIDORS[kind];
  const find = (within: Study, index: number) => within.site[key][index];

  function summary({ shape, index }: MapFeature) {
    const [length, corridor] = [lengthKm(shape), find(study, index)];
    const setback = corridor && setbackText(corridor);
    return [length && `${fixed(length, 1)} km`, setback && `${setback} setback`].filter(Boolean).join(", ");
  }

  function details({ index, label }: MapFeature) {
    const corridor = find(study, index);
    if (!corridor) return null;
    const bind = binder(corridor, (draft) => find(draft, index));
    return (
      <>
        <TextInput label="Name" placeholder={label} {...bind("name")} />
        <Setbacks bind={bind} />
      </>
    );
  }

  return (
    <FeatureSection
      use={key}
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

export function Substations({ study }: StepProps) {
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
      use="substations"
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
