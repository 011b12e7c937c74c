import type { Study, Wake } from "../../api/types";
import { plain, t } from "../../language";
import { edit } from "../../store/study";
import { binder } from "../../ui/bind";
import { Checkbox, OptionalSelect, Select } from "../../ui/Choice";
import { OptionalNumberInput } from "../../ui/Input";
import { Fold } from "../../ui/Panel";

const MODELS: Record<Wake["model"], { name: string; about: string; k?: number }> = {
  jensen: { name: "Jensen", about: t("A top-hat wake that widens evenly. The usual first choice."), k: 0.075 },
  modified_park: { name: t("Modified Park"), about: t("Jensen, with only the strongest wake counted."), k: 0.075 },
  frandsen: { name: "Frandsen", about: t("A top-hat wake that conserves momentum."), k: 0.075 },
  gaussian: { name: t("Gaussian"), about: t("Bastankhah and Porté-Agel's bell-shaped wake."), k: 0.0324555 },
  larsen: { name: "Larsen", about: t("A rounded wake that recovers with the ambient turbulence.") },
  eddy_viscosity: {
    name: t("Eddy viscosity"),
    about: t("Ainslie's wake, mixed by its own and the ambient turbulence."),
  },
  turbopark: { name: "TurbOPark", about: t("Long wakes, made for large farms and clusters at sea."), k: 0.04 },
};
const SUPERPOSITIONS = [
  ["squared", t("Sum of squares")],
  ["linear", t("Linear sum")],
  ["strongest", t("The strongest")],
  ["chained", t("Chained")],
] as const;
const ROTORS = [
  ["area", t("Mean speed over it")],
  ["hub", t("Speed at the hub")],
  ["zones", t("Power by zones")],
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
    <Fold title={t("Wake model")} summary={name}>
      <Select
        label={t("Model")}
        hint={about}
        value={model}
        options={Object.entries(MODELS).map(([key, each]) => [key as Wake["model"], each.name])}
        onChange={choose}
      />
      <div class="pair">
        {k && (
          <OptionalNumberInput
            label={t("Wake growth k")}
            placeholder={wake.roughness_m ? t("From the roughness") : plain(k)}
            hint={t("Less makes longer wakes.")}
            disabled={Boolean(wake.roughness_m)}
            min={0.001}
            max={0.5}
            {...bind("k")}
          />
        )}
        {isPark && (
          <OptionalNumberInput
            label={t("Or from a roughness of")}
            unit="m"
            hint={t("0.0002 at sea.")}
            disabled={Boolean(wake.k)}
            min={1e-6}
            max={2}
            {...bind("roughness_m")}
          />
        )}
        {model === "gaussian" && (
          <OptionalNumberInput
            label={t("Initial width σ/D")}
            placeholder={t("From the thrust")}
            min={0.05}
            max={2}
            {...bind("epsilon")}
          />
        )}
        <OptionalSelect
          label={t("Wakes add up by")}
          otherwise={t("The model's own")}
          options={SUPERPOSITIONS}
          {...bind("superposition")}
        />
        <OptionalSelect
          label={t("A rotor takes")}
          otherwise={t("The model's own")}
          options={ROTORS.filter(([rule]) => model !== "larsen" || rule !== "area")}
          {...bind("rotor")}
        />
        <OptionalNumberInput
          label={t("Wakes end after")}
          unit="D"
          placeholder={wake.superposition === "chained" ? "20" : t("No limit")}
          min={1}
          max={10_000}
          {...bind("max_length_diameters")}
        />
      </div>
      {isPark && (
        <Checkbox
          label={t("Start the wake from the expanded stream tube")}
          checked={wake.expanded_radius}
          onChange={bind("expanded_radius").onChange}
        />
      )}
    </Fold>
  );
}
