import { signal } from "@preact/signals";
import type { RunRequest, Study } from "../../api/types";
import { counted } from "../../format";
import { STEP_IDS, show } from "../../store/route";
import { run, running, startRun, stopRun } from "../../store/runs";
import { review } from "../../store/study";
import { Button } from "../../ui/Button";
import { binder } from "../../ui/bind";
import { Checkbox, Select } from "../../ui/Choice";
import { NumberInput, OptionalNumberInput } from "../../ui/Input";
import { Fold, Note } from "../../ui/Panel";
import { useTask } from "../../ui/useTask";
import type { StepProps } from "../props";
import { RunProgress } from "./RunProgress";

// These belong to a run, not to the study, and are kept from one run to the next.
const seconds = signal(30);
const seed = signal<number | null>(null);

const COUNT = { whole: true, min: 1, max: 2000 };
const OBJECTIVES = [
  ["npv", "Highest net present value"],
  ["energy", "Most energy after wakes"],
  ["lcoe", "Lowest cost of energy"],
] as const;
const MODES = [
  ["full", "Layout, cables and roads together"],
  ["layout", "Layout first, ignoring cables and roads"],
  ["network", "Cables and roads only"],
] as const;

function Mode({ study: { search, layout } }: { study: Study }) {
  const own = layout.length
    ? `The study's own ${counted(layout.length, "turbine")} will not move.`
    : "This needs a layout: import one under Turbines, or keep a run's from its Results.";
  const hint = search.mode === "network" ? own : undefined;
  return (
    <Select label="What to design" hint={hint} options={MODES} {...binder(search, (draft) => draft.search)("mode")} />
  );
}

function Limits({ search }: Pick<Study, "search">) {
  const bind = binder(search, (draft) => draft.search);
  const { min_turbines: fewest, max_turbines: most } = search;
  return (
    <div class="pair">
      <NumberInput
        label="Fewest turbines"
        {...COUNT}
        check={(count) => count > (most ?? Infinity) && `No more than the most, ${most}.`}
        {...bind("min_turbines")}
      />
      <OptionalNumberInput
        label="Most turbines"
        placeholder="As many as fit"
        {...COUNT}
        check={(count) => count < fewest && `At least the fewest, ${fewest}.`}
        {...bind("max_turbines")}
      />
      <NumberInput label="Least spacing" unit="diameters" min={0.5} max={50} {...bind("min_spacing_diameters")} />
      <NumberInput
        label="Search time"
        unit="s"
        min={1}
        max={86_400}
        value={seconds.value}
        onChange={(value) => {
          seconds.value = value;
        }}
      />
    </div>
  );
}

function Method({ study: { search } }: { study: Study }) {
  const bind = binder(search, (draft) => draft.search);
  return (
    <Fold title="Aim and method" summary={OBJECTIVES.find(([objective]) => objective === search.objective)?.[1]}>
      <Select label="Aim" options={OBJECTIVES} {...bind("objective")} />
      <OptionalNumberInput
        label="Seed"
        placeholder="Random"
        hint="The same seed starts the search from the same layouts."
        whole
        min={0}
        max={2 ** 31 - 1}
        value={seed.value}
        onChange={(value) => {
          seed.value = value;
        }}
      />
    </Fold>
  );
}

function Turbulence({ study }: { study: Study }) {
  const limit = binder(study.search, (draft) => draft.search)("limit_turbulence");
  const bind = binder(study.danish_estimate, (draft) => draft.danish_estimate);
  return (
    <Fold title="Turbulence" summary={limit.value ? "limited by class" : "reported, not limited"}>
      <Checkbox label="Keep each turbine within its IEC class" checked={limit.value} onChange={limit.onChange} />
      <p class="help">
        The Danish estimate is reported beside it. Its two factors come from the recommendation's graphs.
      </p>
      <div class="pair">
        <NumberInput label="Speed factor βv" min={0} max={5} {...bind("speed_factor")} />
        <OptionalNumberInput
          label="Spacing factor βl"
          placeholder="By the spacing"
          min={0}
          max={5}
          {...bind("spacing_factor")}
        />
      </div>
    </Fold>
  );
}

function Missing() {
  const missing = review.value?.missing ?? {};
  return STEP_IDS.filter((id) => missing[id]).map((id) => (
    <Note key={id} tone="warning">
      {missing[id]}{" "}
      <button type="button" class="link" onClick={() => show({ step: id })}>
        Go to {id}
      </button>
    </Note>
  ));
}

export function OptimiseStep({ project, study }: StepProps) {
  const task = useTask();
  const current = run.value;
  const ready = review.value?.ready ?? false;
  const start = (kind: RunRequest["kind"]) =>
    task.start(() => startRun(project, { kind, seconds: seconds.value, seed: seed.value }));
  return (
    <>
      <Missing />
      <Mode study={study} />
      <Limits search={study.search} />
      <div class="launch">
        {current && running.value ? (
          <Button
            look="danger"
            icon="stop"
            busy={task.busy || current.stop_requested}
            onClick={() => task.start(() => stopRun(current.id))}
          >
            {current.stop_requested ? "Stopping…" : "Stop and keep the best"}
          </Button>
        ) : (
          <Button
            look="primary"
            icon="optimise"
            busy={task.busy}
            disabled={!ready || (study.search.mode === "network" && !study.layout.length)}
            onClick={() => start("optimise")}
          >
            Optimise
          </Button>
        )}
        {study.layout.length > 0 && !running.value && (
          <Button disabled={!ready || task.busy} onClick={() => start("evaluate")}>
            Evaluate the study's own {counted(study.layout.length, "turbine")}
          </Button>
        )}
      </div>
      <Note tone="error">{task.error}</Note>
      {current && <RunProgress run={current} currency={study.finance.currency} />}
      <Method study={study} />
      <Turbulence study={study} />
    </>
  );
}
