import type { ComponentChildren } from "preact";
import { ImportButton } from "../imports/ImportButton";
import { t } from "../language";
import type { FeatureUse } from "../store/imports";
import { Section } from "../ui/Panel";

interface Props {
  use: FeatureUse;
  title: string;
  tools: ComponentChildren;
  children: ComponentChildren;
}

/** A section of features that can be drawn, or imported from a GIS file. */
export function FeatureSection({ use, title, tools, children }: Props) {
  const actions = (
    <>
      {tools}
      <ImportButton use={use} label={t("Import {features}", { features: title.toLowerCase() })} />
    </>
  );
  return (
    <Section title={title} actions={actions}>
      {children}
    </Section>
  );
}
