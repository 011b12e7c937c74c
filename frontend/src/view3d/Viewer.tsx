import { useSignal } from "@preact/signals";
import { useEffect, useId, useMemo, useRef, useState } from "preact/hooks";
import { fixed } from "../format";
import { t } from "../language";
import { Button } from "../ui/Button";
import { OptionalSelect } from "../ui/Choice";
import { Note } from "../ui/Panel";
import { contentsOf, type Subject } from "./contents";
import { Compass, Key } from "./Guides";
import { createStage, type Stage } from "./stage";

function save(picture: Blob, name: string): void {
  const link = Object.assign(document.createElement("a"), { href: URL.createObjectURL(picture), download: name });
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function Viewer({ study, result, relief }: Subject) {
  const contents = useMemo(() => contentsOf({ study, result, relief }), [study, result, relief]);
  const canvas = useRef<HTMLCanvasElement>(null);
  const [stage, setStage] = useState<Stage | null>();
  const [from, setFrom] = useState<string | null>(null);
  const [stretch, setStretch] = useState(1);
  const headingDeg = useSignal(0);
  const slider = useId();

  useEffect(() => {
    const made = canvas.current && createStage(canvas.current, contents, (degrees) => (headingDeg.value = degrees));
    setStage(made);
    canvas.current?.focus();
    return made?.dispose;
  }, [contents]);

  function goTo(chosen: string | null) {
    setFrom(chosen);
    stage?.goTo(chosen === null ? null : (contents.lookouts[Number(chosen)] ?? null));
  }

  async function savePicture() {
    const picture = await stage?.picture();
    if (picture) save(picture, `${study.name} ${t("3-D")}.png`);
  }

  if (stage === null)
    return (
      <div class="dialog-wait view3d-wait">
        <Note tone="error">
          {t(
            "The 3-D view needs WebGL 2, which this browser does not offer. Turn on its graphics acceleration, or try another browser.",
          )}
        </Note>
      </div>
    );
  const remarks = [
    contents.machines.length > 0 &&
      t("Turbines are to scale, and face the main wind, from {degrees}°.", { degrees: fixed(contents.windDeg) }),
    !relief && t("The study has no terrain, so the ground is level."),
    stretch > 1 && t("Only the ground is stretched: turbines keep their size."),
    from !== null && t("Bare ground: trees and buildings hide nothing."),
  ];
  return (
    <>
      <div class="view3d">
        <canvas ref={canvas} tabIndex={0} aria-label={t("The terrain and the turbines in 3-D")} />
        <Compass headingDeg={headingDeg} />
        <p class="view3d-remarks floating">{remarks.filter(Boolean).join(" ")}</p>
      </div>
      <Key {...contents} />
      <footer class="view3d-controls">
        <OptionalSelect
          label={t("View from")}
          value={from}
          otherwise={t("Above the site")}
          options={contents.lookouts.map(({ label }, index) => [String(index), label] as const)}
          onChange={goTo}
        />
        <div class="field">
          <label for={slider}>{t("Vertical exaggeration")}</label>
          <input
            id={slider}
            type="range"
            min={1}
            max={5}
            step={0.5}
            value={stretch}
            disabled={!relief}
            onInput={({ currentTarget }) => {
              setStretch(currentTarget.valueAsNumber);
              stage?.stretch(currentTarget.valueAsNumber);
            }}
          />
          <span class="numeric">× {fixed(stretch, 1)}</span>
        </div>
        <Button icon="fit" onClick={() => goTo(from)}>
          {t("Reset the view")}
        </Button>
        <Button icon="download" onClick={savePicture}>
          {t("Save picture")}
        </Button>
      </footer>
    </>
  );
}
