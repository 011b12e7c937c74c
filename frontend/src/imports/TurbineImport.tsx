import { useState } from "preact/hooks";
import type { Study, Turbine } from "../api/types";
import { t } from "../language";
import { TurbinePreview } from "../steps/turbines/PowerCurves";
import { addTurbine, BLANK_TURBINE, MAX_TURBINE_TYPES } from "../study/turbines";
import { localBinder } from "../ui/bind";
import { asOptions, OptionalSelect } from "../ui/Choice";
import { OptionalNumberInput, TextInput } from "../ui/Input";
import { useAnswer } from "../ui/useAnswer";
import { type Offer, Proposal, reviewOf } from "./Proposal";

const COLUMNS = [
  ["speed", t("Speed column")],
  ["power", t("Power column")],
  ["ct", t("Ct column")],
] as const;

export function TurbineImport(offer: Offer<"turbine">) {
  const { arrival, summary, study } = offer;
  const { figures, headings } = summary;
  const [name, setName] = useState(summary.name || arrival.file.replace(/(\.\w+)?(\.gz)?$/, ""));
  const [turbine, setTurbine] = useState<Turbine>({ ...BLANK_TURBINE, file: arrival.file });
  const bind = localBinder(turbine, setTurbine);
  const column = localBinder(turbine.columns ?? {}, bind("columns").onChange);
  const trial = { turbines: { [name]: turbine } };
  const { value, error, busy } = useAnswer(() => reviewOf(arrival.project, trial), trial);
  const full = Object.keys(study.turbines).length >= MAX_TURBINE_TYPES;
  return (
    <Proposal
      offer={offer}
      busy={busy}
      change={(draft: Study) => addTurbine(draft, name, turbine)}
      problem={
        full
          ? t("A study holds at most {most} types.", { most: MAX_TURBINE_TYPES })
          : (error ?? value?.missing.turbines)
      }
      warnings={value?.warnings.turbines}
      preview={value?.turbines[0] && <TurbinePreview curves={value.turbines[0]} />}
    >
      <TextInput label={t("Name")} value={name} onChange={setName} check={(text) => !text && t("Give it a name.")} />
      <div class="pair">
        <OptionalNumberInput
          label={t("Rotor diameter")}
          unit="m"
          min={1}
          max={400}
          placeholder={String(figures.rotor_diameter_m ?? t("Needed"))}
          {...bind("rotor_diameter_m")}
        />
        {headings.length > 0 && (
          <>
            <OptionalSelect
              label={t("Unit of power")}
              otherwise={t("As the file has it")}
              options={asOptions(["W", "kW", "MW"] as const)}
              {...bind("power_unit")}
            />
            {COLUMNS.map(([key, label]) => (
              <OptionalSelect
                key={key}
                label={label}
                otherwise={String(figures[`${key}_column`] ?? t("By its heading"))}
                options={asOptions(headings)}
                {...column(key)}
              />
            ))}
          </>
        )}
      </div>
    </Proposal>
  );
}
