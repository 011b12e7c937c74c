import { brief, currencySign } from "../../format";
import { binder, MONEY } from "../../ui/bind";
import { Input, NumberInput, type Reading } from "../../ui/Input";
import { Fold, Section } from "../../ui/Panel";
import type { StepProps } from "../props";
import { Electrical } from "./Electrical";

const ESCALATION = { unit: "%/yr", min: -20, max: 50 };

function readCurrency(text: string): Reading<string> {
  const value = text.trim().toUpperCase();
  return /^[A-Z]{3}$/.test(value) ? { value } : { problem: "Three letters, such as EUR." };
}

export function CostsStep({ study }: StepProps) {
  const finance = binder(study.finance, (draft) => draft.finance);
  const costs = binder(study.costs, (draft) => draft.costs);
  const sign = currencySign(study.finance.currency);
  const per = (unit: string) => ({ ...MONEY, unit: `${sign}/${unit}` });
  const { price_escalation_percent: prices, cost_escalation_percent: running } = study.finance;
  return (
    <>
      <Section title="Price and finance">
        <div class="pair">
          <NumberInput label="Electricity price" {...per("MWh")} {...finance("price_per_mwh")} />
          <Input
            label="Currency"
            hint="A label: nothing is converted."
            write={String}
            read={readCurrency}
            {...finance("currency")}
          />
          <NumberInput label="Discount rate" unit="%/yr" min={0} max={100} {...finance("discount_rate_percent")} />
          <NumberInput label="Lifetime" unit="years" whole min={1} max={100} {...finance("lifetime_years")} />
        </div>
      </Section>
      <Section title="Investment">
        <div class="pair">
          <NumberInput
            label="Turbines"
            hint="More for large rotors and tall towers."
            {...per("kW")}
            {...costs("turbine_per_kw")}
          />
          <NumberInput
            label="Installation"
            hint="Transport and erection."
            {...per("kW")}
            {...costs("installation_per_kw")}
          />
          <NumberInput label="Foundations" {...per("kW")} {...costs("foundation_per_kw")} />
          <NumberInput label="New roads" {...per("m")} {...costs("road_per_m")} />
          <NumberInput label="Substation, fixed part" unit={sign} {...MONEY} {...costs("substation_fixed")} />
          <NumberInput label="Substation, by capacity" {...per("MW")} {...costs("substation_per_mw")} />
          <NumberInput label="Line to the grid" {...per("m")} {...costs("grid_line_per_m")} />
        </div>
      </Section>
      <Section title="Running costs">
        <div class="pair">
          <NumberInput label="By capacity" {...per("kW/yr")} {...costs("running_per_kw_year")} />
          <NumberInput label="By energy" {...per("MWh")} {...costs("running_per_mwh")} />
        </div>
      </Section>
      <Fold title="Yearly rises" summary={`price ${brief(prices)} %, costs ${brief(running)} %`}>
        <div class="pair">
          <NumberInput
            label="Of the price"
            hint="From the second year."
            {...ESCALATION}
            {...finance("price_escalation_percent")}
          />
          <NumberInput label="Of running costs" {...ESCALATION} {...finance("cost_escalation_percent")} />
        </div>
      </Fold>
      <Electrical electrical={study.electrical} sign={sign} />
    </>
  );
}
