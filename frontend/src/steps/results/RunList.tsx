import type { Run } from "../../api/types";
import { counted, duration, fixed, millions, millionsUnit, moment } from "../../format";
import { t } from "../../language";
import { runId, show } from "../../store/route";
import { isActive, runs } from "../../store/runs";
import { Section } from "../../ui/Panel";

function outcome({ headline, status }: Run): string {
  if (status === "failed" || !headline) return status === "failed" ? t("Failed") : t("No layout");
  const { turbines, net_gwh, npv, currency, feasible } = headline;
  const figures = [
    counted(turbines, "{count} turbine", "{count} turbines"),
    `${fixed(net_gwh, 1)} ${t("GWh/yr")}`,
    `${t("NPV")} ${millions(npv)} ${millionsUnit(currency)}`,
  ];
  return [...(feasible ? [] : [t("Breaks a limit")]), ...figures].join(" · ");
}

function story(run: Run): string {
  if (isActive(run)) return t("still running");
  if (run.parent_id) return t("a point of a trade-off");
  if (run.kind === "evaluate") return t("the study's own layout");
  const time = duration(run.elapsed_s);
  const ending =
    run.status === "stopped"
      ? t("stopped after {time}", { time })
      : run.status === "paused"
        ? t("paused after {time}", { time })
        : time;
  return [...(run.kind === "trade_offs" ? [t("trade-offs")] : []), ending, t("seed {seed}", { seed: run.seed })].join(
    ", ",
  );
}

export function RunList() {
  if (!runs.value.length) return null;
  return (
    <Section title={t("Runs")}>
      <ul class="features runs">
        {runs.value.map((run) => (
          <li key={run.id} class={run.id === runId.value ? "open" : undefined}>
            <button type="button" aria-current={run.id === runId.value} onClick={() => show({ run: run.id })}>
              <b>{outcome(run)}</b>
              <small>
                {moment(run.created_at)} · {story(run)}
              </small>
            </button>
          </li>
        ))}
      </ul>
    </Section>
  );
}
