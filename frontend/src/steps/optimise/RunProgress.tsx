import type { Assessment, Objective, Run } from "../../api/types";
import { Chart, GRID, LEGEND, tooltip, xAxis, yAxis } from "../../charts/Chart";
import { COLOURS } from "../../colours";
import { counted, currencySign, duration, fixed, millionsUnit, rounded } from "../../format";
import { best, connectionLost, isActive, progress } from "../../store/runs";
import { Note, Notices, Section } from "../../ui/Panel";

const TITLES: Record<Run["status"], string> = {
  queued: "Waiting for a worker",
  running: "Searching",
  done: "Finished",
  paused: "Paused",
  stopped: "Stopped",
  failed: "No result",
};

function Convergence({ objective, currency }: { objective: Objective; currency: string }) {
  const { name, unit, scale } = {
    npv: { name: "NPV", unit: millionsUnit(currency), scale: 1e6 },
    energy: { name: "Energy", unit: "GWh/yr", scale: 1 },
    lcoe: { name: "LCOE", unit: `${currencySign(currency)}/MWh`, scale: 1 },
  }[objective];
  const line = (key: "best" | "mean" | "bound") => ({
    type: "line",
    showSymbol: progress.value.length < 3,
    data: progress.value.map((point) => [rounded(point.elapsed_s, 1), point[key] == null ? null : point[key] / scale]),
  });
  const option = {
    grid: { ...GRID, left: 54 },
    legend: LEGEND,
    tooltip: tooltip(unit, 2),
    xAxis: xAxis("Time, s"),
    yAxis: { ...yAxis(`${name}, ${unit}`), scale: true, minInterval: 0.01 },
    series: [
      { ...line("best"), name: "Best", color: COLOURS.blue, step: "end", z: 3 },
      progress.value.some(({ bound }) => bound != null)
        ? {
            ...line("bound"),
            name: "The model's bound",
            color: COLOURS.grey,
            showSymbol: true,
            lineStyle: { type: "dashed" },
          }
        : { ...line("mean"), name: "Population mean", color: COLOURS.orange, lineStyle: { width: 1.5 } },
    ].slice(0, progress.value.some(({ best, mean, bound }) => best !== mean || bound != null) ? 2 : 1),
  };
  return <Chart label={`Convergence of ${name}`} height={190} option={option} />;
}

export function Proof({ assessment: { proof } }: { assessment: Assessment }) {
  if (!proof) return null;
  const { candidates, pairs, triples, gap_percent, is_proven } = proof;
  const gap =
    gap_percent == null ? "ended before it had a bound" : `ended with a gap of ${fixed(gap_percent, 2)}\u00a0%`;
  return (
    <Note tone={is_proven ? "good" : "info"}>
      The integer programme {is_proven ? "was solved" : gap}. That holds for its {counted(candidates, "candidate")} and
      its model, with the wakes of {counted(pairs, "pair")} and {counted(triples, "triple")}. It is no bound on other
      layouts.
    </Note>
  );
}

export function RunProgress({ run, currency }: { run: Run; currency: string }) {
  const active = isActive(run);
  const last = progress.value.at(-1);
  const elapsed = Math.max(run.elapsed_s, last?.elapsed_s ?? 0);
  const time =
    active || run.status === "paused"
      ? `${duration(Math.min(elapsed, run.seconds))} of ${duration(run.seconds)}`
      : duration(elapsed);
  const tally = last && <small>{`${counted(last.generation, "generation")} · ${time}`}</small>;
  return (
    <Section title={TITLES[run.status]} actions={tally}>
      {active && <progress aria-label="Search time used" max={run.seconds} value={elapsed} />}
      {run.status === "queued" && (
        <Note>
          Your run starts as soon as a worker is free. After a first start, the worker needs up to a minute to get
          ready.
        </Note>
      )}
      {connectionLost.value && <Note tone="warning">The connection to the server was lost. Trying again…</Note>}
      <Note tone="error">{run.error}</Note>
      {run.status === "stopped" && !best.value && <Note>The run was stopped before it had a layout.</Note>}
      {active && run.workers > 1 && (
        <p class="help">
          {run.helpers + 1} of {run.workers} workers have joined.
        </p>
      )}
      {active && last?.gap_percent != null && <Note>The model's gap is {fixed(last.gap_percent, 2)} %.</Note>}
      {!active && best.value && <Proof assessment={best.value.assessment} />}
      {!best.value?.assessment.trade_offs && progress.value.some((point) => point.best !== null) && (
        <Convergence objective={run.objective} currency={best.value?.assessment.finance.currency ?? currency} />
      )}
      {!active && <Notices tone="error" notices={best.value?.assessment.violations} />}
    </Section>
  );
}
