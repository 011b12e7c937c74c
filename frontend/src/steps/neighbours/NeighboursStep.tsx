import { useState } from "preact/hooks";
import type { Study } from "../../api/types";
import { brief, fixed } from "../../format";
import { edit } from "../../store/study";
import { type MapFeature, polygonsOf } from "../../study/features";
import { Button } from "../../ui/Button";
import { binder } from "../../ui/bind";
import { NumberInput, TextInput } from "../../ui/Input";
import { Fold } from "../../ui/Panel";
import { FeatureList, ToolButton } from "../FeatureList";
import { FeatureSection } from "../FeatureSection";
import type { StepProps } from "../props";

const LIMIT = { unit: "dB(A)", min: 0, max: 140 };

function CommonLimit({ initial }: { initial: number }) {
  const [limit, setLimit] = useState(initial);
  const apply = () =>
    edit((draft) => {
      for (const receptor of draft.noise.receptors) receptor.limit_dba = limit;
    });
  return (
    <div class="inline">
      <NumberInput label="One limit for all" {...LIMIT} value={limit} onChange={setLimit} />
      <Button onClick={apply}>Apply to all</Button>
    </div>
  );
}

function Propagation({ noise }: Pick<Study, "noise">) {
  const bind = binder(noise, (draft) => draft.noise);
  return (
    <Fold
      title="Ground and air"
      summary={`G ${brief(noise.ground_factor)}, ${brief(noise.temperature_c)} °C, ${fixed(noise.humidity_percent)} %`}
    >
      <p class="help">Levels follow ISO 9613-2, downwind of every turbine at once.</p>
      <div class="pair">
        <NumberInput
          label="Ground factor G"
          hint="0 hard or water, 1 porous."
          min={0}
          max={1}
          {...bind("ground_factor")}
        />
        <NumberInput label="Temperature" unit="°C" min={-40} max={55} {...bind("temperature_c")} />
        <NumberInput label="Relative humidity" unit="%" min={1} max={100} {...bind("humidity_percent")} />
        <NumberInput label="Air pressure" unit="Pa" min={50_000} max={110_000} {...bind("pressure_pa")} />
      </div>
    </Fold>
  );
}

export function NeighboursStep({ project, study }: StepProps) {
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
            hint={polygonsOf(shape).length ? "At its loudest place." : "From the farm alone."}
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
      <FeatureSection project={project} kind="receptor" title="Homes" tools={tools}>
        <FeatureList
          study={study}
          kind="receptor"
          empty="Click dwellings onto the map, outline a village, or import them from a GIS file. With none, noise does not limit the layout."
          summary={({ index }) => `limit ${brief(receptors[index]?.limit_dba ?? 0)} dB(A)`}
          details={details}
        />
        {receptors.length > 1 && <CommonLimit initial={receptors[0]?.limit_dba ?? 40} />}
      </FeatureSection>
      <Propagation noise={study.noise} />
    </>
  );
}
