import type { Zone } from "../../api/types";
import { t } from "../../language";
import type { MapFeature } from "../../study/features";
import { binder } from "../../ui/bind";
import { Checkbox } from "../../ui/Choice";
import { TextInput } from "../../ui/Input";
import { FeatureList, ToolButton } from "../FeatureList";
import { FeatureSection } from "../FeatureSection";
import type { StepProps } from "../props";
import { Setbacks, setbackText } from "../Setbacks";

const WORKS = [
  ["turbines", t("Turbines")],
  ["cables", t("Cables")],
  ["roads", t("Roads")],
] as const;

function ZoneDetails({ zone, feature }: { zone: Zone; feature: MapFeature }) {
  const bind = binder(zone, (draft) => draft.site.zones[feature.index]);
  return (
    <>
      <TextInput label={t("Name")} placeholder={feature.label} {...bind("name")} />
      <Setbacks bind={bind} />
      <fieldset>
        <legend>{t("Forbids")}</legend>
        {WORKS.map(([work, label]) => (
          <Checkbox
            key={work}
            label={label}
            checked={zone.forbids.includes(work)}
            onChange={(on) =>
              bind("forbids").onChange(on ? [...zone.forbids, work] : zone.forbids.filter((other) => other !== work))
            }
          />
        ))}
      </fieldset>
    </>
  );
}

function summarise(zone: Zone): string {
  const { forbids } = zone;
  const what =
    forbids.length === WORKS.length
      ? t("no works")
      : forbids.length
        ? t("no {works}", {
            works: forbids.map((work) => WORKS.find(([each]) => each === work)?.[1].toLowerCase()).join(", "),
          })
        : t("forbids nothing");
  return setbackText(zone) ? `${what}, +${setbackText(zone)}` : what;
}

export function Zones({ study }: StepProps) {
  const { zones } = study.site;
  return (
    <FeatureSection
      use="zones"
      title={t("Forbidden zones")}
      tools={
        <ToolButton use="zone" label={t("Draw a forbidden zone")}>
          {t("Draw")}
        </ToolButton>
      }
    >
      <FeatureList
        study={study}
        kind="zone"
        empty={t("Protected areas and other land closed to turbines, cables or roads.")}
        summary={({ index }) => (zones[index] ? summarise(zones[index]) : "")}
        details={(feature) => {
          const zone = zones[feature.index];
          return zone && <ZoneDetails zone={zone} feature={feature} />;
        }}
      />
    </FeatureSection>
  );
}
