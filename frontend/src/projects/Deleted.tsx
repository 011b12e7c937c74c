import { answer, api, inProject } from "../api/client";
import { moment } from "../format";
import { t } from "../language";
import { Button } from "../ui/Button";
import { Dialog } from "../ui/Dialog";
import { Note } from "../ui/Panel";
import { useList } from "../ui/useList";

export const restoreProject = (id: string) => answer(api.POST("/api/v1/projects/{project_id}/restore", inProject(id)));

export function Deleted({ onRestored, onClose }: { onRestored: () => void; onClose: () => void }) {
  const { items, change, error } = useList(() =>
    answer(api.GET("/api/v1/projects", { params: { query: { deleted: true } } })),
  );
  return (
    <Dialog
      narrow
      title={t("Deleted projects")}
      lead={t("They are kept, with their files and runs.")}
      onClose={onClose}
    >
      <div class="dialog-page">
        <Note tone="error">{error}</Note>
        {items?.length === 0 && <p class="empty">{t("You have no deleted projects.")}</p>}
        <ul class="roster">
          {items?.map(({ id, name, deleted_at }) => (
            <li key={id} class="row">
              <div>
                <b>{name}</b>
                <small>{deleted_at && t("Deleted {time}", { time: moment(deleted_at) })}</small>
              </div>
              <Button
                icon="undo"
                label={t("Restore {name}", { name })}
                onClick={() => change(() => restoreProject(id).then(onRestored))}
              >
                {t("Restore")}
              </Button>
            </li>
          ))}
        </ul>
      </div>
    </Dialog>
  );
}
