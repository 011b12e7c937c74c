/** The planner's projects, on a map and as cards. Moving the map keeps the cards of the area in view. */
import { useEffect, useState } from "preact/hooks";
import { Sharing } from "../accounts/Sharing";
import { answer, api, inProject, isLoggedOut } from "../api/client";
import type { Project } from "../api/types";
import { fixed } from "../format";
import { t } from "../language";
import { isActive } from "../store/runs";
import { announce, announceError } from "../store/toasts";
import { Button } from "../ui/Button";
import { Note } from "../ui/Panel";
import { useAnswer } from "../ui/useAnswer";
import { Deleted, restoreProject } from "./Deleted";
import { ProjectCard } from "./ProjectCard";
import { ProjectMap } from "./ProjectMap";
import { isPlaced } from "./pins";

const REFRESH_MS = 3000;
const FIRST_CARDS = 30;

const listed = (bbox?: string) => answer(api.GET("/api/v1/projects", { params: { query: { bbox } } }));

export function Shelf() {
  const [changes, setChanges] = useState(0);
  const [area, setArea] = useState<string | null>(null);
  const [most, setMost] = useState(FIRST_CARDS);
  const [opened, setOpened] = useState<Project | "deleted" | null>(null);
  const refresh = () => setChanges((count) => count + 1);
  const all = useAnswer(listed, [changes, isLoggedOut.value]);
  const inArea = useAnswer(async () => (area ? listed(area) : null), [area, changes]);
  const projects = all.value;
  const here = area ? inArea.value : null;
  const shown = here ?? projects ?? [];

  useEffect(() => {
    if (!all.error && !projects?.some((project) => isActive(project.latest_run))) return;
    const timer = setTimeout(refresh, REFRESH_MS);
    return () => clearTimeout(timer);
  }, [projects, all.error, all.busy]);

  async function remove({ id, name }: Project) {
    await answer(api.DELETE("/api/v1/projects/{project_id}", inProject(id)));
    const run = () => restoreProject(id).then(refresh, announceError);
    announce({ text: t("Deleted “{name}”.", { name }), action: { label: t("Undo"), run } });
    refresh();
  }
  const close = () => setOpened(null);
  function onLeft() {
    close();
    refresh();
  }

  return (
    <>
      <div class="shelf-head">
        <h2>{t("Projects")}</h2>
        <p role="status">
          {here && projects && (
            <>
              {t("{count} of {total} in the map's area.", { count: fixed(here.length), total: fixed(projects.length) })}{" "}
              <button type="button" class="link" onClick={() => setArea(null)}>
                {t("Show them all")}
              </button>
            </>
          )}
        </p>
        <Button look="quiet" icon="trash" onClick={() => setOpened("deleted")}>
          {t("Deleted projects")}
        </Button>
      </div>
      <Note tone="error">{all.error ?? inArea.error}</Note>
      {projects?.some(isPlaced) && <ProjectMap projects={projects} area={area} onArea={setArea} />}
      {projects?.length === 0 && <p class="empty">{t("No projects yet. The ones you start are kept here.")}</p>}
      <ul class="cards">
        {shown.slice(0, most).map((project) => (
          <ProjectCard
            key={project.id}
            project={project}
            onShare={() => setOpened(project)}
            onDelete={() => remove(project).catch(announceError)}
          />
        ))}
      </ul>
      {shown.length > most && (
        <div class="more">
          <Button onClick={() => setMost(shown.length)}>{t("Show all {count}", { count: fixed(shown.length) })}</Button>
        </div>
      )}
      {opened === "deleted" && <Deleted onRestored={refresh} onClose={close} />}
      {opened && opened !== "deleted" && <Sharing project={opened} onClose={close} onLeft={onLeft} />}
    </>
  );
}
