import { useState } from "preact/hooks";
import type { Study } from "../../api/types";
import { counted } from "../../format";
import { ImportButton } from "../../imports/ImportButton";
import { t } from "../../language";
import { isPreviewing, preview, previewError } from "../../store/preview";
import { best, running, startRun } from "../../store/runs";
import { edit, review } from "../../store/study";
import { adopt, canAdopt, isAdopted, setLayout } from "../../study/layout";
import { Button, IconButton } from "../../ui/Button";
import { TextInput } from "../../ui/Input";
import { Note, Notices, Section } from "../../ui/Panel";
import { useTask } from "../../ui/useTask";
import { ToolButton } from "../FeatureList";
import { Missing } from "../Missing";
import type { StepProps } from "../props";
import { Coordinates } from "./Coordinates";
import { Patterns } from "./Patterns";
import { Turbines } from "./Turbines";

function Verdict() {
  const assessment = preview.value?.assessment;
  return (
    <div class="verdict" aria-live="polite" aria-busy={isPreviewing.value}>
      <Note tone="error">{previewError.value}</Note>
      {!assessment && isPreviewing.value && <Note>{t("Getting the site ready…")}</Note>}
      {assessment?.feasible && <Note tone="good">{t("This layout keeps every limit.")}</Note>}
      <Notices tone="error" notices={assessment?.violations} />
    </div>
  );
}

function Substations({ study: { site } }: { study: Study }) {
  const free = () =>
    edit((draft) => {
      draft.site.substations = [];
    });
  return (
    <p class="help">
      {site.substations.length
        ? t("The substations stay where they are put.")
        : t("Cierzo places the substations. Drag one to fix them.")}{" "}
      {site.substations.length > 0 && (
        <button type="button" class="link" onClick={free}>
          {t("Let Cierzo place them")}
        </button>
      )}
    </p>
  );
}

export function KeepLayout({ project, study }: StepProps) {
  const [name, setName] = useState("");
  const task = useTask();
  return (
    <div class="stack">
      <Note tone="error">{task.error}</Note>
      <div class="inline">
        <TextInput
          bare
          label={t("Name of the layout")}
          placeholder={t("Name, optional")}
          value={name}
          onChange={setName}
        />
        <Button
          look="primary"
          busy={task.busy}
          disabled={!study.layout.length || !review.value?.ready}
          onClick={() => task.start(() => startRun(project, { kind: "evaluate", name }))}
        >
          {t("Keep, and see results")}
        </Button>
      </div>
    </div>
  );
}

export function LayoutStep({ project, study }: StepProps) {
  const [result, count] = [best.value, study.layout.length];
  const mayAdopt = result && !running.value && canAdopt(study, result) && !isAdopted(study, result);
  const actions = (
    <>
      <ToolButton use="turbine" label={t("Add turbines")} disabled={!Object.keys(study.turbines).length}>
        {t("Add")}
      </ToolButton>
      <ImportButton use="layout" label={t("Import a layout")} />
      <IconButton
        icon="trash"
        label={t("Remove the layout")}
        disabled={!count}
        onClick={() => edit((draft) => setLayout(draft, []))}
      />
    </>
  );
  return (
    <>
      <Missing />
      {mayAdopt && (
        <Button look={count ? undefined : "primary"} onClick={() => edit((draft) => adopt(draft, result))}>
          {counted(
            result.assessment.turbines.length,
            "Take the run's {count} turbine",
            "Take the run's {count} turbines",
          )}
        </Button>
      )}
      <Section title={count ? counted(count, "{count} turbine", "{count} turbines") : t("By hand")} actions={actions}>
        {count ? (
          <>
            <Verdict />
            <Turbines study={study} />
          </>
        ) : (
          <p class="help">{t("Click turbines onto the map, import their positions, or choose a pattern below.")}</p>
        )}
      </Section>
      <Patterns project={project} study={study} />
      <Coordinates study={study} />
      {count > 0 && (
        <>
          <Substations study={study} />
          <p class="help">
            {t(
              "Cables and roads are a quick design here. Keeping the layout designs them with care, so its figures may change a little. A search starts from these turbines.",
            )}
          </p>
        </>
      )}
    </>
  );
}
