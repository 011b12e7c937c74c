import type { Mast, Wind } from "../../api/types";
import { Chart, categoryAxis, GRID, tooltip, yAxis } from "../../charts/Chart";
import { COLOURS } from "../../colours";
import { fixed } from "../../format";
import { ImportButton } from "../../imports/ImportButton";
import { t } from "../../language";
import { binder } from "../../ui/bind";
import { Checkbox } from "../../ui/Choice";
import { FileRow, Fold, Table } from "../../ui/Panel";

const FLAGS = [
  ["windy", t("Used")],
  ["calm", t("Used as calms, under 0.5 m/s")],
  ["missing", t("Empty, a missing code or impossible")],
  ["stuck", t("Stuck sensor")],
  ["excluded", t("In an excluded period")],
] as const;
const GOOD_PERCENT = 90;

function Coverage({ months }: { months: Mast["monthly_coverage_percent"] }) {
  const data = Object.values(months).map((value) => ({
    value,
    itemStyle: { color: value < GOOD_PERCENT ? COLOURS.orange : COLOURS.sky },
  }));
  const option = {
    grid: { ...GRID, bottom: 24 },
    tooltip: tooltip("%", 1),
    xAxis: categoryAxis("", Object.keys(months)),
    yAxis: { ...yAxis(t("Coverage, %")), max: 100, interval: 50 },
    series: [{ name: t("Coverage"), type: "bar", data }],
  };
  return <Chart label={t("Coverage by month")} height={140} option={option} />;
}

export function Quality({ wind, mast }: { wind: Wind; mast: Mast }) {
  const bind = binder(wind, (draft) => draft.wind);
  const rows = FLAGS.map(([flag, label]) => [label, fixed(mast.counts[flag])]);
  return (
    <Fold title={t("Data quality")} summary={t("{coverage} % coverage", { coverage: fixed(mast.coverage_percent, 1) })}>
      {mast.start && (
        <p class="help">
          {t("{start} to {end}, every {minutes} min.", {
            start: mast.start.slice(0, 16),
            end: mast.end?.slice(0, 16) ?? "",
            minutes: fixed(mast.step_minutes),
          })}
        </p>
      )}
      {Object.keys(mast.monthly_coverage_percent).length > 1 && <Coverage months={mast.monthly_coverage_percent} />}
      <Table
        columns={[[t("Records")], [t("Count")]]}
        rows={[...rows, [t("Absent: gaps in time"), fixed(mast.missing_steps)]]}
      />
      <Checkbox label={t("Use stuck readings too")} checked={wind.keep_stuck} onChange={bind("keep_stuck").onChange} />
      {wind.exclude ? (
        <FileRow file={wind.exclude.file} onRemove={() => bind("exclude").onChange(null)} />
      ) : (
        <ImportButton use="periods">{t("Upload periods to leave out")}</ImportButton>
      )}
    </Fold>
  );
}
