import { currencySign, fixed, millions, millionsUnit, signed } from "../format";
import { best, outdated, running } from "../store/runs";
import { Figure } from "../ui/Panel";

export function Strip() {
  const assessment = best.value?.assessment;
  const { energy, finance, noise } = assessment ?? {};
  const currency = finance?.currency ?? "EUR";
  const margin = noise?.worst_margin_db;
  const stale = assessment && outdated.value;
  return (
    <section class={stale ? "strip stale" : "strip"} aria-label="Key figures">
      <dl>
        <Figure label="Turbines" value={fixed(assessment?.turbines.length)} />
        <Figure label="Capacity" value={fixed(assessment?.capacity_mw, 1)} unit="MW" />
        <Figure label="Net energy" value={fixed(energy?.net_gwh, 1)} unit="GWh/yr" />
        <Figure label="Wake loss" value={fixed(energy?.wake_loss_percent, 1)} unit="%" />
        <Figure
          label="NPV"
          title="Net present value"
          value={millions(finance?.npv)}
          unit={millionsUnit(currency)}
          bad={(finance?.npv ?? 0) < 0}
        />
        <Figure
          label="LCOE"
          title="Levelised cost of energy"
          value={fixed(finance?.lcoe_per_mwh, 1)}
          unit={`${currencySign(currency)}/MWh`}
        />
        <Figure
          label="Noise margin"
          title="The limit less the level, at the worst dwelling"
          value={signed(margin, 2)}
          unit="dB"
          bad={(margin ?? 0) < 0}
        />
      </dl>
      {running.value ? (
        <span class="badge">Live</span>
      ) : (
        stale && <span class="badge warning">Before your latest edits</span>
      )}
    </section>
  );
}
