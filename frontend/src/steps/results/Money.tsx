import type { Assessment, CashYear } from "../../api/types";
import { Chart, categoryAxis, GRID, LEGEND, tooltip, yAxis } from "../../charts/Chart";
import { COLOURS } from "../../colours";
import { currencySign, fixed, millions, millionsUnit } from "../../format";
import { t } from "../../language";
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
      t("Year"),
      years.map(({ year }) => year),
      years.length > 50 ? 9 : 4,
    ),
    yAxis: yAxis(unit),
    series: [
      { name: t("Cash flow"), type: "bar", color: COLOURS.sky, data: data("net") },
      { ...line, name: t("Cumulative"), color: COLOURS.blue, data: data("cumulative") },
      { ...line, name: t("Discounted"), color: COLOURS.orange, data: data("cumulative_discounted") },
    ],
  };
  return <Chart label={t("Cash flow by year, with its running totals")} height={180} option={option} />;
}

const YEARLY = [
  ["equity", t("Equity")],
  ["revenue", t("Revenue")],
  ["running_cost", t("Running|cost")],
  ["decommissioning", t("Decommissioning")],
  ["interest", t("Interest")],
  ["principal", t("Principal")],
  ["depreciation", t("Depreciation")],
  ["tax", t("Tax")],
  ["vat", t("VAT")],
  ["net", t("Cash flow")],
  ["cumulative", t("Cumulative")],
  ["cumulative_discounted", t("Discounted")],
] as const;

function CashTable({ finance: { cash_flow: years, currency } }: Pick<Assessment, "finance">) {
  const shown = YEARLY.filter(([key]) => years.some((year) => year[key === "depreciation" ? "tax" : key]));
  return (
    <Sheet
      title={t("Cash flow by year")}
      lead={t(
        "In {unit}. VAT is negative when paid. Depreciation only lowers the tax. The last two columns are running totals.",
        { unit: millionsUnit(currency) },
      )}
      columns={[
        [t("Year")],
        [t("Price"), `${currencySign(currency)}/MWh`],
        ...shown.map(([, label]): Column => [label]),
      ]}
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
  const fee = finance.debt - lent;
  const sums = { outlay: millions(outlay), vat: millions(vat), lent: millions(lent), fee: millions(fee), unit };
  return (
    <Section title={t("Returns")}>
      <dl class="figures four">
        <Figure
          label={t("NPV")}
          title={t("Net present value")}
          value={millions(finance.npv)}
          unit={unit}
          bad={finance.npv < 0}
        />
        <Figure
          label={t("IRR")}
          title={t("Internal rate of return")}
          value={irr === null ? t("None|IRR") : fixed(irr * 100, 1)}
          unit={irr === null ? "" : "%"}
        />
        <Figure
          label="LCOE"
          title={t("Levelised cost of energy")}
          value={fixed(finance.lcoe_per_mwh, 1)}
          unit={`${currencySign(finance.currency)}/MWh`}
        />
        <Figure
          label={t("Payback")}
          title={t("Undiscounted")}
          value={payback === null ? t("Never") : fixed(payback, 1)}
          unit={payback === null ? "" : t("yr|plural")}
        />
      </dl>
      {irr === null && (
        <p class="help">
          {outlay > 0
            ? t("There is no IRR: no discount rate brings this NPV to zero.")
            : t("There is no IRR: the owners put nothing in.")}
        </p>
      )}
      {(lent > 0 || vat > 0) && (
        <p class="help">
          {vat > 0
            ? t("The owners put in {outlay} {unit}, of which {vat} is VAT.", sums)
            : t("The owners put in {outlay} {unit}.", sums)}{" "}
          {lent > 0 &&
            (fee > 1
              ? t("They borrow {lent} {unit}, and owe a fee of {fee} on top.", sums)
              : t("They borrow {lent} {unit}.", sums))}
        </p>
      )}
      <CashFlow years={finance.cash_flow} unit={unit} />
      <CashTable finance={finance} />
    </Section>
  );
}

const ITEMS: Record<keyof Assessment["finance"]["investment_items"], string> = {
  turbines: t("Turbines, without towers"),
  towers: t("Towers"),
  foundations: t("Foundations"),
  installation: t("Transport and erection"),
  delivery: t("Delivery by road"),
  roads: t("New roads"),
  cables: t("Cables"),
  substations: t("Substations"),
  grid_lines: t("Lines to the grid"),
  masts: t("Measuring masts"),
  safety: t("Health and safety"),
  project: t("Project and permits"),
  all_in: t("All in, by capacity"),
};
const RUNNING: Record<keyof Assessment["finance"]["running_items"], string> = {
  capacity: t("By capacity"),
  energy: t("By energy"),
  turbines: t("By turbine"),
  fixed: t("Fixed"),
  investment: t("Of the investment"),
  revenue: t("Of the revenue"),
};

function Items(props: { title: string; names: Record<string, string>; costs: Record<string, number>; unit: string }) {
  const items = Object.entries(props.costs).filter(([, cost]) => cost > 0);
  const total = items.reduce((sum, [, cost]) => sum + cost, 0);
  return (
    <Table
      columns={[[props.title], [t("Cost"), props.unit], [t("Share"), "%"]]}
      rows={items.map(([key, cost]) => [props.names[key], millions(cost, 2), fixed((100 * cost) / total, 1)])}
    />
  );
}

export function Investment({ finance }: Pick<Assessment, "finance">) {
  const unit = millionsUnit(finance.currency);
  return (
    <Fold title={t("Investment")} summary={`${millions(finance.investment)} ${unit}`}>
      <Items title={t("Item")} names={ITEMS} costs={finance.investment_items} unit={unit} />
      <Items title={t("Running costs, first year")} names={RUNNING} costs={finance.running_items} unit={unit} />
    </Fold>
  );
}
