import type { Result } from "../../api/types";
import { t } from "../../language";
import { Sentence } from "../../language/Sentence";
import { show } from "../../store/route";
import { running, startRun } from "../../store/runs";
import { edit } from "../../store/study";
import { announceError } from "../../store/toasts";
import { adopt, canAdopt } from "../../study/network";
import { Note } from "../../ui/Panel";
import type { StepProps } from "../props";

/** The two ways on from a run whose study has changed. */
export function Outdated({ project, study, result }: StepProps & { result: Result }) {
  const canEvaluate = !running.value && canAdopt(study, result);

  function evaluate() {
    edit((draft) => adopt(draft, result));
    startRun(project, { kind: "evaluate", seconds: 1, seed: null, workers: 1 }).catch(announceError);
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
      )}
    </Note>
  );
}
