import { useId } from "preact/hooks";
import { useLock } from "./lock";

interface SelectProps<T extends string> {
  label: string;
  value: T;
  options: readonly (readonly [value: T, text: string])[];
  onChange: (value: T) => void;
  hint?: string;
  bare?: boolean;
  disabled?: boolean;
  readOnly?: boolean;
}

export function Select<T extends string>(props: SelectProps<T>) {
  const { label, value, options, onChange, hint, bare } = props;
  const disabled = props.disabled || props.readOnly;
  const id = useId();
  const lock = useLock();
  function choose(list: HTMLSelectElement) {
    const chosen = list.value as T;
    // Some lists only choose what is shown, so they stay open to a viewer. An edit is refused, and must not seem made.
    if (lock !== "none") list.value = value;
    onChange(chosen);
  }
  return (
    <div class={bare ? "field bare" : "field"}>
      <label for={id} class={bare ? "unseen" : undefined}>
        {label}
      </label>
      <select id={id} value={value} disabled={disabled} onChange={(event) => choose(event.currentTarget)}>
        {options.map(([option, text]) => (
          <option key={option} value={option}>
            {text}
          </option>
        ))}
      </select>
      <small>{hint}</small>
    </div>
  );
}

export function Checkbox(props: { label: string; checked: boolean; onChange: (checked: boolean) => void }) {
  const isLocked = useLock() === "all";
  return (
    <label class="checkbox">
      <input
        type="checkbox"
        checked={props.checked}
        disabled={isLocked}
        onChange={(event) => props.onChange(event.currentTarget.checked)}
      />
      {props.label}
    </label>
  );
}

interface OptionalProps<T extends string> extends Omit<SelectProps<T>, "value" | "onChange"> {
  value: T | null | undefined;
  /** What holds while nothing is chosen. */
  otherwise: string;
  onChange: (value: T | null) => void;
}

export function OptionalSelect<T extends string>({ value, options, otherwise, onChange, ...rest }: OptionalProps<T>) {
  return (
    <Select<T | "">
      {...rest}
      value={value ?? ""}
      options={[["", otherwise], ...options]}
      onChange={(chosen) => onChange(chosen === "" ? null : chosen)}
    />
  );
}

export const asOptions = <T extends string>(values: readonly T[]) => values.map((value) => [value, value] as const);

/** A few choices, all in sight. */
export function Switch<T extends string>({ label, value, options, onChange }: SelectProps<T>) {
  return (
    <fieldset class="switch" aria-label={label}>
      {options.map(([option, text]) => (
        <button key={option} type="button" aria-pressed={option === value} onClick={() => onChange(option)}>
          {text}
        </button>
      ))}
    </fieldset>
  );
}
