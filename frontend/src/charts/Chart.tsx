import { BarChart, LineChart, ScatterChart } from "echarts/charts";
import { GridComponent, LegendComponent, PolarComponent, TooltipComponent } from "echarts/components";
import { type EChartsCoreOption, type EChartsType, init, use } from "echarts/core";
import { SVGRenderer } from "echarts/renderers";
import { useEffect, useRef } from "preact/hooks";
import { COLOURS } from "../colours";
import { brief, fixed } from "../format";
import { language } from "../language";

use([BarChart, LineChart, ScatterChart, GridComponent, LegendComponent, PolarComponent, TooltipComponent, SVGRenderer]);

const TEXT = { color: COLOURS.muted, fontSize: 11 };

export const GRID = { left: 46, right: 14, top: 32, bottom: 38 };
export const LEGEND = { top: 0, right: 0, itemWidth: 14, itemHeight: 8, itemGap: 10, textStyle: TEXT };

export const yAxis = (name: string) => ({
  type: "value",
  name,
  nameTextStyle: TEXT,
  axisLine: { show: false },
  axisTick: { show: false },
  axisLabel: { ...TEXT, formatter: brief },
  splitNumber: 4,
  splitLine: { lineStyle: { color: COLOURS.rule } },
});

export const xAxis = (name: string) => ({
  ...yAxis(name),
  nameLocation: "middle",
  nameGap: 24,
  splitLine: { show: false },
});

export const categoryAxis = (name: string, data: (string | number)[], interval: number | "auto" = "auto") => ({
  ...xAxis(name),
  type: "category",
  data,
  axisLabel: { ...TEXT, interval },
});

/** Drawn as text, never as HTML, because a series may bear a name that a user chose. */
export const tooltip = (unit: string, decimals: number) => ({
  trigger: "axis",
  renderMode: "richText",
  confine: true,
  textStyle: { fontSize: 12 },
  // ECharts writes the heading's number the English way.
  axisPointer:
    language === "en"
      ? {}
      : {
          label: {
            formatter: ({ value }: { value: unknown }) => (typeof value === "number" ? brief(value) : String(value)),
          },
        },
  valueFormatter: (value: unknown) => `${fixed(typeof value === "number" ? value : null, decimals)} ${unit}`,
});

interface Props {
  label: string;
  height: number;
  option: EChartsCoreOption;
  /** Gets the index of the point that is clicked. */
  onPick?: (index: number) => void;
}

export function Chart({ label, height, option, onPick }: Props) {
  const picked = useRef(onPick);
  picked.current = onPick;
  const element = useRef<HTMLDivElement>(null);
  const chart = useRef<EChartsType | null>(null);

  useEffect(() => {
    if (!element.current) return;
    const made = init(element.current, null, { renderer: "svg" });
    const observer = new ResizeObserver(() => made.resize());
    observer.observe(element.current);
    made.on("click", ({ dataIndex }) => picked.current?.(dataIndex));
    chart.current = made;
    return () => {
      observer.disconnect();
      made.dispose();
    };
  }, []);

  useEffect(() => {
    const textStyle = { fontFamily: getComputedStyle(document.body).fontFamily };
    chart.current?.setOption({ animation: false, textStyle, ...option }, { replaceMerge: ["series"] });
  }, [option]);

  return <div ref={element} class="chart" role="img" aria-label={label} style={{ height: `${height}px` }} />;
}
