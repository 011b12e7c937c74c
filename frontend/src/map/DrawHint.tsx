import { fixed } from "../format";
import { t } from "../language";
import { chosenTurbine, selection, tool } from "../store/editor";
import { openStudy } from "../store/study";
import { featuresOf, pointsOf } from "../study/features";
import { lengthKm, ringAreaKm2 } from "../study/geometry";
import { Button } from "../ui/Button";
import { canFinish, finishSketch, placesMany, sketch, TOOLS } from "./drawing";

const putAway = () => {
  tool.value = null;
};

function EditHint() {
  const [selected, study] = [selection.value, openStudy.value];
  if (chosenTurbine.value !== null)
    return <p class="hint passive">{t("Drag it, or use the arrow keys. P pins it, and Delete removes it.")}</p>;
  const feature = selected && study && featuresOf(study, selected.kind)[selected.index];
  if (!feature) return null;
  return (
    <p class="hint passive">
      {pointsOf(feature.shape).length
        ? t("Drag it to move it. The Delete key removes it.")
        : t("Drag a corner to move it, or a midpoint to add one. Right-click removes a corner.")}
    </p>
  );
}

export function DrawHint() {
  const active = tool.value;
  if (!active) return <EditHint />;
  const { draws, prompt } = TOOLS[active];
  const corners = sketch.value;
  const size =
    draws === "Line"
      ? `${fixed(lengthKm({ type: "LineString", coordinates: corners }), 2)} km`
      : `${fixed(ringAreaKm2([...corners, ...corners.slice(0, 1)]), 2)} km²`;
  return (
    <div class="hint" role="status">
      <p>
        <b>{prompt}</b> {canFinish(active) && size}
        <br />
        {draws !== "Point" && `${t("Double-click or press Enter to finish.")} `}
        {placesMany(active) ? t("Press Esc when done.") : t("Esc cancels.")}
        <span class="by-keys"> {t("The arrow keys move the map, and Space clicks at the cross.")}</span>
      </p>
      {draws !== "Point" && (
        <Button disabled={!canFinish(active)} onClick={finishSketch}>
          {t("Finish")}
        </Button>
      )}
      <Button onClick={putAway}>{placesMany(active) ? t("Done") : t("Cancel")}</Button>
    </div>
  );
}
