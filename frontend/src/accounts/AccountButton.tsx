import { useState } from "preact/hooks";
import type { User } from "../api/types";
import { t } from "../language";
import { logOut, user } from "../store/account";
import { flush } from "../store/saving";
import { Button } from "../ui/Button";
import { Switch } from "../ui/Choice";
import { Dialog } from "../ui/Dialog";
import { Icon } from "../ui/Icon";
import { Note } from "../ui/Panel";
import { useTask } from "../ui/useTask";
import { Password } from "./Password";
import { Tokens } from "./Tokens";
import { Users } from "./Users";

const PARTS = [
  ["password", t("Password")],
  ["tokens", t("API tokens")],
  ["users", t("Users")],
] as const;

function AccountDialog({ me, onClose }: { me: User; onClose: () => void }) {
  const [part, setPart] = useState<(typeof PARTS)[number][0]>(me.is_admin ? "users" : "password");
  const leaving = useTask();
  return (
    <Dialog narrow title={me.name} lead={me.is_admin ? t("Administrator") : t("Your account")} onClose={onClose}>
      <div class="dialog-page">
        <Switch
          label={t("Your account")}
          options={me.is_admin ? PARTS : PARTS.slice(0, 2)}
          value={part}
          onChange={setPart}
        />
        {part === "password" && <Password name={me.name} />}
        {part === "tokens" && <Tokens />}
        {part === "users" && me.is_admin && <Users me={me} />}
        <Note tone="error">{leaving.error}</Note>
      </div>
      <footer>
        <Button icon="leave" busy={leaving.busy} onClick={() => leaving.start(() => flush().then(logOut))}>
          {t("Log out")}
        </Button>
      </footer>
    </Dialog>
  );
}

export function AccountButton({ named }: { named?: boolean }) {
  const [open, setOpen] = useState(false);
  const me = user.value;
  if (!me) return null;
  const label = t("Account of {name}", { name: me.name });
  return (
    <>
      <button type="button" class="on-dark" aria-label={label} title={label} onClick={() => setOpen(true)}>
        <Icon name="user" />
        {named && <span>{me.name}</span>}
      </button>
      {open && <AccountDialog me={me} onClose={() => setOpen(false)} />}
    </>
  );
}
