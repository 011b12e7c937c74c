import { useState } from "preact/hooks";
import { compassPoint } from "../../format";
import { plain, t } from "../../language";
import { edit } from "../../store/study";
import { sketchRose } from "../../study/rose";
import { Button } from "../../ui/Button";
import { Select } from "../../ui/Choice";
import { NumberInput } from "../../ui/Input";
import { setRose } from "./source";

const DIRECTIONS = Array.from({ length: 16 }, (_, index) => index * 22.5).map(
  (degrees) => [String(degrees), `${compassPoint(degrees)}, ${plain(degrees)}°`] as const,
);

export function QuickRose() {
  const [speed, setSpeed] = useState(7.5);
  const [height, setHeight] = useState(100);
  const [direction, setDirection] = useState("315");
  return (
    <>
      <p class="help">{t("Start from a rough rose, then type or paste your own figures over it.")}</p>
      <div class="trio">
        <NumberInput label={t("Mean speed")} unit="m/s" min={1} max={25} value={speed} onChange={setSpeed} />
        <NumberInput label={t("At a height of")} unit="m" min={5} max={500} value={height} onChange={setHeight} />
        <Select label={t("Mostly from")} options={DIRECTIONS} value={direction} onChange={setDirection} />
      </div>
      <Button icon="wind" onClick={() => edit((draft) => setRose(draft, sketchRose(speed, Number(direction)), height))}>
        {t("Make the rose")}
      </Button>
    </>
  );
}
