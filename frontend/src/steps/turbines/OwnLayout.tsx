import type { Study } from "../../api/types";
import { counted } from "../../format";
import { ImportButton } from "../../imports/ImportButton";
import { t } from "../../language";
import { show } from "../../store/route";
import { Button } from "../../ui/Button";
import { Section } from "../../ui/Panel";

export function OwnLayout({ study: { layout } }: { study: Study }) {
  return (
    <Section title={t("A layout of your own")} actions={<ImportButton use="layout" label={t("Import a layout")} />}>
      <p class="help">
        {layout.length
          ? counted(
              layout.length,
              "A search starts from its {count} turbine.",
              "A search starts from its {count} turbines.",
            )
          : t("Optional: positions from a GIS file or a list, to evaluate or to start a search from.")}
      </p>
      <Button icon="layout" onClick={() => show({ step: "layout" })}>
        {t("Edit by hand, or use a pattern")}
      </Button>
    </Section>
  );
}
