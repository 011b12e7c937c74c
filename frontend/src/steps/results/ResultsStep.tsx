import type { Study } from "../../api/types";
import { counted } from "../../format";
import { t } from "../../language";
import { told } from "../../language/told";
import { type StepId, show } from "../../store/route";
import { best, outdated, renameRun, run, running, runs } from "../../store/runs";
import { edit } from "../../store/study";
import { announceError } from "../../store/toasts";
import { adopt, canAdopt, isAdopted } from "../../study/layout";
import { Button } from "../../ui/Button";
import { TextInput } from "../../ui/Input";
import { Fold, Note, Notices } from "../../ui/Panel";
import { Proof } from "../optimise/RunProgress";
import { TradeOffs } from "../optimise/TradeOffs";
import type { StepProps } from "../props";
import { Downloads } from "./Downloads";
import { Energy, PowerRose } from "./Energy";
import { MapPicture } from "./MapPicture";
import { Investment, Returns } from "./Money";
import { EditedSince, Outdated } from "./Outdated";
import { Replay } from "./Replay";
import { Loan, Sensitivity } from "./Risk";
import { RunList } from "./RunList";
import { FlickerTable, ViewTable } from "./Sight";
import { SoundPaths } from "./SoundPaths";
import { ModeTable, NoiseTable, TurbineTable, TurbulenceTable } from "./Tables";
import { Works } from "./Works";

/** Warnings that belong beside the figures, and not only in the fold. */
const UNDER_ENERGY =
  /no_speed_up|generic_turbine|(ct|power)_estimated|turbulence_over_class|off_wind_grid|density_differs|short_series|no_long_term/;
const UNDER_RETURNS = /no_roads|no_power_line|vat_left|low_cover/;

function NoResult() {
  const stopped = run.value?.status === "stopped";
  const why = running.value
    ? t("The first layout is on its way.")
    : stopped
      ? t("This run was stopped before it had a layout.")
      : t("Run the optimiser, and its figures appear here.");
  return (
    <>
      {!run.value?.error && <p class="empty">{why}</p>}
      <Button icon="optimise" onClick={() => show({ step: "optimise" })}>
        {t("Go to Optimise")}
      </Button>
    </>
  );
}

function keepLayout(step: StepId, mode: Study["search"]["mode"]) {
  const result = best.value;
  if (!result) return;
  edit((draft) => {
    adopt(draft, result);
    draft.search.mode = mode;
  });
  show({ step });
}

export function ResultsStep({ project, study }: StepProps) {
  const current = run.value;
  const assessment = best.value?.assessment;
  const parent = runs.value.find(({ id }) => id === current?.parent_id);
  const mayAdopt = !running.value && best.value && canAdopt(study, best.value);
  return (
    <>
      <Note tone="error">{current?.error && told(current.error)}</Note>
      {current && <TradeOffs run={current} />}
      {parent && parent.kind !== "trade_offs" && (
        <Button
          look="quiet"
          icon="undo"
          onClick={() => show({ run: parent.id, step: parent.sweep ? "sweeps" : "results" })}
        >
          {parent.sweep ? t("Back to the sweep") : t("Back to the best")}
        </Button>
      )}
      {current && assessment ? (
        <>
          {running.value && <Note>{t("The search is still running. These are its best figures so far.")}</Note>}
          {outdated.value && best.value && <Outdated project={project} study={study} result={best.value} />}
          {!outdated.value &&
            current.layout_changed &&
            study.layout.length > 0 &&
            best.value &&
            !isAdopted(study, best.value) &&
            !current.parent_id && <EditedSince project={project} />}
          {assessment.feasible && <Note tone="good">{t("This layout keeps every limit.")}</Note>}
          {!assessment.feasible && (
            <h3>
              {counted(
                assessment.violations.length,
                "This layout breaks {count} limit",
                "This layout breaks {count} limits",
              )}
            </h3>
          )}
          <Notices tone="error" notices={assessment.violations} />
          <Downloads run={current.id} name={study.name} disabled={running.value} assessment={assessment} />
          {!running.value && <Proof assessment={assessment} />}
          <MapPicture />
          <div class="inline">
            <TextInput
              key={current.id}
              bare
              whenDone
              label={t("Name of the layout")}
              placeholder={t("Name this layout")}
              value={current.name}
              onChange={(name) => renameRun(current.id, name).catch(announceError)}
            />
            <Button
              icon="layout"
              disabled={!mayAdopt}
              onClick={() => keepLayout("layout", study.search.mode === "network" ? "full" : study.search.mode)}
            >
              {t("Edit this layout")}
            </Button>
          </div>
          {!running.value && (current.kind === "optimise" || current.kind === "trade_offs") && <Replay run={current} />}
          <Energy energy={assessment.energy} />
          <PowerRose assessment={assessment} />
          <TurbineTable turbines={assessment.turbines} />
          <TurbulenceTable turbines={assessment.turbines} />
          <Notices tone="warning" notices={assessment.warnings.filter(({ kind }) => UNDER_ENERGY.test(kind))} />
          <Returns finance={assessment.finance} />
          <Notices tone="warning" notices={assessment.warnings.filter(({ kind }) => UNDER_RETURNS.test(kind))} />
          <Investment finance={assessment.finance} />
          <Loan finance={assessment.finance} />
          <Sensitivity finance={assessment.finance} />
          <NoiseTable assessment={assessment} />
          <ModeTable assessment={assessment} />
          {assessment.noise.receptors.length > 0 && (
            <Notices
              tone="warning"
              notices={assessment.warnings.filter(({ kind }) =>
                /sound_estimated|sound_at_loudest|screening_rule/.test(kind),
              )}
            />
          )}
          <SoundPaths run={current.id} noise={assessment.noise} />
          <FlickerTable run={current.id} assessment={assessment} />
          <ViewTable viewpoints={assessment.viewpoints} />
          <Works assessment={assessment}>
            <Button disabled={!mayAdopt} onClick={() => keepLayout("optimise", "network")}>
              {t("Optimise these alone")}
            </Button>
          </Works>
          <Notices
            tone="warning"
            notices={assessment.warnings.filter(({ kind }) => /road_gradient|idle_substation/.test(kind))}
          />
          {assessment.warnings.length > 0 && (
            <Fold
              title={t("Assumptions and warnings")}
              summary={counted(assessment.warnings.length, "{count} note", "{count} notes")}
            >
              <Notices tone="warning" notices={assessment.warnings} />
            </Fold>
          )}
        </>
      ) : (
        <NoResult />
      )}
      <RunList title={t("Runs")} listed={runs.value.filter(({ sweep }) => !sweep)} />
    </>
  );
}
