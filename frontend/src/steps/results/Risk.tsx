/** What a lender looks at: the loan, and how the NPV answers to its inputs. */
import type { Assessment } from "../../api/types";
import { Chart, categoryAxis, GRID, LEGEND, tooltip, xAxis, yAxis } from "../../charts/Chart";
import { COLOURS } from "../../colours";
import { brief, fixed, millions, millionsUnit } from "../../format";
import { t } from "../../language";
import { Fold, Table } from "../../ui/Panel";

type Props = Pick<Assessment, "finance">;

const INPUTS = {
  price: t("Price"),
  energy: t("Energy"),
  investment: t("Investment"),
  running_cost: t("Running costs"),
  discount_rate: t("Discount rate"),
  interest: t("Interest"),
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
      t("Year"),
      loan.map(({ year }) => year),
    ),
    yAxis: yAxis(unit),
    series: [
      { ...bars("principal"), name: t("Principal"), color: COLOURS.blue },
      { ...bars("interest"), name: t("Interest"), color: COLOURS.orange },
    ],
  };
  return (
    <Fold title={t("Loan")} summary={t("lowest cover {lowest}", { lowest: fixed(lowest, 2) })}>
      <Chart label={t("Each year's instalment")} height={160} option={option} />
      <Table
        columns={[
          [t("Year")],
          [t("Instalment"), unit],
          [t("Interest"), unit],
          [t("Principal"), unit],
          [t("Owed"), unit],
          [t("Cover"), t("DSCR")],
        ]}
        rows={loan.map(({ year, instalment, interest, principal, balance, cover }) => [
          year,
          ...[instalment, interest, principal, balance].map((sum) => millions(sum, 2)),
          fixed(cover, 2),
        ])}
      />
      <p class="help">{t("The cover is revenue less running costs and tax, over the instalment.")}</p>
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
    xAxis: xAxis(t("Change of the NPV, {unit}", { unit })),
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
      { ...bars("npv_lower"), name: t("{step} lower", { step }), color: COLOURS.orange },
      { ...bars("npv_higher"), name: t("{step} higher", { step }), color: COLOURS.blue },
    ],
  };
  const [widest] = sensitivity;
  return (
    <Fold
      title={t("Sensitivity")}
      summary={widest && t("{input} matters most", { input: INPUTS[widest.input].toLowerCase() })}
    >
      <Chart label={t("Tornado chart of the NPV")} height={200} option={option} />
      <Table
        columns={[[t("NPV with")], [t("{step} lower", { step }), unit], [t("{step} higher", { step }), unit]]}
        rows={sensitivity.map((swing) => [INPUTS[swing.input], millions(swing.npv_lower), millions(swing.npv_higher)])}
      />
    </Fold>
  );
}
