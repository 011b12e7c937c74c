/** The fronts of a trade-off run. They stay while one of its points is on show. */
import { answer, api, ofRun } from "../../api/client";
import type { Result, Run, TradeOff } from "../../api/types";
import { Chart, GRID, tooltip, xAxis, yAxis } from "../../charts/Chart";
import { COLOURS } from "../../colours";
import { brief, counted, fixed, millions, millionsUnit, rounded } from "../../format";
import { t } from "../../language";
import { show } from "../../store/route";
import { best, openVariant } from "../../store/runs";
import { announceError } from "../../store/toasts";
import { Fold, Section, Table } from "../../ui/Panel";
import { useAnswer } from "../../ui/useAnswer";

/** So that the charts do not blink while a point opens. */
const remembered = new Map<string, Result>();
const AXES = { noise_margin: t("Noise margin, dB"), turbines: t("Number of turbines") };

const asked = ({ against, setting }: TradeOff) =>
  against === "turbines"
    ? counted(setting, "{count} turbine", "{count} turbines")
    : t("{setting} dB of margin", { setting: brief(setting) });

function Front(props: {
  against: keyof typeof AXES;
  points: TradeOff[];
  unit: string;
  open: (point: TradeOff) => void;
}) {
  const { against, unit, open } = props;
  const points = props.points.filter((each) => each.against === against);
  if (!points.length) return null;
  const isShown = ({ npv }: TradeOff) => Math.abs(npv - (best.value?.assessment.finance.npv ?? 0)) < 1;
  const data = points.map((each) => ({
    value: [against === "turbines" ? each.turbines : rounded(each.noise_margin_db ?? 0, 1), each.npv / 1e6],
    itemStyle: { color: isShown(each) ? COLOURS.orange : COLOURS.blue },
  }));
  const option = {
    grid: { ...GRID, left: 54 },
    tooltip: tooltip(unit, 2),
    xAxis: {
      ...xAxis(AXES[against]),
      scale: true,
      minInterval: 1,
      axisPointer: {
        label: {
          formatter: ({ value }: { value: number }) =>
            `${AXES[against]}: ${fixed(value, against === "turbines" ? 0 : 1)}`,
        },
      },
    },
    yAxis: { ...yAxis(t("NPV, {unit}", { unit })), scale: true },
    series: [{ type: "line", name: t("NPV"), color: COLOURS.blue, symbol: "circle", symbolSize: 12, data }],
  };
  const pick = (index: number) => points[index] && open(points[index]);
  return (
    <Chart
      label={against === "turbines" ? t("NPV by number of turbines") : t("NPV by noise margin, db")}
      height={170}
      option={option}
      onPick={pick}
    />
  );
}

export function TradeOffs({ run }: { run: Run }) {
  const owner = run.parent_id;
  const parent = useAnswer(async () => (owner ? answer(api.GET("/api/v1/runs/{run_id}", ofRun(owner))) : null), owner);
  const assessment = (owner ? (parent.value?.best ?? remembered.get(owner)) : best.value)?.assessment;
  if (!owner && best.value?.assessment.trade_offs) remembered.set(run.id, best.value);
  const points = assessment?.trade_offs;
  if (!assessment || !points) return null;
  const unit = millionsUnit(assessment.finance.currency);
  const open = (point: TradeOff) =>
    openVariant(owner ?? run.id, "trade-offs", points.indexOf(point)).catch(announceError);
  const back = owner && (
    <button type="button" class="link" onClick={() => show({ run: owner })}>
      {t("Back to the best")}
    </button>
  );
  const rows = points.map((each) => [
    <button key="open" type="button" class="link" onClick={() => open(each)}>
      {asked(each)}
    </button>,
    fixed(each.turbines),
    fixed(each.noise_margin_db, 1),
    millions(each.npv, 2),
  ]);
  return (
    <Section title={t("Trade-offs")} actions={back}>
      <p class="help">{t("Click a point to open its layout. The orange one is on the map.")}</p>
      <Front against="noise_margin" {...{ points, unit, open }} />
      <Front against="turbines" {...{ points, unit, open }} />
      <Fold title={t("As a table")} summary={counted(points.length, "{count} layout", "{count} layouts")}>
        <Table columns={[[t("Asked for")], [t("Turbines|short")], [t("Margin"), "dB"], [t("NPV"), unit]]} rows={rows} />
      </Fold>
    </Section>
  );
}
