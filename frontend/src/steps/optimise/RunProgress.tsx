import type { Objective, Run } from "../../api/types";
import { Chart, GRID, LEGEND, tooltip, xAxis, yAxis } from "../../charts/Chart";
import { COLOURS } from "../../colours";
import { counted, currencySign, duration, millionsUnit, rounded } from "../../format";
import { best, connectionLost, isActive, progress } from "../../store/runs";
import { Note, Notices, Section } from "../../ui/Panel";

const TITLES: Record<Run["status"], string> = {
  queued: "Waiting for a worker",
  running: "Searching",
  done: "Finished",
  stopped: "Stopped",
  failed: "No result",
};

function Convergence({ objective, currency }: { objective: Objective; currency: string }) {
  const { name, unit, scale } = {
    npv: { name: "NPV", unit: millionsUnit(currency), scale: 1e6 },
    energy: { name: "Energy", unit: "GWh/yr", scale: 1 },
    lcoe: { name: "LCOE", unit: `${currencySign(currency)}/MWh`, scale: 1 },
  }[objective];
  const line = (key: "best" | "mean") => ({
    type: "line",
    showSymbol: progress.value.length < 3,
    data: progress.value.map((point) => [rounded(point.elapsed_s, 1), point[key] === null ? null : point[key] / scale]),
  });
  const option = {
    grid: { ...GRID, left: 54 },
    legend: LEGEND,
    tooltip: tooltip(unit, 2),
    xAxis: xAxis("Time, s"),
    yAxis: { ...yAxis(`${name}, ${unit}`), scale: true },
    series: [
      { ...line("best"), name: "Best", color: COLOURS.blue, step: "end", z: 3 },
      { ...line("mean"), name: "Population mean", color: COLOURS.orange, lineStyle: { width: 1.5 } },
    ].slice(0, progress.value.some(({ best, mean }) => best !== mean) ? 2 : 1),
  };
  return <Chart label={`Convergence of ${name}`} height={190} option={option} />;
}

export function RunProgress({ run, currency }: { run: Run; currency: string }) {
  const active = isActive(run);
  const last = progress.value.at(-1);
  const elapsed = Math.max(run.elapsed_s, last?.elapsed_s ?? 0);
  const time = active ? `${duration(Math.min(elapsed, run.seconds))} of ${duration(run.seconds)}` : duration(elapsed);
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
      {progress.value.some((point) => point.best !== null) && (
        <Convergence objective={run.objective} currency={best.value?.assessment.finance.currency ?? currency} />
      )}
      {!active && <Notices tone="error" notices={best.value?.assessment.violations} />}
    </Section>
  );
}
