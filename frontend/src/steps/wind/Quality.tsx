import type { Mast, Wind } from "../../api/types";
import { Chart, categoryAxis, GRID, tooltip, yAxis } from "../../charts/Chart";
import { COLOURS } from "../../colours";
import { fixed } from "../../format";
import { ImportButton } from "../../imports/ImportButton";
import { binder } from "../../ui/bind";
import { Checkbox } from "../../ui/Choice";
import { FileRow, Fold, Table } from "../../ui/Panel";

const FLAGS = [
  ["windy", "Used"],
  ["calm", "Used as calms, under 0.5 m/s"],
  ["missing", "Empty, a missing code or impossible"],
  ["stuck", "Stuck sensor"],
  ["excluded", "In an excluded period"],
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
    yAxis: { ...yAxis("Coverage, %"), max: 100, interval: 50 },
    series: [{ name: "Coverage", type: "bar", data }],
  };
  return <Chart label="Coverage by month" height={140} option={option} />;
}

export function Quality({ wind, mast }: { wind: Wind; mast: Mast }) {
  const bind = binder(wind, (draft) => draft.wind);
  const rows = FLAGS.map(([flag, label]) => [label, fixed(mast.counts[flag])]);
  return (
    <Fold title="Data quality" summary={`${fixed(mast.coverage_percent, 1)} % coverage`}>
      {mast.start && (
        <p class="help">
          {mast.start.slice(0, 16)} to {mast.end?.slice(0, 16)}, every {fixed(mast.step_minutes)} min.
        </p>
      )}
      {Object.keys(mast.monthly_coverage_percent).length > 1 && <Coverage months={mast.monthly_coverage_percent} />}
      <Table columns={[["Records"], ["Count"]]} rows={[...rows, ["Absent: gaps in time", fixed(mast.missing_steps)]]} />
      <Checkbox label="Use stuck readings too" checked={wind.keep_stuck} onChange={bind("keep_stuck").onChange} />
      {wind.exclude ? (
        <FileRow file={wind.exclude.file} onRemove={() => bind("exclude").onChange(null)} />
      ) : (
        <ImportButton use="periods">Upload periods to leave out</ImportButton>
      )}
    </Fold>
  );
}
