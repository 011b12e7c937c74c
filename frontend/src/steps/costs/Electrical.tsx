import type { Cable, Study } from "../../api/types";
import { brief, counted } from "../../format";
import { t } from "../../language";
import { edit } from "../../store/study";
import { Button, IconButton } from "../../ui/Button";
import { binder, MONEY } from "../../ui/bind";
import { Checkbox } from "../../ui/Choice";
import { NumberInput, TextInput } from "../../ui/Input";
import { Fold, Heading } from "../../ui/Panel";
import { moneyIn, PERCENT } from "./money";

const MAX_CABLES = 30;

function addCable({ electrical: { cables } }: Study): void {
  const last = cables.at(-1);
  let number = cables.length + 1;
  while (cables.some(({ name }) => name === t("Type {number}", { number }))) number++;
  if (last) cables.push({ ...last, name: t("Type {number}", { number }) });
}

function CableRow({ cable, index, cables }: { cable: Cable; index: number; cables: Cable[] }) {
  const bind = binder(cable, (draft) => draft.electrical.cables[index]);
  const number = index + 1;
  const checkName = (name: string) =>
    name ? cables.some((other) => other !== cable && other.name === name) && t("In use.") : t("Name it.");
  return (
    <tr>
      <td>
        <TextInput bare label={t("Name of cable {number}", { number })} check={checkName} {...bind("name")} />
      </td>
      <td>
        <NumberInput
          bare
          label={t("Rating of cable {number}", { number })}
          min={0.001}
          max={1e7}
          {...bind("max_current_a")}
        />
      </td>
      <td>
        <NumberInput
          bare
          label={t("Resistance of cable {number}", { number })}
          min={0}
          max={100}
          {...bind("resistance_ohm_km")}
        />
      </td>
      <td>
        <NumberInput
          bare
          label={t("Reactance of cable {number}", { number })}
          min={0}
          max={100}
          {...bind("reactance_ohm_km")}
        />
      </td>
      <td>
        <NumberInput bare label={t("Cost of cable {number}", { number })} {...MONEY} {...bind("cost_per_m")} />
      </td>
      <td>
        <IconButton
          icon="trash"
          label={t("Delete {name}", { name: cable.name })}
          disabled={cables.length === 1}
          onClick={() => edit((draft) => draft.electrical.cables.splice(index, 1))}
        />
      </td>
    </tr>
  );
}

function Losses({ electrical }: Pick<Study, "electrical">) {
  const bind = binder(electrical, (draft) => draft.electrical);
  const transformer = (key: "turbine_transformer" | "substation_transformer", idle: string, loaded: string) => {
    const own = binder(electrical[key], (draft) => draft.electrical[key]);
    return (
      <>
        <NumberInput label={idle} unit="%" min={0} max={10} {...own("no_load_percent")} />
        <NumberInput label={loaded} unit="%" min={0} max={10} {...own("load_percent")} />
      </>
    );
  };
  return (
    <Fold title={t("Transformers and grid line")} summary={`${brief(electrical.grid_voltage_kv)} kV`}>
      <p class="help">
        {t("Losses of the transformers, as shares of their rated power, and of the line to the grid.")}
      </p>
      <div class="pair">
        {transformer("turbine_transformer", t("Turbine, no load"), t("Turbine, full load"))}
        {transformer("substation_transformer", t("Substation, no load"), t("Substation, full load"))}
        <NumberInput label={t("Line voltage")} unit="kV" min={0.1} max={1200} {...bind("grid_voltage_kv")} />
        <NumberInput label={t("Line resistance")} unit="Ω/km" min={0} max={100} {...bind("grid_resistance_ohm_km")} />
      </div>
    </Fold>
  );
}

export const Electrical = ({ study }: { study: Study }) => (
  <>
    <Cables study={study} />
    <Losses electrical={study.electrical} />
  </>
);

function Cables({ study: { electrical, finance } }: { study: Study }) {
  const bind = binder(electrical, (draft) => draft.electrical);
  const money = moneyIn(finance.currency);
  const { cables } = electrical;
  return (
    <Fold
      title={t("Electrical|network")}
      summary={`${brief(electrical.voltage_kv)} kV, ${counted(cables.length, "{count} cable type", "{count} cable types")}`}
    >
      <div class="pair">
        <NumberInput label={t("Voltage")} unit="kV" min={0.1} max={500} {...bind("voltage_kv")} />
        <NumberInput label={t("Power factor")} min={0.5} max={1} {...bind("power_factor")} />
        <NumberInput
          label={t("Largest voltage drop")}
          unit="%"
          min={0.01}
          max={100}
          {...bind("max_voltage_drop_percent")}
        />
        <NumberInput label={t("Fibre")} {...money("m")} {...bind("fibre_cost_per_m")} />
        <NumberInput
          label={t("Feeder bay")}
          hint={t("Each cable into a substation.")}
          {...money()}
          {...bind("feeder_cost")}
        />
        <NumberInput label={t("Terminations")} hint={t("For each cable.")} {...money()} {...bind("line_cost")} />
        <NumberInput
          label={t("Trench")}
          hint={t("On level, ordinary ground.")}
          {...money("m")}
          {...bind("trench_cost_per_m")}
        />
        <NumberInput
          label={t("Sharing a trench")}
          hint={t("What one more cable adds.")}
          disabled={!electrical.allow_crossings}
          {...PERCENT}
          {...bind("shared_trench_percent")}
        />
      </div>
      <Checkbox
        label={t("Cables may cross and share trenches (not at sea)")}
        checked={electrical.allow_crossings}
        onChange={bind("allow_crossings").onChange}
      />
      <table class="inputs editable">
        <thead>
          <tr>
            <Heading label={t("Cable")} />
            <Heading label={t("Rating")} unit="A" />
            <Heading label="R" unit="Ω/km" />
            <Heading label="X" unit="Ω/km" />
            <Heading label={t("Cost")} unit={money("m").unit} />
            <td />
          </tr>
        </thead>
        <tbody>
          {cables.map((cable, index) => (
            <CableRow key={index} cable={cable} index={index} cables={cables} />
          ))}
        </tbody>
      </table>
      <p class="help">{t("R is resistance and X reactance. The cost is of three phases, without the trench.")}</p>
      <Button icon="plus" disabled={cables.length >= MAX_CABLES} onClick={() => edit(addCable)}>
        {t("Add a cable type")}
      </Button>
    </Fold>
  );
}
