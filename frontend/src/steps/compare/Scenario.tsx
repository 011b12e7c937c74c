import { useState } from "preact/hooks";
import { answer, api, inProject } from "../../api/client";
import { t } from "../../language";
import { go } from "../../store/route";
import { saved } from "../../store/runs";
import { announce } from "../../store/toasts";
import { Button } from "../../ui/Button";
import { TextInput } from "../../ui/Input";
import { Note, Section } from "../../ui/Panel";
import { useTask } from "../../ui/useTask";
import type { StepProps } from "../props";

export const scenarioName = (name: string) => t("{name}, scenario", { name: name.slice(0, 180) });

/** Of the study as it is now, or as a run used it. */
export async function openScenario(project: string, name: string, run_id?: string): Promise<void> {
  const copy = await answer(
    api.POST("/api/v1/projects/{project_id}/copy", { ...inProject(project), body: { name, run_id } }),
  );
  go(`/projects/${copy.id}`);
  announce({ text: t("You are now in the scenario “{name}”. The first study is unchanged.", { name }) });
}

export function Scenario({ project, study }: StepProps) {
  const [name, setName] = useState(scenarioName(study.name));
  const task = useTask();
  function duplicate(event?: Event) {
    event?.preventDefault();
    void task.start(() => saved().then(() => openScenario(project, name)));
  }
  return (
    <Section title={t("A scenario")}>
      <p class="help">
        {t(
          "A copy of the study, in which to try other prices, turbines or limits. Its layouts can be compared with these.",
        )}
      </p>
      <form class="inline" onSubmit={duplicate}>
        <TextInput
          label={t("Name of the scenario")}
          value={name}
          check={(text) => !text && t("Give the project a name.")}
          onChange={setName}
        />
        <Button icon="copy" busy={task.busy} onClick={duplicate}>
          {t("Duplicate")}
        </Button>
      </form>
      <Note tone="error">{task.error}</Note>
    </Section>
  );
}
