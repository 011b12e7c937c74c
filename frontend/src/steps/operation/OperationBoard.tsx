/** A plant's charts and tables, in place of the map. */
import { t } from "../../language";
import { plantFigures, plantRun, view } from "../../store/plant";
import { Curtailment } from "./Curtailment";
import { DataUsed } from "./DataUsed";
import { Fit } from "./Fit";

export function OperationBoard() {
  const [figures, run] = [plantFigures.value, plantRun.value];
  if (!figures || !run || view.value === "map") return null;
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: it scrolls, so the keyboard must reach it.
    <section key={view.value} class="board plant" aria-label={t("The plant's results")} tabIndex={0}>
      {view.value === "curtailment" && <Curtailment key={run.id} run={run.id} figures={figures} />}
      {view.value === "fit" && <Fit figures={figures} />}
      {view.value === "data" && <DataUsed figures={figures} />}
    </section>
  );
}
