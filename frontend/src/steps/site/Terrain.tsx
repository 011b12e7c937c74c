import { FileButton, IconButton } from "../../ui/Button";
import { binder } from "../../ui/bind";
import { Icon } from "../../ui/Icon";
import { Note, Section } from "../../ui/Panel";
import type { StepProps } from "../props";
import { useUpload } from "../useUpload";

export function Terrain({ project, study }: StepProps) {
  const terrain = binder(study.site, (draft) => draft.site)("terrain");
  const upload = useUpload(project, "terrain", (draft, file) => {
    draft.site.terrain = { file };
  });
  const button = (
    <FileButton look="quiet" label="Upload terrain" accept=".tif,.tiff,.asc,.grd,.prj" multiple {...upload.button}>
      Upload
    </FileButton>
  );
  return (
    <Section title="Terrain" actions={button}>
      <Note tone="error">{upload.error}</Note>
      {terrain.value ? (
        <div class="row file">
          <Icon name="file" />
          <span>{terrain.value.file}</span>
          <IconButton icon="trash" label="Remove the terrain" onClick={() => terrain.onChange(null)} />
        </div>
      ) : (
        <p class="help">Elevations in metres, for the relief: a GeoTIFF, or an .asc grid with its .prj.</p>
      )}
    </Section>
  );
}
