import type { Study } from "../../api/types";
import { brief, counted, rounded } from "../../format";
import { t } from "../../language";
import { binder } from "../../ui/bind";
import { Switch } from "../../ui/Choice";
import { NumberInput, OptionalNumberInput } from "../../ui/Input";
import { Fold, Section } from "../../ui/Panel";
import { CostTable } from "./CostTable";
import { moneyIn, PERCENT } from "./money";

const USUAL_PER_MW = 1_600_000;
const CAPACITY = { key: "capacity_mw", label: t("Capacity"), unit: "MW", min: 0.001, max: 100_000 } as const;
const SIZES_MW = [20, 100, 300];
const SLOPE = { unit: "%", min: 0, max: 50, hint: t("More for each 1 % of slope.") };

const tools = ({ costs, finance }: Study) => ({
  costs,
  bind: binder(costs, (draft) => draft.costs),
  money: moneyIn(finance.currency),
});

function Machines({ study }: { study: Study }) {
  const { costs, bind, money } = tools(study);
  return (
    <Fold
      title={t("Towers")}
      summary={
        costs.towers.length
          ? counted(costs.towers.length, "{count} height", "{count} heights")
          : t("by rotor and height")
      }
    >
      <p class="help">
        {t("A tower is 15 % of a usual turbine's price at 100 m, and grows with the square of its height.")}
      </p>
      <CostTable
        noun="tower"
        size={{ key: "hub_height_m", label: t("Hub height"), unit: "m", min: 5, max: 400 }}
        price={{ key: "cost_per_kw", label: t("Cost"), ...money("kW") }}
        first={[80, 120, 160].map((height) => ({
          hub_height_m: height,
          cost_per_kw: rounded(0.15 * costs.turbine_per_kw * (height / 100) ** 2, 0),
        }))}
        help={t("They replace that share.")}
        {...bind("towers")}
      />
    </Fold>
  );
}

function Discount({ study }: { study: Study }) {
  const { value, onChange } = tools(study).bind("volume_discount");
  return (
    <Fold
      title={t("Volume discount")}
      summary={value ? t("up to {percent} %", { percent: brief(value.percent) }) : t("none")}
    >
      <div class="pair">
        <OptionalNumberInput
          label={t("Largest discount")}
          unit="%"
          placeholder={t("None")}
          hint={t("On the turbines' price.")}
          min={0}
          max={50}
          value={value?.percent ?? null}
          onChange={(percent) => onChange(percent === null ? null : { percent, turbines: value?.turbines ?? 24 })}
        />
        {value && (
          <NumberInput
            label={t("Size of order")}
            unit={t("turbines|unit")}
            hint={t("That gets 63 % of it.")}
            min={1}
            max={2000}
            value={value.turbines}
            onChange={(turbines) => onChange({ ...value, turbines })}
          />
        )}
      </div>
    </Fold>
  );
}

function Connection({ study }: { study: Study }) {
  const { costs, bind, money } = tools(study);
  const tables = costs.substations.length + costs.grid_lines.length > 0;
  return (
    <Fold
      title={t("Substations and grid")}
      summary={tables ? t("from tables") : `${brief(costs.substation_per_mw)} ${money("MW").unit}`}
    >
      {costs.substations.length === 0 && (
        <div class="pair">
          <NumberInput label={t("Substation, fixed part")} {...money()} {...bind("substation_fixed")} />
          <NumberInput label={t("Substation, by capacity")} {...money("MW")} {...bind("substation_per_mw")} />
        </div>
      )}
      <CostTable
        noun="substation"
        size={CAPACITY}
        price={{ key: "cost", label: t("Cost"), ...money() }}
        first={SIZES_MW.map((mw) => ({ capacity_mw: mw, cost: costs.substation_fixed + costs.substation_per_mw * mw }))}
        help={t("None is built larger than the largest.")}
        {...bind("substations")}
      />
      {costs.grid_lines.length === 0 && (
        <NumberInput label={t("Line to the grid")} {...money("m")} {...bind("grid_line_per_m")} />
      )}
      <CostTable
        noun="gridLine"
        size={CAPACITY}
        price={{ key: "cost_per_m", label: t("Cost of line"), ...money("m") }}
        first={SIZES_MW.map((mw) => ({ capacity_mw: mw, cost_per_m: costs.grid_line_per_m }))}
        help={t("None carries more than the largest.")}
        {...bind("grid_lines")}
      />
    </Fold>
  );
}

function Extras({ study }: { study: Study }) {
  const { costs, bind, money } = tools(study);
  return (
    <Fold
      title={t("Ground, masts and permits")}
      summary={t("{safety} % on top", { safety: brief(costs.safety_percent + costs.project_percent) })}
    >
      <div class="pair">
        <NumberInput label={t("Roads on slopes")} {...SLOPE} {...bind("road_slope_percent")} />
        <NumberInput label={t("Trenches on slopes")} {...SLOPE} {...bind("trench_slope_percent")} />
        <NumberInput
          label={t("Piled foundations")}
          hint={t("On soils that need them.")}
          {...money("kW")}
          {...bind("piles_per_kw")}
        />
        <NumberInput label={t("Measuring masts")} {...money()} {...bind("masts")} />
        <NumberInput
          label={t("Health and safety")}
          hint={t("Of all that is built.")}
          {...PERCENT}
          {...bind("safety_percent")}
        />
        <NumberInput label={t("Project and permits")} hint={t("Likewise.")} {...PERCENT} {...bind("project_percent")} />
      </div>
    </Fold>
  );
}

export function Investment({ study }: { study: Study }) {
  const { costs, bind, money } = tools(study);
  const total = bind("total_per_mw");
  const detail = (
    <Switch
      label={t("How the investment is given")}
      value={total.value === null ? "items" : "total"}
      options={[
        ["items", t("By item")],
        ["total", t("All in")],
      ]}
      onChange={(kind) => total.onChange(kind === "total" ? (costs.total_per_mw ?? USUAL_PER_MW) : null)}
    />
  );
  if (total.value !== null)
    return (
      <Section title={t("Investment")} actions={detail}>
        <NumberInput
          label={t("Investment, all in")}
          hint={t("For a quick study. The layout then takes no account of what its cables and roads cost.")}
          {...money("MW")}
          value={total.value}
          onChange={total.onChange}
        />
        <Discount study={study} />
      </Section>
    );
  return (
    <>
      <Section title={t("Investment")} actions={detail}>
        <div class="pair">
          <NumberInput
            label={t("Turbines")}
            hint={t("More for large rotors.")}
            {...money("kW")}
            {...bind("turbine_per_kw")}
          />
          <NumberInput
            label={t("Installation")}
            hint={t("Transport and erection.")}
            {...money("kW")}
            {...bind("installation_per_kw")}
          />
          <NumberInput label={t("Foundations")} {...money("kW")} {...bind("foundation_per_kw")} />
          <NumberInput
            label={t("New roads")}
            hint={t("At sea, 0 plans none.")}
            {...money("m")}
            {...bind("road_per_m")}
          />
        </div>
      </Section>
      <Machines study={study} />
      <Discount study={study} />
      <Connection study={study} />
      <Extras study={study} />
    </>
  );
}

export function RunningCosts({ study }: { study: Study }) {
  const { costs, bind, money } = tools(study);
  const rise = binder(study.finance, (draft) => draft.finance)("cost_escalation_percent");
  const rate = `${brief(costs.running_per_kw_year)} ${money(t("kW/yr")).unit}`;
  const others = Object.entries(costs).filter(([key, value]) => /^running_(?!per_kw)/.test(key) && value).length;
  return (
    <Fold title={t("Running costs")} summary={others ? t("{rate}, and more", { rate }) : rate}>
      <div class="pair">
        <NumberInput label={t("By capacity")} {...money(t("kW/yr"))} {...bind("running_per_kw_year")} />
        <NumberInput label={t("By energy")} {...money("MWh")} {...bind("running_per_mwh")} />
        <NumberInput label={t("For each turbine")} {...money(t("yr"))} {...bind("running_per_turbine_year")} />
        <NumberInput label={t("Fixed")} {...money(t("yr"))} {...bind("running_fixed_year")} />
        <NumberInput
          label={t("Of the investment")}
          hint={t("Such as insurance.")}
          {...PERCENT}
          unit={t("%/yr")}
          {...bind("running_investment_percent")}
        />
        <NumberInput
          label={t("Of the revenue")}
          hint={t("Such as land rent.")}
          {...PERCENT}
          {...bind("running_revenue_percent")}
        />
        <NumberInput label={t("Rise of these costs")} unit={t("%/yr")} min={-20} max={50} {...rise} />
        <NumberInput
          label={t("Decommissioning")}
          hint={t("In the last year.")}
          {...money("kW")}
          {...bind("decommissioning_per_kw")}
        />
      </div>
    </Fold>
  );
}
