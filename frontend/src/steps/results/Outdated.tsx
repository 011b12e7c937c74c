import type { Result } from "../../api/types";
import { t } from "../../language";
import { Sentence } from "../../language/Sentence";
import { runId, show } from "../../store/route";
import { running, startRun } from "../../store/runs";
import { edit } from "../../store/study";
import { announceError } from "../../store/toasts";
import { adopt, canAdopt } from "../../study/layout";
import { Note } from "../../ui/Panel";
import { openScenario, scenarioName } from "../compare/Scenario";
import type { StepProps } from "../props";

/** The two ways on from a run whose study has changed. */
export function Outdated({ project, study, result }: StepProps & { result: Result }) {
  const canEvaluate = !running.value && canAdopt(study, result);

  function evaluate() {
    edit((draft) => adopt(draft, result));
    startRun(project, { kind: "evaluate" }).catch(announceError);
  }
  const optimise = (
    <button type="button" class="link" onClick={() => show({ step: "optimise" })}>
      {t("Optimise again")}
    </button>
  );
  const again = (
    <button type="button" class="link" onClick={evaluate}>
      {t("evaluate this layout again")}
    </button>
  );
  return (
    <Note tone="warning">
      {t("The study has changed since this run. Its figures and downloads are of the study as it was.")}{" "}
      {canEvaluate ? (
        <Sentence
          text="{optimise}, or {evaluate}, which makes it the study's own."
          parts={{ optimise, evaluate: again }}
        />
      ) : (
        optimise
      )}{" "}
      <button
        type="button"
        class="link"
        onClick={() => openScenario(project, scenarioName(study.name), runId.value ?? undefined).catch(announceError)}
      >
        {t("Open the study as it was")}
      </button>
    </Note>
  );
}

/** Or a report would be taken for one of the layout that was just edited. */
export function EditedSince({ project }: Pick<StepProps, "project">) {
  return (
    <Note tone="warning">
      {t("The turbines under Layout have been edited since, and are not in these figures.")}{" "}
      <button type="button" class="link" onClick={() => startRun(project, { kind: "evaluate" }).catch(announceError)}>
        {t("See their results")}
      </button>
    </Note>
  );
}
