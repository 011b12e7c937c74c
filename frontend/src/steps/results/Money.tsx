import type { Assessment, CashYear } from "../../api/types";
import { Chart, categoryAxis, GRID, LEGEND, tooltip, yAxis } from "../../charts/Chart";
import { COLOURS } from "../../colours";
import { currencySign, fixed, millions, millionsUnit } from "../../format";
import { Figure, Fold, Heading, Section } from "../../ui/Panel";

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

export function Returns({ finance }: Pick<Assessment, "finance">) {
  const unit = millionsUnit(finance.currency);
  const { irr, payback_years: payback } = finance;
  return (
    <Section title="Returns">
      <dl class="figures four">
        <Figure label="NPV" title="Net present value" value={millions(finance.npv)} unit={unit} bad={finance.npv < 0} />
        <Figure
          label="IRR"
          title="Internal rate of return"
          value={fixed(irr === null ? null : irr * 100, 1)}
          unit="%"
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
      <CashFlow years={finance.cash_flow} unit={unit} />
    </Section>
  );
}

export function Investment({ assessment: { finance, roads, cables, substations } }: { assessment: Assessment }) {
  const unit = millionsUnit(finance.currency);
  const items = finance.investment_items;
  const km = (metres: number) => `${fixed(metres / 1000, 1)} km`;
  const rows: [string, number][] = [
    ["Turbines", items.turbines],
    ["Foundations", items.foundations],
    ["Installation", items.installation],
    [`Roads, ${km(roads.length_m)}`, items.roads],
    [`Cables, ${km(cables.length_m)}`, items.cables],
    ["Substations", items.substations],
    [
      `Line to the grid, ${km(substations.reduce((sum, { grid_length_m }) => sum + grid_length_m, 0))}`,
      items.grid_lines,
    ],
  ];
  return (
    <Fold title="Investment" summary={`${millions(finance.investment)} ${unit}`}>
      <table>
        <thead>
          <tr>
            <Heading label="Item" />
            <Heading label="Cost" unit={unit} />
            <Heading label="Share" unit="%" />
          </tr>
        </thead>
        <tbody>
          {rows.map(([label, cost]) => (
            <tr key={label}>
              <th scope="row">{label}</th>
              <td>{millions(cost, 2)}</td>
              <td>{fixed(finance.investment ? (100 * cost) / finance.investment : null, 1)}</td>
            </tr>
          ))}
        </tbody>
      </table>
    </Fold>
  );
}
