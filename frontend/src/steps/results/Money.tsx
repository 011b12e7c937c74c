import type { Assessment, CashYear } from "../../api/types";
import { Chart, categoryAxis, GRID, LEGEND, tooltip, yAxis } from "../../charts/Chart";
import { COLOURS } from "../../colours";
import { currencySign, fixed, millions, millionsUnit } from "../../format";
import { type Column, Figure, Fold, Section, Table } from "../../ui/Panel";
import { Sheet } from "../../ui/Sheet";

function CashFlow({ years, unit }: { years: CashYear[]; unit: string }) {
  const data = (key: keyof CashYear) => years.map((year) => year[key] / 1e6);
  const line = { type: "line", showSymbol: false };
  const option = {
    grid: GRID,
    legend: LEGEND,
    tooltip: tooltip(unit, 2),
    xAxis: categoryAxis(
      "Year",
      years.map(({ year }) => year),
      years.length > 50 ? 9 : 4,
    ),
    yAxis: yAxis(unit),
    series: [
      { name: "Cash flow", type: "bar", color: COLOURS.sky, data: data("net") },
      { ...line, name: "Cumulative", color: COLOURS.blue, data: data("cumulative") },
      { ...line, name: "Discounted", color: COLOURS.orange, data: data("cumulative_discounted") },
    ],
  };
  return <Chart label="Cash flow by year, with its running totals" height={180} option={option} />;
}

const YEARLY = [
  ["equity", "Equity"],
  ["revenue", "Revenue"],
  ["running_cost", "Running"],
  ["decommissioning", "Decommissioning"],
  ["interest", "Interest"],
  ["principal", "Principal"],
  ["depreciation", "Depreciation"],
  ["tax", "Tax"],
  ["vat", "VAT"],
  ["net", "Cash flow"],
  ["cumulative", "Cumulative"],
  ["cumulative_discounted", "Discounted"],
] as const;

function CashTable({ finance: { cash_flow: years, currency } }: Pick<Assessment, "finance">) {
  const shown = YEARLY.filter(([key]) => years.some((year) => year[key === "depreciation" ? "tax" : key]));
  return (
    <Sheet
      title="Cash flow by year"
      lead={`In ${millionsUnit(currency)}. VAT is negative when paid. Depreciation only lowers the tax. The last two columns are running totals.`}
      columns={[["Year"], ["Price", `${currencySign(currency)}/MWh`], ...shown.map(([, label]): Column => [label])]}
      rows={() =>
        years.map((year) => [
          year.year,
          fixed(year.year ? year.price_per_mwh : null, 1),
          ...shown.map(([key]) => millions(year[key], 2)),
        ])
      }
    />
  );
}

export function Returns({ finance }: Pick<Assessment, "finance">) {
  const unit = millionsUnit(finance.currency);
  const { irr, payback_years: payback } = finance;
  const [lent, vat] = [finance.investment - finance.equity, -(finance.cash_flow[0]?.vat ?? 0)];
  const outlay = finance.equity + vat;
  return (
    <Section title="Returns">
      <dl class="figures four">
        <Figure label="NPV" title="Net present value" value={millions(finance.npv)} unit={unit} bad={finance.npv < 0} />
        <Figure
          label="IRR"
          title="Internal rate of return"
          value={irr === null ? "None" : fixed(irr * 100, 1)}
          unit={irr === null ? "" : "%"}
        />
        <Figure
          label="LCOE"
          title="Levelised cost of energy"
          value={fixed(finance.lcoe_per_mwh, 1)}
          unit={`${currencySign(finance.currency)}/MWh`}
        />
        <Figure
          label="Payback"
          title="Undiscounted"
          value={payback === null ? "Never" : fixed(payback, 1)}
          unit={payback === null ? "" : "yr"}
        />
      </dl>
      {irr === null && (
        <p class="help">
          There is no IRR: {outlay > 0 ? "no discount rate brings this NPV to zero" : "the owners put nothing in"}.
        </p>
      )}
      {(lent > 0 || vat > 0) && (
        <p class="help">
          The owners put in {millions(outlay)} {unit}
          {vat > 0 && `, of which ${millions(vat)} is VAT`}
          {lent > 0 && `. They borrow ${millions(lent)} ${unit}`}
          {finance.debt - lent > 1 && `, and owe a fee of ${millions(finance.debt - lent)} on top`}.
        </p>
      )}
      <CashFlow years={finance.cash_flow} unit={unit} />
      <CashTable finance={finance} />
    </Section>
  );
}

const ITEMS: Record<keyof Assessment["finance"]["investment_items"], string> = {
  turbines: "Turbines, without towers",
  towers: "Towers",
  foundations: "Foundations",
  installation: "Transport and erection",
  delivery: "Delivery by road",
  roads: "New roads",
  cables: "Cables",
  substations: "Substations",
  grid_lines: "Lines to the grid",
  masts: "Measuring masts",
  safety: "Health and safety",
  project: "Project and permits",
  all_in: "All in, by capacity",
};
const RUNNING: Record<keyof Assessment["finance"]["running_items"], string> = {
  capacity: "By capacity",
  energy: "By energy",
  turbines: "By turbine",
  fixed: "Fixed",
  investment: "Of the investment",
  revenue: "Of the revenue",
};

function Items(props: { title: string; names: Record<string, string>; costs: Record<string, number>; unit: string }) {
  const items = Object.entries(props.costs).filter(([, cost]) => cost > 0);
  const total = items.reduce((sum, [, cost]) => sum + cost, 0);
  return (
    <Table
      columns={[[props.title], ["Cost", props.unit], ["Share", "%"]]}
      rows={items.map(([key, cost]) => [props.names[key], millions(cost, 2), fixed((100 * cost) / total, 1)])}
    />
  );
}

export function Investment({ finance }: Pick<Assessment, "finance">) {
  const unit = millionsUnit(finance.currency);
  return (
    <Fold title="Investment" summary={`${millions(finance.investment)} ${unit}`}>
      <Items title="Item" names={ITEMS} costs={finance.investment_items} unit={unit} />
      <Items title="Running costs, first year" names={RUNNING} costs={finance.running_items} unit={unit} />
    </Fold>
  );
}
