import { uploadAs } from "../api/files";
import type { FileSummary, Study } from "../api/types";
import { projectId } from "../store/route";
import { edit } from "../store/study";
import { useTask } from "../ui/useTask";

/** Uploads a file of one kind and, if the server can read it, puts it in the study. */
export function useUpload(
  project: string,
  kind: FileSummary["kind"],
  place: (draft: Study, file: string, summary: FileSummary) => void,
) {
  const { busy, error, start } = useTask();
  const onFiles = (files: File[]) =>
    start(async () => {
      const { file, summary } = await uploadAs(kind, project, files);
      if (projectId.peek() === project) edit((draft) => place(draft, file, summary));
    });
  return { error, button: { busy, onFiles } };
}
