import { answer, api, inLonLat, inProject } from "../api/client";
import type { Study } from "../api/types";
import { t } from "../language";
import { go, projectId, step } from "../store/route";
import { unsaved } from "../store/study";
import { announce, announceError } from "../store/toasts";
import { Button } from "../ui/Button";
import { Icon } from "../ui/Icon";
import { useTask } from "../ui/useTask";

async function openOwnCopy(study: Study): Promise<void> {
  const name = t("{name}, my copy", { name: study.name.slice(0, 180) });
  const request = { ...inProject(projectId.peek() ?? ""), body: { name, with_runs: true } };
  const { id, revision } = await answer(api.POST("/api/v1/projects/{project_id}/copy", request));
  // An editor who has just been made a viewer takes along the edits that could no longer be saved.
  if (unsaved.peek().length) {
    const body = { study: { ...study, name }, revision };
    await answer(api.PUT("/api/v1/projects/{project_id}/study", { ...inLonLat(id), body }));
    unsaved.value = [];
  }
  go(`/projects/${id}#${step.peek()}`);
  announce({ text: t("You are now in your own copy, which only you can see.") });
}

export function ViewOnly({ study }: { study: Study }) {
  const task = useTask();
  return (
    <>
      <span class="view-only" role="status">
        <Icon name="eye" />
        {unsaved.value.length ? t("View only: your last edits are not saved") : <span>{t("View only")}</span>}
      </span>
      <Button icon="copy" busy={task.busy} onClick={() => task.start(() => openOwnCopy(study).catch(announceError))}>
        {t("Make my own copy")}
      </Button>
    </>
  );
}
