import { currencySign, fixed, millions, millionsUnit, signed } from "../format";
import { t } from "../language";
import { best, outdated, running } from "../store/runs";
import { Figure } from "../ui/Panel";

export function Strip() {
  const assessment = best.value?.assessment;
  const { energy, finance, noise } = assessment ?? {};
  const currency = finance?.currency ?? "EUR";
  const margin = noise?.worst_margin_db;
  const stale = assessment && outdated.value;
  return (
    <section class={stale ? "strip stale" : "strip"} aria-label={t("Key figures")}>
      <dl>
        <Figure label={t("Turbines")} value={fixed(assessment?.turbines.length)} />
        <Figure label={t("Capacity")} value={fixed(assessment?.capacity_mw, 1)} unit="MW" />
        <Figure label={t("Net energy")} value={fixed(energy?.net_gwh, 1)} unit={t("GWh/yr")} />
        <Figure label={t("Wake loss")} value={fixed(energy?.wake_loss_percent, 1)} unit="%" />
        <Figure
          label={t("NPV")}
          title={t("Net present value")}
          value={millions(finance?.npv)}
          unit={millionsUnit(currency)}
          bad={(finance?.npv ?? 0) < 0}
        />
        <Figure
          label="LCOE"
          title={t("Levelised cost of energy")}
          value={fixed(finance?.lcoe_per_mwh, 1)}
          unit={`${currencySign(currency)}/MWh`}
        />
        <Figure
          label={t("Noise margin")}
          title={t("The limit less the level, at the worst dwelling")}
          value={signed(margin, 2)}
          unit="dB"
          bad={(margin ?? 0) < 0}
        />
      </dl>
      {running.value ? (
        <span class="badge">{t("Live")}</span>
      ) : (
        stale && <span class="badge warning">{t("Before your latest edits")}</span>
      )}
    </section>
  );
}
