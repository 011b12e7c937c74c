/** The list of one kind of map feature, with the buttons that add to it. Site and Neighbours share these. */
import type { ComponentChildren } from "preact";
import { useEffect, useRef, useState } from "preact/hooks";
import type { Study } from "../api/types";
import { fixed } from "../format";
import { t } from "../language";
import { isSelected, selection, spotlight, type Tool, tool } from "../store/editor";
import { edit } from "../store/study";
import { type FeatureKind, featuresOf, type MapFeature, removeFeature } from "../study/features";
import { Button, IconButton } from "../ui/Button";
import { Icon } from "../ui/Icon";

const FIRST_ROWS = 30;

export function ToolButton(props: {
  use: Tool;
  label: string;
  children: string;
  primary?: boolean;
  disabled?: boolean;
}) {
  const active = tool.value === props.use;
  const toggle = () => {
    tool.value = active ? null : props.use;
  };
  return (
    <Button
      icon="pencil"
      look={props.primary ? "primary" : undefined}
      label={props.label}
      pressed={active}
      disabled={props.disabled}
      onClick={toggle}
    >
      {props.children}
    </Button>
  );
}

function Row({ feature, summary, children }: { feature: MapFeature; summary?: string; children: ComponentChildren }) {
  const { kind, index, label, shape } = feature;
  const open = isSelected(kind, index);
  const row = useRef<HTMLLIElement>(null);
  useEffect(() => {
    if (open) row.current?.scrollIntoView({ block: "nearest" });
  }, [open]);

  function toggle() {
    tool.value = null;
    selection.value = open ? null : { kind, index };
    if (!open) spotlight.value = { shapes: [shape], onlyIfHidden: true };
  }
  function remove() {
    selection.value = null;
    edit((draft) => removeFeature(draft, kind, index));
  }
  return (
    <li ref={row} class={open ? "open" : undefined}>
      <div class="row">
        <button type="button" aria-expanded={open} onClick={toggle}>
          <Icon name="chevron" />
          <b>{label}</b>
          <span>{summary}</span>
        </button>
        <IconButton icon="trash" label={t("Delete {name}", { name: label })} onClick={remove} />
      </div>
      {open && <div class="stack">{children}</div>}
    </li>
  );
}

interface ListProps {
  study: Study;
  kind: FeatureKind;
  empty: string;
  summary?: (feature: MapFeature) => string;
  details: (feature: MapFeature) => ComponentChildren;
}

export function FeatureList({ study, kind, empty, summary, details }: ListProps) {
  const [showAll, setShowAll] = useState(false);
  const features = featuresOf(study, kind);
  if (!features.length) return <p class="help">{empty}</p>;
  const shown = features.filter(({ index }) => showAll || index < FIRST_ROWS || isSelected(kind, index));
  return (
    <>
      <ul class="features">
        {shown.map((feature) => (
          <Row key={feature.index} feature={feature} summary={summary?.(feature)}>
            {isSelected(kind, feature.index) && details(feature)}
          </Row>
        ))}
      </ul>
      {shown.length < features.length && (
        <Button look="quiet" onClick={() => setShowAll(true)}>
          {t("Show all {count}", { count: fixed(features.length) })}
        </Button>
      )}
    </>
  );
}
