import type { Study } from "../../api/types";
import { t } from "../../language";
import { binder } from "../../ui/bind";
import { Checkbox, Select } from "../../ui/Choice";
import { NumberInput, OptionalNumberInput } from "../../ui/Input";
import { Fold } from "../../ui/Panel";
import { bound, seed, workers } from "./runSettings";

const OBJECTIVES = [
  ["npv", t("Highest net present value")],
  ["energy", t("Most energy after wakes")],
  ["lcoe", t("Lowest cost of energy")],
] as const;
const METHODS = [
  ["hybrid", t("Hybrid: annealing and breeding")],
  ["classic", t("Classic genetic algorithm")],
  ["milp", t("Integer programme on candidate sites")],
  ["pattern", t("Best regular layout")],
] as const;
const HINTS = {
  hybrid: t("It finds the best layouts."),
  classic: t("The published baseline, for comparison."),
  milp: t("It can prove a choice among a few dozen sites, for its own model."),
  pattern: t("Tidy rows or fans, with gaps where a limit needs them."),
};
const CROSSOVERS = [
  ["one_cut", t("One cut")],
  ["mean", t("Mean")],
  ["union", t("Union")],
  ["mixed_union", t("Mixed union")],
  ["gene_swap", t("Gene swap")],
] as const;
const PERCENT = { unit: "%", min: 0, max: 100 };

function Classic({ classic }: Pick<Study["search"], "classic">) {
  const bind = binder(classic, (draft) => draft.search.classic);
  const toggle = (kind: (typeof CROSSOVERS)[number][0], checked: boolean) => {
    const next = checked ? [...classic.crossovers, kind] : classic.crossovers.filter((each) => each !== kind);
    bind("crossovers").onChange(next.length ? next : [kind === "one_cut" ? "mean" : "one_cut"]);
  };
  return (
    <>
      <div class="pair">
        <NumberInput
          label={t("Population")}
          whole
          min={Math.max(4, classic.elites + 1)}
          max={1000}
          {...bind("population")}
        />
        <NumberInput
          label={t("Elites")}
          hint={t("Kept unchanged.")}
          whole
          min={1}
          max={Math.min(100, classic.population - 1)}
          {...bind("elites")}
        />
        <NumberInput label={t("Crossover")} hint={t("Of the children.")} {...PERCENT} {...bind("crossover_percent")} />
        <NumberInput
          label={t("Mutation")}
          hint={t("Of a child's turbines.")}
          {...PERCENT}
          {...bind("mutation_percent")}
        />
        <NumberInput label={t("Cable trees bred")} whole min={4} max={100} {...bind("network_population")} />
        <NumberInput label={t("Their generations")} whole min={0} max={200} {...bind("network_generations")} />
      </div>
      <p class="help">{t("The kinds of crossover to use:")}</p>
      <div class="pair">
        {CROSSOVERS.map(([kind, label]) => (
          <Checkbox
            key={kind}
            label={label}
            checked={classic.crossovers.includes(kind)}
            onChange={(checked) => toggle(kind, checked)}
          />
        ))}
      </div>
    </>
  );
}

function Milp({ study: { search, site } }: { study: Study }) {
  const bind = binder(search.milp, (draft) => draft.search.milp);
  const isGiven = site.candidates.length > 0;
  return (
    <>
      <div class="pair">
        <NumberInput
          label={t("Sites to generate")}
          hint={isGiven ? t("Yours are used instead.") : t("Or give your own, under Site.")}
          disabled={isGiven}
          whole
          min={2}
          max={200}
          {...bind("sites")}
        />
        <NumberInput label={t("Gap to stop at")} unit="%" min={0} max={50} {...bind("gap_percent")} />
      </div>
      <Checkbox
        label={t("Correct pairs of wakes by triples")}
        checked={search.milp.triples}
        onChange={bind("triples").onChange}
      />
      <Checkbox
        label={t("Start from a short annealing")}
        checked={search.milp.warm_start}
        onChange={bind("warm_start").onChange}
      />
    </>
  );
}

export function Method({ study }: { study: Study }) {
  const { search } = study;
  const bind = binder(search, (draft) => draft.search);
  const aim = OBJECTIVES.find(([objective]) => objective === search.objective)?.[1];
  return (
    <Fold
      title={t("Aim and method")}
      summary={
        { hybrid: aim, milp: t("Integer programme"), classic: t("Classic"), pattern: t("Pattern") }[search.method]
      }
    >
      <Select label={t("Aim")} options={OBJECTIVES} {...bind("objective")} />
      <Select label={t("Method")} options={METHODS} hint={HINTS[search.method]} {...bind("method")} />
      {search.method === "classic" && <Classic classic={search.classic} />}
      {search.method === "milp" && <Milp study={study} />}
      <div class="pair">
        <OptionalNumberInput
          label={t("Seed")}
          placeholder={t("Random")}
          hint={t("It fixes the first layouts.")}
          whole
          min={0}
          max={2 ** 31 - 1}
          {...bound(seed)}
        />
        {search.method !== "milp" && (
          <OptionalNumberInput
            label={t("End early after")}
            placeholder={t("Never")}
            hint={t("Generations with no gain.")}
            whole
            min={2}
            max={100_000}
            {...bind("stall_generations")}
          />
        )}
        {search.method === "hybrid" && (
          <NumberInput
            label={t("Workers")}
            hint={t("They share the run, if free.")}
            whole
            min={1}
            max={32}
            {...bound(workers)}
          />
        )}
      </div>
    </Fold>
  );
}
