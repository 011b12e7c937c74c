/** Limits that depend on the period, the wind or the background. */
import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { answer, api } from "../../api/client";
import type { Rule, Study } from "../../api/types";
import { edit } from "../../store/study";
import { announceError } from "../../store/toasts";
import { Button } from "../../ui/Button";
import { type Bind, binder } from "../../ui/bind";
import { asOptions, Checkbox, OptionalSelect } from "../../ui/Choice";
import { NumberInput, OptionalNumberInput, TextInput } from "../../ui/Input";
import { ListInput } from "../../ui/ListInput";
import { Fold } from "../../ui/Panel";

type Noise = Study["noise"];
export type Limit = Pick<
  Noise["receptors"][number],
  "rule" | "limit_dba" | "background_day_dba" | "background_night_dba"
>;

const LEVEL = { unit: "dB(A)", min: 0, max: 140 };
const presets = signal<Record<string, Rule>>({});

function useRules({ rules }: Noise): Record<string, Rule> {
  useEffect(() => {
    if (Object.keys(presets.peek()).length) return;
    answer(api.GET("/api/v1/noise-presets")).then((found) => {
      presets.value = found;
    }, announceError);
  }, []);
  return { ...presets.value, ...rules };
}

function bySpeed({ speeds_ms }: Rule) {
  const speeds = speeds_ms?.length ?? 1;
  const wanted = speeds > 1 ? `Give one level, or ${speeds}: one for each wind speed.` : "Give one level.";
  return { ...LEVEL, checkCount: (count: number) => count > 1 && count !== speeds && wanted };
}

export function LimitFields({
  noise,
  bind,
  label,
  ruleLabel,
}: {
  noise: Noise;
  bind: Bind<Limit>;
  label: string;
  ruleLabel: string;
}) {
  const rules = useRules(noise);
  const rule = rules[bind("rule").value ?? ""];
  const isRelative = rule && (rule.above_day_db != null || rule.above_night_db != null || rule.of_total);
  return (
    <>
      <OptionalSelect
        label={ruleLabel}
        otherwise="One limit, at all times"
        hint={rule?.source}
        options={asOptions(Object.keys(rules).sort())}
        {...bind("rule")}
      />
      {bind("rule").value === null && <NumberInput label={label} {...LEVEL} {...bind("limit_dba")} />}
      {isRelative && (
        <div class="pair">
          <ListInput
            label="Background by day"
            hint={rule.speeds_ms ? `One, or at ${rule.speeds_ms.join(", ")} m/s.` : undefined}
            {...bySpeed(rule)}
            {...bind("background_day_dba")}
          />
          <ListInput
            label="Background at night"
            placeholder="As by day"
            {...bySpeed(rule)}
            {...bind("background_night_dba")}
          />
        </div>
      )}
    </>
  );
}

function RuleFields({ name, rule, isOwn }: { name: string; rule: Rule; isOwn: boolean }) {
  // The first change to a preset makes it the study's own.
  const bind = binder(rule, (draft) => {
    draft.noise.rules[name] ??= { ...structuredClone(rule), source: `${rule.source}; edited` };
    return draft.noise.rules[name];
  });
  const tick = (key: "of_total" | "la90") => ({ checked: rule[key], onChange: bind(key).onChange });
  const listed = Math.max(...[rule.day_dba, rule.evening_dba, rule.night_dba].map((levels) => levels?.length ?? 1));
  const day = bySpeed(rule);
  const needsDay = [rule.evening_dba, rule.night_dba, rule.lden_dba, rule.ldn_dba, rule.above_day_db].every(
    (limit) => limit == null,
  );
  const above = { unit: "dB", min: 0, max: 30 };
  return (
    <Fold title={name} summary={isOwn ? "edited" : "preset"}>
      <TextInput label="Source and date" hint="Check that the law still says this." {...bind("source")} />
      <ListInput
        label="Wind speeds at 10 m"
        unit="m/s"
        placeholder="The turbine's loudest"
        min={1}
        max={30}
        checkCount={(count) =>
          (count > 20 && "At most 20.") ||
          (listed > 1 && count !== listed && `The limits below are for ${listed} speeds.`)
        }
        {...bind("speeds_ms")}
      />
      <div class="pair">
        <ListInput
          label="Day, 7–19 h"
          {...day}
          checkCount={(count) => (!count && needsDay ? "A rule needs a limit." : day.checkCount(count))}
          {...bind("day_dba")}
        />
        <ListInput label="Evening, 19–23 h" placeholder="As by day" {...day} {...bind("evening_dba")} />
        <ListInput label="Night, 23–7 h" placeholder="As by day" {...day} {...bind("night_dba")} />
        <OptionalNumberInput label="Lden" {...LEVEL} {...bind("lden_dba")} />
        <OptionalNumberInput label="Or over background" {...above} {...bind("above_day_db")} />
        <OptionalNumberInput label="Likewise at night" placeholder="As by day" {...above} {...bind("above_night_db")} />
        <OptionalNumberInput label="Ldn" {...LEVEL} {...bind("ldn_dba")} />
      </div>
      <Checkbox label="On turbines and background together" {...tick("of_total")} />
      <Checkbox label="On LA90, 2 dB under LAeq" {...tick("la90")} />
      {isOwn && name in presets.value && (
        <Button onClick={() => edit((draft) => delete draft.noise.rules[name])}>Back to the preset</Button>
      )}
    </Fold>
  );
}

export function RulesInUse({ noise }: { noise: Noise }) {
  const used = new Set(noise.receptors.map(({ rule }) => rule));
  return (
    <>
      {Object.entries(useRules(noise))
        .filter(([name]) => used.has(name))
        .map(([name, rule]) => (
          <RuleFields key={name} name={name} rule={rule} isOwn={name in noise.rules} />
        ))}
    </>
  );
}
