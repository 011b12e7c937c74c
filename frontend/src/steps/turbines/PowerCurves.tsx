import type { TurbineCurves } from "../../api/types";
import { Chart, GRID, tooltip, xAxis, yAxis } from "../../charts/Chart";
import { COLOURS } from "../../colours";

const PALETTE = [COLOURS.blue, COLOURS.orange, COLOURS.green, COLOURS.purple, COLOURS.sky, COLOURS.vermilion];

export function PowerCurves({ turbines }: { turbines: TurbineCurves[] }) {
  const series = turbines.map(({ name, speed_ms, power_kw }, index) => ({
    name,
    type: "line",
    showSymbol: false,
    color: PALETTE[index % PALETTE.length],
    lineStyle: { type: index < PALETTE.length ? "solid" : "dashed" },
    data: speed_ms.map((speed, place) => [speed, power_kw[place]]),
  }));
  const option = { grid: GRID, tooltip: tooltip("kW", 0), xAxis: xAxis("Wind speed, m/s"), yAxis: yAxis("kW"), series };
  return (
    <figure>
      <Chart label="Power against wind speed" height={190} option={option} />
      <figcaption>
        {series.map(({ name, color }) => (
          <span key={name}>
            <i style={{ background: color }} /> {name}
          </span>
        ))}
      </figcaption>
    </figure>
  );
}
