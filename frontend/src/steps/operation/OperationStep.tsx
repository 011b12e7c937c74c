import "./operation.css";
import { useEffect, useRef, useState } from "preact/hooks";
import { upload } from "../../api/files";
import type { PlantRun } from "../../api/plant";
import type { Study } from "../../api/types";
import { moment } from "../../format";
import { ImportButton } from "../../imports/ImportButton";
import { t } from "../../language";
import {
  addSeries,
  change,
  loadPlant,
  plan,
  plantRun,
  plantRuns,
  showPlantRun,
  startPlantRun,
  stationPosition,
} from "../../store/plant";
import { isReadOnly } from "../../store/project";
import { show } from "../../store/route";
import { isActive } from "../../store/runs";
import { announceError } from "../../store/toasts";
import { Button, FileButton } from "../../ui/Button";
import { Switch } from "../../ui/Choice";
import { OptionalNumberInput } from "../../ui/Input";
import { FileRow, Fold, Note, Section } from "../../ui/Panel";
import { useTask } from "../../ui/useTask";
import type { StepProps } from "../props";
import { Outcome } from "./Outcome";
import { Reading } from "./Reading";
import { Station } from "./Station";

function Upload(props: { project: string; onNames: (names: [string, ...string[]]) => void; children: string }) {
  const task = useTask();
  const send = (files: File[]) => task.start(() => upload(props.project, files).then(props.onNames, announceError));
  return (
    <FileButton busy={task.busy} onFiles={send}>
      {props.children}
    </FileButton>
  );
}

function AsBuilt({ study }: { study: Study }) {
  if (study.layout.length && Object.keys(study.turbines).length) return null;
  return (
    <>
      <Note>{t("A fit needs the plant as it was built: its turbine type, and where each turbine stands.")}</Note>
      <div class="pair">
        <Button icon="turbines" onClick={() => show({ step: "turbines" })}>
          {t("Turbine types")}
        </Button>
        <ImportButton use="layout">{t("Import a layout")}</ImportButton>
      </div>
    </>
  );
}

function Known() {
  return (
    <Fold title={t("Limit and losses")} summary={t("Found from the data")}>
      <div class="pair">
        <OptionalNumberInput
          label={t("The plant's own limit")}
          unit="kW"
          placeholder={t("As logged")}
          min={1}
          max={1e8}
          value={plan.value.limit_kw ?? null}
          onChange={(limit_kw) => change({ limit_kw })}
        />
        <OptionalNumberInput
          label={t("Loss at full power")}
          unit="%"
          placeholder={t("Fitted")}
          min={0}
          max={15}
          value={plan.value.loss_percent ?? null}
          onChange={(loss_percent) => change({ loss_percent })}
        />
      </div>
    </Fold>
  );
}

function kindOf({ run, plan }: PlantRun): string {
  if (run.status === "failed") return t("Failed");
  return plan.model ? t("Saved model") : plan.monthly ? t("Fitted monthly") : t("Fitted once");
}

function Earlier() {
  if (plantRuns.value.length < 2) return null;
  return (
    <Section title={t("Runs")}>
      <ul class="features runs">
        {plantRuns.value.map((each) => (
          <li key={each.run.id} class={each.run.id === plantRun.value?.id ? "open" : undefined}>
            <button type="button" aria-current={each.run.id === plantRun.value?.id} onClick={() => showPlantRun(each)}>
              <b>{each.plan.series.join(", ")}</b>
              <small>
                {moment(each.run.created_at)} · {kindOf(each)}
              </small>
            </button>
          </li>
        ))}
      </ul>
    </Section>
  );
}

/** The runs that there are, without the plan for another. */
function ForViewer() {
  const [{ series, model }, run] = [plan.value, plantRun.value];
  if (!run) return <p class="empty">{t("No model has been fitted to this plant yet.")}</p>;
  return (
    <>
      <div class="stack">
        <Outcome run={run} />
      </div>
      <Section title={t("SCADA files")}>
        {[...series, ...(model ? [model] : [])].map((file) => (
          <FileRow key={file} file={file} />
        ))}
      </Section>
      <Earlier />
    </>
  );
}

function ForEditor({ project, study }: StepProps) {
  const [{ series, model, monthly }, run, task] = [plan.value, plantRun.value, useTask()];
  const [wantsSaved, setWantsSaved] = useState(false);
  const top = useRef<HTMLDivElement>(null);
  const isSaved = wantsSaved || Boolean(model);
  const isReady = series.length > 0 && (isSaved ? model : stationPosition.value && study.layout.length);

  async function start() {
    await startPlantRun(project);
    top.current?.parentElement?.scrollTo(0, 0);
  }
  return (
    <>
      <div ref={top} class="stack" hidden={!run}>
        {run && <Outcome run={run} />}
      </div>
      <Section title={t("SCADA files")}>
        {series.map((file) => (
          <FileRow
            key={file}
            file={file}
            onRemove={() => change({ series: series.filter((other) => other !== file) })}
          />
        ))}
        {!series.length && (
          <p class="help">
            {t("Power, wind and any set-point, for the plant or each turbine, logged by the clock or on change.")}
          </p>
        )}
        <Upload project={project} onNames={addSeries}>
          {t("Add SCADA files")}
        </Upload>
      </Section>
      <Section title={t("The model")}>
        <Switch
          label={t("Calibration")}
          options={[
            ["once", t("Fit once")],
            ["monthly", t("Fit monthly")],
            ["saved", t("Saved model")],
          ]}
          value={isSaved ? "saved" : monthly ? "monthly" : "once"}
          onChange={(chosen) => {
            setWantsSaved(chosen === "saved");
            change({ monthly: chosen === "monthly", model: chosen === "saved" ? model : null });
          }}
        />
        {monthly && (
          <p class="help">
            {t("Each month uses a fit to up to twelve months before it. The first three use a fit to themselves.")}
          </p>
        )}
        {model && <FileRow file={model} />}
        {isSaved ? (
          <Upload project={project} onNames={([name]) => change({ model: name })}>
            {t("Choose the model's file")}
          </Upload>
        ) : (
          <>
            <AsBuilt study={study} />
            {study.layout.length > 0 && <Station study={study} />}
          </>
        )}
      </Section>
      <div>
        {!isSaved && <Known />}
        <Reading />
      </div>
      <div class="launch">
        <Button
          look="primary"
          icon="optimise"
          busy={task.busy}
          disabled={!isReady || isActive(run)}
          onClick={() => task.start(start)}
        >
          {isSaved ? t("Settle with this model") : t("Fit and settle")}
        </Button>
      </div>
      <Note tone="error">{task.error}</Note>
      <Earlier />
    </>
  );
}

export function OperationStep(props: StepProps) {
  useEffect(() => void loadPlant(props.project).catch(announceError), [props.project]);
  return isReadOnly.value ? <ForViewer /> : <ForEditor {...props} />;
}
