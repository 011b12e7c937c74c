import type { WindReview } from "../../api/types";
import { compassPoint, fixed, rounded } from "../../format";
import { edit, review } from "../../store/study";
import { rowsOf } from "../../study/rose";
import { Button, FileButton } from "../../ui/Button";
import { Icon } from "../../ui/Icon";
import { Figure, Fold, Note, Section } from "../../ui/Panel";
import type { StepProps } from "../props";
import { useUpload } from "../useUpload";
import { QuickRose } from "./QuickRose";
import { RoseChart } from "./RoseChart";
import { RoseTable } from "./RoseTable";
import { Losses, Profile, WakeModel } from "./Settings";
import { setRose, setWindFile } from "./source";

function Understood({ wind }: { wind: WindReview }) {
  const prevailing = wind.direction_deg[wind.frequency_percent.indexOf(Math.max(...wind.frequency_percent))] ?? 0;
  return (
    <>
      <dl class="figures">
        <Figure label="Mean speed" value={fixed(wind.mean_speed_ms, 2)} unit="m/s" />
        <Figure label="At a height of" value={fixed(wind.height_m)} unit="m" />
        <Figure label="Mostly from" value={compassPoint(prevailing)} unit={`${fixed(prevailing)}°`} />
      </dl>
      <RoseChart wind={wind} />
    </>
  );
}

function typeOver({ weibull_a_ms, weibull_k, frequency_percent, direction_deg, height_m }: WindReview): void {
  if (!weibull_a_ms || !weibull_k) return;
  const short = (values: number[]) => values.map((value) => rounded(value, 2));
  const sectors = {
    direction_deg,
    frequency: short(frequency_percent),
    weibull_a_ms: short(weibull_a_ms),
    weibull_k: short(weibull_k),
  };
  edit((draft) => setRose(draft, rowsOf(sectors), height_m));
}

export function WindStep({ project, study }: StepProps) {
  const { wind } = study;
  const understood = wind && review.value?.wind;
  const upload = useUpload(project, "wind", setWindFile);
  const button = (
    <FileButton accept=".tab" {...upload.button}>
      Upload a .tab file
    </FileButton>
  );
  return (
    <>
      {understood && <Understood wind={understood} />}
      <Section title="Measured wind" actions={button}>
        <Note tone="error">{upload.error}</Note>
        {wind?.file ? (
          <div class="row file">
            <Icon name="file" />
            <span>{wind.file}</span>
            {understood?.weibull_a_ms && (
              <Button look="quiet" onClick={() => typeOver(understood)}>
                Edit as a table
              </Button>
            )}
          </div>
        ) : (
          <p class="help">
            {wind?.cases
              ? "This study lists its wind as cases of direction and speed. A file replaces them."
              : "A WAsP observed wind climate, from a mast or a wind atlas."}
          </p>
        )}
      </Section>
      {wind?.sectors && <RoseTable rows={rowsOf(wind.sectors)} />}
      {wind ? (
        <>
          <Profile wind={wind} fileHeightM={understood?.height_m} />
          <Fold title="Start a new rose" summary="from a mean speed">
            <QuickRose />
          </Fold>
        </>
      ) : (
        <Section title="Or type a wind rose">
          <QuickRose />
        </Section>
      )}
      <WakeModel study={study} />
      <Losses study={study} />
    </>
  );
}
