/** Shear, turbulence and air density: as measured where they are, and the planner's to set. */
import type { Mast, Wind, WindFigures } from "../../api/types";
import { Chart, GRID, LEGEND, tooltip, xAxis, yAxis } from "../../charts/Chart";
import { COLOURS } from "../../colours";
import { brief, fixed, rounded } from "../../format";
import { ImportButton } from "../../imports/ImportButton";
import { t } from "../../language";
import { review } from "../../store/study";
import { binder } from "../../ui/bind";
import { Select } from "../../ui/Choice";
import { NumberInput, OptionalNumberInput } from "../../ui/Input";
import { FileRow, Fold, Note, Section } from "../../ui/Panel";

const USUAL = { exponent: 0.14, roughness_m: 0.03, turbulence: 0.1 };
const LAWS = [
  ["power", t("Power law")],
  ["log", t("By roughness")],
] as const;

interface Props {
  wind: Wind;
  figures?: WindFigures | null;
}

const fromFile = (value: number, decimals: number) => t("{value}, from the file", { value: fixed(value, decimals) });

function Shear({ wind, figures }: Props) {
  const setShear = binder(wind, (draft) => draft.wind)("shear").onChange;
  const { shear } = wind;
  const isLog = shear ? shear.exponent == null : figures?.kind === "atlas";
  const heightless = wind.height_m == null && !wind.file;
  const found = !shear && figures?.shear_exponent;
  return (
    <>
      <Select
        label={t("Shear")}
        hint={heightless ? t("Give the height first.") : t("How speed grows with height.")}
        disabled={heightless}
        value={isLog ? "log" : "power"}
        options={LAWS}
        onChange={(law) =>
          setShear(
            law === "log"
              ? { roughness_m: USUAL.roughness_m }
              : figures?.kind === "atlas"
                ? { exponent: USUAL.exponent }
                : null,
          )
        }
      />
      {isLog ? (
        <OptionalNumberInput
          label={t("Roughness length")}
          unit="m"
          hint={t("0.03 for open farmland.")}
          placeholder={
            !shear
              ? t("{value}, assumed", { value: USUAL.roughness_m })
              : shear.roughness_class == null
                ? t("By sector")
                : t("By its class")
          }
          min={1e-6}
          max={4}
          value={typeof shear?.roughness_m === "number" ? shear.roughness_m : null}
          onChange={(roughness_m) => roughness_m && setShear({ roughness_m })}
        />
      ) : (
        <OptionalNumberInput
          label={t("Shear exponent")}
          placeholder={found ? fromFile(found, 3) : t("{value}, assumed", { value: USUAL.exponent })}
          hint={t("0.1 at sea, 0.25 over woods.")}
          disabled={heightless}
          min={-0.5}
          max={1}
          value={shear?.exponent ?? null}
          onChange={(exponent) => setShear(exponent === null ? null : { exponent })}
        />
      )}
      {isLog && (
        <div class="wide">
          {shear?.file ? (
            <FileRow file={shear.file} onRemove={() => setShear({ roughness_m: USUAL.roughness_m })} />
          ) : (
            <ImportButton use="roughness">{t("Upload a roughness map")}</ImportButton>
          )}
        </div>
      )}
    </>
  );
}

function DensityOffer({ wind, figures }: Props) {
  const measured = figures?.mast?.air_density_kgm3;
  const density = rounded(measured ?? review.value?.site?.terrain?.air_density_kgm3 ?? wind.air_density_kgm3, 3);
  if (Math.abs(density - wind.air_density_kgm3) < 0.005 || density < 0.6 || density > 1.6) return null;
  const take = () => binder(wind, (draft) => draft.wind)("air_density_kgm3").onChange(density);
  return (
    <Note>
      {measured
        ? t("The mast measured {density} kg/m³.", { density: fixed(density, 3) })
        : t("At the site's elevation, air has about {density} kg/m³.", { density: fixed(density, 3) })}{" "}
      <button type="button" class="link" onClick={take}>
        {t("Use that density")}
      </button>
    </Note>
  );
}

export function Air({ wind, figures }: Props) {
  const bind = binder(wind, (draft) => draft.wind);
  const height = { label: t("Height of the wind data"), unit: "m", min: 2, max: 500 };
  const turbulence = figures?.turbulence_intensity;
  return (
    <Section title={t("Height and air")}>
      <div class="pair">
        <Shear wind={wind} figures={figures} />
        {wind.shear && !wind.file && wind.height_m != null ? (
          <NumberInput {...height} value={wind.height_m} onChange={bind("height_m").onChange} />
        ) : (
          <OptionalNumberInput
            {...height}
            disabled={figures?.kind === "grid"}
            placeholder={wind.file && figures?.height_m ? fromFile(figures.height_m, 0) : t("Hub height")}
            {...bind("height_m")}
          />
        )}
        <OptionalNumberInput
          label={t("Turbulence at 15 m/s")}
          unit="%"
          placeholder={
            turbulence ? fromFile(100 * turbulence, 1) : t("{value}, assumed", { value: 100 * USUAL.turbulence })
          }
          min={1}
          max={50}
          value={wind.turbulence_intensity == null ? null : rounded(100 * wind.turbulence_intensity, 6)}
          onChange={(percent) => bind("turbulence_intensity").onChange(percent && rounded(percent / 100, 8))}
        />
        <NumberInput label={t("Air density")} unit="kg/m³" min={0.6} max={1.6} {...bind("air_density_kgm3")} />
      </div>
      <DensityOffer wind={wind} figures={figures} />
    </Section>
  );
}

export function MeasuredShear({ mast: { profile, shear_exponent: exponent } }: { mast: Mast }) {
  if (exponent === null) return null;
  const middle = (axis: number) =>
    Math.exp(profile.reduce((sum, at) => sum + Math.log(at[axis] ?? 1), 0) / profile.length);
  const top = 1.6 * Math.max(...profile.map(([height = 0]) => height));
  const heights = Array.from({ length: 20 }, (_, step) => (top * (step + 2)) / 21);
  const fitted = heights.map((height) => [middle(1) * (height / middle(0)) ** exponent, height]);
  const option = {
    grid: GRID,
    legend: LEGEND,
    xAxis: { ...xAxis(t("Mean speed while over 3 m/s")), scale: true },
    yAxis: yAxis(t("Height, m")),
    series: [
      { name: t("Measured"), type: "scatter", color: COLOURS.blue, data: profile.map((at) => at.toReversed()) },
      { name: t("Power law"), type: "line", showSymbol: false, color: COLOURS.ink, data: fitted },
    ],
  };
  return (
    <Fold title={t("Measured shear")} summary={t("exponent {exponent}", { exponent: fixed(exponent, 3) })}>
      <Chart label={t("Mean speed against height")} height={190} option={option} />
    </Fold>
  );
}

export function MeasuredTurbulence({ mast: { turbulence_by_speed: rows, turbulence_intensity } }: { mast: Mast }) {
  if (rows.length < 2) return null;
  const line = (name: string, color: string, column: number) => ({
    ...{ name, color, type: "line", showSymbol: false },
    data: rows.map((row) => [row[0], 100 * (row[column] ?? 0)]),
  });
  const option = {
    grid: GRID,
    legend: LEGEND,
    tooltip: tooltip("%", 1),
    xAxis: xAxis(t("Wind speed, m/s")),
    yAxis: yAxis("%"),
    series: [line(t("Mean"), COLOURS.blue, 1), line(t("90 % quantile"), COLOURS.orange, 2)],
  };
  const summary = turbulence_intensity
    ? t("{turbulence_intensity} % at 15 m/s", { turbulence_intensity: brief(rounded(100 * turbulence_intensity, 1)) })
    : undefined;
  return (
    <Fold title={t("Measured turbulence")} summary={summary}>
      <Chart label={t("Turbulence intensity against wind speed")} height={190} option={option} />
    </Fold>
  );
}
