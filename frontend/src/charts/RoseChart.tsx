import { COLOURS } from "../colours";
import { brief, compassPoint, rounded } from "../format";
import { t } from "../language";
import { Chart, tooltip } from "./Chart";

export interface Petal {
  direction: number;
  value: number;
  /** The lines of its tooltip, after the direction. */
  notes: string[];
  colour?: string;
}

const degrees = (direction: number) => `${brief(rounded(direction, 1))}°`;

export function RoseChart({ label, unit, petals }: { label: string; unit: string; petals: Petal[] }) {
  const sectors = petals
    .map((petal) => ({ ...petal, direction: (petal.direction + 360) % 360 }))
    .sort((first, second) => first.direction - second.direction);
  const option = {
    polar: { radius: "78%" },
    tooltip: {
      ...tooltip(unit, 1),
      trigger: "item",
      formatter: ({ dataIndex }: { dataIndex: number }) => {
        const { direction = 0, notes = [] } = sectors[dataIndex] ?? {};
        return [
          t("From {point}, {direction}", { point: compassPoint(direction), direction: degrees(direction) }),
          ...notes,
        ].join("\n");
      },
    },
    angleAxis: {
      type: "category",
      data: sectors.map(({ direction }) => (direction % 90 === 0 ? compassPoint(direction) : degrees(direction))),
      // A category begins at the start angle, but a sector is centred on its direction.
      startAngle: 90 + 180 / sectors.length - (sectors[0]?.direction ?? 0),
      axisTick: { show: false },
      axisLine: { lineStyle: { color: "#c8d1da" } },
      axisLabel: { color: COLOURS.muted, fontSize: 11, interval: Math.ceil(sectors.length / 16) - 1 },
    },
    radiusAxis: {
      z: 5,
      splitNumber: 3,
      axisLine: { show: false },
      axisTick: { show: false },
      splitLine: { lineStyle: { color: "#17293a22" } },
      axisLabel: {
        formatter: (value: number) => `${brief(value)} ${unit}`,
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
        data: sectors.map(({ value, colour }) => ({ value, itemStyle: { color: colour ?? COLOURS.sky } })),
      },
    ],
  };
  return <Chart label={label} height={220} option={option} />;
}
