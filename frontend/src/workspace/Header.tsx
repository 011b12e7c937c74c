import { useEffect } from "preact/hooks";
import { AccountButton } from "../accounts/AccountButton";
import { ShareButton } from "../accounts/Sharing";
import { ViewOnly } from "../accounts/ViewOnly";
import { downloadProject } from "../api/files";
import type { Study } from "../api/types";
import { t } from "../language";
import { LanguageSwitch } from "../language/LanguageSwitch";
import { isReadOnly } from "../store/project";
import { projectId } from "../store/route";
import { saved } from "../store/runs";
import { resolveConflict, saveState } from "../store/saving";
import { canRedo, canUndo, redo, undo } from "../store/study";
import { announceError } from "../store/toasts";
import { Button, IconButton } from "../ui/Button";
import { binder } from "../ui/bind";
import { Icon, Spinner } from "../ui/Icon";
import { TextInput } from "../ui/Input";
import { Link } from "../ui/Link";

const SAVE_WORDS = {
  saved: t("Saved"),
  saving: t("Saving…"),
  offline: t("Not saved: the server does not answer. Trying again…"),
  conflict: t("Not saved"),
};

function SaveState() {
  const state = saveState.value;
  return (
    <>
      <span class={`save-state ${state}`} role="status">
        {state === "saving" ? <Spinner /> : <Icon name={state === "saved" ? "check" : "alert"} />}
        {SAVE_WORDS[state]}
      </span>
      {state === "conflict" && (
        <div class="conflict-bar" role="alert">
          <p>
            <b>{t("Someone else, or another window, has changed this study.")}</b>{" "}
            {t("If you merge, your changes hold where you both changed the same thing.")}
          </p>
          <Button onClick={() => resolveConflict("theirs").catch(announceError)}>{t("Load their version")}</Button>
          <Button look="primary" onClick={() => resolveConflict("mine").catch(announceError)}>
            {t("Merge my changes")}
          </Button>
        </div>
      )}
    </>
  );
}

export function Header({ study }: { study: Study }) {
  useEffect(() => {
    document.title = `${study.name} · Cierzo`;
  }, [study.name]);

  return (
    <header class="topbar">
      <Link to="/" class="brand">
        <img src="/favicon.svg" alt="" /> Cierzo
      </Link>
      <Link to="/">{t("Projects")}</Link>
      <Icon name="chevron" />
      <h1 class="unseen">{study.name}</h1>
      <TextInput
        bare
        label={t("Project name")}
        check={(name) => !name && t("Give the project a name.")}
        {...binder(study, (draft) => draft)("name")}
      />
      {isReadOnly.value ? <ViewOnly study={study} /> : <SaveState />}
      <ShareButton name={study.name} />
      <IconButton
        icon="download"
        label={t("Export the whole project")}
        onClick={() =>
          saved()
            .then(() => downloadProject(projectId.value ?? "", study.name))
            .catch(announceError)
        }
      />
      {!isReadOnly.value && (
        <>
          <IconButton icon="undo" label={t("Undo (Ctrl+Z)")} disabled={!canUndo.value} onClick={undo} />
          <IconButton icon="redo" label={t("Redo (Ctrl+Shift+Z)")} disabled={!canRedo.value} onClick={redo} />
        </>
      )}
      <AccountButton />
      <LanguageSwitch />
    </header>
  );
}
