/** What the files may not make plain. */
import type { PlantPlan } from "../../api/plant";
import { t } from "../../language";
import { change, plan } from "../../store/plant";
import { asOptions, OptionalSelect } from "../../ui/Choice";
import { TextInput } from "../../ui/Input";
import { Fold } from "../../ui/Panel";

export const QUANTITIES: Record<keyof PlantPlan["columns"], string> = {
  time: t("Date and time"),
  turbine: t("Turbine or tag"),
  power: t("Power"),
  setpoint: t("Set-point"),
  speed: t("Wind speed"),
  direction: t("Wind direction"),
  temperature: t("Temperature"),
  pressure: t("Pressure"),
  humidity: t("Humidity"),
  available: t("Availability"),
  curtailed: t("Mark of curtailment"),
};

export function Reading() {
  const { columns, units, dates, logging } = plan.value;
  const otherwise = t("As the file shows");
  return (
    <Fold title={t("How to read the files")} summary={t("Columns, units, dates")}>
      <p class="help">{t("Columns are known by their headings. Type a heading only where that goes wrong.")}</p>
      <div class="pair">
        {(Object.keys(QUANTITIES) as (keyof typeof QUANTITIES)[]).map((key) => (
          <TextInput
            key={key}
            label={QUANTITIES[key]}
            value={columns[key] ?? ""}
            onChange={(heading) => change({ columns: { ...columns, [key]: heading || null } })}
          />
        ))}
        <OptionalSelect
          label={t("Unit of power")}
          {...{ otherwise }}
          options={asOptions(["W", "kW", "MW"] as const)}
          value={units.power}
          onChange={(power) => change({ units: { ...units, power } })}
        />
        <OptionalSelect
          label={t("Unit of speed")}
          {...{ otherwise }}
          options={asOptions(["m/s", "km/h", "kn", "mph"] as const)}
          value={units.speed}
          onChange={(speed) => change({ units: { ...units, speed } })}
        />
        <OptionalSelect
          label={t("Unit of direction")}
          {...{ otherwise }}
          options={asOptions(["deg", "rad"] as const)}
          value={units.direction}
          onChange={(direction) => change({ units: { ...units, direction } })}
        />
        <OptionalSelect
          label={t("Order of dates")}
          {...{ otherwise }}
          options={[
            ["day_first", t("Day first")],
            ["month_first", t("Month first")],
          ]}
          value={dates}
          onChange={(chosen) => change({ dates: chosen })}
        />
        <OptionalSelect
          label={t("Rows are logged")}
          {...{ otherwise }}
          options={[
            ["periodic", t("By the clock")],
            ["on_change", t("On change")],
          ]}
          value={logging}
          onChange={(chosen) => change({ logging: chosen })}
        />
      </div>
    </Fold>
  );
}
