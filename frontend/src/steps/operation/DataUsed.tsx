/** What was read, and what was left out and why. */
import type { PlantFigures } from "../../api/plant";
import { brief, fixed } from "../../format";
import { t } from "../../language";
import { Table } from "../../ui/Panel";
import { QUANTITIES } from "./Reading";

const REASONS: Record<string, string> = {
  free: t("Running free, and used for a fit"),
  not_logged: t("Not logged"),
  no_power: t("No power reading"),
  no_wind: t("No wind speed or direction"),
  stuck: t("Stuck anemometer or vane"),
  curtailed: t("Under a set-point"),
  no_availability: t("Availability unknown"),
  unavailable: t("Under half of the turbines available"),
};

export function DataUsed({ figures: { data } }: { figures: PlantFigures }) {
  const steps = Object.entries({ free: data.free_steps, ...data.dropped });
  const columns = Object.entries(QUANTITIES).flatMap(([key, name]) =>
    data.columns[key] ? [[name, data.columns[key]]] : [],
  );
  return (
    <>
      <header class="row">
        <h2>{`${data.first_day} – ${data.last_day}`}</h2>
      </header>
      <div class="halves">
        <Table
          columns={[
            [t("Steps of {minutes} minutes", { minutes: brief(data.step_minutes) })],
            [t("Number")],
            [t("Share"), "%"],
          ]}
          rows={steps.map(([key, count]) => [REASONS[key], fixed(count), fixed((100 * count) / data.steps, 1)])}
        />
        <Table
          columns={[[t("In the files")], [t("Number")]]}
          rows={[
            [t("Rows"), fixed(data.rows)],
            [t("Rows with no time, left out"), fixed(data.untimed_rows)],
            [t("Repeated rows, left out"), fixed(data.repeated_rows)],
            [t("Impossible values, left out"), fixed(data.impossible_values)],
          ]}
        />
        <Table columns={[[t("Quantity")], [t("Column")]]} rows={columns} />
        {data.turbines.length > 0 && (
          <section>
            <h3>{t("Turbines")}</h3>
            <p>{data.turbines.join(", ")}</p>
            <p class="help">{data.nacelle && t("The station is the nacelle of {name}.", { name: data.nacelle })}</p>
          </section>
        )}
      </div>
    </>
  );
}
