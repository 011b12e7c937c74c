import type { PlantFigures } from "../../api/plant";
import { Chart, GRID, LEGEND, tooltip, xAxis, yAxis } from "../../charts/Chart";
import { COLOURS } from "../../colours";
import { fixed } from "../../format";
import { t } from "../../language";
import { nodeName } from "../../study/network";
import { Table } from "../../ui/Panel";
import { Validity } from "./Validity";

const HELD_BACK: Record<string, string> = {
  alternate_months: t("Every second month was held back, and predicted by models fitted to the others."),
  last_fifth: t("The last fifth of the series was held back, and predicted by models fitted to the rest."),
  later_months: t("Each month after the first fit was predicted by models fitted to up to twelve months before it."),
  none: t("The model was fitted beforehand, perhaps to a part of this series."),
};
const MODELS = [
  ["empirical", t("Empirical")],
  ["theoretical", t("Theoretical")],
  ["binned", t("Plain binned curve")],
] as const;

function Check({ check, rated_kw }: { check: NonNullable<PlantFigures["check"]>; rated_kw: number }) {
  const cloud = (name: string, color: string, column: number) => ({
    type: "scatter",
    name,
    color,
    symbolSize: 3,
    silent: true,
    itemStyle: { opacity: 0.5 },
    data: check.points.map((point) => [(point[0] ?? 0) / 1000, (point[column] ?? 0) / 1000]),
  });
  const diagonal = [0, rated_kw / 1000].map((mw) => [mw, mw]);
  const option = {
    grid: GRID,
    legend: { ...LEGEND, itemHeight: 9, itemStyle: { opacity: 1 } },
    xAxis: { ...xAxis(t("Measured, MW")), min: 0 },
    yAxis: { ...yAxis(t("Modelled, MW")), min: 0 },
    series: [
      cloud(t("Empirical"), COLOURS.green, 1),
      cloud(t("Theoretical"), COLOURS.blue, 2),
      { type: "line", color: COLOURS.ink, symbol: "none", lineStyle: { width: 1 }, data: diagonal },
    ],
  };
  const rows = MODELS.flatMap(([key, name]) => {
    const own = check[key];
    return own ? [[name, fixed(own.mean_absolute, 2), fixed(own.root_mean_square, 2), fixed(own.bias, 2)]] : [];
  });
  return (
    <div class="halves">
      <section>
        <h3>{t("Measured against modelled power")}</h3>
        <Chart label={t("Measured against modelled power")} height={220} option={option} />
      </section>
      <section class="stack">
        <h3>{t("Error, as a share of the rating")}</h3>
        <Table
          columns={[[""], [t("Mean absolute"), "%"], [t("Root mean square"), "%"], [t("Bias"), "%"]]}
          rows={rows}
        />
        <p class="help">
          {HELD_BACK[check.held_back]}{" "}
          {t("The errors are of the {percent} % of those steps for which the empirical model has an answer.", {
            percent: fixed(check.coverage_percent, 1),
          })}
        </p>
      </section>
    </div>
  );
}

function Curves({ curves }: Pick<PlantFigures, "curves">) {
  const option = {
    grid: GRID,
    legend: LEGEND,
    color: [COLOURS.blue, COLOURS.orange, COLOURS.green, COLOURS.purple],
    tooltip: tooltip("kW", 0),
    xAxis: xAxis(t("Wind speed, m/s")),
    yAxis: yAxis("kW"),
    series: curves.map(({ turbine, speed_ms, power_kw }) => ({
      type: "line",
      name: turbine,
      symbol: "none",
      data: speed_ms.map((speed, index) => [speed, power_kw[index]]),
    })),
  };
  return (
    <section>
      <h3>{t("Fitted power curve")}</h3>
      <Chart label={t("Fitted power curve")} height={250} option={option} />
      <p class="help">{t("The study has no maker's curve for this type, so one is fitted with the rest.")}</p>
    </section>
  );
}

export function Fit({ figures }: { figures: PlantFigures }) {
  const { check, calibrations, curves, rated_kw } = figures;
  const rows = calibrations.map(({ first_day, last_day, samples, parameters: own }) => [
    `${first_day} – ${last_day}`,
    fixed(samples),
    ...[own.gamma_atmosphere, own.alpha_terrain, own.extraction, own.station_factor].map((each) => fixed(each, 3)),
    fixed(own.loss_percent, 2),
  ]);
  const factors = calibrations
    .at(-1)
    ?.parameters.turbine_factors.map((each, n) => `${nodeName(n)}\u00a0${fixed(each, 3)}`);
  return (
    <>
      {check && <Check check={check} rated_kw={rated_kw} />}
      <div class="halves">
        <section>
          <h3>{t("Where the empirical model is valid")}</h3>
          <Validity figures={figures} />
        </section>
        {curves.length > 0 && <Curves curves={curves} />}
      </div>
      <section class="stack">
        <h3>{t("Parameters of the theoretical model")}</h3>
        <Table
          columns={[
            [t("Fitted to")],
            [t("Samples")],
            [t("Vertical mixing"), "γ"],
            [t("Sideways mixing"), "α"],
            [t("Extraction"), "f"],
            [t("Station"), "η"],
            [t("Loss at full power"), "%"],
          ]}
          rows={rows}
        />
        <p class="help">
          {t("η is the wind power at a place over the free wind's. At the turbines, in the last fit:")}{" "}
          {factors?.join(" · ")}
        </p>
      </section>
    </>
  );
}
