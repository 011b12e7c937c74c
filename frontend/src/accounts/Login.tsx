import { useEffect, useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../language";
import { LanguageSwitch } from "../language/LanguageSwitch";
import { told } from "../language/told";
import { logIn, user, whyLogIn } from "../store/account";
import { Field, Form } from "../ui/Form";

function LoginForm({ name }: { name?: string }) {
  return (
    <Form action={t("Log in")} onSend={(text) => logIn(text("name"), text("password"))}>
      <Field label={t("User name")} name="name" autocomplete="username" initial={name} />
      <Field label={t("Password")} name="password" type="password" autocomplete="current-password" autofocus={!!name} />
    </Form>
  );
}

/** The address stays as it is, so a link to a project leads there after the login. */
export function LoginPage() {
  const card = useRef<HTMLElement>(null);
  useEffect(() => {
    document.title = `${t("Log in")} · Cierzo`;
    card.current?.querySelector("input")?.focus();
  }, []);
  return (
    <div class="login">
      <header>
        <div class="brand">
          <img src="/favicon.svg" alt="" /> Cierzo
        </div>
        <LanguageSwitch />
      </header>
      <main ref={card}>
        <h1>{t("Welcome to Cierzo")}</h1>
        <p>{told(whyLogIn.value)}</p>
        <LoginForm />
        <small>{t("No account, or no password? An administrator can give you one.")}</small>
      </main>
    </div>
  );
}

/** Over the page, which keeps its unsaved edits and sends them afterwards. */
export function LoginAgain() {
  const element = useRef<HTMLDialogElement>(null);
  const open = () => element.current?.isConnected && element.current.showModal();
  useLayoutEffect(() => void open(), []);
  return (
    <dialog ref={element} class="dialog login-again" aria-label={t("Your session has ended")} onClose={open}>
      <h2>{t("Your session has ended")}</h2>
      <p>{t("Log in again to go on where you were. Your edits are kept.")}</p>
      <LoginForm name={user.value?.name} />
    </dialog>
  );
}
