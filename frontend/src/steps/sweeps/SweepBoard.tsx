/** A sweep's charts and table, in place of the map. */
import type { Run, Sweep } from "../../api/types";
import { Chart, categoryAxis, GRID, tooltip, xAxis, yAxis } from "../../charts/Chart";
import { COLOURS } from "../../colours";
import { brief, rounded } from "../../format";
import { t } from "../../language";
import { told } from "../../language/told";
import { best, isActive, openVariant, run } from "../../store/runs";
import { announceError } from "../../store/toasts";
import { type Measure, measuresIn } from "../../study/summary";
import { type Column, Note, Table } from "../../ui/Panel";
import type { StepProps } from "../props";
import { Download } from "../results/Downloads";
import { SUBJECTS } from "./subjects";

const CROSS = "path://M0 2L2 0L5 3L8 0L10 2L7 5L10 8L8 10L5 7L2 10L0 8L3 5Z";

const titled = ({ label, unit }: { label: string; unit: string }) => [label, unit].filter(Boolean).join(", ");

function Curve({
  sweep: { over, points },
  measure,
  open,
}: {
  sweep: Sweep;
  measure: Measure;
  open?: (index: number) => void;
}) {
  const isNamed = over === "turbine";
  const data = points.map(({ value, summary, violation }, index) => ({
    value: [
      isNamed ? index : value,
      summary && measure.of(summary) !== null ? rounded(measure.of(summary) ?? 0, 3) : null,
    ],
    symbol: violation ? CROSS : "circle",
    itemStyle: { color: violation ? COLOURS.vermilion : COLOURS.blue },
  }));
  const values = points
    .flatMap(({ summary }) => measure.of(summary) ?? [])
    .map((own) => rounded(own, measure.decimals));
  const [first = 0, step, isFlat] = [values[0], 10 ** -measure.decimals, new Set(values).size < 2];
  const name = titled(SUBJECTS[over]);
  const option = {
    grid: { ...GRID, left: 50 },
    tooltip: tooltip(measure.unit, measure.decimals),
    xAxis: isNamed
      ? categoryAxis(
          name,
          points.map(({ value }, index) => (points.length < 4 && String(value).length < 9 ? value : `(${index + 1})`)),
        )
      : { ...xAxis(name), scale: true },
    yAxis: {
      ...yAxis(titled(measure)),
      nameTextStyle: { color: COLOURS.ink, align: "left", padding: [0, 0, 0, -44] },
      scale: true,
      min: isFlat ? first - step : null,
      max: isFlat ? first + step : null,
      minInterval: step,
    },
    series: [
      {
        type: isNamed ? "scatter" : "line",
        name: measure.label,
        color: COLOURS.blue,
        symbolSize: 9,
        showAllSymbol: true,
        data,
      },
    ],
  };
  return <Chart label={`${titled(measure)} / ${name}`} height={180} option={option} onPick={open} />;
}

function Points({ owner, sweep, currency }: { owner: Run; sweep: Sweep; currency: string }) {
  const all = measuresIn(currency);
  const charted = [
    all.efficiency_percent,
    all.npv,
    all.irr,
    all.lcoe_per_mwh,
    all.payback_years,
    all.turbulence_percent,
  ];
  const listed = [all.turbines, all.net_gwh, ...charted];
  const open = (index: number) =>
    sweep.over !== "directions" &&
    sweep.points[index]?.summary &&
    openVariant(owner.id, "sweep-points", index).catch(announceError);
  const rows = sweep.points.map(({ value, summary, violation }, index) => {
    const name = typeof value === "string" ? `(${index + 1}) ${value}` : brief(value);
    return [
      summary && sweep.over !== "directions" ? (
        <button key="open" type="button" class="link" onClick={() => open(index)}>
          {name}
        </button>
      ) : (
        name
      ),
      ...listed.map((each) => each.text(summary)),
      <span key="limits" class={summary?.feasible ? "remark" : "remark bad"}>
        {summary ? (violation ? told(violation.message) : t("Kept")) : t("No turbine fits")}
      </span>,
    ];
  });
  const columns = [SUBJECTS[sweep.over], ...listed].map(({ label, unit }): Column => [label, unit]);
  return (
    <>
      <div class="curves">
        {charted.map((measure) => (
          <Curve key={measure.label} {...{ sweep, measure, open }} />
        ))}
      </div>
      <p class="help">
        {t("A cross breaks a limit.")}{" "}
        {sweep.over !== "directions" && t("Click a point or a value to open its layout.")}
      </p>
      <Table columns={[...columns, [t("Limits")]]} rows={rows} />
    </>
  );
}

export function SweepBoard({ study }: StepProps) {
  const [current, assessment] = [run.value, best.value?.assessment];
  if (!current?.sweep) return null;
  const files = { run: current.id, name: study.name, disabled: isActive(current) || !assessment };
  return (
    <section class="board sweep" aria-label={t("The sweep")}>
      <header class="row">
        <h2>{SUBJECTS[current.sweep.over].label}</h2>
        <Download {...files} file="sweep.csv">
          {t("Table, CSV")}
        </Download>
        <Download {...files} file="report.pdf">
          {t("PDF report")}
        </Download>
      </header>
      {isActive(current) && (
        <progress
          aria-label={t("Points done")}
          max={current.sweep.values?.length}
          value={assessment?.sweep?.points.length ?? 0}
        />
      )}
      {current.status === "queued" && <Note>{t("Waiting for a worker")}</Note>}
      <Note tone="error">{current.error && told(current.error)}</Note>
      {current.outdated && <Note tone="warning">{t("The study has changed since this sweep.")}</Note>}
      {assessment?.sweep && (
        <Points key={current.id} owner={current} sweep={assessment.sweep} currency={assessment.finance.currency} />
      )}
    </section>
  );
}
