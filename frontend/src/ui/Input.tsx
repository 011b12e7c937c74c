/** Inputs that pass on each valid keystroke, and say what is wrong with the others. */
import { useId, useRef, useState } from "preact/hooks";
import { brief, readings, typable } from "../format";
import { t } from "../language";
import { asOneGesture } from "../store/study";
import { useLock } from "./lock";

export type Reading<T> = { value: T } | { problem: string };

export interface Labelling {
  label: string;
  unit?: string;
  hint?: string;
  placeholder?: string;
  /** In a table, whose headings already show the label and the unit. */
  bare?: boolean;
  disabled?: boolean;
  readOnly?: boolean;
  /** The value is passed on at Enter or on leaving, where one that is half typed would do harm. */
  whenDone?: boolean;
}

interface InputProps<T> extends Labelling {
  value: T;
  write: (value: T) => string;
  read: (text: string) => Reading<T>;
  onChange: (value: T) => void;
  numeric?: boolean;
  onPaste?: (event: ClipboardEvent) => void;
}

export function Input<T>(props: InputProps<T>) {
  const { label, unit, hint, bare, value, write, read, onChange } = props;
  const id = useId();
  const lock = useLock();
  const readOnly = props.readOnly || lock === "all" || (lock === "names" && !props.numeric);
  const [typed, setTyped] = useState<{ text: string; over: string; problem?: string } | null>(null);
  const gesture = useRef<{ before: T } | null>(null);
  // Typed text gives way as soon as the value changes elsewhere, as by undo or a paste.
  const shown = typed?.over === write(value) ? typed : null;

  function onInput(text: string) {
    if (!gesture.current || !shown) gesture.current = { before: value };
    const reading = read(text);
    if (props.whenDone)
      return setTyped({ text, over: write(value), problem: "problem" in reading ? reading.problem : undefined });
    // On the way to a refused "500", "5" and "50" were passed on. Take them back.
    const next = "value" in reading ? reading.value : gesture.current.before;
    setTyped({ text, over: write(next), problem: "problem" in reading ? reading.problem : undefined });
    if (write(next) !== write(value)) asOneGesture(gesture.current, () => onChange(next));
  }

  function settle() {
    const reading = props.whenDone && shown ? read(shown.text) : null;
    if (reading && "value" in reading) onChange(reading.value);
    gesture.current = null;
    if (!shown?.problem) setTyped(null);
  }

  return (
    <div class={bare ? "field bare" : "field"}>
      <label for={id} class={bare ? "unseen" : undefined}>
        {label}
      </label>
      <div class={shown?.problem ? "control invalid" : "control"}>
        <input
          id={id}
          type="text"
          class={props.numeric ? "numeric" : undefined}
          autocomplete="off"
          spellcheck={false}
          value={shown?.text ?? write(value)}
          placeholder={props.placeholder}
          disabled={props.disabled}
          readOnly={readOnly}
          aria-invalid={Boolean(shown?.problem)}
          aria-describedby={`${id}-unit ${id}-note`}
          onInput={(event) => onInput(event.currentTarget.value)}
          onBlur={settle}
          onPaste={readOnly ? undefined : props.onPaste}
          onKeyDown={({ key }) => {
            if (key === "Enter") settle();
            if (key === "Escape") setTyped(null);
          }}
        />
        <span id={`${id}-unit`} class="unit" hidden={bare || !unit}>
          {unit}
        </span>
      </div>
      <small id={`${id}-note`} class={shown?.problem ? "problem" : undefined} aria-live="polite">
        {shown?.problem ?? hint}
      </small>
    </div>
  );
}

export interface Range {
  min: number;
  max: number;
  whole?: boolean;
  /** A further rule, which gives its complaint. */
  check?: (value: number) => string | false;
}

export function readNumber(text: string, { min, max, whole, check }: Range): Reading<number> {
  const all = readings(text);
  if (!all.length) return { problem: t("Enter a number.") };
  const [value, other] = all.filter((reading) => reading >= min && reading <= max);
  if (value === undefined)
    return {
      problem:
        max >= 1e9 && Math.max(...all) < min
          ? t("At least {min}.", { min: brief(min) })
          : t("From {min} to {max}.", { min: brief(min), max: brief(max) }),
    };
  if (other !== undefined) return { problem: t("Write {other} or {value}.", { other, value }) };
  if (whole && !Number.isInteger(value)) return { problem: t("Enter a whole number.") };
  const problem = check?.(value);
  return problem ? { problem } : { value };
}

interface NumberProps<T> extends Labelling, Range {
  value: T;
  onChange: (value: T) => void;
  onPaste?: (event: ClipboardEvent) => void;
}

export const NumberInput = (props: NumberProps<number>) => (
  <Input {...props} numeric write={typable} read={(text) => readNumber(text, props)} />
);

export const OptionalNumberInput = (props: NumberProps<number | null>) => (
  <Input<number | null>
    {...props}
    numeric
    write={(value) => (value === null ? "" : typable(value))}
    read={(text) => (text.trim() ? readNumber(text, props) : { value: null })}
  />
);

interface TextProps extends Labelling {
  value: string;
  onChange: (value: string) => void;
  check?: (value: string) => string | false;
}

export function TextInput(props: TextProps) {
  function read(text: string): Reading<string> {
    const value = text.replace(/\p{Cc}/gu, " ").trim();
    const problem = value.length > 200 ? t("At most 200 characters.") : props.check?.(value);
    return problem ? { problem } : { value };
  }
  return <Input {...props} write={(value) => value} read={read} />;
}
