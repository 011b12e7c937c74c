import type { TurbineCurves } from "../../api/types";
import { Chart, GRID, LEGEND, tooltip, xAxis, yAxis } from "../../charts/Chart";
import { COLOURS } from "../../colours";
import { brief, fixed } from "../../format";
import { t } from "../../language";
import { estimatesOf } from "../../study/turbines";
import { Figure } from "../../ui/Panel";

const PALETTE = [COLOURS.blue, COLOURS.orange, COLOURS.green, COLOURS.purple, COLOURS.sky, COLOURS.vermilion];

export function PowerCurves({ turbines }: { turbines: TurbineCurves[] }) {
  const series = turbines.map(({ name, speed_ms, power_kw, estimated }, index) => ({
    name: estimated.includes("power") ? t("{name} (estimate)", { name }) : name,
    type: "line",
    showSymbol: false,
    color: PALETTE[index % PALETTE.length],
    lineStyle: { type: index < PALETTE.length ? "solid" : "dashed" },
    data: speed_ms.map((speed, place) => [speed, power_kw[place]]),
  }));
  const option = {
    grid: GRID,
    tooltip: tooltip("kW", 0),
    xAxis: xAxis(t("Wind speed, m/s")),
    yAxis: yAxis("kW"),
    series,
  };
  return (
    <figure>
      <Chart label={t("Power against wind speed")} height={190} option={option} />
      <figcaption>
        {series.map(({ name, color }) => (
          <span key={name}>
            <i style={{ background: color }} /> {name}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}

export const sizeText = ({ rated_kw, rotor_diameter_m }: TurbineCurves) =>
  t("{rated} MW, {rotor_diameter} m rotor", {
    rated: fixed(rated_kw / 1000, rated_kw < 1000 ? 2 : 1),
    rotor_diameter: brief(rotor_diameter_m),
  });

export const Estimates = ({ curves }: { curves: TurbineCurves }) =>
  curves.estimated.length ? (
    <span class="badge warning">{t("Estimated: {curves}", { curves: estimatesOf(curves) })}</span>
  ) : null;

/** One type's power and thrust. A dashed curve is an estimate. */
export function TurbinePreview({ curves }: { curves: TurbineCurves }) {
  const line = (key: "power" | "ct", name: string, values: number[]) => ({
    name: curves.estimated.includes(key) ? t("{name}, estimate", { name }) : name,
    type: "line",
    showSymbol: false,
    lineStyle: { type: curves.estimated.includes(key) ? "dashed" : "solid" },
    data: curves.speed_ms.map((speed, place) => [speed, values[place]]),
  });
  const option = {
    grid: { ...GRID, right: 36, top: 48 },
    legend: LEGEND,
    tooltip: tooltip("", 2),
    xAxis: xAxis(t("Wind speed, m/s")),
    yAxis: [yAxis("kW"), { ...yAxis("Ct"), splitLine: { show: false } }],
    series: [
      { ...line("power", t("Power"), curves.power_kw), color: COLOURS.blue },
      { ...line("ct", t("Thrust"), curves.ct), color: COLOURS.orange, yAxisIndex: 1 },
    ],
  };
  return (
    <>
      <dl class="figures">
        <Figure label={t("Rated power")} value={fixed(curves.rated_kw)} unit="kW" />
        <Figure label={t("Rotor")} value={brief(curves.rotor_diameter_m)} unit="m" />
        <Figure
          label={curves.estimated.includes("sound") ? t("Sound, estimate") : t("Sound power")}
          value={fixed(curves.sound_power_dba, 1)}
          unit="dB(A)"
        />
      </dl>
      <Chart label={t("Power and thrust against wind speed")} height={230} option={option} />
    </>
  );
}
