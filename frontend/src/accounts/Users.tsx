import { useState } from "preact/hooks";
import { answer, api } from "../api/client";
import type { User } from "../api/types";
import { t } from "../language";
import { Button, IconButton } from "../ui/Button";
import { Select } from "../ui/Choice";
import { Field, Form } from "../ui/Form";
import { Icon } from "../ui/Icon";
import { Note, Section } from "../ui/Panel";
import { useList } from "../ui/useList";
import { NEW_PASSWORD } from "./Password";

const USER = "/api/v1/users/{name}";
const KINDS = [
  ["user", t("User")],
  ["administrator", t("Administrator")],
] as const;

function Other({ user, change }: { user: User; change: (work: () => Promise<unknown>) => void }) {
  const [asked, setAsked] = useState<"password" | "removal" | "done" | null>(null);
  const { name } = user;
  const params = { path: { name } };
  const toggle = (what: typeof asked) => setAsked(asked === what ? null : what);
  const reset = (password: string) =>
    answer(api.PATCH(USER, { params, body: { password } })).then(() => setAsked("done"));
  return (
    <li class="stack">
      <div class="row">
        <Icon name="user" />
        <b>{name}</b>
        <Select
          bare
          label={t("Role of {name}", { name })}
          options={KINDS}
          value={user.is_admin ? "administrator" : "user"}
          onChange={(kind) => change(() => answer(api.PATCH(USER, { params, body: { is_admin: kind !== "user" } })))}
        />
        <IconButton icon="key" label={t("Give {name} a new password", { name })} onClick={() => toggle("password")} />
        <IconButton icon="trash" label={t("Remove the user {name}", { name })} onClick={() => toggle("removal")} />
      </div>
      {asked === "password" && (
        <Form inline action={t("Set it")} onSend={(text) => reset(text("password"))}>
          <Field label={t("New password for {name}", { name })} name="password" {...NEW_PASSWORD} />
        </Form>
      )}
      {asked === "done" && (
        <div role="status">
          <Note tone="good">{t("The password is set. Their sessions and tokens have ended.")}</Note>
        </div>
      )}
      {asked === "removal" && (
        <div class="row">
          <span class="help">{t("Their projects and turbines become yours. This cannot be undone.")}</span>
          <Button look="danger" onClick={() => change(() => answer(api.DELETE(USER, { params })))}>
            {t("Remove for good")}
          </Button>
        </div>
      )}
    </li>
  );
}

export function Users({ me }: { me: User }) {
  const { items, reload, change, error } = useList(() => answer(api.GET("/api/v1/users")));
  const add = (name: string, password: string) =>
    answer(api.POST("/api/v1/users", { body: { name, password, is_admin: false } })).then(reload);
  return (
    <>
      <Note tone="error">{error}</Note>
      <ul class="roster">
        <li class="row">
          <Icon name="user" />
          <b>{t("{name} (you)", { name: me.name })}</b>
          <small>{t("Administrator")}</small>
        </li>
        {items?.map((user) => user.name !== me.name && <Other key={user.name} user={user} change={change} />)}
      </ul>
      <Section title={t("A new user")}>
        <Form inline action={t("Add the user")} onSend={(text) => add(text("name"), text("password"))}>
          <Field label={t("User name")} name="name" />
          <Field label={t("First password")} name="password" {...NEW_PASSWORD} />
        </Form>
        <p class="help">{t("The password has at least 10 characters. They can change it once logged in.")}</p>
      </Section>
    </>
  );
}
