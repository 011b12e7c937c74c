import type { ComponentChildren } from "preact";
import type { Assessment } from "../../api/types";
import { counted, currencySign, fixed, millions, millionsUnit, NONE } from "../../format";
import { t } from "../../language";
import { told } from "../../language/told";
import { conductorsOf, nodeName } from "../../study/network";
import { Figure, Fold, Section, Table } from "../../ui/Panel";
import { Sheet } from "../../ui/Sheet";

type Props = { assessment: Assessment };

const km = (metres: number) => fixed(metres / 1000, 1);

function Schedule({ assessment: { cables, electrical_losses, finance } }: Props) {
  const total = [fixed(cables.length_m), "", "", "", "", fixed(electrical_losses.cables_mwh, 1), fixed(cables.cost)];
  return (
    <Sheet
      title={t("Cable schedule")}
      lead={t(
        "Load, current and drop are at rated power. The drop is from the substation, and the loss is over all winds.",
      )}
      columns={[
        [t("Line")],
        [t("Feeder")],
        [t("Conductor")],
        [t("Length"), "m"],
        [t("Shared trench"), "m"],
        [t("Load"), "kW"],
        [t("Current"), "A"],
        [t("Drop"), "%"],
        [t("Loss"), t("MWh/yr")],
        [t("Cost"), currencySign(finance.currency)],
      ]}
      rows={() => [
        ...cables.lines
          .toSorted((one, other) => one.feeder - other.feeder || other.load_kw - one.load_kw)
          .map((line) => [
            t("{from} to {to}", { from: nodeName(line.from), to: nodeName(line.to) }),
            line.feeder,
            line.cable,
            ...[line.length_m, line.shared_m, line.load_kw, line.current_a].map((value) => fixed(value)),
            fixed(line.voltage_drop_percent, 2),
            fixed(line.loss_mwh, 1),
            fixed(line.cost),
          ]),
        [t("Total"), "", "", ...total].map((cell, index) => <b key={index}>{cell}</b>),
      ]}
    />
  );
}

function Cables({ assessment: { cables, electrical_losses: lost, energy, finance } }: Props) {
  const unit = millionsUnit(finance.currency);
  const losses: [string, number][] = [
    [t("Cables"), lost.cables_mwh],
    [t("Turbine transformers"), lost.turbine_transformers_mwh],
    [t("Substation transformers"), lost.substation_transformers_mwh],
    [t("Lines to the grid"), lost.grid_lines_mwh],
  ];
  const share = (mwh: number) => fixed(energy.waked_gwh ? mwh / 10 / energy.waked_gwh : null, 2);
  return (
    <Fold
      title={t("Conductors and losses")}
      summary={t("{percent} % lost", { percent: share(losses.reduce((sum, [, mwh]) => sum + mwh, 0)) })}
    >
      <Table
        columns={[[t("Conductor")], [t("Length"), "km"], [t("Highest current"), "A"]]}
        rows={conductorsOf(cables.lines).map((each) => [
          each.name,
          fixed(each.length_m / 1000, 2),
          fixed(each.current_a),
        ])}
      />
      <Table
        columns={[[t("Lost in")], [t("Energy"), t("MWh/yr")], [t("Share"), "%"]]}
        rows={losses.map(([name, mwh]) => [name, fixed(mwh), share(mwh)])}
      />
      <p class="help">
        {cables.lifetime_cost > cables.cost
          ? t(
              "The cables cost {cost} {unit} to build, and {lifetime_cost} {unit} with their losses over the farm's life.",
              { cost: millions(cables.cost, 2), unit, lifetime_cost: millions(cables.lifetime_cost, 2) },
            )
          : t("The cables cost {cost} {unit} to build.", { cost: millions(cables.cost, 2), unit })}
      </p>
    </Fold>
  );
}

function Access({ assessment: { roads, substations, turbines, finance } }: Props) {
  const piles = turbines.filter(({ foundation }) => foundation === "piles").length;
  const footings = counted(turbines.length - piles, "{count} footing", "{count} footings");
  return (
    <Fold
      title={t("Substations and access")}
      summary={counted(substations.length, "{count} substation", "{count} substations")}
    >
      <Table
        columns={[[t("Substation")], [t("Load"), "MW"], [t("Feeders")], [t("To the grid"), "km"]]}
        rows={substations.map((each, index) => [
          <>
            {nodeName(-1 - index)} {each.name}{" "}
            <small>{each.power_line && t("to {power_line}", { power_line: told(each.power_line) })}</small>
          </>,
          fixed(each.load_mw, 1),
          each.feeders,
          each.power_line ? fixed(each.grid_length_m / 1000, 2) : NONE,
        ])}
      />
      {roads.deliveries.length > 0 && (
        <Table
          columns={[[t("Delivered by")], [t("Turbines|short")], [t("Cost"), currencySign(finance.currency)]]}
          rows={roads.deliveries.map((each) => [told(each.road), each.turbines.length, fixed(each.cost)])}
        />
      )}
      <p class="help">
        {piles > 0
          ? t("Foundations: {footings}, and {piles} on piles.", { footings, piles: fixed(piles) })
          : t("Foundations: {footings}.", { footings })}
      </p>
    </Fold>
  );
}

export function Works({ assessment, children }: Props & { children: ComponentChildren }) {
  const { cables, roads } = assessment;
  const gradients = roads.lines.flatMap(({ gradient_percent }) => gradient_percent ?? []);
  return (
    <>
      <Section title={t("Cables and roads")}>
        <dl class="figures four">
          <Figure label={t("Cables")} value={km(cables.length_m)} unit="km" />
          <Figure
            label={t("Trenches")}
            title={t("A shared trench counts once")}
            value={km(cables.trench_m)}
            unit="km"
          />
          <Figure label={t("New roads")} value={km(roads.length_m)} unit="km" />
          <Figure
            label={t("Gradient")}
            title={t("Of the steepest new road")}
            value={fixed(gradients.length ? Math.max(...gradients) : null, 1)}
            unit="%"
          />
        </dl>
        <div class="pair">
          <Schedule assessment={assessment} />
          {children}
        </div>
      </Section>
      <Cables assessment={assessment} />
      <Access assessment={assessment} />
    </>
  );
}
