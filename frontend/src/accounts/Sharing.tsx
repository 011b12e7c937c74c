import { useState } from "preact/hooks";
import { answer, api, inProject } from "../api/client";
import type { Member, Project } from "../api/types";
import { t } from "../language";
import { user } from "../store/account";
import { project as openProject } from "../store/project";
import { go } from "../store/route";
import { Button, IconButton } from "../ui/Button";
import { Select } from "../ui/Choice";
import { Dialog } from "../ui/Dialog";
import { Icon } from "../ui/Icon";
import { Note } from "../ui/Panel";
import { useList } from "../ui/useList";
import { useTask } from "../ui/useTask";

type Shared = Exclude<Member["role"], "owner">;

const MEMBER = "/api/v1/projects/{project_id}/members/{name}";
const ROLES = { owner: t("Owner"), editor: t("Can edit"), viewer: t("Can view") };
const SHARED = (["viewer", "editor"] as const).map((role) => [role, ROLES[role]] as const);

function Invite({ members, onShare }: { members: Member[]; onShare: (name: string, role: Shared) => void }) {
  const { items, error } = useList(() => answer(api.GET("/api/v1/users")));
  const [wanted, setWanted] = useState("");
  const [role, setRole] = useState<Shared>("viewer");
  if (!items) return <Note tone="error">{error}</Note>;
  const others = items.map(({ name }) => name).filter((name) => !members.some((member) => member.name === name));
  if (!others.length)
    return <p class="help">{t("There is nobody else to share it with. An administrator can add users.")}</p>;
  const chosen = others.includes(wanted) ? wanted : "";
  return (
    <div class="inline">
      <Select
        label={t("Share with")}
        options={[["", t("Choose a user")], ...others.map((name) => [name, name] as const)]}
        value={chosen}
        onChange={setWanted}
      />
      <Select label={t("Their role")} options={SHARED} value={role} onChange={setRole} />
      <Button look="primary" disabled={!chosen} onClick={() => onShare(chosen, role)}>
        {t("Share|verb")}
      </Button>
    </div>
  );
}

export function Sharing({ project, onClose, onLeft }: { project: Project; onClose: () => void; onLeft: () => void }) {
  const { items, change, error } = useList(() =>
    answer(api.GET("/api/v1/projects/{project_id}/members", inProject(project.id))),
  );
  const leaving = useTask();
  const [me, isMine] = [user.value?.name ?? "", project.role === "owner"];
  const of = (name: string) => ({ params: { path: { project_id: project.id, name } } });
  const share = (name: string, role: Shared) => change(() => answer(api.PUT(MEMBER, { ...of(name), body: { role } })));
  const remove = (name: string) => answer(api.DELETE(MEMBER, of(name)));
  return (
    <Dialog narrow title={t("Sharing")} lead={project.name} onClose={onClose}>
      <div class="dialog-page">
        <ul class="roster">
          {items?.map(({ name, role }) => (
            <li key={name} class="row">
              <Icon name="user" />
              <b>{name === me ? t("{name} (you)", { name }) : name}</b>
              {isMine && role !== "owner" ? (
                <>
                  <Select
                    bare
                    label={t("Role of {name}", { name })}
                    options={SHARED}
                    value={role}
                    onChange={(next) => share(name, next)}
                  />
                  <IconButton
                    icon="close"
                    label={t("Stop sharing with {name}", { name })}
                    onClick={() => change(() => remove(name))}
                  />
                </>
              ) : (
                <small>{ROLES[role]}</small>
              )}
            </li>
          ))}
        </ul>
        {isMine && items && <Invite members={items} onShare={share} />}
        <Note tone="error">{error ?? leaving.error}</Note>
        <p class="help">
          {t(
            "Viewers can see, download and copy everything. Editors can also change the study and start runs. Only the owner shares or deletes it.",
          )}
        </p>
      </div>
      {!isMine && (
        <footer>
          <Button
            look="danger"
            icon="leave"
            busy={leaving.busy}
            onClick={() => leaving.start(() => remove(me).then(onLeft))}
          >
            {t("Leave this project")}
          </Button>
        </footer>
      )}
    </Dialog>
  );
}

export function ShareButton({ name }: { name: string }) {
  const [open, setOpen] = useState(false);
  const project = openProject.value;
  if (!project?.owner) return null;
  return (
    <>
      <button type="button" class="on-dark" onClick={() => setOpen(true)}>
        <Icon name="people" />
        <span>{t("Sharing")}</span>
      </button>
      {open && <Sharing project={{ ...project, name }} onClose={() => setOpen(false)} onLeft={() => go("/")} />}
    </>
  );
}
