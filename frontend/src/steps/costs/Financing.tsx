import type { Study } from "../../api/types";
import { brief } from "../../format";
import { t } from "../../language";
import { binder } from "../../ui/bind";
import { Checkbox } from "../../ui/Choice";
import { NumberInput } from "../../ui/Input";
import { Fold } from "../../ui/Panel";
import { PERCENT, YEARS } from "./money";

function Loan({ finance: { loan, lifetime_years: life } }: Pick<Study, "finance">) {
  if (!loan) return null;
  const bind = binder(loan, (draft) => draft.finance.loan);
  const within = (other: number) => (years: number) =>
    years + other > life && t("It must end within {life} years.", { life });
  return (
    <div class="pair">
      <NumberInput label={t("Share borrowed")} {...PERCENT} {...bind("share_percent")} />
      <NumberInput label={t("Interest")} {...PERCENT} unit={t("%/yr")} {...bind("interest_percent")} />
      <NumberInput
        label={t("Repaid over")}
        hint={t("In equal instalments.")}
        {...YEARS}
        check={within(loan.grace_years)}
        {...bind("years")}
      />
      <NumberInput
        label={t("Grace")}
        hint={t("First, interest only.")}
        {...YEARS}
        min={0}
        check={within(loan.years)}
        {...bind("grace_years")}
      />
      <NumberInput label={t("Fee")} hint={t("Added to the debt.")} {...PERCENT} {...bind("fee_percent")} />
    </div>
  );
}

export function Financing({ finance }: Pick<Study, "finance">) {
  const bind = binder(finance, (draft) => draft.finance);
  const { loan, tax_percent: tax, lifetime_years: life } = finance;
  const usual = { share_percent: 70, interest_percent: 5, years: Math.min(15, life), grace_years: 0, fee_percent: 0 };
  const summary = `${loan ? t("{share} % borrowed", { share: brief(loan.share_percent) }) : t("no loan")}, ${tax ? t("{tax} % tax", { tax: brief(tax) }) : t("no tax")}`;
  return (
    <Fold title={t("Loan and tax")} summary={summary}>
      <Checkbox
        label={t("Borrow part of the investment")}
        checked={Boolean(loan)}
        onChange={(on) => bind("loan").onChange(on ? usual : null)}
      />
      <Loan finance={finance} />
      <div class="pair">
        <NumberInput
          label={t("Tax on profit")}
          hint={t("Losses carry forward.")}
          {...PERCENT}
          {...bind("tax_percent")}
        />
        <NumberInput
          label={t("Depreciation")}
          hint={t("In a straight line.")}
          {...YEARS}
          {...bind("depreciation_years")}
        />
        <NumberInput label={t("VAT")} hint={t("Paid first, then recovered.")} {...PERCENT} {...bind("vat_percent")} />
        <NumberInput
          label={t("Sensitivity")}
          hint={t("Step of the tornado chart.")}
          unit="%"
          min={0.1}
          max={90}
          {...bind("sensitivity_percent")}
        />
      </div>
    </Fold>
  );
}
