import type { WindReview } from "../../api/types";
import { Chart, tooltip } from "../../charts/Chart";
import { COLOURS } from "../../colours";
import { brief, compassPoint, fixed } from "../../format";

const SPEED_CLASSES = [
  { below: 5, label: "< 5", colour: "#c3e0f2" },
  { below: 6.5, label: "5–6.5", colour: "#84bfe3" },
  { below: 8, label: "6.5–8", colour: "#3f93c9" },
  { below: 9.5, label: "8–9.5", colour: "#0b6aa8" },
  { below: Infinity, label: "≥ 9.5", colour: "#0a3a60" },
];

export function RoseChart({ wind }: { wind: WindReview }) {
  const sectors = wind.direction_deg
    .map((direction, index) => ({
      direction: (direction + 360) % 360,
      percent: wind.frequency_percent[index] ?? 0,
      speed: wind.speed_ms[index] ?? 0,
    }))
    .sort((first, second) => first.direction - second.direction);
  const labelEvery = Math.ceil(sectors.length / 16);
  const option = {
    polar: { radius: "78%" },
    tooltip: {
      ...tooltip("%", 1),
      trigger: "item",
      formatter: ({ dataIndex }: { dataIndex: number }) => {
        const { direction = 0, percent, speed } = sectors[dataIndex] ?? {};
        return `From ${compassPoint(direction)}, ${brief(direction)}°\n${fixed(percent, 1)} % of the time\n${fixed(speed, 1)} m/s on average`;
      },
    },
    angleAxis: {
      type: "category",
      data: sectors.map(({ direction }) => (direction % 90 === 0 ? compassPoint(direction) : `${brief(direction)}°`)),
      // A category begins at the start angle, but a sector is centred on its direction.
      startAngle: 90 + 180 / sectors.length - (sectors[0]?.direction ?? 0),
      axisTick: { show: false },
      axisLine: { lineStyle: { color: "#c8d1da" } },
      axisLabel: { color: COLOURS.muted, fontSize: 11, interval: labelEvery - 1 },
    },
    radiusAxis: {
      z: 5,
      splitNumber: 3,
      axisLine: { show: false },
      axisTick: { show: false },
      splitLine: { lineStyle: { color: "#17293a22" } },
      axisLabel: {
        formatter: "{value} %",
        showMinLabel: false,
        showMaxLabel: false,
        fontSize: 10,
        color: COLOURS.ink,
        textBorderColor: "#fff",
        textBorderWidth: 2,
      },
    },
    series: [
      {
        type: "bar",
        coordinateSystem: "polar",
        barCategoryGap: "8%",
        data: sectors.map(({ percent, speed }) => ({
          value: percent,
          itemStyle: { color: SPEED_CLASSES.find(({ below }) => speed < below)?.colour },
        })),
      },
    ],
  };
  return (
    <figure class="rose">
      <Chart label="Wind rose: share of the time by direction" height={220} option={option} />
      <figcaption>
        Mean speed, m/s
        {SPEED_CLASSES.map(({ label, colour }) => (
          <span key={label}>
            <i style={{ background: colour }} /> {label}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}
