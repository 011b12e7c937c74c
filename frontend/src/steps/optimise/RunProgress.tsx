import type { Assessment, Objective, Run } from "../../api/types";
import { Chart, GRID, LEGEND, tooltip, xAxis, yAxis } from "../../charts/Chart";
import { COLOURS } from "../../colours";
import { counted, currencySign, duration, fixed, millionsUnit, rounded } from "../../format";
import { t } from "../../language";
import { told } from "../../language/told";
import { best, connectionLost, isActive, progress } from "../../store/runs";
import { Note, Notices, Section } from "../../ui/Panel";

const TITLES: Record<Run["status"], string> = {
  queued: t("Waiting for a worker"),
  running: t("Searching"),
  done: t("Finished"),
  paused: t("Paused"),
  stopped: t("Stopped"),
  failed: t("No result"),
};

function Convergence({ objective, currency }: { objective: Objective; currency: string }) {
  const { name, unit, scale } = {
    npv: { name: t("NPV"), unit: millionsUnit(currency), scale: 1e6 },
    energy: { name: t("Energy"), unit: t("GWh/yr"), scale: 1 },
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
    xAxis: xAxis(t("Time, s")),
    yAxis: { ...yAxis(`${name}, ${unit}`), scale: true, minInterval: 0.01 },
    series: [
      { ...line("best"), name: t("Best"), color: COLOURS.blue, step: "end", z: 3 },
      progress.value.some(({ bound }) => bound != null)
        ? {
            ...line("bound"),
            name: t("The model's bound"),
            color: COLOURS.grey,
            showSymbol: true,
            lineStyle: { type: "dashed" },
          }
        : { ...line("mean"), name: t("Population mean"), color: COLOURS.orange, lineStyle: { width: 1.5 } },
    ].slice(0, progress.value.some(({ best, mean, bound }) => best !== mean || bound != null) ? 2 : 1),
  };
  return <Chart label={t("Convergence of {name}", { name })} height={190} option={option} />;
}

export function Proof({ assessment: { proof } }: { assessment: Assessment }) {
  if (!proof) return null;
  const { candidates, pairs, triples, gap_percent, is_proven } = proof;
  const gap =
    gap_percent == null
      ? t("The integer programme ended before it had a bound.")
      : t("The integer programme ended with a gap of {gap}\u00a0%.", { gap: fixed(gap_percent, 2) });
  return (
    <Note tone={is_proven ? "good" : "info"}>
      {is_proven ? t("The integer programme was solved.") : gap}{" "}
      {t(
        "That holds for its {candidates} and its model, with the wakes of {pairs} and {triples}. It is no bound on other layouts.",
        {
          candidates: counted(candidates, "{count} candidate", "{count} candidates"),
          pairs: counted(pairs, "{count} pair", "{count} pairs"),
          triples: counted(triples, "{count} triple", "{count} triples"),
        },
      )}
    </Note>
  );
}

export function RunProgress({ run, currency }: { run: Run; currency: string }) {
  const active = isActive(run);
  const last = progress.value.at(-1);
  const elapsed = Math.max(run.elapsed_s, last?.elapsed_s ?? 0);
  const time =
    active || run.status === "paused"
      ? t("{part} of {whole}", { part: duration(Math.min(elapsed, run.seconds)), whole: duration(run.seconds) })
      : duration(elapsed);
  const tally = last && (
    <small>{`${counted(last.generation, "{count} generation", "{count} generations")} · ${time}`}</small>
  );
  return (
    <Section title={TITLES[run.status]} actions={tally}>
      {active && <progress aria-label={t("Search time used")} max={run.seconds} value={elapsed} />}
      {run.status === "queued" && (
        <Note>
          {t(
            "Your run starts as soon as a worker is free. After a first start, the worker needs a minute or two to get ready.",
          )}
        </Note>
      )}
      {connectionLost.value && <Note tone="warning">{t("The connection to the server was lost. Trying again…")}</Note>}
      <Note tone="error">{run.error && told(run.error)}</Note>
      {run.status === "stopped" && !best.value && <Note>{t("The run was stopped before it had a layout.")}</Note>}
      {active && run.workers > 1 && (
        <p class="help">
          {t("{number} of {workers} workers have joined.", { number: run.helpers + 1, workers: run.workers })}
        </p>
      )}
      {active && last?.gap_percent != null && (
        <Note>{t("The model's gap is {gap} %.", { gap: fixed(last.gap_percent, 2) })}</Note>
      )}
      {!active && best.value && <Proof assessment={best.value.assessment} />}
      {!best.value?.assessment.trade_offs && progress.value.some((point) => point.best !== null) && (
        <Convergence objective={run.objective} currency={best.value?.assessment.finance.currency ?? currency} />
      )}
      {!active && <Notices tone="error" notices={best.value?.assessment.violations} />}
    </Section>
  );
}
