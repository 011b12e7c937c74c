import type { FileSummary } from "../api/types";
import { brief, rounded } from "../format";

const FACTS: Record<string, [label: string, unit?: string]> = {
  features: ["Features"],
  types: ["Shapes"],
  points: ["Points"],
  lines: ["Lines"],
  periods: ["Periods"],
  rows: ["Rows"],
  columns: ["Columns"],
  cell_size: ["Cell size"],
  start: ["From"],
  end: ["To"],
  step_minutes: ["Step", "min"],
  crs: ["Coordinate system"],
  area_km2: ["Area", "km²"],
  length_km: ["Length", "km"],
  sectors: ["Sectors"],
  heights_m: ["Heights", "m"],
  roughnesses_m: ["Roughness", "m"],
  least_speed_ms: ["Least mean speed", "m/s"],
  most_speed_ms: ["Greatest mean speed", "m/s"],
  min_elevation_m: ["Lowest", "m"],
  max_elevation_m: ["Highest", "m"],
  tables: ["Air density tables"],
  cut_in_ms: ["Cut-in", "m/s"],
  cut_out_ms: ["Cut-out", "m/s"],
  turbine_types: ["Turbine types"],
  turbines_in_layout: ["Turbines"],
};

/** What the file itself says, whatever it is used as. */
export function Facts({ figures, use }: Pick<FileSummary, "figures"> & { use?: string }) {
  const known = Object.entries(FACTS).filter(
    ([key]) => figures[key] || (key === "crs" && key in figures) || (key.includes("elevation") && figures[key] === 0),
  );
  return (
    <dl class="facts">
      {known.map(([key, [label, unit]]) => {
        const value = figures[key] ?? "Not stated";
        return (
          <div key={key}>
            <dt>{label}</dt>
            <dd>
              {typeof value === "number" ? brief(value < 1 ? value : rounded(value, 2)) : value}{" "}
              {use === "noiseLimits" && key.includes("elevation") ? "dB(A)" : unit}
            </dd>
          </div>
        );
      })}
    </dl>
  );
}
