import type { Run } from "../../api/types";
import { counted, duration, fixed, millions, millionsUnit, moment } from "../../format";
import { t } from "../../language";
import { runId, show } from "../../store/route";
import { isActive } from "../../store/runs";
import { Section } from "../../ui/Panel";
import { SUBJECTS } from "../sweeps/subjects";

function outcome({ headline, status, sweep }: Run): string {
  if (sweep && status !== "failed") return t("Sweep: {subject}", { subject: SUBJECTS[sweep.over].label });
  if (status === "failed" || !headline) return status === "failed" ? t("Failed") : t("No layout");
  const { turbines, net_gwh, npv, currency, feasible } = headline;
  const figures = [
    counted(turbines, "{count} turbine", "{count} turbines"),
    `${fixed(net_gwh, 1)} ${t("GWh/yr")}`,
    `${t("NPV")}\u00a0${millions(npv)}\u00a0${millionsUnit(currency).replace(" ", "\u00a0")}`,
  ];
  return [...(feasible ? [] : [t("Breaks a limit")]), ...figures].join(" · ");
}

function story(run: Run): string {
  if (run.status === "queued") return t("waiting");
  if (run.sweep && run.status === "stopped") return t("stopped");
  if (isActive(run)) return t("still running");
  if (run.sweep) return counted(run.sweep.values?.length ?? 0, "{count} value", "{count} values");
  if (run.parent_id) return t("opened from another run");
  if (run.kind === "evaluate") return t("the study's own layout");
  const time = duration(run.elapsed_s);
  const ending =
    run.status === "stopped"
      ? t("stopped after {time}", { time })
      : run.status === "paused"
        ? t("paused after {time}", { time })
        : time;
  return [
    ...(run.kind === "trade_offs" ? [t("trade-offs")] : []),
    ending,
    t("random seed {seed}", { seed: run.seed }),
  ].join(", ");
}

export const runTitle = (run: Run) => run.name || outcome(run);

export function RunLabel({ run }: { run: Run }) {
  return (
    <>
      <b>{runTitle(run)}</b>
      {run.name && <small>{outcome(run)}</small>}
      <small>
        {moment(run.created_at)} · {story(run)}{" "}
        {run.outdated && <span class="badge warning">{t("Study changed")}</span>}
      </small>
    </>
  );
}

export function RunList({ title, listed }: { title: string; listed: Run[] }) {
  if (!listed.length) return null;
  return (
    <Section title={title}>
      <ul class="features runs">
        {listed.map((run) => (
          <li key={run.id} class={run.id === runId.value ? "open" : undefined}>
            <button type="button" aria-current={run.id === runId.value} onClick={() => show({ run: run.id })}>
              <RunLabel run={run} />
            </button>
          </li>
        ))}
      </ul>
    </Section>
  );
}
