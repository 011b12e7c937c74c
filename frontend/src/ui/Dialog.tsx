import type { ComponentChildren } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { t } from "../language";
import { IconButton } from "./Button";

interface Props {
  title: string;
  lead?: string;
  narrow?: boolean;
  onClose: () => void;
  children: ComponentChildren;
}

export function Dialog({ title, lead, narrow, onClose, children }: Props) {
  const element = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => element.current?.showModal(), []);
  return (
    <dialog ref={element} class={narrow ? "dialog narrow" : "dialog"} aria-label={title} onClose={onClose}>
      <header class="row">
        <div>
          <h2 tabIndex={-1} autofocus>
            {title}
          </h2>
          <small>{lead}</small>
        </div>
        <IconButton icon="close" label={t("Close")} onClick={onClose} />
      </header>
      {children}
    </dialog>
  );
}

/** Settings on the left, what they give on the right, and the buttons below. */
export function DialogBody(props: Record<"settings" | "preview" | "actions", ComponentChildren> & { busy: boolean }) {
  return (
    <>
      <div class="dialog-body">
        <div class="stack">{props.settings}</div>
        <section class="stack" aria-label={t("Preview")} aria-busy={props.busy}>
          {props.preview}
        </section>
      </div>
      <footer>{props.actions}</footer>
    </>
  );
}
