import { fixed } from "../../format";
import { ImportButton } from "../../imports/ImportButton";
import { t } from "../../language";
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
    <Section title={t("Terrain")} actions={<ImportButton use="terrain" label={t("Import terrain")} />}>
      {file ? (
        <>
          <FileRow file={file} onRemove={() => bind("terrain").onChange(null)}>
            <IconButton
              icon="pencil"
              label={t("Change how it is read")}
              onClick={() => reopen(project, file, "terrain")}
            />
          </FileRow>
          <div class="pair">
            <OptionalNumberInput
              label={t("Steepest ground")}
              unit="%"
              hint={t("Under a turbine.")}
              placeholder={t("No limit")}
              min={0.1}
              max={300}
              {...bind("max_slope_percent")}
            />
            <OptionalNumberInput
              label={t("Steepest road")}
              unit="%"
              hint={t("Of a new road's gradient.")}
              placeholder={t("14 if it can")}
              min={1}
              max={100}
              {...bind("max_road_gradient_percent")}
            />
            <dl>{range && <Figure label={t("Elevation")} value={range.map((m) => fixed(m)).join("–")} unit="m" />}</dl>
          </div>
        </>
      ) : (
        <p class="help">
          {t("For relief, slopes and road gradients: a GeoTIFF, an ESRI or Surfer grid, or contours.")}
        </p>
      )}
    </Section>
  );
}
