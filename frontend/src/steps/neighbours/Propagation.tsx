import type { Study } from "../../api/types";
import { brief } from "../../format";
import { t } from "../../language";
import { binder } from "../../ui/bind";
import { Checkbox, Select } from "../../ui/Choice";
import { NumberInput } from "../../ui/Input";
import { Fold } from "../../ui/Panel";

const PROCEDURES = [
  ["iso", "ISO 9613-2:1996"],
  ["german_interim", t("German interim procedure")],
  ["uk_good_practice", t("UK good practice")],
] as const;
const HINTS = {
  iso: t("Downwind of every turbine at once."),
  german_interim: t("The ground adds 3 dB in every band, and hills screen nothing."),
  uk_good_practice: t(
    "Levels are LA90. Hills take off 2 dB at most, and a valley adds 3 dB. It asks for G 0.5, 10 °C, 70 % and listeners at 4 m.",
  ),
};
const METHODS = [
  ["general", t("General")],
  ["alternative", t("Alternative")],
] as const;

export function Propagation({ noise }: Pick<Study, "noise">) {
  const bind = binder(noise, (draft) => draft.noise);
  const tick = (key: "screening" | "count_neighbours" | "allow_modes") => ({
    checked: noise[key],
    onChange: bind(key).onChange,
  });
  const { procedure, uncertainty_db: margin } = noise;
  const usesGround = procedure === "uk_good_practice" || (procedure === "iso" && noise.ground_method === "general");
  const name = PROCEDURES.find(([each]) => each === procedure)?.[1];
  return (
    <Fold title={t("Ground and air")} summary={margin ? `${name}, +${brief(margin)} dB` : name}>
      <Select label={t("Procedure")} hint={HINTS[procedure]} options={PROCEDURES} {...bind("procedure")} />
      <div class="pair">
        {procedure === "iso" && <Select label={t("Ground method")} options={METHODS} {...bind("ground_method")} />}
        {usesGround && (
          <NumberInput
            label={t("Ground factor G")}
            hint={t("0 hard or water, 1 porous. A soil may have its own.")}
            min={0}
            max={1}
            {...bind("ground_factor")}
          />
        )}
        <NumberInput label={t("Temperature")} unit="°C" min={-40} max={55} {...bind("temperature_c")} />
        <NumberInput label={t("Relative humidity")} unit="%" min={1} max={100} {...bind("humidity_percent")} />
        <NumberInput label={t("Air pressure")} unit="Pa" min={50_000} max={110_000} {...bind("pressure_pa")} />
        <NumberInput
          label={t("Uncertainty")}
          unit="dB"
          hint={t("Added to every level.")}
          min={0}
          max={10}
          {...bind("uncertainty_db")}
        />
        {procedure === "iso" && (
          <NumberInput
            label={t("Weather constant C0")}
            unit="dB"
            hint={t("For a long-term level.")}
            min={0}
            max={5}
            {...bind("c0_db")}
          />
        )}
      </div>
      {procedure !== "german_interim" && <Checkbox label={t("Hills screen the sound")} {...tick("screening")} />}
      <Checkbox label={t("Other farms count towards the limits")} {...tick("count_neighbours")} />
      <Checkbox label={t("Turbines may use their quiet modes")} {...tick("allow_modes")} />
    </Fold>
  );
}
