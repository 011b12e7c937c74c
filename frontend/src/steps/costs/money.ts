import { currencySign } from "../../format";
import { t } from "../../language";
import { MONEY } from "../../ui/bind";

export const PERCENT = { unit: "%", min: 0, max: 100 };
export const YEARS = { unit: t("years"), whole: true, min: 1, max: 100 };

/** The range and unit of a sum, or of a price `per` something. */
export const moneyIn = (currency: string) => (per?: string) => ({
  ...MONEY,
  unit: currencySign(currency) + (per ? `/${per}` : ""),
});
