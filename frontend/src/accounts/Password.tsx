import { useState } from "preact/hooks";
import { answer, api } from "../api/client";
import { t } from "../language";
import { Field, Form } from "../ui/Form";
import { Note } from "../ui/Panel";

export const NEW_PASSWORD = { type: "password", autocomplete: "new-password" } as const;

export function Password({ name }: { name: string }) {
  const [isChanged, setChanged] = useState(false);
  async function change(text: (name: string) => string) {
    setChanged(false);
    if (text("new") !== text("again")) throw new Error(t("The two new passwords differ."));
    await answer(api.PUT("/api/v1/password", { body: { current: text("current"), new: text("new") } }));
    setChanged(true);
  }
  return (
    <>
      <Form action={t("Change the password")} onSend={change}>
        <input type="text" hidden readOnly autocomplete="username" value={name} />
        <Field label={t("Current password")} name="current" type="password" autocomplete="current-password" />
        <Field label={t("New password")} name="new" hint={t("At least 10 characters.")} {...NEW_PASSWORD} />
        <Field label={t("New password, once more")} name="again" {...NEW_PASSWORD} />
      </Form>
      <div role="status">
        <Note tone="good">{isChanged && t("Your password is changed, and your other sessions have ended.")}</Note>
      </div>
    </>
  );
}
