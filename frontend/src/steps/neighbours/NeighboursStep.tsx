import { useState } from "preact/hooks";
import type { Study } from "../../api/types";
import { brief } from "../../format";
import { ImportButton } from "../../imports/ImportButton";
import { t } from "../../language";
import { told } from "../../language/told";
import { edit } from "../../store/study";
import { type MapFeature, polygonsOf } from "../../study/features";
import { Button } from "../../ui/Button";
import { type Bind, binder, localBinder } from "../../ui/bind";
import { NumberInput, TextInput } from "../../ui/Input";
import { FileRow, Fold } from "../../ui/Panel";
import { FeatureList, ToolButton } from "../FeatureList";
import { FeatureSection } from "../FeatureSection";
import type { StepProps } from "../props";
import { Setbacks } from "../Setbacks";
import { Farms } from "./Farms";
import { Propagation } from "./Propagation";
import { type Limit, LimitFields, RulesInUse } from "./Rules";
import { Flicker, Viewpoints } from "./Sight";

function CommonRule({ noise, first }: { noise: Study["noise"]; first: Study["noise"]["receptors"][number] }) {
  const { name: _name, geometry: _geometry, height_m: _height, ...common } = first;
  const [rule, setRule] = useState(common);
  const bind = localBinder(rule, setRule);
  const apply = () =>
    edit((draft) => {
      for (const receptor of draft.noise.receptors)
        Object.assign(receptor, structuredClone(rule), rule.rule ? { limit_dba: receptor.limit_dba } : {});
    });
  return (
    <Fold title={t("One rule for all")} summary={t("noise limit and setback")}>
      <Setbacks bind={bind} />
      <LimitFields
        noise={noise}
        bind={bind as Bind<Limit>}
        label={t("One limit for all")}
        ruleLabel={t("Rule for all")}
      />
      <Button onClick={apply}>{t("Apply to all")}</Button>
    </Fold>
  );
}

function LimitGrid({ noise }: Pick<Study, "noise">) {
  const { value: grid, onChange } = binder(noise, (draft) => draft.noise)("limit_grid");
  return (
    <Fold title={t("A raster of limits")} summary={grid?.file ?? t("none")}>
      <p class="help">{t("A GeoTIFF, ESRI or Surfer grid whose cells hold limits in dB(A), at all times.")}</p>
      {grid ? (
        <FileRow file={grid.file} onRemove={() => onChange(null)} />
      ) : (
        <ImportButton use="noiseLimits" label={t("Import a raster of limits")} />
      )}
    </Fold>
  );
}

export function NeighboursStep({ study }: StepProps) {
  const { receptors } = study.noise;

  function details({ index, label, shape }: MapFeature) {
    const receptor = receptors[index];
    if (!receptor) return null;
    const bind = binder(receptor, (draft) => draft.noise.receptors[index]);
    return (
      <>
        <div class="pair">
          <TextInput label={t("Name")} placeholder={label} {...bind("name")} />
          <NumberInput label={t("Listener's height")} unit="m" min={0} max={300} {...bind("height_m")} />
        </div>
        <LimitFields
          noise={study.noise}
          bind={bind as Bind<Limit>}
          label={t("Noise limit")}
          ruleLabel={t("Noise rule")}
        />
        {polygonsOf(shape).length > 0 && <small>{t("A village is judged at its loudest place.")}</small>}
        <Setbacks bind={bind} />
      </>
    );
  }

  const tools = (
    <>
      <ToolButton use="dwelling" label={t("Place dwellings")}>
        {t("Dwellings")}
      </ToolButton>
      <ToolButton use="village" label={t("Draw a village")}>
        {t("Village")}
      </ToolButton>
    </>
  );
  return (
    <>
      <FeatureSection use="receptors" title={t("Homes")} tools={tools}>
        <FeatureList
          study={study}
          kind="receptor"
          empty={t(
            "Click dwellings onto the map, outline a village, or import them from a GIS file. With none, noise does not limit the layout.",
          )}
          summary={({ index }) =>
            told(receptors[index]?.rule ?? "") ||
            t("limit {limit} dB(A)", { limit: brief(receptors[index]?.limit_dba ?? 0) })
          }
          details={details}
        />
      </FeatureSection>
      {receptors[0] && receptors.length > 1 && <CommonRule noise={study.noise} first={receptors[0]} />}
      <RulesInUse noise={study.noise} />
      <LimitGrid noise={study.noise} />
      <Propagation noise={study.noise} />
      <Flicker study={study} />
      <Viewpoints study={study} />
      <Farms study={study} />
    </>
  );
}
