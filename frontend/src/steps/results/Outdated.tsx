import type { Result } from "../../api/types";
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
  return (
    <Note tone="warning">
      The study has changed since this run. Its figures and downloads are of the study as it was.{" "}
      <button type="button" class="link" onClick={() => show({ step: "optimise" })}>
        Optimise again
      </button>
      {canEvaluate && (
        <>
          , or{" "}
          <button type="button" class="link" onClick={evaluate}>
            evaluate this layout again
          </button>
          , which makes it the study's own.
        </>
      )}
    </Note>
  );
}
