/** Measured and modelled power over a few days. */
import { readCourse } from "../../api/plant";
import { Chart, categoryAxis, GRID, LEGEND, tooltip, yAxis } from "../../charts/Chart";
import { COLOURS } from "../../colours";
import { t } from "../../language";
import { Note } from "../../ui/Panel";
import { useAnswer } from "../../ui/useAnswer";

export const shortTime = (time: string) => time.slice(0, 16).replace("T", " ");
/** Times that came with a zone are in UTC. */
export const zoneOf = (time = "") => (/(Z|\+00:00)$/.test(time) ? "UTC" : undefined);

export function Timeline({ run, day, steps }: { run: string; day: string; steps: number }) {
  const { value: course, error } = useAnswer(() => readCourse(run, day, steps), [run, day, steps]);
  const line = (name: string, color: string, kw: (number | null)[] = [], style = {}) => ({
    type: "line",
    name,
    color,
    symbol: "none",
    lineStyle: { width: 1.3, ...style },
    data: kw.map((each) => each && each / 1000),
  });
  const times = categoryAxis("", course?.time.map(shortTime) ?? [], Math.ceil(steps / 6) - 1);
  const formatter = (time: string) => `${time.slice(11)} ${zoneOf(course?.time[0]) ?? ""}\n${time.slice(0, 10)}`;
  const option = {
    grid: { ...GRID, bottom: 40, right: 46 },
    legend: { ...LEGEND, icon: "roundRect", itemHeight: 3 },
    tooltip: tooltip("MW", 2),
    xAxis: { ...times, axisLabel: { ...times.axisLabel, formatter, lineHeight: 15 } },
    yAxis: { ...yAxis("MW"), min: 0 },
    series: [
      line(t("Empirical"), COLOURS.green, course?.empirical_kw),
      line(t("Theoretical"), COLOURS.blue, course?.theoretical_kw),
      line(t("Measured"), COLOURS.ink, course?.measured_kw),
      line(t("Possible"), COLOURS.orange, course?.possible_kw, { width: 2.5 }),
      line(t("Set-point"), COLOURS.vermilion, course?.setpoint_kw, { type: "dashed", width: 2 }),
    ],
  };
  if (error) return <Note tone="error">{error}</Note>;
  return <Chart label={t("Measured and modelled power over time")} height={210} option={option} />;
}
