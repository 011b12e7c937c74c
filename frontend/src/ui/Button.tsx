import type { ComponentChildren } from "preact";
import { useRef } from "preact/hooks";
import { Icon, type IconName, Spinner } from "./Icon";
import { useLock } from "./lock";

/** A button with one of these only shows or fetches something, as does a quiet one with none. */
const HARMLESS: IconName[] = ["close", "copy", "download", "file", "fit", "layout", "next"];
const isHarmless = (icon?: IconName, look?: string) => (icon ? HARMLESS.includes(icon) : look === "quiet");

interface ButtonProps {
  children: ComponentChildren;
  onClick: () => void;
  icon?: IconName;
  look?: "primary" | "quiet" | "danger";
  /** The full name, where the visible text relies on what stands beside it. */
  label?: string;
  busy?: boolean;
  disabled?: boolean;
  pressed?: boolean;
}

export function Button({ children, onClick, icon, look, label, busy, disabled, pressed }: ButtonProps) {
  const isLocked = useLock() === "all" && !isHarmless(icon, look);
  return (
    <button
      type="button"
      class={`button ${look ?? ""}`}
      aria-label={label}
      aria-pressed={pressed}
      disabled={disabled || busy || isLocked}
      onClick={onClick}
    >
      {busy ? <Spinner /> : icon && <Icon name={icon} />}
      {children}
    </button>
  );
}

export function IconButton(props: { icon: IconName; label: string; onClick: () => void; disabled?: boolean }) {
  const { icon, label, onClick } = props;
  const disabled = (useLock() === "all" && !isHarmless(icon)) || props.disabled;
  return (
    <button type="button" class="icon-button" aria-label={label} title={label} disabled={disabled} onClick={onClick}>
      <Icon name={icon} />
    </button>
  );
}

interface FileButtonProps extends Omit<ButtonProps, "onClick"> {
  onFiles: (files: File[]) => void;
}

export function FileButton({ onFiles, ...button }: FileButtonProps) {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <Button icon="upload" {...button} onClick={() => input.current?.click()} />
      <input
        ref={input}
        type="file"
        hidden
        multiple
        onChange={({ currentTarget }) => {
          const files = [...(currentTarget.files ?? [])];
          // Otherwise choosing the same file again, once mended, would do nothing.
          currentTarget.value = "";
          if (files.length) onFiles(files);
        }}
      />
    </>
  );
}
