import { useEffect, useState } from "preact/hooks";
import { DropZone } from "../imports/DropZone";
import { ImportDialog } from "../imports/ImportDialog";
import { t } from "../language";
import { MapView } from "../map/MapView";
import { arrivals, bring } from "../store/imports";
import { step } from "../store/route";
import { loadRuns } from "../store/runs";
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

  useEffect(() => {
    const close = openProject(id, setFailure);
    // Whatever keeps the runs from loading also keeps the study, which reports it.
    loadRuns(id).catch(() => undefined);
    addEventListener("keydown", onShortcut);
    return () => {
      removeEventListener("keydown", onShortcut);
      arrivals.value = [];
      close();
    };
  }, [id]);

  const { Board } = STEPS[step.value];
  if (!study)
    return (
      <main class="waiting">
        {failure ? <Note tone="error">{failure}</Note> : <Spinner />}
        {failure && <Link to="/">{t("Back to the projects")}</Link>}
      </main>
    );
  return (
    <div class="workspace">
      <Header study={study} />
      <StepPanel project={id} study={study} />
      <main>
        <Strip />
        <div class="stage">
          <MapView />
          {Board && <Board project={id} study={study} />}
        </div>
      </main>
      <DropZone onFiles={(files) => bring(id, files)} />
      <ImportDialog study={study} />
    </div>
  );
}
