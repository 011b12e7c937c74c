import type { Study, Wind } from "../../api/types";
import { fixed } from "../../format";
import { binder } from "../../ui/bind";
import { Select } from "../../ui/Choice";
import { NumberInput, OptionalNumberInput } from "../../ui/Input";
import { Fold, Section } from "../../ui/Panel";

const USUAL_EXPONENT = 0.14;
const USUAL_ROUGHNESS_M = 0.03;
const WAKE_MODELS = { jensen: { name: "Jensen", k: "0.075" }, gaussian: { name: "Gaussian", k: "0.0324555" } };

export function Profile({ wind, fileHeightM }: { wind: Wind; fileHeightM?: number | null }) {
  const bind = binder(wind, (draft) => draft.wind);
  const setShear = bind("shear").onChange;
  const roughness = wind.shear?.roughness_m;
  const heightless = wind.height_m == null && !wind.file;
  const height = { label: "Height of the wind data", unit: "m", min: 5, max: 500 };
  return (
    <Section title="Height and air">
      <div class="pair">
        {wind.shear && !wind.file && wind.height_m != null ? (
          <NumberInput {...height} value={wind.height_m} onChange={bind("height_m").onChange} />
        ) : (
          <OptionalNumberInput
            {...height}
            placeholder={wind.file ? `${fixed(fileHeightM)}, from the file` : "Hub height"}
            {...bind("height_m")}
          />
        )}
        <NumberInput label="Air density" unit="kg/m³" min={0.6} max={1.6} {...bind("air_density_kgm3")} />
        <Select
          label="Shear"
          hint={heightless ? "Give the height first." : "How speed grows with height."}
          disabled={heightless}
          value={roughness == null ? "power" : "log"}
          options={[
            ["power", "Power law"],
            ["log", "Log law"],
          ]}
          onChange={(law) =>
            setShear(law === "log" ? { roughness_m: USUAL_ROUGHNESS_M } : { exponent: USUAL_EXPONENT })
          }
        />
        {roughness == null ? (
          <OptionalNumberInput
            label="Shear exponent"
            placeholder={`${USUAL_EXPONENT}, assumed`}
            hint="0.1 at sea, 0.25 over woods."
            disabled={heightless}
            min={-0.5}
            max={1}
            value={wind.shear?.exponent ?? null}
            onChange={(exponent) => setShear(exponent === null ? null : { exponent })}
          />
        ) : (
          <NumberInput
            label="Roughness length"
            unit="m"
            hint="0.03 for open farmland."
            min={1e-6}
            max={4}
            value={roughness}
            onChange={(roughness_m) => setShear({ roughness_m })}
          />
        )}
      </div>
    </Section>
  );
}

export function WakeModel({ study }: { study: Study }) {
  const { model } = study.wake;
  const bind = binder(study.wake, (draft) => draft.wake);
  return (
    <Fold title="Wake model" summary={WAKE_MODELS[model].name}>
      <div class="pair">
        <Select<typeof model>
          label="Model"
          value={model}
          options={[
            ["jensen", WAKE_MODELS.jensen.name],
            ["gaussian", WAKE_MODELS.gaussian.name],
          ]}
          // One model's constants mean nothing in the other.
          onChange={(chosen) =>
            binder(study, (draft) => draft)("wake").onChange({ model: chosen, k: null, epsilon: null })
          }
        />
        <OptionalNumberInput
          label="Wake growth k"
          placeholder={WAKE_MODELS[model].k}
          hint="Lower at sea: longer wakes."
          min={0.001}
          max={0.5}
          {...bind("k")}
        />
        {model === "gaussian" && (
          <OptionalNumberInput
            label="Initial width σ/D"
            placeholder="From the thrust"
            min={0.05}
            max={2}
            {...bind("epsilon")}
          />
        )}
      </div>
    </Fold>
  );
}

export function Losses({ study: { losses } }: { study: Study }) {
  const bind = binder(losses, (draft) => draft.losses);
  const kept = Object.values(losses).reduce((share, percent) => share * (1 - percent / 100), 1);
  const percent = { unit: "%", min: 0, max: 90 };
  return (
    <Fold title="Other losses" summary={`${fixed(100 * (1 - kept), 1)} % after wakes`}>
      <div class="trio">
        <NumberInput label="Downtime" hint="Out of service." {...percent} {...bind("availability_percent")} />
        <NumberInput label="Electrical" hint="In the network." {...percent} {...bind("electrical_percent")} />
        <NumberInput label="Other" hint="Ice, dirt, the rest." {...percent} {...bind("other_percent")} />
      </div>
    </Fold>
  );
}
