/** The figures by which layouts are compared. */
import type { Summary } from "../api/types";
import { currencySign, fixed, millionsUnit } from "../format";
import { t } from "../language";

type Key = Exclude<keyof Summary, "feasible" | "currency">;

export interface Measure {
  label: string;
  unit: string;
  decimals: number;
  of: (summary: Summary | null | undefined) => number | null;
  text: (summary: Summary | null | undefined) => string;
}

export function measuresIn(currency: string): Record<Key, Measure> {
  function measure(key: Key, label: string, unit: string, decimals: number, factor = 1): Measure {
    const of: Measure["of"] = (summary) => (summary?.[key] == null ? null : factor * summary[key]);
    return { label, unit, decimals, of, text: (summary) => fixed(of(summary), decimals) };
  }
  const money = millionsUnit(currency);
  return {
    turbines: measure("turbines", t("Turbines|count"), "", 0),
    capacity_mw: measure("capacity_mw", t("Capacity"), "MW", 1),
    net_gwh: measure("net_gwh", t("Net energy"), t("GWh/yr"), 1),
    efficiency_percent: measure("efficiency_percent", t("Efficiency"), "%", 2),
    capacity_factor_percent: measure("capacity_factor_percent", t("Capacity factor"), "%", 1),
    turbulence_percent: measure("turbulence_percent", t("Turbulence"), "%", 1),
    noise_margin_db: measure("noise_margin_db", t("Noise margin"), "dB", 2),
    cables_km: measure("cables_km", t("Cables"), "km", 1),
    roads_km: measure("roads_km", t("New roads"), "km", 1),
    investment: measure("investment", t("Investment"), money, 1, 1e-6),
    npv: measure("npv", t("NPV"), money, 2, 1e-6),
    irr: measure("irr", t("IRR"), "%", 1, 100),
    lcoe_per_mwh: measure("lcoe_per_mwh", t("LCOE"), `${currencySign(currency)}/MWh`, 1),
    payback_years: measure("payback_years", t("Payback"), t("years"), 1),
  };
}
