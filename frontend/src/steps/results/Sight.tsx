import { useState } from "preact/hooks";
import { answer, api } from "../../api/client";
import type { Assessment } from "../../api/types";
import { Chart, GRID, LEGEND, xAxis, yAxis } from "../../charts/Chart";
import { COLOURS } from "../../colours";
import { brief, counted, fixed, signed } from "../../format";
import { t } from "../../language";
import { told } from "../../language/told";
import { nodeName } from "../../study/network";
import { Dialog } from "../../ui/Dialog";
import { Fold, Note, Table } from "../../ui/Panel";
import { useAnswer } from "../../ui/useAnswer";

const MOST_ROWS = 100;
const SERIES = [COLOURS.blue, COLOURS.orange, COLOURS.green, COLOURS.purple, COLOURS.sky, COLOURS.vermilion];
const MONTH_STARTS = [1, 32, 60, 91, 121, 152, 182, 213, 244, 274, 305, 335];
const MONTHS = [
  t("Jan"),
  t("Feb"),
  t("Mar"),
  t("Apr"),
  t("May"),
  t("Jun"),
  t("Jul"),
  t("Aug"),
  t("Sep"),
  t("Oct"),
  t("Nov"),
  t("Dec"),
];

function Calendar({
  run,
  receptor,
  name,
  onClose,
}: {
  run: string;
  receptor: number;
  name: string;
  onClose: () => void;
}) {
  const params = { path: { run_id: run, receptor } };
  const { value, error } = useAnswer(
    () => answer(api.GET("/api/v1/runs/{run_id}/flicker-calendars/{receptor}", { params })),
    params,
  );
  const spells = value?.spells ?? [];
  const option = {
    grid: GRID,
    legend: LEGEND,
    color: SERIES,
    xAxis: {
      ...xAxis(""),
      min: 1,
      max: 365,
      axisLabel: {
        color: COLOURS.muted,
        customValues: MONTH_STARTS,
        align: "left",
        formatter: (day: number) => MONTHS[MONTH_STARTS.indexOf(day)],
      },
    },
    yAxis: { ...yAxis(t("Hour")), min: 0, max: 24, interval: 3 },
    // A gap after each spell makes it a stroke of its own.
    series: [...new Set(spells.map(({ turbine }) => turbine))].map((own) => ({
      type: "line",
      name: nodeName(own),
      showSymbol: false,
      silent: true,
      data: spells
        .filter(({ turbine }) => turbine === own)
        .flatMap(({ day, start_minute, end_minute }) => [
          [day, start_minute / 60],
          [day, end_minute / 60],
          [day, null],
        ]),
    })),
  };
  const clock = value
    ? t("In UTC{utc_offset_hours}, with no summer time.", {
        utc_offset_hours: signed(value.utc_offset_hours, value.utc_offset_hours % 1 ? 1 : 0),
      })
    : "";
  return (
    <Dialog
      title={t("Shadow flicker at {name}", { name: told(name) })}
      lead={`${t("When each turbine shades it, in the worst case.")} ${clock}`}
      onClose={onClose}
    >
      <div class="sheet">
        <Note tone="error">{error}</Note>
        <Chart label={t("Flicker by day and hour")} height={440} option={option} />
      </div>
    </Dialog>
  );
}

const against = (value: string, isOver: boolean) => (isOver ? <span class="margin over">{value}</span> : value);

export function FlickerTable({ run, assessment: { flicker, energy } }: { run: string; assessment: Assessment }) {
  const [shown, setShown] = useState<number | null>(null);
  if (!flicker?.receptors.length) return null;
  const worstFirst = [...flicker.receptors.entries()].sort(([, one], [, other]) => other.hours_year - one.hours_year);
  const over = flicker.receptors.filter(({ is_over }) => is_over).length;
  const stopped = flicker.stopped_hours.filter(Boolean).length;
  const loss = energy.losses.find(({ name }) => name === "flicker");
  const rows = worstFirst.slice(0, MOST_ROWS).map(([index, each]) => [
    each.days ? (
      <button key="name" type="button" class="link" onClick={() => setShown(index)}>
        {told(each.name)}
      </button>
    ) : (
      told(each.name)
    ),
    against(fixed(each.hours_year, 1), each.hours_year > flicker.max_hours_year),
    against(fixed(each.minutes_day), each.minutes_day > flicker.max_minutes_day),
    fixed(each.days),
  ]);
  return (
    <Fold
      title={t("Shadow flicker")}
      summary={
        over
          ? loss
            ? counted(over, "{count} home over, before stops", "{count} homes over, before stops")
            : counted(over, "{count} home over", "{count} homes over")
          : t("within its limits")
      }
    >
      <Table columns={[[t("Home")], [t("In a year"), "h"], [t("Worst day"), "min"], [t("Days")]]} rows={rows} />
      <p class="help">
        {t("The worst case, against {hours} h and {minutes} min. Click a home for its calendar.", {
          hours: brief(flicker.max_hours_year),
          minutes: brief(flicker.max_minutes_day),
        })}{" "}
        {worstFirst.length > MOST_ROWS && t("The downloads list every home.")}{" "}
        {loss &&
          counted(
            stopped,
            "Stopping {count} turbine to keep the limits costs {percent} % of the energy.",
            "Stopping {count} turbines to keep the limits costs {percent} % of the energy.",
            { percent: fixed(loss.percent, 3) },
          )}
      </p>
      {shown !== null && (
        <Calendar
          run={run}
          receptor={shown}
          name={flicker.receptors[shown]?.name ?? ""}
          onClose={() => setShown(null)}
        />
      )}
    </Fold>
  );
}

export function ViewTable({ viewpoints }: Pick<Assessment, "viewpoints">) {
  if (!viewpoints.length) return null;
  const rows = viewpoints.map(({ name, turbines, max_turbines, nearest_m, is_over }) => [
    told(name),
    against(fixed(turbines.length), is_over),
    fixed(max_turbines),
    fixed(nearest_m && nearest_m / 1000, 1),
  ]);
  return (
    <Fold
      title={t("Viewpoints")}
      summary={t("up to {count} seen", { count: Math.max(...viewpoints.map(({ turbines }) => turbines.length)) })}
    >
      <Table columns={[[t("From")], [t("Seen")], [t("Limit")], [t("Nearest"), "km"]]} rows={rows} />
    </Fold>
  );
}
