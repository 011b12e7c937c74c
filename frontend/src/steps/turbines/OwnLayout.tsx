import type { Study } from "../../api/types";
import { counted } from "../../format";
import { ImportButton } from "../../imports/ImportButton";
import { edit } from "../../store/study";
import { IconButton } from "../../ui/Button";
import { asOptions, OptionalSelect } from "../../ui/Choice";
import { Icon } from "../../ui/Icon";
import { Section } from "../../ui/Panel";

function clear(draft: Study): void {
  Object.assign(draft, { layout: [], network: null });
  if (draft.search.mode === "network") draft.search.mode = "full";
}

function retype(draft: Study, turbine: string): void {
  draft.network = null;
  for (const placement of draft.layout) Object.assign(placement, { turbine, hub_height_m: null });
}

export function OwnLayout({ study: { layout, turbines } }: { study: Study }) {
  const [first, ...others] = new Set(layout.map(({ turbine }) => turbine));
  return (
    <Section title="A layout of your own" actions={<ImportButton use="layout" label="Import a layout" />}>
      {layout.length ? (
        <div class="row file">
          <Icon name="turbines" />
          <span>{counted(layout.length, "turbine")}. Evaluate them under Optimise.</span>
          <IconButton icon="trash" label="Remove the layout" onClick={() => edit(clear)} />
        </div>
      ) : (
        <p class="help">Optional: positions from a GIS file or a list, to evaluate as they stand.</p>
      )}
      {layout.length > 0 && Object.keys(turbines).length > 1 && (
        <OptionalSelect
          label="Their type"
          otherwise="Several"
          options={asOptions(Object.keys(turbines))}
          value={others.length ? null : first}
          onChange={(turbine) => turbine && edit((draft) => retype(draft, turbine))}
        />
      )}
    </Section>
  );
}
