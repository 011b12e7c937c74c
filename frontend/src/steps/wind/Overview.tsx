/** A wind at a glance: its key figures and its three roses. */
import { useState } from "preact/hooks";
import type { WindFigures } from "../../api/types";
import { RoseChart } from "../../charts/RoseChart";
import { compassPoint, fixed } from "../../format";
import { plain, t } from "../../language";
import { Switch } from "../../ui/Choice";
import { Figure } from "../../ui/Panel";

const SPEED_CLASSES = [
  { below: 5, label: "< 5", colour: "#c3e0f2" },
  { below: 6.5, label: `5–${plain(6.5)}`, colour: "#84bfe3" },
  { below: 8, label: `${plain(6.5)}–8`, colour: "#3f93c9" },
  { below: 9.5, label: `8–${plain(9.5)}`, colour: "#0b6aa8" },
  { below: Infinity, label: `≥ ${plain(9.5)}`, colour: "#0a3a60" },
];
const ROSES = [
  ["frequency_percent", t("Frequency")],
  ["mean_speed_ms", t("Speed")],
  ["energy_percent", t("Energy")],
] as const;

export function Overview({ wind }: { wind: WindFigures }) {
  const [shown, setShown] = useState<(typeof ROSES)[number][0]>("frequency_percent");
  const [commonest] = wind.sectors.toSorted((first, second) => second.frequency_percent - first.frequency_percent);
  const prevailing = commonest?.direction_deg ?? 0;
  const petals = wind.sectors.map((sector) => ({
    direction: sector.direction_deg,
    value: sector[shown],
    colour: SPEED_CLASSES.find(({ below }) => sector.mean_speed_ms < below)?.colour,
    notes: [
      t("{frequency} % of the time", { frequency: fixed(sector.frequency_percent, 1) }),
      t("{mean_speed} m/s on average", { mean_speed: fixed(sector.mean_speed_ms, 1) }),
      t("{energy} % of the energy", { energy: fixed(sector.energy_percent, 1) }),
    ],
  }));
  return (
    <>
      <dl class="figures">
        <Figure label={t("Mean speed")} value={fixed(wind.mean_speed_ms, 2)} unit="m/s" />
        <Figure label={t("At a height of")} value={fixed(wind.height_m)} unit="m" />
        <Figure label={t("Mostly from")} value={compassPoint(prevailing)} unit={`${fixed(prevailing)}°`} />
        <Figure label={t("Power density")} value={fixed(wind.power_density_wm2)} unit="W/m²" />
        {wind.calm_percent > 0 && <Figure label={t("Calms")} value={fixed(wind.calm_percent, 1)} unit="%" />}
        {wind.mast && <Figure label={t("Coverage")} value={fixed(wind.mast.coverage_percent, 1)} unit="%" />}
      </dl>
      <Switch label={t("Rose of")} options={ROSES} value={shown} onChange={setShown} />
      <figure>
        <RoseChart label={t("Wind rose")} unit={shown === "mean_speed_ms" ? "m/s" : "%"} petals={petals} />
        <figcaption>
          {t("Mean speed, m/s")}
          {SPEED_CLASSES.map(({ label, colour }) => (
            <span key={label}>
              <i style={{ background: colour }} /> {label}
            </span>
          ))}
        </figcaption>
      </figure>
    </>
  );
}
