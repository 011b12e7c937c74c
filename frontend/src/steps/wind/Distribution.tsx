import { useState } from "preact/hooks";
import type { Wind, WindFigures } from "../../api/types";
import { Chart, GRID, LEGEND, tooltip, xAxis, yAxis } from "../../charts/Chart";
import { COLOURS } from "../../colours";
import { compassPoint, fixed } from "../../format";
import { t } from "../../language";
import { binder } from "../../ui/bind";
import { Select } from "../../ui/Choice";
import { NumberInput } from "../../ui/Input";
import { Figure, Fold } from "../../ui/Panel";

const FITS = [
  ["energy", t("Keeps the energy")],
  ["likelihood", t("Maximum likelihood")],
] as const;
const SOURCES = [
  ["weibull", t("The Weibull fits")],
  ["histogram", t("The histogram")],
] as const;

const atMiddles = (percents: number[]) => percents.map((percent, bin) => [bin + 0.5, percent]);

export function Distribution({ wind, figures }: { wind: Wind; figures: WindFigures }) {
  const [row, setRow] = useState("0");
  const bins = figures.histograms[Number(row)] ?? figures.histograms[0];
  if (!bins) return null;
  const bind = binder(wind, (draft) => draft.wind);
  const sector = figures.sectors.find(({ direction_deg }) => direction_deg === bins.direction_deg);
  const fit = sector ? `Weibull, A ${fixed(sector.weibull_a_ms, 2)} m/s, k ${fixed(sector.weibull_k, 2)}` : "Weibull";
  const measured = { name: t("Measured"), type: "bar", color: COLOURS.sky, barWidth: "88%" };
  const option = {
    grid: GRID,
    legend: LEGEND,
    tooltip: tooltip("%", 2),
    xAxis: { ...xAxis(t("Wind speed, m/s")), min: 0 },
    yAxis: yAxis("%"),
    series: [
      ...(bins.measured ? [{ ...measured, data: atMiddles(bins.measured) }] : []),
      { name: fit, type: "line", smooth: true, showSymbol: false, color: COLOURS.ink, data: atMiddles(bins.weibull) },
    ],
  };
  const sectors = figures.histograms.map(
    ({ direction_deg: at }, index) =>
      [String(index), at === null ? t("All directions") : `${compassPoint(at)}, ${fixed(at)}°`] as const,
  );
  return (
    <Fold title={t("Speeds")} summary={bins.measured ? t("histograms and Weibull fits") : t("Weibull curves")}>
      <div class="pair">
        <Select label={t("Wind from")} options={sectors} value={row} onChange={setRow} />
        {figures.mast && <NumberInput label={t("Sectors")} whole min={1} max={360} {...bind("sector_count")} />}
      </div>
      <Chart label={t("Share of the time by wind speed")} height={190} option={option} />
      {bins.measured && (
        <div class="pair">
          <Select label={t("Weibull fit")} options={FITS} {...bind("fit")} />
          <Select label={t("Take energy from")} options={SOURCES} {...bind("energy_from")} />
        </div>
      )}
      {figures.fit_energy && (
        <>
          <dl class="figures two">
            <Figure label={t("By the fits")} value={fixed(figures.fit_energy.weibull_gwh, 2)} unit={t("GWh/yr")} />
            <Figure
              label={t("By the histogram")}
              value={fixed(figures.fit_energy.histogram_gwh, 2)}
              unit={t("GWh/yr")}
            />
          </dl>
          <p class="help">
            {t("For one {turbine}, with no wakes or losses.", { turbine: figures.fit_energy.turbine })}
          </p>
        </>
      )}
    </Fold>
  );
}
