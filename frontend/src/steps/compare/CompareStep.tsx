import { useEffect, useState } from "preact/hooks";
import { answer, api, inProject } from "../../api/client";
import { downloadComparison } from "../../api/files";
import type { Run } from "../../api/types";
import { moment } from "../../format";
import { t } from "../../language";
import { compared, contenders, LETTERS, MOST_COMPARED, refreshComparison, setCompared } from "../../store/comparison";
import { isActive, runs } from "../../store/runs";
import { Button } from "../../ui/Button";
import { Select } from "../../ui/Choice";
import { Note, Section } from "../../ui/Panel";
import { useAnswer } from "../../ui/useAnswer";
import { useTask } from "../../ui/useTask";
import type { StepProps } from "../props";
import { RunLabel } from "../results/RunList";
import { Figures } from "./Figures";
import { Scenario } from "./Scenario";

const isComparable = (run: Run) => run.headline && !isActive(run) && !run.sweep;

function Choices({ project }: Pick<StepProps, "project">) {
  const [source, setSource] = useState(project);
  const projects = useAnswer(() => answer(api.GET("/api/v1/projects")), null).value ?? [];
  const others = useAnswer(() => answer(api.GET("/api/v1/projects/{project_id}/runs", inProject(source))), source);
  const listed = (source === project ? runs.value : (others.value ?? [])).filter(isComparable);
  const ids = contenders.value.map(({ run }) => run.id);
  return (
    <Section title={t("Choose up to four")}>
      {projects.length > 1 && (
        <Select
          label={t("From the project or scenario")}
          options={projects.map(
            ({ id, name, updated_at }) =>
              [
                id,
                projects.filter((each) => each.name === name).length > 1 ? `${name}, ${moment(updated_at)}` : name,
              ] as const,
          )}
          value={source}
          onChange={setSource}
        />
      )}
      {!listed.length && <p class="empty">{t("It has no layouts yet. Optimise one, or keep one under Layout.")}</p>}
      <ul class="features runs choices">
        {listed.map((run) => (
          <li key={run.id}>
            <label class="row">
              <input
                type="checkbox"
                checked={compared.value.includes(run.id)}
                disabled={!compared.value.includes(run.id) && ids.length >= MOST_COMPARED}
                onChange={(event) => setCompared(run.id, event.currentTarget.checked)}
              />
              <span class="run-label">
                <RunLabel run={run} />
              </span>
              {ids.includes(run.id) && <i class="letter">{LETTERS[ids.indexOf(run.id)]}</i>}
            </label>
          </li>
        ))}
      </ul>
    </Section>
  );
}

export function CompareStep({ project, study }: StepProps) {
  const task = useTask();
  const ids = contenders.value.map(({ run }) => run.id);
  // With nothing of this project chosen yet, its newest layouts join.
  useEffect(() => {
    const own = runs.value.filter(isComparable).map(({ id }) => id);
    if (own.some((id) => compared.peek().includes(id))) return refreshComparison();
    for (const id of own.slice(0, compared.peek().length ? 1 : 2).toReversed()) setCompared(id, true);
  }, [runs.value.length]);
  return (
    <>
      <Choices project={project} />
      {ids.length > 0 && (
        <>
          <Figures ids={ids} />
          <div class="pair">
            {(["comparison.pdf", "comparison.csv"] as const).map((file) => (
              <Button
                key={file}
                icon="download"
                disabled={task.busy}
                onClick={() => task.start(() => downloadComparison(ids, file))}
              >
                {file.endsWith("pdf") ? t("Comparison, PDF") : t("Table, CSV")}
              </Button>
            ))}
          </div>
          <Note tone="error">{task.error}</Note>
        </>
      )}
      <Scenario project={project} study={study} />
    </>
  );
}
