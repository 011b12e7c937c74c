import type { Study } from "../../api/types";
import { brief } from "../../format";
import { binder } from "../../ui/bind";
import { Checkbox } from "../../ui/Choice";
import { NumberInput } from "../../ui/Input";
import { Fold } from "../../ui/Panel";
import { PERCENT, YEARS } from "./money";

function Loan({ finance: { loan, lifetime_years: life } }: Pick<Study, "finance">) {
  if (!loan) return null;
  const bind = binder(loan, (draft) => draft.finance.loan);
  const within = (other: number) => (years: number) => years + other > life && `It must end within ${life} years.`;
  return (
    <div class="pair">
      <NumberInput label="Share borrowed" {...PERCENT} {...bind("share_percent")} />
      <NumberInput label="Interest" {...PERCENT} unit="%/yr" {...bind("interest_percent")} />
      <NumberInput
        label="Repaid over"
        hint="In equal instalments."
        {...YEARS}
        check={within(loan.grace_years)}
        {...bind("years")}
      />
      <NumberInput
        label="Grace"
        hint="First, interest only."
        {...YEARS}
        min={0}
        check={within(loan.years)}
        {...bind("grace_years")}
      />
      <NumberInput label="Fee" hint="Added to the debt." {...PERCENT} {...bind("fee_percent")} />
    </div>
  );
}

export function Financing({ finance }: Pick<Study, "finance">) {
  const bind = binder(finance, (draft) => draft.finance);
  const { loan, tax_percent: tax, lifetime_years: life } = finance;
  const usual = { share_percent: 70, interest_percent: 5, years: Math.min(15, life), grace_years: 0, fee_percent: 0 };
  const summary = `${loan ? `${brief(loan.share_percent)} % borrowed` : "no loan"}, ${tax ? `${brief(tax)} % tax` : "no tax"}`;
  return (
    <Fold title="Loan and tax" summary={summary}>
      <Checkbox
        label="Borrow part of the investment"
        checked={Boolean(loan)}
        onChange={(on) => bind("loan").onChange(on ? usual : null)}
      />
      <Loan finance={finance} />
      <div class="pair">
        <NumberInput label="Tax on profit" hint="Losses carry forward." {...PERCENT} {...bind("tax_percent")} />
        <NumberInput label="Depreciation" hint="In a straight line." {...YEARS} {...bind("depreciation_years")} />
        <NumberInput label="VAT" hint="Paid first, then recovered." {...PERCENT} {...bind("vat_percent")} />
        <NumberInput
          label="Sensitivity"
          hint="Step of the tornado chart."
          unit="%"
          min={0.1}
          max={90}
          {...bind("sensitivity_percent")}
        />
      </div>
    </Fold>
  );
}
