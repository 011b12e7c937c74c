import type { Assessment } from "../../api/types";
import { counted, fixed } from "../../format";
import { show } from "../../store/route";
import { best, outdated, run, running } from "../../store/runs";
import { Button } from "../../ui/Button";
import { Figure, Fold, Note, Notices, Section } from "../../ui/Panel";
import type { StepProps } from "../props";
import { Downloads } from "./Downloads";
import { Investment, Returns } from "./Money";
import { RunList } from "./RunList";
import { NoiseTable, TurbineTable } from "./Tables";

function Energy({ energy }: Pick<Assessment, "energy">) {
  return (
    <Section
      title="Energy in a year"
      actions={<small>capacity factor {fixed(energy.capacity_factor_percent, 1)} %</small>}
    >
      <dl class="figures">
        <Figure label="Gross" title="With no wakes and no losses" value={fixed(energy.gross_gwh, 1)} unit="GWh" />
        <Figure label="Wake loss" value={fixed(energy.wake_loss_percent, 1)} unit="%" />
        <Figure label="Net" title="After wakes and every other loss" value={fixed(energy.net_gwh, 1)} unit="GWh" />
      </dl>
    </Section>
  );
}

function NoResult() {
  const stopped = run.value?.status === "stopped";
  const why = running.value
    ? "The first layout is on its way."
    : stopped
      ? "This run was stopped before it had a layout."
      : "Run the optimiser, and its figures appear here.";
  return (
    <>
      {!run.value?.error && <p class="empty">{why}</p>}
      <Button icon="optimise" onClick={() => show({ step: "optimise" })}>
        Go to Optimise
      </Button>
    </>
  );
}

export function ResultsStep({ study }: StepProps) {
  const current = run.value;
  const assessment = best.value?.assessment;
  return (
    <>
      <Note tone="error">{current?.error}</Note>
      {current && assessment ? (
        <>
          {running.value && <Note>The search is still running. These are its best figures so far.</Note>}
          {outdated.value && (
            <Note tone="warning">
              The study has changed since this run. Its figures and downloads are of the study as it was.{" "}
              <button type="button" class="link" onClick={() => show({ step: "optimise" })}>
                Optimise again
              </button>
            </Note>
          )}
          {assessment.feasible && <Note tone="good">This layout keeps every limit.</Note>}
          <Notices tone="error" notices={assessment.violations} />
          <Downloads run={current.id} name={study.name} disabled={running.value} />
          <Energy energy={assessment.energy} />
          <Returns finance={assessment.finance} />
          <NoiseTable noise={assessment.noise} />
          <Investment assessment={assessment} />
          <TurbineTable turbines={assessment.turbines} />
          {assessment.warnings.length > 0 && (
            <Fold title="Assumptions and warnings" summary={counted(assessment.warnings.length, "note")}>
              <Notices tone="warning" notices={assessment.warnings} />
            </Fold>
          )}
        </>
      ) : (
        <NoResult />
      )}
      <RunList />
    </>
  );
}
