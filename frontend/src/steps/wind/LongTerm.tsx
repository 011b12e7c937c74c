import type { Mast, Wind } from "../../api/types";
import { Chart, GRID, xAxis, yAxis } from "../../charts/Chart";
import { COLOURS } from "../../colours";
import { fixed, signed } from "../../format";
import { ImportButton } from "../../imports/ImportButton";
import { t } from "../../language";
import { binder } from "../../ui/bind";
import { Figure, FileRow, Fold } from "../../ui/Panel";

type Fit = NonNullable<Mast["long_term"]>;

const change = ({ factor }: Fit) => signed(100 * (factor - 1), 1);

export function LongTermFit({ fit }: { fit: Fit }) {
  const references = fit.daily_ms.map(([reference = 0]) => reference);
  const ends = [Math.min(...references), Math.max(...references)].map((at) => [at, fit.slope * at + fit.offset_ms]);
  const option = {
    grid: GRID,
    xAxis: xAxis(t("Daily mean of the reference, m/s")),
    yAxis: yAxis(t("Mast, m/s")),
    series: [
      { type: "scatter", symbolSize: 4, color: COLOURS.sky, silent: true, data: fit.daily_ms },
      { type: "line", showSymbol: false, color: COLOURS.ink, data: ends },
    ],
  };
  return (
    <>
      <dl class="figures four">
        <Figure label={t("Speeds")} value={change(fit)} unit="%" />
        <Figure label="R²" value={fixed(fit.r_squared, 2)} />
        <Figure label={t("Overlap")} value={fixed(fit.days)} unit={t("days")} />
        <Figure label={t("Reference")} value={fixed(fit.reference_years, 1)} unit={t("yr|plural")} />
      </dl>
      <Chart label={t("Daily means of the mast against the reference")} height={190} option={option} />
    </>
  );
}

export function LongTerm({ wind, fit }: { wind: Wind; fit?: Fit | null }) {
  const file = wind.long_term?.file;
  return (
    <Fold title={t("Long term")} summary={fit ? t("speeds {percent} %", { percent: change(fit) }) : t("not corrected")}>
      {file ? (
        <FileRow file={file} onRemove={() => binder(wind, (draft) => draft.wind)("long_term").onChange(null)} />
      ) : (
        <>
          <p class="help">
            {t(
              "A mast's year may be windier or calmer than most. Bring many years that overlap it, such as ERA5 or MERRA-2.",
            )}
          </p>
          <ImportButton use="longTerm">{t("Upload a reference series")}</ImportButton>
        </>
      )}
      {fit && <LongTermFit fit={fit} />}
    </Fold>
  );
}
