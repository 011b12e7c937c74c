import type { Study } from "../../api/types";
import { counted } from "../../format";
import { ImportButton } from "../../imports/ImportButton";
import { t } from "../../language";
import { edit } from "../../store/study";
import { pin } from "../../study/turbines";
import { Button, IconButton } from "../../ui/Button";
import { asOptions, Checkbox, OptionalSelect } from "../../ui/Choice";
import { Icon } from "../../ui/Icon";
import { Fold, Section } from "../../ui/Panel";

function clear(draft: Study): void {
  Object.assign(draft, { layout: [], network: null });
  if (draft.search.mode === "network") draft.search.mode = "full";
}

function retype(draft: Study, turbine: string): void {
  draft.network = null;
  for (const placement of draft.layout) Object.assign(placement, { turbine, hub_height_m: null });
}

function Pins({ layout }: Pick<Study, "layout">) {
  const count = layout.filter(({ pinned }) => pinned).length;
  const set = (pinned: boolean, index?: number) => edit((draft) => pin(draft, pinned, index));
  return (
    <Fold
      title={t("Pinned turbines")}
      opened={layout.length <= 40}
      summary={count ? t("{part} of {whole}", { part: count, whole: layout.length }) : t("none")}
    >
      <p class="help">
        {t("A search keeps these as they are, and places the others round them. A click on the map pins one.")}
      </p>
      <div class="pins">
        {layout.map(({ pinned }, index) => (
          <Checkbox key={index} label={`T${index + 1}`} checked={pinned} onChange={(checked) => set(checked, index)} />
        ))}
      </div>
      <div class="pair">
        <Button onClick={() => set(true)}>{t("Pin all")}</Button>
        <Button onClick={() => set(false)}>{t("Free all")}</Button>
      </div>
    </Fold>
  );
}

export function OwnLayout({ study: { layout, turbines } }: { study: Study }) {
  const [first, ...others] = new Set(layout.map(({ turbine }) => turbine));
  return (
    <Section title={t("A layout of your own")} actions={<ImportButton use="layout" label={t("Import a layout")} />}>
      {layout.length ? (
        <div class="row file">
          <Icon name="turbines" />
          <span>
            {counted(layout.length, "{count} turbine", "{count} turbines")}. {t("A search starts from them.")}
          </span>
          <IconButton icon="trash" label={t("Remove the layout")} onClick={() => edit(clear)} />
        </div>
      ) : (
        <p class="help">{t("Optional: positions from a GIS file or a list, to evaluate or to start a search from.")}</p>
      )}
      {layout.length > 0 && Object.keys(turbines).length > 1 && (
        <OptionalSelect
          label={t("Their type")}
          otherwise={t("Several")}
          options={asOptions(Object.keys(turbines))}
          value={others.length ? null : first}
          onChange={(turbine) => turbine && edit((draft) => retype(draft, turbine))}
        />
      )}
      {layout.length > 0 && <Pins layout={layout} />}
    </Section>
  );
}
