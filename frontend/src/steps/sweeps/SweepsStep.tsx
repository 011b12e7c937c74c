import { useEffect, useState } from "preact/hooks";
import type { Study, Swept } from "../../api/types";
import { counted } from "../../format";
import { t } from "../../language";
import { useCatalogue } from "../../store/catalogue";
import { best, haltRun, run, running, runs, startRun } from "../../store/runs";
import { edit, review } from "../../store/study";
import { adopt, canAdopt } from "../../study/layout";
import { Button } from "../../ui/Button";
import { asOptions, Checkbox, OptionalSelect, Select } from "../../ui/Choice";
import { ListInput } from "../../ui/ListInput";
import { Note } from "../../ui/Panel";
import { useTask } from "../../ui/useTask";
import { Missing } from "../Missing";
import type { StepProps } from "../props";
import { RunList } from "../results/RunList";
import { SUBJECTS } from "./subjects";

const OPTIONS = (Object.keys(SUBJECTS) as Swept[]).map((over) => [over, SUBJECTS[over].label] as const);

function Types({ study, chosen, onChange }: { study: Study; chosen: string[]; onChange: (names: string[]) => void }) {
  const listed = useCatalogue().flatMap(({ name, own }) => (own || chosen.includes(name) ? [] : name));
  return (
    <>
      {[...new Set([...Object.keys(study.turbines), ...chosen])].map((name) => (
        <Checkbox
          key={name}
          label={name}
          checked={chosen.includes(name)}
          onChange={(checked) => onChange(checked ? [...chosen, name] : chosen.filter((other) => other !== name))}
        />
      ))}
      <OptionalSelect
        label={t("Add one from the catalogue")}
        otherwise={t("Choose…")}
        options={asOptions(listed)}
        value={null}
        onChange={(name) => name && onChange([...chosen, name])}
      />
    </>
  );
}

export function SweepsStep({ project, study }: StepProps) {
  const [over, setOver] = useState<Swept>("spacing");
  const [numbers, setNumbers] = useState<Partial<Record<Swept, number[] | null>>>({});
  const [names, setNames] = useState(Object.keys(study.turbines));
  const task = useTask();
  const [current, { unit, hint, min, max }] = [run.value, SUBJECTS[over]];
  const taken =
    !study.layout.length && !current?.sweep && best.value && canAdopt(study, best.value) ? best.value : null;

  useEffect(() => setOver(current?.sweep?.over ?? over), [current?.id]);

  async function start() {
    if (taken) edit((draft) => adopt(draft, taken));
    await startRun(project, { kind: "sweep", sweep: { over, values: over === "turbine" ? names : numbers[over] } });
  }
  const subject = study.pattern
    ? t("It varies the pattern that is set under Layout.")
    : study.layout.length
      ? counted(
          study.layout.length,
          "It varies the {count} turbine under Layout.",
          "It varies the {count} turbines under Layout.",
        )
      : taken
        ? t("It varies the run's layout, which becomes the study's own.")
        : t("There is no layout yet, so it varies a staggered grid.");
  return (
    <>
      <Missing />
      <Select label={t("Vary")} hint={hint} options={OPTIONS} value={over} onChange={setOver} />
      {over === "turbine" ? (
        <Types study={study} chosen={names} onChange={setNames} />
      ) : (
        <ListInput
          key={over}
          label={t("Values")}
          placeholder={t("A usual range")}
          hint={t("Separate them with spaces or semicolons.")}
          {...{ unit, min, max }}
          checkCount={(count) => count > 100 && t("At most 100.")}
          value={numbers[over] ?? null}
          onChange={(values) => setNumbers({ ...numbers, [over]: values })}
        />
      )}
      <p class="help">{subject}</p>
      <div class="launch">
        {current?.sweep && running.value ? (
          <Button
            look="danger"
            icon="stop"
            busy={current.stop_requested}
            onClick={() => task.start(() => haltRun(current.id, "stop"))}
          >
            {t("Stop the sweep")}
          </Button>
        ) : (
          <Button
            look="primary"
            icon="optimise"
            busy={task.busy}
            disabled={!review.value?.ready || (over === "turbine" && !names.length)}
            onClick={() => task.start(start)}
          >
            {t("Run the sweep")}
          </Button>
        )}
      </div>
      <Note tone="error">{task.error}</Note>
      <RunList title={t("Sweeps")} listed={runs.value.filter(({ sweep }) => sweep)} />
    </>
  );
}
