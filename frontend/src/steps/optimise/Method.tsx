import type { Study } from "../../api/types";
import { binder } from "../../ui/bind";
import { Checkbox, Select } from "../../ui/Choice";
import { NumberInput, OptionalNumberInput } from "../../ui/Input";
import { Fold } from "../../ui/Panel";
import { bound, seed, workers } from "./runSettings";

const OBJECTIVES = [
  ["npv", "Highest net present value"],
  ["energy", "Most energy after wakes"],
  ["lcoe", "Lowest cost of energy"],
] as const;
const METHODS = [
  ["hybrid", "Hybrid: annealing and breeding"],
  ["classic", "Classic genetic algorithm"],
  ["milp", "Integer programme on candidate sites"],
] as const;
const HINTS = {
  hybrid: "It finds the best layouts.",
  classic: "The published baseline, for comparison.",
  milp: "It can prove a choice among a few dozen sites, for its own model.",
};
const CROSSOVERS = [
  ["one_cut", "One cut"],
  ["mean", "Mean"],
  ["union", "Union"],
  ["mixed_union", "Mixed union"],
  ["gene_swap", "Gene swap"],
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
          label="Population"
          whole
          min={Math.max(4, classic.elites + 1)}
          max={1000}
          {...bind("population")}
        />
        <NumberInput
          label="Elites"
          hint="Kept unchanged."
          whole
          min={1}
          max={Math.min(100, classic.population - 1)}
          {...bind("elites")}
        />
        <NumberInput label="Crossover" hint="Of the children." {...PERCENT} {...bind("crossover_percent")} />
        <NumberInput label="Mutation" hint="Of a child's turbines." {...PERCENT} {...bind("mutation_percent")} />
        <NumberInput label="Cable trees bred" whole min={4} max={100} {...bind("network_population")} />
        <NumberInput label="Their generations" whole min={0} max={200} {...bind("network_generations")} />
      </div>
      <p class="help">The kinds of crossover to use:</p>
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
          label="Sites to generate"
          hint={isGiven ? "Yours are used instead." : "Or give your own, under Site."}
          disabled={isGiven}
          whole
          min={2}
          max={200}
          {...bind("sites")}
        />
        <NumberInput label="Gap to stop at" unit="%" min={0} max={50} {...bind("gap_percent")} />
      </div>
      <Checkbox
        label="Correct pairs of wakes by triples"
        checked={search.milp.triples}
        onChange={bind("triples").onChange}
      />
      <Checkbox
        label="Start from a short annealing"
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
      title="Aim and method"
      summary={search.method === "hybrid" ? aim : search.method === "milp" ? "Integer programme" : "Classic"}
    >
      <Select label="Aim" options={OBJECTIVES} {...bind("objective")} />
      <Select label="Method" options={METHODS} hint={HINTS[search.method]} {...bind("method")} />
      {search.method === "classic" && <Classic classic={search.classic} />}
      {search.method === "milp" && <Milp study={study} />}
      <div class="pair">
        <OptionalNumberInput
          label="Seed"
          placeholder="Random"
          hint="It fixes the first layouts."
          whole
          min={0}
          max={2 ** 31 - 1}
          {...bound(seed)}
        />
        {search.method !== "milp" && (
          <OptionalNumberInput
            label="End early after"
            placeholder="Never"
            hint="Generations with no gain."
            whole
            min={2}
            max={100_000}
            {...bind("stall_generations")}
          />
        )}
        {search.method === "hybrid" && (
          <NumberInput label="Workers" hint="They share the run, if free." whole min={1} max={32} {...bound(workers)} />
        )}
      </div>
    </Fold>
  );
}
