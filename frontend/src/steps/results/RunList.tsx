import type { Run } from "../../api/types";
import { counted, duration, fixed, millions, millionsUnit, moment } from "../../format";
import { runId, show } from "../../store/route";
import { isActive, runs } from "../../store/runs";
import { Section } from "../../ui/Panel";

function outcome({ headline, status }: Run): string {
  if (status === "failed" || !headline) return status === "failed" ? "Failed" : "No layout";
  const { turbines, net_gwh, npv, currency, feasible } = headline;
  return `${feasible ? "" : "Breaks a limit · "}${counted(turbines, "turbine")} · ${fixed(net_gwh, 1)} GWh/yr · NPV ${millions(npv)} ${millionsUnit(currency)}`;
}

function story(run: Run): string {
  if (isActive(run)) return "still running";
  if (run.parent_id) return "a point of a trade-off";
  if (run.kind === "evaluate") return "the study's own layout";
  return `${run.kind === "trade_offs" ? "trade-offs, " : ""}${run.status === "stopped" || run.status === "paused" ? `${run.status} after ` : ""}${duration(run.elapsed_s)}, seed ${run.seed}`;
}

export function RunList() {
  if (!runs.value.length) return null;
  return (
    <Section title="Runs">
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
