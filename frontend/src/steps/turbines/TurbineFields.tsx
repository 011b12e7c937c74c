import type { Turbine, TurbineCurves } from "../../api/types";
import { fixed } from "../../format";
import { plain, t } from "../../language";
import type { Bind } from "../../ui/bind";
import { asOptions, OptionalSelect } from "../../ui/Choice";
import { OptionalNumberInput } from "../../ui/Input";
import { ListInput, SOUND_POWER } from "../../ui/ListInput";

/** What a planner sets for any type, whatever its curves come from. These go in a `.pair`. */
export function TurbineFields({ bind, curves }: { bind: Bind<Turbine>; curves?: TurbineCurves }) {
  const estimated = curves?.estimated.includes("sound");
  const level = fixed(curves?.sound_power_dba, 1);
  return (
    <>
      <ListInput
        label={t("Hub heights")}
        unit="m"
        hint={t("One or several: 90; 110")}
        placeholder={curves?.hub_heights_m.map(plain).join("; ")}
        min={5}
        max={400}
        checkCount={(count) => count > 10 && t("At most 10 heights.")}
        {...bind("hub_heights_m")}
      />
      <ListInput
        label={t("Sound power")}
        unit="dB(A)"
        placeholder={curves && (estimated ? t("{name}, estimate", { name: level }) : level)}
        hint={t("A total, or 8 octave bands.")}
        {...SOUND_POWER}
        {...bind("sound_power_dba")}
      />
      <OptionalSelect
        label={t("Turbulence class")}
        otherwise={curves?.definition.turbulence_class ?? t("Not known")}
        options={asOptions(["A+", "A", "B", "C"] as const)}
        {...bind("turbulence_class")}
      />
      <OptionalNumberInput
        label={t("Mean blade width")}
        unit="m"
        placeholder={t("Estimated")}
        hint={t("For shadow flicker.")}
        min={0.05}
        max={15}
        {...bind("blade_width_m")}
      />
    </>
  );
}
