/** The button and its dialog. All that needs three.js is behind the import of `Viewer`. */
import "./view3d.css";
import { useEffect, useRef, useState } from "preact/hooks";
import { answer, api, inProject } from "../api/client";
import type { Result, Study } from "../api/types";
import { t } from "../language";
import { Dialog } from "../ui/Dialog";
import { Spinner } from "../ui/Icon";
import { Note } from "../ui/Panel";
import { useAnswer } from "../ui/useAnswer";

interface Props {
  project: string;
  study: Study;
  /** With none, the site is shown bare. */
  result: Result | null;
}

async function load({ project, study, result }: Props) {
  const [{ Viewer }, relief] = await Promise.all([
    import("./Viewer").catch(() => {
      throw new Error(t("The 3-D view could not be loaded. Check the connection, and reload the page."));
    }),
    answer(api.GET("/api/v1/projects/{project_id}/relief", inProject(project))),
  ]);
  return { Viewer, subject: { study, result, relief: relief ?? null } };
}

/** It keeps the layout that it was opened with, so that a running search does not move the turbines about. */
function Loader(props: Props) {
  const { value, error } = useAnswer(() => load(props), props.project);
  if (value) return <value.Viewer {...value.subject} />;
  return (
    <div class="dialog-wait view3d-wait" role="status">
      {error ? (
        <Note tone="error">{error}</Note>
      ) : (
        <>
          <Spinner /> {t("Loading the 3-D view…")}
        </>
      )}
    </div>
  );
}

export function Open3d(props: Props) {
  const [open, setOpen] = useState(false);
  const button = useRef<HTMLButtonElement>(null);
  // A dialog that is removed, and not closed, does not hand the focus back.
  useEffect(() => (open ? () => button.current?.focus() : undefined), [open]);
  return (
    <>
      <button
        ref={button}
        type="button"
        class="icon-button view3d-open"
        aria-label={t("3-D view")}
        title={t("3-D view")}
        disabled={!props.study.site.boundary}
        onClick={() => setOpen(true)}
      >
        {t("3-D")}
      </button>
      {open && (
        <Dialog
          title={t("3-D view")}
          lead={t("Drag or use the arrow keys to turn. Scroll, pinch or press + and − to zoom. Hold Shift to move.")}
          onClose={() => setOpen(false)}
        >
          <Loader {...props} />
        </Dialog>
      )}
    </>
  );
}
