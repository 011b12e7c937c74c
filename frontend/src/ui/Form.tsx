/** A form that is sent as a whole, with fields that a password manager understands. */
import type { ComponentChildren, TargetedSubmitEvent } from "preact";
import { useId } from "preact/hooks";
import { Spinner } from "./Icon";
import { Note } from "./Panel";
import { useTask } from "./useTask";

interface FieldProps {
  label: string;
  name: string;
  type?: "text" | "password";
  autocomplete?: string;
  hint?: string;
  /** The text that it starts with. */
  initial?: string;
  autofocus?: boolean;
}

export function Field({ label, hint, initial, type = "text", autocomplete = "off", ...rest }: FieldProps) {
  const id = useId();
  const kind = type === "password" ? ({ type: "password" } as const) : ({ type: "text" } as const);
  return (
    <div class="field">
      <label for={id}>{label}</label>
      <div class="control">
        <input
          {...rest}
          {...kind}
          id={id}
          required
          maxLength={200}
          autocomplete={autocomplete}
          autocapitalize="none"
          spellcheck={false}
          defaultValue={initial}
          aria-describedby={`${id}-note`}
        />
      </div>
      <small id={`${id}-note`}>{hint}</small>
    </div>
  );
}

interface FormProps {
  /** The words on its button. */
  action: string;
  /** It is given the text of each field by name. The form is emptied if this succeeds. */
  onSend: (text: (name: string) => string) => Promise<unknown>;
  inline?: boolean;
  children: ComponentChildren;
}

export function Form({ action, onSend, inline, children }: FormProps) {
  const task = useTask();
  function send(event: TargetedSubmitEvent<HTMLFormElement>) {
    event.preventDefault();
    const form = event.currentTarget;
    const fields = new FormData(form);
    // The button is not disabled meanwhile, as it would drop the focus.
    if (!task.busy) void task.start(() => onSend((name) => String(fields.get(name) ?? "")).then(() => form.reset()));
  }
  return (
    <form class="form" method="post" onSubmit={send}>
      <div class={inline ? "inline" : "stack"}>
        {children}
        <button type="submit" class="button primary">
          {task.busy && <Spinner />}
          {action}
        </button>
      </div>
      <Note tone="error">{task.error}</Note>
    </form>
  );
}
