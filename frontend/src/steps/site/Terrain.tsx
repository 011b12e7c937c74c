import { fixed } from "../../format";
import { ImportButton } from "../../imports/ImportButton";
import { reopen } from "../../store/imports";
import { review } from "../../store/study";
import { IconButton } from "../../ui/Button";
import { binder } from "../../ui/bind";
import { OptionalNumberInput } from "../../ui/Input";
import { Figure, FileRow, Section } from "../../ui/Panel";
import type { StepProps } from "../props";

export function Terrain({ project, study }: StepProps) {
  const bind = binder(study.site, (draft) => draft.site);
  const file = study.site.terrain?.file;
  const range = review.value?.site?.terrain?.elevation_m;
  return (
    <Section title="Terrain" actions={<ImportButton use="terrain" label="Import terrain" />}>
      {file ? (
        <>
          <FileRow file={file} onRemove={() => bind("terrain").onChange(null)}>
            <IconButton icon="pencil" label="Change how it is read" onClick={() => reopen(project, file, "terrain")} />
          </FileRow>
          <div class="pair">
            <OptionalNumberInput
              label="Steepest ground"
              unit="%"
              hint="Under a turbine."
              placeholder="No limit"
              min={0.1}
              max={300}
              {...bind("max_slope_percent")}
            />
            <OptionalNumberInput
              label="Steepest road"
              unit="%"
              hint="Of a new road's gradient."
              placeholder="14 if it can"
              min={1}
              max={100}
              {...bind("max_road_gradient_percent")}
            />
            <dl>{range && <Figure label="Elevation" value={range.map((m) => fixed(m)).join("–")} unit="m" />}</dl>
          </div>
        </>
      ) : (
        <p class="help">For relief, slopes and road gradients: a GeoTIFF, an ESRI or Surfer grid, or contours.</p>
      )}
    </Section>
  );
}
