/** What a lender looks at: the loan, and how the NPV answers to its inputs. */
import type { Assessment } from "../../api/types";
import { Chart, categoryAxis, GRID, LEGEND, tooltip, xAxis, yAxis } from "../../charts/Chart";
import { COLOURS } from "../../colours";
import { brief, fixed, millions, millionsUnit } from "../../format";
import { Fold, Table } from "../../ui/Panel";

type Props = Pick<Assessment, "finance">;

const INPUTS = {
  price: "Price",
  energy: "Energy",
  investment: "Investment",
  running_cost: "Running costs",
  discount_rate: "Discount rate",
  interest: "Interest",
};

export function Loan({ finance: { loan, currency } }: Props) {
  if (!loan.length) return null;
  const unit = millionsUnit(currency);
  const lowest = Math.min(...loan.map(({ cover }) => cover ?? Infinity));
  const bars = (key: "principal" | "interest") => ({
    type: "bar",
    stack: "paid",
    data: loan.map((year) => year[key] / 1e6),
  });
  const option = {
    grid: GRID,
    legend: LEGEND,
    tooltip: tooltip(unit, 2),
    xAxis: categoryAxis(
      "Year",
      loan.map(({ year }) => year),
    ),
    yAxis: yAxis(unit),
    series: [
      { ...bars("principal"), name: "Principal", color: COLOURS.blue },
      { ...bars("interest"), name: "Interest", color: COLOURS.orange },
    ],
  };
  return (
    <Fold title="Loan" summary={`lowest cover ${fixed(lowest, 2)}`}>
      <Chart label="Each year's instalment" height={160} option={option} />
      <Table
        columns={[
          ["Year"],
          ["Instalment", unit],
          ["Interest", unit],
          ["Principal", unit],
          ["Owed", unit],
          ["Cover", "DSCR"],
        ]}
        rows={loan.map(({ year, instalment, interest, principal, balance, cover }) => [
          year,
          ...[instalment, interest, principal, balance].map((sum) => millions(sum, 2)),
          fixed(cover, 2),
        ])}
      />
      <p class="help">The cover is revenue less running costs and tax, over the instalment.</p>
    </Fold>
  );
}

export function Sensitivity({ finance: { sensitivity, sensitivity_percent, npv, currency } }: Props) {
  const [unit, step] = [millionsUnit(currency), `${brief(sensitivity_percent)} %`];
  const bars = (key: "npv_lower" | "npv_higher") => ({
    type: "bar",
    stack: "change",
    data: sensitivity.map((swing) => (swing[key] - npv) / 1e6),
  });
  const option = {
    grid: { ...GRID, left: 84, top: 24 },
    legend: LEGEND,
    tooltip: tooltip(unit, 1),
    xAxis: xAxis(`Change of the NPV, ${unit}`),
    yAxis: {
      ...categoryAxis(
        "",
        sensitivity.map(({ input }) => INPUTS[input]),
        0,
      ),
      inverse: true,
      axisLine: { show: false, onZero: false },
    },
    series: [
      { ...bars("npv_lower"), name: `${step} lower`, color: COLOURS.orange },
      { ...bars("npv_higher"), name: `${step} higher`, color: COLOURS.blue },
    ],
  };
  const [widest] = sensitivity;
  return (
    <Fold title="Sensitivity" summary={widest && `${INPUTS[widest.input].toLowerCase()} matters most`}>
      <Chart label="Tornado chart of the NPV" height={200} option={option} />
      <Table
        columns={[["NPV with"], [`${step} lower`, unit], [`${step} higher`, unit]]}
        rows={sensitivity.map((swing) => [INPUTS[swing.input], millions(swing.npv_lower), millions(swing.npv_higher)])}
      />
    </Fold>
  );
}
