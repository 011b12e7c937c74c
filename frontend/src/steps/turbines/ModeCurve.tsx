/** The maker's power curve for a quiet mode. */
import { useState } from "preact/hooks";
import type { Turbine, TurbineCurves } from "../../api/types";
import { Chart, GRID, LEGEND, tooltip, xAxis, yAxis } from "../../charts/Chart";
import { COLOURS } from "../../colours";
import { fixed } from "../../format";
import { t } from "../../language";
import { type Curves, curvesText, readCurves } from "../../study/turbines";
import { Button } from "../../ui/Button";
import { Dialog, DialogBody } from "../../ui/Dialog";
import { Note } from "../../ui/Panel";
import { CurvesInput } from "./CurvesInput";

type Mode = NonNullable<Turbine["modes"]>[number];

function fault({ speed_ms, power_kw }: Curves, rated: number): string | false {
  if (!speed_ms || !power_kw) return false;
  if (speed_ms.length < 2) return t("Give at least two rows.");
  if (new Set(speed_ms).size < speed_ms.length) return t("A speed is listed twice.");
  if (speed_ms.some((speed) => speed < 0 || speed > 60))
    return t("Speeds run from 0 to 60 m/s. They come first in a row.");
  if (Math.min(...power_kw) < 0 || Math.max(...power_kw) < rated / 100) return t("Give the power in kW, from 0 up.");
  return (
    Math.max(...power_kw) > 1.001 * rated &&
    t("A quiet mode cannot give more than the usual {rated} kW.", { rated: fixed(rated) })
  );
}

const line = (name: string, color: string, { speed_ms, power_kw }: Curves) => ({
  type: "line",
  name,
  color,
  showSymbol: false,
  data: (speed_ms ?? []).map((speed, row) => [speed, power_kw?.[row]]).sort(([a = 0], [b = 0]) => a - b),
});

export function ModeCurve(props: {
  mode: Mode;
  usual: TurbineCurves;
  onChange: (keys: Partial<Mode>) => void;
  onClose: () => void;
}) {
  const { mode, usual, onChange, onClose } = props;
  const [text, setText] = useState(curvesText(mode));
  const [curves, rated] = [readCurves(text), Math.max(...usual.power_kw)];
  const problem = typeof curves === "string" ? curves : fault(curves, rated);

  const cap = mode.max_power_kw ?? Math.max(...(mode.power_kw ?? [rated]));
  const capped = { ...usual, power_kw: usual.power_kw.map((kw) => Math.min(kw, cap)) };

  function take() {
    if (typeof curves === "string") return;
    onChange({ ...curves, max_power_kw: curves.power_kw ? null : cap });
    onClose();
  }
  const option = {
    grid: { ...GRID, left: 54 },
    legend: LEGEND,
    tooltip: tooltip("kW", 0),
    xAxis: xAxis(t("Wind speed, m/s")),
    yAxis: yAxis(t("Power, kW")),
    series: [
      line(t("Usual"), COLOURS.grey, usual),
      line(t("This mode"), COLOURS.blue, typeof curves !== "string" && curves.power_kw ? curves : capped),
    ],
  };
  return (
    <Dialog
      title={t("Power curve of {name}", { name: mode.name })}
      lead={t("At the same air density as the usual curve.")}
      onClose={onClose}
    >
      <DialogBody
        busy={false}
        settings={<CurvesInput text={text} hint={t("With no rows, the usual curve is capped.")} onChange={setText} />}
        preview={
          <>
            <Note tone="error">{problem}</Note>
            <Chart label={t("Power in this mode and the usual one")} height={240} option={option} />
          </>
        }
        actions={
          <Button look="primary" icon="check" disabled={Boolean(problem)} onClick={take}>
            {t("Use it")}
          </Button>
        }
      />
    </Dialog>
  );
}
