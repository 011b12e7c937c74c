import { useState } from "preact/hooks";
import type { Study } from "../../api/types";
import { brief } from "../../format";
import { edit } from "../../store/study";
import { type MapFeature, polygonsOf } from "../../study/features";
import { Button } from "../../ui/Button";
import { binder, localBinder } from "../../ui/bind";
import { NumberInput, TextInput } from "../../ui/Input";
import { Fold } from "../../ui/Panel";
import { FeatureList, ToolButton } from "../FeatureList";
import { FeatureSection } from "../FeatureSection";
import type { StepProps } from "../props";
import { Setbacks } from "../Setbacks";
import { Farms } from "./Farms";
import { Propagation } from "./Propagation";
import { Flicker, Viewpoints } from "./Sight";

const LIMIT = { unit: "dB(A)", min: 0, max: 140 };

function CommonRule({ first }: { first: Study["noise"]["receptors"][number] }) {
  const { limit_dba, setback_m, setback_diameters, setback_tip_heights } = first;
  const [rule, setRule] = useState({ limit_dba, setback_m, setback_diameters, setback_tip_heights });
  const bind = localBinder(rule, setRule);
  const apply = () =>
    edit((draft) => {
      for (const receptor of draft.noise.receptors) Object.assign(receptor, rule);
    });
  return (
    <Fold title="One rule for all" summary="noise limit and setback">
      <Setbacks bind={bind} />
      <div class="inline">
        <NumberInput label="One limit for all" {...LIMIT} {...bind("limit_dba")} />
        <Button onClick={apply}>Apply to all</Button>
      </div>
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
        <TextInput label="Name" placeholder={label} {...bind("name")} />
        <div class="pair">
          <NumberInput
            label="Noise limit"
            hint={polygonsOf(shape).length ? "At its loudest place." : "From turbines alone."}
            {...LIMIT}
            {...bind("limit_dba")}
          />
          <NumberInput
            label="Listener's height"
            unit="m"
            hint="Above the ground."
            min={0}
            max={300}
            {...bind("height_m")}
          />
        </div>
        <Setbacks bind={bind} />
      </>
    );
  }

  const tools = (
    <>
      <ToolButton use="dwelling" label="Place dwellings">
        Dwellings
      </ToolButton>
      <ToolButton use="village" label="Draw a village">
        Village
      </ToolButton>
    </>
  );
  return (
    <>
      <FeatureSection use="receptors" title="Homes" tools={tools}>
        <FeatureList
          study={study}
          kind="receptor"
          empty="Click dwellings onto the map, outline a village, or import them from a GIS file. With none, noise does not limit the layout."
          summary={({ index }) => `limit ${brief(receptors[index]?.limit_dba ?? 0)} dB(A)`}
          details={details}
        />
      </FeatureSection>
      {receptors[0] && receptors.length > 1 && <CommonRule first={receptors[0]} />}
      <Propagation noise={study.noise} />
      <Flicker study={study} />
      <Viewpoints study={study} />
      <Farms study={study} />
    </>
  );
}
