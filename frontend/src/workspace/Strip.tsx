import type { Result } from "../api/types";
import { currencySign, fixed, millions, millionsUnit, signed } from "../format";
import { t } from "../language";
import { PlantStrip } from "../steps/operation/PlantStrip";
import { replayed } from "../store/replay";
import { step } from "../store/route";
import { outdated, running } from "../store/runs";
import { onShow } from "../store/shown";
import { Figure } from "../ui/Panel";

function inBrief({ assessment: { turbines, capacity_mw, energy, finance, noise } }: Result) {
  const efficiency_percent = 100 - energy.wake_loss_percent;
  return {
    ...finance,
    ...energy,
    turbines: turbines.length,
    capacity_mw,
    efficiency_percent,
    noise_margin_db: noise.worst_margin_db,
  };
}

export function Strip() {
  if (step.value === "operation") return <PlantStrip />;
  const own = replayed.value?.summary ?? (onShow.value && inBrief(onShow.value));
  const [currency, margin] = [own?.currency ?? "EUR", own?.noise_margin_db];
  const isOfRun = own && step.value !== "layout";
  const stale = isOfRun && step.value !== "compare" && outdated.value;
  return (
    <section class={stale ? "strip stale" : "strip"} aria-label={t("Key figures")}>
      <dl>
        <Figure label={t("Turbines")} value={fixed(own?.turbines)} />
        <Figure label={t("Capacity")} value={fixed(own?.capacity_mw, 1)} unit="MW" />
        <Figure label={t("Net energy")} value={fixed(own?.net_gwh, 1)} unit={t("GWh/yr")} />
        <Figure label={t("Wake loss")} value={fixed(own && 100 - own.efficiency_percent, 1)} unit="%" />
        <Figure
          label={t("NPV")}
          title={t("Net present value")}
          value={millions(own?.npv)}
          unit={millionsUnit(currency)}
          bad={(own?.npv ?? 0) < 0}
        />
        <Figure
          label="LCOE"
          title={t("Levelised cost of energy")}
          value={fixed(own?.lcoe_per_mwh, 1)}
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
      {replayed.value ? (
        <span class="badge">{t("Replay")}</span>
      ) : running.value && step.value !== "layout" ? (
        <span class="badge">{t("Live")}</span>
      ) : (
        stale && <span class="badge warning">{t("Before your latest edits")}</span>
      )}
    </section>
  );
}
