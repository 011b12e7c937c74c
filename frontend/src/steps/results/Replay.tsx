/** The course of a search: its generations on a slider, its last population, and where it has put turbines. */
import { useEffect, useState } from "preact/hooks";
import { answer, api, ofRun } from "../../api/client";
import type { Replay as Course, Run } from "../../api/types";
import { counted, fixed } from "../../format";
import { t } from "../../language";
import { chosenPicture } from "../../store/flow";
import { replayed } from "../../store/replay";
import { openVariant, progress } from "../../store/runs";
import { announceError } from "../../store/toasts";
import { measuresIn } from "../../study/summary";
import { IconButton } from "../../ui/Button";
import { Checkbox } from "../../ui/Choice";
import { Fold, Note, Table } from "../../ui/Panel";
import { useAnswer } from "../../ui/useAnswer";

const FRAME_MS = 700;

function Generations({ improvements }: Pick<Course, "improvements">) {
  const [first, last] = [improvements[0]?.generation ?? 1, progress.value.at(-1)?.generation ?? 1];
  const [generation, setGeneration] = useState(last);
  const [playing, setPlaying] = useState(false);

  function goTo(next: number) {
    setGeneration(next);
    replayed.value = next < last ? (improvements.findLast((each) => each.generation <= next)?.sketch ?? null) : null;
  }
  useEffect(() => {
    if (!playing) return;
    if (generation >= last) return setPlaying(false);
    const next = improvements.find((each) => each.generation > generation)?.generation ?? last;
    const timer = setTimeout(() => goTo(next), FRAME_MS);
    return () => clearTimeout(timer);
  }, [playing, generation]);

  function toggle() {
    if (!playing && generation >= last) goTo(first);
    setPlaying(!playing);
  }
  const seconds = fixed(progress.value.find((each) => each.generation === generation)?.elapsed_s, 1);
  return (
    <div class="row replay">
      <IconButton
        icon={playing ? "pause" : "optimise"}
        label={playing ? t("Pause the replay") : t("Play")}
        onClick={toggle}
      />
      <div class="field">
        <small>
          {t("Generation {number} of {count}, at {seconds} s", { number: generation, count: last, seconds })}
        </small>
        <input
          type="range"
          aria-label={t("Generation")}
          min={first}
          max={last}
          value={generation}
          onInput={(event) => goTo(event.currentTarget.valueAsNumber)}
        />
      </div>
    </div>
  );
}

function Population({ run, population }: { run: Run } & Pick<Course, "population">) {
  if (!population[0]) return null;
  const { turbines, net_gwh, npv } = measuresIn(population[0].summary.currency);
  const shown = [turbines, net_gwh, npv];
  const rows = population.map((member, rank) => [
    <button
      key="show"
      type="button"
      class="link"
      aria-pressed={replayed.value === member}
      onClick={() => {
        replayed.value = rank ? member : null;
      }}
    >
      {rank ? t("No. {rank}", { rank: rank + 1 }) : t("The best")}
      {!member.summary.feasible && " ✕"}
    </button>,
    ...shown.map((each) => each.text(member.summary)),
    rank > 0 && (
      <button
        key="open"
        type="button"
        class="link"
        onClick={() => openVariant(run.id, "population", rank).catch(announceError)}
      >
        {t("Open")}
      </button>
    ),
  ]);
  return (
    <>
      <Table
        columns={[[t("Last population")], ...shown.map(({ label, unit }): [string, string] => [label, unit]), [""]]}
        rows={rows}
      />
      <p class="help">{t("A click shows one on the map, and Open gives all its figures. ✕ breaks a limit.")}</p>
    </>
  );
}

function Body({ run }: { run: Run }) {
  const { value, error } = useAnswer(
    () => answer(api.GET("/api/v1/runs/{run_id}/replay", ofRun(run.id))),
    run.elapsed_s,
  );
  useEffect(
    () => () => {
      replayed.value = null;
      if (chosenPicture.peek() === "visits") chosenPicture.value = "noise";
    },
    [],
  );
  return (
    <>
      <Note tone="error">{error}</Note>
      {value && value.improvements.length > 0 && <Generations improvements={value.improvements} />}
      {value && value.population.length > 0 && (
        <Checkbox
          label={t("Show where the search put turbines")}
          checked={chosenPicture.value === "visits"}
          onChange={(checked) => {
            chosenPicture.value = checked ? "visits" : "noise";
          }}
        />
      )}
      {value && <Population run={run} population={value.population} />}
    </>
  );
}

export const Replay = ({ run }: { run: Run }) => (
  <Fold
    title={t("Replay the search")}
    summary={counted(progress.value.length, "{count} generation", "{count} generations")}
  >
    <Body key={run.id} run={run} />
  </Fold>
);
