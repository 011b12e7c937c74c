import type { FileSummary } from "../api/types";
import { brief, rounded } from "../format";
import { t } from "../language";
import { told } from "../language/told";

const FACTS: Record<string, [label: string, unit?: string]> = {
  features: [t("Features")],
  types: [t("Shapes")],
  points: [t("Points")],
  lines: [t("Lines")],
  periods: [t("Periods")],
  rows: [t("Rows")],
  columns: [t("Columns")],
  cell_size: [t("Cell size")],
  start: [t("From")],
  end: [t("To")],
  step_minutes: [t("Step"), "min"],
  crs: [t("Coordinate system")],
  area_km2: [t("Area"), "km²"],
  length_km: [t("Length"), "km"],
  sectors: [t("Sectors")],
  heights_m: [t("Heights"), "m"],
  roughnesses_m: [t("Roughness"), "m"],
  least_speed_ms: [t("Least mean speed"), "m/s"],
  most_speed_ms: [t("Greatest mean speed"), "m/s"],
  min_elevation_m: [t("Lowest"), "m"],
  max_elevation_m: [t("Highest"), "m"],
  tables: [t("Air density tables")],
  cut_in_ms: [t("Cut-in"), "m/s"],
  cut_out_ms: [t("Cut-out"), "m/s"],
  turbine_types: [t("Turbine types")],
  turbines_in_layout: [t("Turbines")],
  turbines: [t("Turbines")],
  calibrations: [t("Calibrations")],
};

/** What the file itself says, whatever it is used as. */
export function Facts({ figures, use }: Pick<FileSummary, "figures"> & { use?: string }) {
  const known = Object.entries(FACTS).filter(
    ([key]) => figures[key] || (key === "crs" && key in figures) || (key.includes("elevation") && figures[key] === 0),
  );
  return (
    <dl class="facts">
      {known.map(([key, [label, unit]]) => {
        const value = figures[key] ?? t("Not stated");
        return (
          <div key={key}>
            <dt>{label}</dt>
            <dd>
              {typeof value === "number" ? brief(value < 1 ? value : rounded(value, 2)) : told(String(value))}{" "}
              {use === "noiseLimits" && key.includes("elevation") ? "dB(A)" : unit}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
