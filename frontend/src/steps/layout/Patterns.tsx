import { useEffect, useRef, useState } from "preact/hooks";
import { answer, api, inLonLat, messageOf } from "../../api/client";
import type { Pattern, Study } from "../../api/types";
import { duration } from "../../format";
import { t } from "../../language";
import { oneAtATime } from "../../store/inTurn";
import { projectId } from "../../store/route";
import { startRun } from "../../store/runs";
import { asOneGesture, edit, openStudy, review } from "../../store/study";
import { setLayout } from "../../study/layout";
import { Button } from "../../ui/Button";
import { OptionalNumberInput } from "../../ui/Input";
import { Fold, Note, Section } from "../../ui/Panel";
import { Slider } from "../../ui/Slider";
import { useTask } from "../../ui/useTask";
import type { StepProps } from "../props";

const SEARCH_S = 15;
const KINDS: [Pattern["kind"], string][] = [
  ["rectangular", t("Rectangular")],
  ["staggered", t("Staggered")],
  ["fan", t("Fan")],
  ["staggered_fan", t("Staggered fan")],
];

function Glyph({ kind }: Pick<Pattern, "kind">) {
  const dots = [0, 1, 2].flatMap((row) =>
    (kind.startsWith("staggered") && row === 1 ? [-1, 0, 1] : [-1.5, -0.5, 0.5, 1.5]).map((column) => {
      const [radius, angle] = [18 + 8 * row, 0.36 * column];
      return kind.endsWith("fan")
        ? [radius * Math.sin(angle), radius * Math.cos(angle) - 25]
        : [9 * column, 8 * row - 8];
    }),
  );
  return (
    <svg viewBox="-22 -13 44 26" aria-hidden="true">
      {dots.map(([x, y]) => (
        <circle key={`${x} ${y}`} cx={x} cy={y} r="1.9" />
      ))}
    </svg>
  );
}

function usual({ search, layout }: Study): Pattern {
  const { turbine = null, hub_height_m = null } = layout.at(-1) ?? {};
  const across_diameters = Math.max(search.min_spacing_diameters, 4);
  const along_diameters = Math.max(search.min_spacing_along_diameters ?? across_diameters, 7);
  const middle = { shift_along_diameters: 0, shift_across_diameters: 0 };
  return {
    kind: "staggered",
    along_diameters,
    across_diameters,
    first_radius_diameters: 20,
    ...middle,
    turbine,
    hub_height_m,
  };
}

/** The pattern as the controls have it, which runs ahead of the study while the server lays it out. */
function usePattern({ project, study }: StepProps) {
  const [wanted, setWanted] = useState<Pattern | null>(null);
  const [error, setError] = useState<string | null>(null);
  const inTurn = useRef(oneAtATime((failure) => setError(messageOf(failure))));
  const pattern = wanted ?? study.pattern;

  async function layOut(next: Pattern, gesture: object) {
    const { layout, site } = openStudy.peek() ?? study;
    const body = { pattern: next, layout: layout.filter(({ pinned }) => pinned), substations: site.substations };
    const laid = await answer(api.POST("/api/v1/projects/{project_id}/pattern", { ...inLonLat(project), body }));
    if (projectId.peek() !== project) return;
    setError(laid.layout.length ? null : t("No place of this pattern is on buildable land."));
    asOneGesture(gesture, () =>
      edit((draft) => {
        setLayout(draft, laid.layout);
        draft.pattern = laid.pattern;
      }),
    );
  }
  function change(keys: Partial<Pattern>, gesture: object = {}) {
    const next = { ...(pattern ?? usual(study)), ...keys };
    setWanted(next);
    inTurn.current(() => layOut(next, gesture).finally(() => setWanted((latest) => (latest === next ? null : latest))));
  }
  // A study from a file may have only its pattern.
  useEffect(() => {
    if (study.pattern && !study.layout.length && review.value?.ready) change({});
  }, [review.value?.ready]);
  return { pattern, change, error };
}

type Change = ReturnType<typeof usePattern>["change"];

function Sizes({ pattern, change, least }: { pattern: Pattern; change: Change; least: number }) {
  const isFan = pattern.kind.endsWith("fan");
  const slider = (key: Extract<keyof Pattern, `${string}_diameters` | "rotation_deg">) => ({
    unit: key === "rotation_deg" ? t("degrees") : t("diameters"),
    value: pattern[key] ?? 0,
    onChange: (value: number, gesture: object) => change({ [key]: value }, gesture),
  });
  const optional = (key: "rows" | "columns" | "ray_angle_deg") => ({
    value: pattern[key] ?? null,
    onChange: (value: number | null) => change({ [key]: value }),
  });
  const [spacing, shift] = [
    { min: 0.5, max: 100 },
    { min: -1000, max: 1000 },
  ];
  const count = { whole: true, min: 1, max: 1000, placeholder: t("All that fit") };
  return (
    <>
      <Slider
        label={isFan ? t("Between rings") : t("Between rows")}
        span={[least, 20, 0.1]}
        {...spacing}
        {...slider("along_diameters")}
      />
      {!(isFan && pattern.ray_angle_deg) && (
        <Slider
          label={isFan ? t("In the first ring") : t("Within a row")}
          span={[least, 15, 0.1]}
          {...spacing}
          {...slider("across_diameters")}
        />
      )}
      <Slider label={t("Facing")} span={[0, 360, 1]} min={0} max={360} {...slider("rotation_deg")} />
      {isFan && (
        <Slider label={t("First radius")} span={[3, 100, 1]} min={1} max={500} {...slider("first_radius_diameters")} />
      )}
      <Fold title={t("Size and place")} summary={t("rows, columns, shift")}>
        <div class="pair">
          <OptionalNumberInput label={isFan ? t("Rings") : t("Rows")} {...count} {...optional("rows")} />
          <OptionalNumberInput label={isFan ? t("Rays") : t("Columns")} {...count} {...optional("columns")} />
          {isFan && (
            <OptionalNumberInput
              label={t("Angle between rays")}
              unit="°"
              placeholder={t("By the spacing")}
              min={0.1}
              max={180}
              {...optional("ray_angle_deg")}
            />
          )}
        </div>
        <Slider label={t("Shift downwind")} span={[-20, 20, 0.1]} {...shift} {...slider("shift_along_diameters")} />
        <Slider label={t("Shift sideways")} span={[-20, 20, 0.1]} {...shift} {...slider("shift_across_diameters")} />
      </Fold>
    </>
  );
}

export function Patterns({ project, study }: StepProps) {
  const { pattern, change, error } = usePattern({ project, study });
  const task = useTask();
  const disabled = !review.value?.ready;
  const search = () =>
    startRun(project, { kind: "optimise", seconds: SEARCH_S, pattern: pattern?.kind ?? "staggered" });
  return (
    <Section title={t("Pattern")}>
      <fieldset class="pattern-kinds" aria-label={t("Kind of pattern")} disabled={disabled}>
        {KINDS.map(([kind, label]) => (
          <button key={kind} type="button" aria-pressed={kind === pattern?.kind} onClick={() => change({ kind })}>
            <Glyph kind={kind} />
            {label}
          </button>
        ))}
      </fieldset>
      {pattern ? (
        <Sizes pattern={pattern} change={change} least={study.search.min_spacing_diameters} />
      ) : (
        study.layout.length > 0 && <p class="help">{t("A pattern replaces all but the pinned turbines.")}</p>
      )}
      <Note tone="error">{error ?? task.error}</Note>
      <Button icon="optimise" busy={task.busy} disabled={disabled} onClick={() => task.start(search)}>
        {t("Best regular layout, in {time}", { time: duration(SEARCH_S) })}
      </Button>
    </Section>
  );
}
