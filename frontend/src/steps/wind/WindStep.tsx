import type { Wind, WindFigures } from "../../api/types";
import { rounded } from "../../format";
import { ImportButton } from "../../imports/ImportButton";
import { t } from "../../language";
import { Sentence } from "../../language/Sentence";
import { reopen } from "../../store/imports";
import { edit, review } from "../../store/study";
import { rowsOf } from "../../study/rose";
import { Button, IconButton } from "../../ui/Button";
import { binder } from "../../ui/bind";
import { FileRow, Fold, Section } from "../../ui/Panel";
import type { StepProps } from "../props";
import { Air, MeasuredShear, MeasuredTurbulence } from "./Air";
import { Distribution } from "./Distribution";
import { LongTerm } from "./LongTerm";
import { Losses, Uncertainty } from "./Losses";
import { Overview } from "./Overview";
import { Quality } from "./Quality";
import { QuickRose } from "./QuickRose";
import { RoseTable } from "./RoseTable";
import { setRose } from "./source";
import { WakeModel } from "./WakeModel";

/** Turns a file's climate into a typed rose, with the shear, turbulence and calms that the file gave. */
function typeOver({ sectors, height_m, calm_percent, shear_exponent, turbulence_intensity }: WindFigures): void {
  const rows = sectors.map((sector) => ({
    direction: sector.direction_deg,
    percent: rounded(sector.frequency_percent, 2),
    a: Math.max(rounded(sector.weibull_a_ms ?? 0, 2), 0.1),
    k: Math.max(rounded(sector.weibull_k ?? 0, 2), 0.5),
  }));
  edit((draft) => {
    setRose(draft, rows, height_m);
    if (!draft.wind?.sectors) return;
    draft.wind.sectors.calm_percent = rounded(calm_percent, 2);
    draft.wind.turbulence_intensity = turbulence_intensity;
    if (shear_exponent !== null) draft.wind.shear = { exponent: shear_exponent };
  });
}

function Files({ project, wind, file }: { project: string; wind: Wind; file: string }) {
  const others = binder(wind, (draft) => draft.wind)("other_heights");
  return (
    <>
      <FileRow file={file}>
        <IconButton icon="pencil" label={t("Change how it is read")} onClick={() => reopen(project, file, "wind")} />
      </FileRow>
      {others.value.map((other, index) => (
        <FileRow key={index} file={other.file} onRemove={() => others.onChange(others.value.toSpliced(index, 1))} />
      ))}
      {review.value?.wind?.kind === "grid" && <ImportButton use="otherHeight">{t("Add another height")}</ImportButton>}
    </>
  );
}

const Hint = () => (
  <>
    <p class="help">{t("A mast or reanalysis series in text or Excel, or a WAsP .tab, .lib, .wrg or .rsf file.")}</p>
    <p class="help">
      <Sentence
        text="No data yet? Pick your site in the {atlas}, download its GWC file (.lib), and drop that here. It is free, and covers the world."
        parts={{
          atlas: (
            <a href="https://globalwindatlas.info" target="_blank" rel="noreferrer">
              Global Wind Atlas
            </a>
          ),
        }}
      />
    </p>
  </>
);

export function WindStep({ project, study }: StepProps) {
  const { wind } = study;
  const figures = wind && review.value?.wind;
  const mast = figures?.mast;
  return (
    <>
      {figures && <Overview wind={figures} />}
      <Section title={t("Wind data")} actions={<ImportButton use="wind">{t("Upload wind data")}</ImportButton>}>
        {wind?.file ? <Files project={project} wind={wind} file={wind.file} /> : <Hint />}
        {wind?.cases && <p class="help">{t("This study lists its wind as cases of direction and speed.")}</p>}
      </Section>
      {wind?.sectors && <RoseTable rows={rowsOf(wind.sectors)} />}
      {wind && figures && <Distribution wind={wind} figures={figures} />}
      {wind && mast && <Quality wind={wind} mast={mast} />}
      {wind && (mast || wind.long_term) && <LongTerm wind={wind} fit={mast?.long_term} />}
      {mast && <MeasuredShear mast={mast} />}
      {mast && <MeasuredTurbulence mast={mast} />}
      {wind ? (
        <>
          <Air wind={wind} figures={figures} />
          <Fold title={t("Type a rose instead")} summary={t("from a mean speed")}>
            {wind.file && figures?.sectors[0]?.weibull_a_ms != null && (
              <Button onClick={() => typeOver(figures)}>{t("Edit this wind as a table")}</Button>
            )}
            <QuickRose />
          </Fold>
        </>
      ) : (
        <Section title={t("Or type a wind rose")}>
          <QuickRose />
        </Section>
      )}
      <WakeModel wake={study.wake} />
      <Losses losses={study.losses} />
      <Uncertainty uncertainty={study.uncertainty} />
    </>
  );
}
