import { useLayoutEffect, useState } from "preact/hooks";
import { t } from "../language";
import { uploading } from "../store/imports";
import { Icon, Spinner } from "../ui/Icon";

const hasFiles = (event: DragEvent) => event.dataTransfer?.types.includes("Files");

/** The files of an entry, and of every folder within it. Hidden files are left out. */
async function filesIn(entry: FileSystemEntry): Promise<File[]> {
  if (entry.name.startsWith(".")) return [];
  if (entry.isFile) return [await new Promise((done, fail) => (entry as FileSystemFileEntry).file(done, fail))];
  const reader = (entry as FileSystemDirectoryEntry).createReader();
  const found: File[] = [];
  for (;;) {
    const batch = await new Promise<FileSystemEntry[]>((done, fail) => reader.readEntries(done, fail));
    if (!batch.length) return found;
    found.push(...(await Promise.all(batch.map(filesIn))).flat());
  }
}

async function droppedFiles({ items, files }: DataTransfer): Promise<File[]> {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  return entries.some((entry) => entry.isDirectory) ? (await Promise.all(entries.map(filesIn))).flat() : [...files];
}

/** Makes the whole window take files. */
export function DropZone({ onFiles }: { onFiles: (files: File[]) => void }) {
  const [over, setOver] = useState(false);
  // Before the first paint, or a drop on a page that looks ready could be lost.
  useLayoutEffect(() => {
    const listening = new AbortController();
    const on = (type: "dragenter" | "dragover" | "dragleave" | "drop", act: (event: DragEvent) => void) =>
      addEventListener(type, (event) => hasFiles(event) && act(event), { signal: listening.signal });
    const accept = (event: DragEvent) => {
      event.preventDefault();
      setOver(true);
    };
    // Files let go just as another element comes under the pointer are offered by `dragenter` alone.
    on("dragenter", accept);
    on("dragover", accept);
    on("dragleave", (event) => event.relatedTarget || setOver(false));
    on("drop", async (event) => {
      event.preventDefault();
      setOver(false);
      const files = event.dataTransfer ? await droppedFiles(event.dataTransfer) : [];
      if (files.length) onFiles(files);
    });
    return () => listening.abort();
  }, [onFiles]);

  if (!over && !uploading.value) return null;
  return (
    <div class="drop-zone" role="status">
      <div>
        {over ? <Icon name="upload" /> : <Spinner />}
        <b>{over ? t("Drop your files") : t("Uploading…")}</b>
        {over && t("Wind data, GIS layers, terrain or turbines")}
      </div>
    </div>
  );
}
