import type { Run, RunRequest, Study } from "../../api/types";
import { counted, duration } from "../../format";
import { t } from "../../language";
import { haltRun, outdated, resumeRun, run, running, startRun } from "../../store/runs";
import { review } from "../../store/study";
import { Button } from "../../ui/Button";
import { binder } from "../../ui/bind";
import { Select } from "../../ui/Choice";
import { Note } from "../../ui/Panel";
import { useTask } from "../../ui/useTask";
import { Missing } from "../Missing";
import type { StepProps } from "../props";
import { Limits, MoreLimits, Turbulence } from "./Limits";
import { Method } from "./Method";
import { RunProgress } from "./RunProgress";
import { seconds, seed, workers } from "./runSettings";
import { TradeOffs } from "./TradeOffs";

const MODES = [
  ["full", t("Layout, cables and roads together")],
  ["layout", t("Layout first, ignoring cables and roads")],
  ["network", t("Cables and roads only")],
] as const;

function Mode({ study: { search, layout } }: { study: Study }) {
  const own = layout.length
    ? counted(
        layout.length,
        "The study's own {count} turbine will not move.",
        "The study's own {count} turbines will not move.",
      )
    : t("This needs a layout: make or import one under Layout.");
  const hint = search.mode === "network" ? own : undefined;
  return (
    <Select
      label={t("What to design")}
      hint={hint}
      options={MODES}
      {...binder(search, (draft) => draft.search)("mode")}
    />
  );
}

/** A trade-off run is a dozen searches, of which the first gets a quarter of the time. */
const lasting = (kind: RunRequest["kind"]) => Math.min(seconds.value * (kind === "trade_offs" ? 4 : 1), 86_400);

type Task = ReturnType<typeof useTask>;

function Halt({ current, task }: { current: Run; task: Task }) {
  const { id, stop_requested, pause_requested, status } = current;
  const isEnding = status !== "paused" && stop_requested;
  return (
    <>
      <Button
        look="danger"
        icon="stop"
        busy={isEnding && !pause_requested}
        disabled={task.busy}
        onClick={() => task.start(() => haltRun(id, "stop"))}
      >
        {isEnding && !pause_requested ? t("Stopping…") : t("Stop and keep the best")}
      </Button>
      {status === "paused" ? (
        <Button look="primary" icon="optimise" busy={task.busy} onClick={() => task.start(() => resumeRun(id, null))}>
          {outdated.value ? t("Resume, on the study as it was") : t("Resume")}
        </Button>
      ) : (
        <Button
          icon="pause"
          busy={pause_requested}
          disabled={task.busy || isEnding}
          onClick={() => task.start(() => haltRun(id, "pause"))}
        >
          {t("Pause")}
        </Button>
      )}
    </>
  );
}

function Launch({ project, study: { search, layout }, task }: StepProps & { task: Task }) {
  const current = run.value;
  const disabled = !review.value?.ready || task.busy;
  const start = (kind: RunRequest["kind"]) =>
    task.start(() => startRun(project, { kind, seconds: lasting(kind), seed: seed.value, workers: workers.value }));
  return (
    <>
      <Button
        look="primary"
        icon="optimise"
        busy={task.busy}
        disabled={disabled || (search.mode === "network" && !layout.length)}
        onClick={() => start("optimise")}
      >
        {t("Optimise")}
      </Button>
      {current?.kind === "optimise" && current.status !== "failed" && !outdated.value && !current.layout_changed && (
        <Button disabled={disabled} onClick={() => task.start(() => resumeRun(current.id, seconds.value))}>
          {t("Continue this run for {time}", { time: duration(seconds.value) })}
        </Button>
      )}
      {search.objective === "npv" && search.mode !== "network" && (
        <Button disabled={disabled} onClick={() => start("trade_offs")}>
          {t("Find the trade-offs, in {time}", { time: duration(lasting("trade_offs")) })}
        </Button>
      )}
      {layout.length > 0 && (
        <Button disabled={disabled} onClick={() => start("evaluate")}>
          {counted(
            layout.length,
            "Evaluate the study's own {count} turbine",
            "Evaluate the study's own {count} turbines",
          )}
        </Button>
      )}
    </>
  );
}

export function OptimiseStep({ project, study }: StepProps) {
  const task = useTask();
  const current = run.value;
  return (
    <>
      <Missing />
      <Mode study={study} />
      <Limits search={study.search} />
      <div class="launch">
        {current && !current.sweep && (running.value || current.status === "paused") ? (
          <Halt {...{ current, task }} />
        ) : (
          <Launch {...{ project, study, task }} />
        )}
      </div>
      <Note tone="error">{task.error}</Note>
      {current && current.kind !== "evaluate" && !current.sweep && (
        <RunProgress run={current} currency={study.finance.currency} />
      )}
      {current && <TradeOffs run={current} />}
      <MoreLimits study={study} />
      <Method study={study} />
      <Turbulence study={study} />
    </>
  );
}
