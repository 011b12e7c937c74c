import type { Study } from "../../api/types";
import { brief, fixed } from "../../format";
import { t } from "../../language";
import type { MapFeature } from "../../study/features";
import { lengthKm } from "../../study/geometry";
import { binder } from "../../ui/bind";
import { NumberInput, OptionalNumberInput, TextInput } from "../../ui/Input";
import { moneyIn } from "../costs/money";
import { FeatureList, ToolButton } from "../FeatureList";
import { FeatureSection } from "../FeatureSection";
import type { StepProps } from "../props";
import { Setbacks, setbackText } from "../Setbacks";

const CORRIDORS = {
  road: {
    title: t("Existing roads"),
    draw: t("Draw a road"),
    empty: t("New access roads branch off from these."),
    key: "roads",
  },
  powerLine: {
    title: t("Power lines"),
    draw: t("Draw a power line"),
    empty: t("Each substation is joined to one that has room."),
    key: "power_lines",
  },
} as const;

function Terms({ study, kind, index }: { study: Study; kind: keyof typeof CORRIDORS; index: number }) {
  const [road, line] = [study.site.roads[index], study.site.power_lines[index]];
  if (kind === "road" && road) {
    const cost = binder(road, (draft) => draft.site.roads[index])("delivery_cost");
    return (
      <NumberInput
        label={t("Delivery")}
        hint={t("Of each turbine by this road.")}
        {...moneyIn(study.finance.currency)()}
        {...cost}
      />
    );
  }
  if (!line) return null;
  const capacity = binder(line, (draft) => draft.site.power_lines[index])("capacity_mw");
  return (
    <OptionalNumberInput
      label={t("Capacity left")}
      unit="MW"
      placeholder={t("No limit")}
      min={0}
      max={100_000}
      {...capacity}
    />
  );
}

export function Corridors({ study, kind }: StepProps & { kind: keyof typeof CORRIDORS }) {
  const { title, draw, empty, key } = CORRIDORS[kind];
  const find = (within: Study, index: number) => within.site[key][index];

  function summary({ shape, index }: MapFeature) {
    const [length, corridor] = [lengthKm(shape), find(study, index)];
    const setback = corridor && setbackText(corridor);
    const capacity =
      corridor && "capacity_mw" in corridor && corridor.capacity_mw != null && `${brief(corridor.capacity_mw)} MW`;
    return [length && `${fixed(length, 1)} km`, capacity, setback && t("{setback} setback", { setback })]
      .filter(Boolean)
      .join(", ");
  }

  function details({ index, label }: MapFeature) {
    const corridor = find(study, index);
    if (!corridor) return null;
    const bind = binder(corridor, (draft) => find(draft, index));
    return (
      <>
        <div class="pair">
          <TextInput label={t("Name")} placeholder={label} {...bind("name")} />
          <Terms study={study} kind={kind} index={index} />
        </div>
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
          {t("Draw")}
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
          label={t("Name")}
          placeholder={label}
          {...binder(substation, (draft) => draft.site.substations[index])("name")}
        />
      )
    );
  }
  return (
    <FeatureSection
      use="substations"
      title={t("Substations")}
      tools={
        <ToolButton use="substation" label={t("Place a substation")}>
          {t("Place")}
        </ToolButton>
      }
    >
      <FeatureList
        study={study}
        kind="substation"
        empty={t("With none here, Cierzo places them for each layout.")}
        details={details}
      />
      {study.site.substations.length === 0 && (
        <div class="pair">
          <OptionalNumberInput
            label={t("Most substations")}
            placeholder={study.site.power_lines.length ? "4" : "1"}
            whole
            min={1}
            max={8}
            {...binder(study.search, (draft) => draft.search)("max_substations")}
          />
        </div>
      )}
    </FeatureSection>
  );
}
