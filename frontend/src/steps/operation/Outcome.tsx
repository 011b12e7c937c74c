/** The run on show, in the side panel: how far it is, or what to see of it and take away. */
import { downloadFromPlant, type PlantFigures, type PlantFile } from "../../api/plant";
import type { Run } from "../../api/types";
import { compassPoint, fixed } from "../../format";
import { type Language, language, t } from "../../language";
import { told } from "../../language/told";
import { plantFigures, plantFlow, plantRuns, steerPlantRun, view, wind } from "../../store/plant";
import { isReadOnly } from "../../store/project";
import { isActive } from "../../store/runs";
import { announceError } from "../../store/toasts";
import { Button } from "../../ui/Button";
import { Switch } from "../../ui/Choice";
import { Dial } from "../../ui/Dial";
import { Figure, Fold, Note, Notices } from "../../ui/Panel";
import { Slider } from "../../ui/Slider";
import { useTask } from "../../ui/useTask";

const FILES: [PlantFile, string][] = [
  ["events.csv", t("Events, CSV")],
  ["months.csv", t("Months, CSV")],
  ["steps.csv", t("Every step, CSV")],
  ["power_curves.csv", t("Fitted curves, CSV")],
  ["model.json", t("The model, JSON")],
  ["figures.json", t("All figures, JSON")],
];

function Download(props: { run: Run; file: PlantFile; inLanguage?: Language; primary?: boolean; children: string }) {
  const task = useTask();
  const save = () => downloadFromPlant(props.run.id, props.file, plantFigures.peek()?.name ?? "", props.inLanguage);
  return (
    <Button
      icon="download"
      look={props.primary ? "primary" : undefined}
      busy={task.busy}
      onClick={() => task.start(() => save().catch(announceError))}
    >
      {props.children}
    </Button>
  );
}

function FlowControls() {
  const [{ direction_deg, speed_ms, setpoint_percent }, flow] = [wind.value, plantFlow.value];
  const set = (keys: Partial<typeof wind.value>) => {
    wind.value = { ...wind.peek(), ...keys };
  };
  return (
    <>
      <div class="wake-controls">
        <Dial
          label={t("Wind direction")}
          value={direction_deg}
          onChange={(degrees) => set({ direction_deg: (Math.round(degrees) + 360) % 360 })}
        />
        <div class="stack">
          <b>
            {t("From {degrees}° {point}, at {speed} m/s", {
              degrees: fixed(direction_deg),
              point: compassPoint(direction_deg),
              speed: fixed(speed_ms, 1),
            })}
          </b>
          <dl class="figures two">
            <Figure label={t("Farm power")} value={fixed(flow && flow.plant_kw / 1000, 1)} unit="MW" />
            <Figure label={t("Station")} value={fixed(flow?.station_ms, 1)} unit="m/s" />
          </dl>
        </div>
      </div>
      <Slider
        label={t("Free wind")}
        unit="m/s"
        span={[3, 25, 0.5]}
        min={1}
        max={40}
        value={speed_ms}
        onChange={(own) => set({ speed_ms: own })}
      />
      <Slider
        label={t("Set-point")}
        unit="%"
        span={[0, 100, 5]}
        min={0}
        max={100}
        value={setpoint_percent}
        onChange={(own) => set({ setpoint_percent: own })}
      />
    </>
  );
}

function Finished({ run, figures }: { run: Run; figures: PlantFigures }) {
  return (
    <>
      <Switch
        label={t("Show")}
        options={[
          ["curtailment", t("Curtailment")],
          ["fit", t("Fit")],
          ["data", t("Data")],
          ["map", t("Flow field")],
        ]}
        value={view.value}
        onChange={(chosen) => {
          view.value = chosen;
        }}
      />
      {(run.layout_changed || run.outdated) && !plantRuns.value.find((each) => each.run.id === run.id)?.plan.model && (
        <Note tone="warning">{t("The study has changed since this fit.")}</Note>
      )}
      {view.value === "map" && <FlowControls />}
      <Notices tone="warning" notices={figures.warnings} />
      <div class="pair">
        <Download run={run} file="operation.pdf" primary>
          {t("PDF report")}
        </Download>
        <Download run={run} file="operation.pdf" inLanguage={language === "es" ? "en" : "es"}>
          {language === "es" ? t("PDF in English") : t("PDF in Spanish")}
        </Download>
      </div>
      <Fold title={t("More downloads")} summary={t("CSV, and the model")}>
        <div class="pair">
          {FILES.filter(([file]) => figures.curves.length || file !== "power_curves.csv").map(([file, label]) => (
            <Download key={file} run={run} file={file}>
              {label}
            </Download>
          ))}
        </div>
      </Fold>
    </>
  );
}

export function Outcome({ run }: { run: Run }) {
  const steer = (how: "stop" | "resume") => steerPlantRun(run.project_id, run.id, how).catch(announceError);
  if (plantFigures.value) return <Finished run={run} figures={plantFigures.value} />;
  if (run.status === "failed") return <Note tone="error">{told(run.error ?? "")}</Note>;
  if (!isActive(run) && run.done_share !== 1)
    return isReadOnly.value ? (
      <p class="empty">{t("This fit was stopped before it had a model.")}</p>
    ) : (
      <Button icon="optimise" onClick={() => steer("resume")}>
        {t("Go on with this fit")}
      </Button>
    );
  const stage = run.done_share === null ? t("Reading the files…") : t("Calibrating…");
  return (
    <div class="launch">
      <p role="status">{run.status === "queued" ? t("Waiting for a worker") : stage}</p>
      <progress aria-label={t("Progress of the fit")} value={run.done_share ?? 0.02} />
      {!isReadOnly.value && (
        <Button look="danger" icon="stop" busy={run.stop_requested} onClick={() => steer("stop")}>
          {t("Stop the fit")}
        </Button>
      )}
    </div>
  );
}
