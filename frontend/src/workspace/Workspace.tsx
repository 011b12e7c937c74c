import { useEffect, useState } from "preact/hooks";
import { DropZone } from "../imports/DropZone";
import { ImportDialog } from "../imports/ImportDialog";
import { t } from "../language";
import { MapView } from "../map/MapView";
import { arrivals, bring } from "../store/imports";
import { isReadOnly, project, refreshProject, sayReadOnly, watchProject } from "../store/project";
import { projectId, show, step } from "../store/route";
import { connectionLost, loadRuns } from "../store/runs";
import { openProject } from "../store/saving";
import { openStudy } from "../store/study";
import { Spinner } from "../ui/Icon";
import { Link } from "../ui/Link";
import { Note } from "../ui/Panel";
import { Header } from "./Header";
import { StepPanel } from "./StepPanel";
import { Strip } from "./Strip";
import { onShortcut } from "./shortcuts";
import { STEPS } from "./steps";

export function Workspace({ id }: { id: string }) {
  const [failure, setFailure] = useState<string | null>(null);
  const study = openStudy.value;

  const isLost = connectionLost.value;

  useEffect(() => watchProject(id, setFailure), [id]);
  // The server ends a run's stream when the project is no longer shared, or the session is over.
  useEffect(() => void (isLost && refreshProject()), [isLost]);

  useEffect(() => {
    if (failure) return projectId.peek() === id ? show({ run: null }) : undefined;
    const close = openProject(id, setFailure);
    // Whatever keeps the runs from loading also keeps the study, which reports it.
    loadRuns(id).catch(() => undefined);
    addEventListener("keydown", onShortcut);
    return () => {
      removeEventListener("keydown", onShortcut);
      arrivals.value = [];
      close();
    };
  }, [id, failure]);

  const { Board } = STEPS[step.value];
  if (!study || !project.value || failure)
    return (
      <main class="waiting">
        {failure ? <Note tone="error">{failure}</Note> : <Spinner />}
        {failure && <Link to="/">{t("Back to the projects")}</Link>}
      </main>
    );
  return (
    <div class={isReadOnly.value ? "workspace read-only" : "workspace"}>
      <Header study={study} />
      <StepPanel project={id} study={study} />
      <main>
        <Strip />
        <div class="stage">
          <MapView />
          {Board && <Board project={id} study={study} />}
        </div>
      </main>
      <DropZone onFiles={(files) => (isReadOnly.peek() ? sayReadOnly() : bring(id, files))} />
      <ImportDialog study={study} />
    </div>
  );
}
