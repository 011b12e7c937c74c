import type { ComponentChildren } from "preact";
import type { Assessment } from "../../api/types";
import { counted, currencySign, fixed, millions, millionsUnit, NONE } from "../../format";
import { conductorsOf, nodeName } from "../../study/network";
import { Figure, Fold, Section, Table } from "../../ui/Panel";
import { Sheet } from "../../ui/Sheet";

type Props = { assessment: Assessment };

const km = (metres: number) => fixed(metres / 1000, 1);

function Schedule({ assessment: { cables, electrical_losses, finance } }: Props) {
  const total = [fixed(cables.length_m), "", "", "", "", fixed(electrical_losses.cables_mwh, 1), fixed(cables.cost)];
  return (
    <Sheet
      title="Cable schedule"
      lead="Load, current and drop are at rated power. The drop is from the substation, and the loss is over all winds."
      columns={[
        ["Line"],
        ["Feeder"],
        ["Conductor"],
        ["Length", "m"],
        ["Shared trench", "m"],
        ["Load", "kW"],
        ["Current", "A"],
        ["Drop", "%"],
        ["Loss", "MWh/yr"],
        ["Cost", currencySign(finance.currency)],
      ]}
      rows={() => [
        ...cables.lines
          .toSorted((one, other) => one.feeder - other.feeder || other.load_kw - one.load_kw)
          .map((line) => [
            `${nodeName(line.from)} to ${nodeName(line.to)}`,
            line.feeder,
            line.cable,
            ...[line.length_m, line.shared_m, line.load_kw, line.current_a].map((value) => fixed(value)),
            fixed(line.voltage_drop_percent, 2),
            fixed(line.loss_mwh, 1),
            fixed(line.cost),
          ]),
        ["Total", "", "", ...total].map((cell, index) => <b key={index}>{cell}</b>),
      ]}
    />
  );
}

function Cables({ assessment: { cables, electrical_losses: lost, energy, finance } }: Props) {
  const unit = millionsUnit(finance.currency);
  const losses = {
    Cables: lost.cables_mwh,
    "Turbine transformers": lost.turbine_transformers_mwh,
    "Substation transformers": lost.substation_transformers_mwh,
    "Lines to the grid": lost.grid_lines_mwh,
  };
  const share = (mwh: number) => fixed(energy.waked_gwh ? mwh / 10 / energy.waked_gwh : null, 2);
  return (
    <Fold
      title="Conductors and losses"
      summary={`${share(Object.values(losses).reduce((sum, mwh) => sum + mwh))} % lost`}
    >
      <Table
        columns={[["Conductor"], ["Length", "km"], ["Highest current", "A"]]}
        rows={conductorsOf(cables.lines).map((each) => [
          each.name,
          fixed(each.length_m / 1000, 2),
          fixed(each.current_a),
        ])}
      />
      <Table
        columns={[["Lost in"], ["Energy", "MWh/yr"], ["Share", "%"]]}
        rows={Object.entries(losses).map(([name, mwh]) => [name, fixed(mwh), share(mwh)])}
      />
      <p class="help">
        The cables cost {millions(cables.cost, 2)} {unit} to build
        {cables.lifetime_cost > cables.cost &&
          `, and ${millions(cables.lifetime_cost, 2)} ${unit} with their losses over the farm's life`}
        .
      </p>
    </Fold>
  );
}

function Access({ assessment: { roads, substations, turbines, finance } }: Props) {
  const piles = turbines.filter(({ foundation }) => foundation === "piles").length;
  return (
    <Fold title="Substations and access" summary={counted(substations.length, "substation")}>
      <Table
        columns={[["Substation"], ["Load", "MW"], ["Feeders"], ["To the grid", "km"]]}
        rows={substations.map((each, index) => [
          <>
            {nodeName(-1 - index)} {each.name} <small>{each.power_line && `to ${each.power_line}`}</small>
          </>,
          fixed(each.load_mw, 1),
          each.feeders,
          each.power_line ? fixed(each.grid_length_m / 1000, 2) : NONE,
        ])}
      />
      {roads.deliveries.length > 0 && (
        <Table
          columns={[["Delivered by"], ["Turbines"], ["Cost", currencySign(finance.currency)]]}
          rows={roads.deliveries.map((each) => [each.road, each.turbines.length, fixed(each.cost)])}
        />
      )}
      <p class="help">
        Foundations: {counted(turbines.length - piles, "footing")}
        {piles > 0 && `, and ${fixed(piles)} on piles`}.
      </p>
    </Fold>
  );
}

export function Works({ assessment, children }: Props & { children: ComponentChildren }) {
  const { cables, roads } = assessment;
  const gradients = roads.lines.flatMap(({ gradient_percent }) => gradient_percent ?? []);
  return (
    <>
      <Section title="Cables and roads">
        <dl class="figures four">
          <Figure label="Cables" value={km(cables.length_m)} unit="km" />
          <Figure label="Trenches" title="A shared trench counts once" value={km(cables.trench_m)} unit="km" />
          <Figure label="New roads" value={km(roads.length_m)} unit="km" />
          <Figure
            label="Gradient"
            title="Of the steepest new road"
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
