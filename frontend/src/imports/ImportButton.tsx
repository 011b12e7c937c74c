import { t } from "../language";
import { bring, type Use, uploading } from "../store/imports";
import { projectId } from "../store/route";
import { FileButton } from "../ui/Button";

export function ImportButton(props: { use: Use; label?: string; disabled?: boolean; children?: string }) {
  return (
    <FileButton
      look={props.children ? undefined : "quiet"}
      label={props.label}
      disabled={props.disabled || uploading.value}
      onFiles={(files) => bring(projectId.peek() ?? "", files, props.use)}
    >
      {props.children ?? t("Import")}
    </FileButton>
  );
}
