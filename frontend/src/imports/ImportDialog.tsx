/** Shows what was understood of each file that arrives, for correction before it is used. */
import { useState } from "preact/hooks";
import { importProject, inspectFile } from "../api/files";
import type { FileSummary, Study } from "../api/types";
import { counted } from "../format";
import { t } from "../language";
import { told } from "../language/told";
import { type Arrival, arrivals, settle, type Use } from "../store/imports";
import { go } from "../store/route";
import { Button } from "../ui/Button";
import { Select } from "../ui/Choice";
import { Dialog, DialogBody } from "../ui/Dialog";
import { Spinner } from "../ui/Icon";
import { Note } from "../ui/Panel";
import { useAnswer } from "../ui/useAnswer";
import { useTask } from "../ui/useTask";
import { Facts } from "./Facts";
import { FeatureImport } from "./FeatureImport";
import { LimitsImport } from "./LimitsImport";
import { ScadaImport } from "./ScadaImport";
import { TerrainImport } from "./TerrainImport";
import { TurbineImport } from "./TurbineImport";
import { isFeatureUse, USES, usesOf } from "./uses";
import { WindImport } from "./WindImport";

interface Props {
  arrival: Arrival;
  study: Study;
}

function StudyImport({ arrival, summary }: { arrival: Arrival; summary: FileSummary }) {
  const task = useTask();
  const open = () => task.start(async () => go(`/projects/${(await importProject(arrival.sent)).id}`));
  return (
    <DialogBody
      busy={task.busy}
      settings={<Facts figures={summary.figures} />}
      preview={
        <Note tone={task.error ? "error" : "info"}>
          {task.error ?? t("This is a whole study. It opens as a project of its own, and this one stays as it is.")}
        </Note>
      }
      actions={
        <Button look="primary" busy={task.busy} onClick={open}>
          {t("Open as a new project")}
        </Button>
      }
    />
  );
}

function Understood({ arrival, study, summary }: Props & { summary: FileSummary }) {
  const [uses] = useState(() => usesOf(arrival.file, summary, study));
  const [use, setUse] = useState<Use | undefined>(uses.find((each) => each === arrival.wanted) ?? uses[0]);
  if (!use) return <StudyImport arrival={arrival} summary={summary} />;
  const chooser = (
    <Select label={t("Use as")} value={use} options={uses.map((each) => [each, USES[each].label])} onChange={setUse} />
  );
  const offer = { arrival, summary, study, chooser };
  if (isFeatureUse(use)) return <FeatureImport {...offer} use={use} />;
  if (use === "noiseLimits") return <LimitsImport {...offer} use={use} />;
  if (use === "scada" || use === "plant_model") return <ScadaImport {...offer} use={use} />;
  if (use === "terrain") return <TerrainImport {...offer} use={use} />;
  return use === "turbine" ? <TurbineImport {...offer} use={use} /> : <WindImport key={use} {...offer} use={use} />;
}

function OneFile({ arrival, study }: Props) {
  const { value: summary, error } = useAnswer(() => inspectFile(arrival.project, arrival.file), null);
  const more = arrivals.value.length - 1;
  const lead = [
    summary && told(summary.format),
    summary?.name,
    more > 0 && counted(more, "{count} more file to follow", "{count} more files to follow"),
  ];
  return (
    <Dialog title={arrival.file} lead={lead.filter(Boolean).join(" · ")} onClose={() => settle(arrival)}>
      {summary ? (
        <Understood arrival={arrival} study={study} summary={summary} />
      ) : (
        <>
          <div class="dialog-wait">
            {error ? (
              <Note tone="error">{error}</Note>
            ) : (
              <>
                <Spinner /> {t("Reading the file…")}
              </>
            )}
          </div>
          <footer>
            <Button onClick={() => settle(arrival)}>{more ? t("Skip this file") : t("Cancel")}</Button>
          </footer>
        </>
      )}
    </Dialog>
  );
}

export function ImportDialog({ study }: { study: Study }) {
  const [arrival] = arrivals.value;
  return arrival ? <OneFile key={arrival} arrival={arrival} study={study} /> : null;
}
