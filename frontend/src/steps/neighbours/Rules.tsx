/** Limits that depend on the period, the wind or the background. */
import { signal } from "@preact/signals";
import { useEffect } from "preact/hooks";
import { answer, api } from "../../api/client";
import type { Rule, Study } from "../../api/types";
import { language, plain, t } from "../../language";
import { told } from "../../language/told";
import { edit } from "../../store/study";
import { announceError } from "../../store/toasts";
import { Button } from "../../ui/Button";
import { type Bind, binder } from "../../ui/bind";
import { Checkbox, OptionalSelect } from "../../ui/Choice";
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
  const wanted =
    speeds > 1 ? t("Give one level, or {speeds}: one for each wind speed.", { speeds }) : t("Give one level.");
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
        otherwise={t("One limit, at all times")}
        hint={rule && told(rule.source)}
        options={Object.keys(rules)
          .sort()
          .map((name) => [name, told(name)])}
        {...bind("rule")}
      />
      {bind("rule").value === null && <NumberInput label={label} {...LEVEL} {...bind("limit_dba")} />}
      {isRelative && (
        <div class="pair">
          <ListInput
            label={t("Background by day")}
            hint={
              rule.speeds_ms
                ? t("One, or at {list} m/s.", { list: rule.speeds_ms.map(plain).join(language === "es" ? "; " : ", ") })
                : undefined
            }
            {...bySpeed(rule)}
            {...bind("background_day_dba")}
          />
          <ListInput
            label={t("Background at night")}
            placeholder={t("As by day")}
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
    draft.noise.rules[name] ??= {
      ...structuredClone(rule),
      source: t("{source}; edited", { source: told(rule.source) }),
    };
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
    <Fold title={told(name)} summary={isOwn ? t("edited") : t("preset")}>
      <TextInput
        label={t("Source and date")}
        hint={t("Check that the law still says this.")}
        {...bind("source")}
        value={isOwn ? rule.source : told(rule.source)}
      />
      <ListInput
        label={t("Wind speeds at 10 m")}
        unit="m/s"
        placeholder={t("The turbine's loudest")}
        min={1}
        max={30}
        checkCount={(count) =>
          (count > 20 && t("At most 20.")) ||
          (listed > 1 && count !== listed && t("The limits below are for {listed} speeds.", { listed }))
        }
        {...bind("speeds_ms")}
      />
      <div class="pair">
        <ListInput
          label={t("Day, 7–19 h")}
          {...day}
          checkCount={(count) => (!count && needsDay ? t("A rule needs a limit.") : day.checkCount(count))}
          {...bind("day_dba")}
        />
        <ListInput label={t("Evening, 19–23 h")} placeholder={t("As by day")} {...day} {...bind("evening_dba")} />
        <ListInput label={t("Night, 23–7 h")} placeholder={t("As by day")} {...day} {...bind("night_dba")} />
        <OptionalNumberInput label="Lden" {...LEVEL} {...bind("lden_dba")} />
        <OptionalNumberInput label={t("Or over background")} {...above} {...bind("above_day_db")} />
        <OptionalNumberInput
          label={t("Likewise at night")}
          placeholder={t("As by day")}
          {...above}
          {...bind("above_night_db")}
        />
        <OptionalNumberInput label="Ldn" {...LEVEL} {...bind("ldn_dba")} />
      </div>
      <Checkbox label={t("On turbines and background together")} {...tick("of_total")} />
      <Checkbox label={t("On LA90, 2 dB under LAeq")} {...tick("la90")} />
      {isOwn && name in presets.value && (
        <Button onClick={() => edit((draft) => delete draft.noise.rules[name])}>{t("Back to the preset")}</Button>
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
