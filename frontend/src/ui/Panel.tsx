/** The blocks that the steps are built from. */
import type { ComponentChildren } from "preact";
import { useState } from "preact/hooks";
import type { Notice } from "../api/types";
import { fixed, NONE } from "../format";
import { t } from "../language";
import { told } from "../language/told";
import { IconButton } from "./Button";
import { Icon } from "./Icon";

interface Parent {
  children?: ComponentChildren;
}

export function Section({ title, actions, children }: Parent & { title: string; actions?: ComponentChildren }) {
  return (
    <section class="section" aria-label={title}>
      <header>
        <h3>{title}</h3>
        {actions}
      </header>
      {children}
    </section>
  );
}

/** Detail folded away. Its content is made on opening, as it may be a long table or a chart. */
export function Fold({
  title,
  summary,
  opened,
  children,
}: Parent & { title: string; summary?: string; opened?: boolean }) {
  const [open, setOpen] = useState(opened ?? false);
  return (
    <details class="fold" open={open} onToggle={(event) => setOpen(event.currentTarget.open)}>
      <summary>
        <Icon name="chevron" />
        <b>{title}</b>
        <span>{summary}</span>
      </summary>
      {open && <div class="stack">{children}</div>}
    </details>
  );
}

const TONE_ICONS = { info: "info", good: "check", warning: "alert", error: "alert" } as const;

export function Note({ tone = "info", children }: Parent & { tone?: keyof typeof TONE_ICONS }) {
  if (!children) return null;
  return (
    <div class={`note ${tone}`} role={tone === "error" ? "alert" : undefined}>
      <Icon name={TONE_ICONS[tone]} />
      <div>{children}</div>
    </div>
  );
}

const MOST_NOTICES = 50;

export function Notices({ notices = [], tone }: { notices?: Notice[]; tone: "warning" | "error" }) {
  if (!notices.length) return null;
  return (
    <Note tone={tone}>
      {/* A long list scrolls, so the keyboard must be able to reach it. */}
      <ul tabIndex={notices.length > 2 ? 0 : undefined}>
        {notices.slice(0, MOST_NOTICES).map(({ message }) => (
          <li key={message}>{told(message)}</li>
        ))}
        {notices.length > MOST_NOTICES && (
          <li>{t("… and {count} more", { count: fixed(notices.length - MOST_NOTICES) })}</li>
        )}
      </ul>
    </Note>
  );
}

/** One entry of a <dl>: a number with its name and unit. */
export function Figure(props: { label: string; value: string; unit?: string; title?: string; bad?: boolean }) {
  return (
    <div class={props.bad ? "figure bad" : "figure"} title={props.title}>
      <dt>{props.label}</dt>
      <dd>
        <b>{props.value}</b> {props.value !== NONE && props.unit}
      </dd>
    </div>
  );
}

export function Heading({ label, unit }: { label: string; unit?: string }) {
  if (!label) return <td />;
  return (
    <th scope="col">
      {label}
      <small>{unit}</small>
    </th>
  );
}

export function FileRow({ file, onRemove, children }: Parent & { file: string; onRemove?: () => void }) {
  return (
    <div class="row file">
      <Icon name="file" />
      <span>{file}</span>
      {children}
      {onRemove && <IconButton icon="trash" label={t("Stop using {file}", { file })} onClick={onRemove} />}
    </div>
  );
}

export type Column = [label: string, unit?: string];

/** Each row starts with its own heading. */
export function Table({ columns, rows }: { columns: Column[]; rows: ComponentChildren[][] }) {
  return (
    <table>
      <thead>
        <tr>
          {columns.map(([label, unit], index) => (
            <Heading key={index} label={label} unit={unit} />
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(([first, ...cells], index) => (
          <tr key={index}>
            <th scope="row">{first}</th>
            {cells.map((cell, place) => (
              <td key={place}>{cell}</td>
            ))}
          </tr>
        ))}
      </tbody>
    </table>
  );
}
