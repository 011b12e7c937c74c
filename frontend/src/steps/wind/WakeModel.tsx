import type { Study, Wake } from "../../api/types";
import { edit } from "../../store/study";
import { binder } from "../../ui/bind";
import { Checkbox, OptionalSelect, Select } from "../../ui/Choice";
import { OptionalNumberInput } from "../../ui/Input";
import { Fold } from "../../ui/Panel";

const MODELS: Record<Wake["model"], { name: string; about: string; k?: number }> = {
  jensen: { name: "Jensen", about: "A top-hat wake that widens evenly. The usual first choice.", k: 0.075 },
  modified_park: { name: "Modified Park", about: "Jensen, with only the strongest wake counted.", k: 0.075 },
  frandsen: { name: "Frandsen", about: "A top-hat wake that conserves momentum.", k: 0.075 },
  gaussian: { name: "Gaussian", about: "Bastankhah and Porté-Agel's bell-shaped wake.", k: 0.0324555 },
  larsen: { name: "Larsen", about: "A rounded wake that recovers with the ambient turbulence." },
  eddy_viscosity: { name: "Eddy viscosity", about: "Ainslie's wake, mixed by its own and the ambient turbulence." },
  turbopark: { name: "TurbOPark", about: "Long wakes, made for large farms and clusters at sea.", k: 0.04 },
};
const SUPERPOSITIONS = [
  ["squared", "Sum of squares"],
  ["linear", "Linear sum"],
  ["strongest", "The strongest"],
  ["chained", "Chained"],
] as const;
const ROTORS = [
  ["area", "Mean speed over it"],
  ["hub", "Speed at the hub"],
  ["zones", "Power by zones"],
] as const;

export function WakeModel({ wake }: Pick<Study, "wake">) {
  const { model } = wake;
  const { name, about, k } = MODELS[model];
  const bind = binder(wake, (draft) => draft.wake);
  const isPark = model === "jensen" || model === "modified_park";
  // One model's constants mean nothing in another.
  const choose = (chosen: Wake["model"]) =>
    edit((draft) => {
      draft.wake = { model: chosen, expanded_radius: false };
    });
  return (
    <Fold title="Wake model" summary={name}>
      <Select
        label="Model"
        hint={about}
        value={model}
        options={Object.entries(MODELS).map(([key, each]) => [key as Wake["model"], each.name])}
        onChange={choose}
      />
      <div class="pair">
        {k && (
          <OptionalNumberInput
            label="Wake growth k"
            placeholder={wake.roughness_m ? "From the roughness" : String(k)}
            hint="Less makes longer wakes."
            disabled={Boolean(wake.roughness_m)}
            min={0.001}
            max={0.5}
            {...bind("k")}
          />
        )}
        {isPark && (
          <OptionalNumberInput
            label="Or from a roughness of"
            unit="m"
            hint="0.0002 at sea."
            disabled={Boolean(wake.k)}
            min={1e-6}
            max={2}
            {...bind("roughness_m")}
          />
        )}
        {model === "gaussian" && (
          <OptionalNumberInput
            label="Initial width σ/D"
            placeholder="From the thrust"
            min={0.05}
            max={2}
            {...bind("epsilon")}
          />
        )}
        <OptionalSelect
          label="Wakes add up by"
          otherwise="The model's own"
          options={SUPERPOSITIONS}
          {...bind("superposition")}
        />
        <OptionalSelect
          label="A rotor takes"
          otherwise="The model's own"
          options={ROTORS.filter(([rule]) => model !== "larsen" || rule !== "area")}
          {...bind("rotor")}
        />
        <OptionalNumberInput
          label="Wakes end after"
          unit="D"
          placeholder={wake.superposition === "chained" ? "20" : "No limit"}
          min={1}
          max={10_000}
          {...bind("max_length_diameters")}
        />
      </div>
      {isPark && (
        <Checkbox
          label="Start the wake from the expanded stream tube"
          checked={wake.expanded_radius}
          onChange={bind("expanded_radius").onChange}
        />
      )}
    </Fold>
  );
}
