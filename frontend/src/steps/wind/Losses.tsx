import type { Study } from "../../api/types";
import { brief, fixed } from "../../format";
import { t } from "../../language";
import { binder } from "../../ui/bind";
import { NumberInput, OptionalNumberInput } from "../../ui/Input";
import { Fold } from "../../ui/Panel";

export function Losses({ losses }: Pick<Study, "losses">) {
  const bind = binder(losses, (draft) => draft.losses);
  const kept = Object.values(losses).reduce((share: number, percent) => share * (1 - (percent ?? 0) / 100), 1);
  const lost = fixed(100 * (1 - kept), 1);
  const percent = { unit: "%", min: 0, max: 90 };
  return (
    <Fold
      title={t("Other losses")}
      summary={
        losses.electrical_percent == null ? t("{lost} % and electrical", { lost }) : t("{lost} % after wakes", { lost })
      }
    >
      <div class="pair">
        <NumberInput label={t("Downtime")} hint={t("Out of service.")} {...percent} {...bind("availability_percent")} />
        <OptionalNumberInput
          label={t("Electrical")}
          hint={t("Empty: from the network.")}
          placeholder={t("Calculated")}
          {...percent}
          {...bind("electrical_percent")}
        />
        <NumberInput
          label={t("Curtailment")}
          hint={t("By the grid or the permit.")}
          {...percent}
          {...bind("curtailment_percent")}
        />
        <NumberInput label={t("Other")} hint={t("Ice, dirt, the rest.")} {...percent} {...bind("other_percent")} />
      </div>
    </Fold>
  );
}

export function Uncertainty({ uncertainty }: Pick<Study, "uncertainty">) {
  const bind = binder(uncertainty, (draft) => draft.uncertainty);
  const percent = { unit: "%", min: 0, max: 50 };
  return (
    <Fold
      title={t("Uncertainty")}
      summary={t("{wind_speed} % of speed, and more", { wind_speed: brief(uncertainty.wind_speed_percent) })}
    >
      <p class="help">{t("Independent standard errors, for the P75 and P90. The defaults are round figures.")}</p>
      <div class="pair">
        <NumberInput
          label={t("Long-term speed")}
          hint={t("At the hubs.")}
          {...percent}
          {...bind("wind_speed_percent")}
        />
        <NumberInput
          label={t("Year to year")}
          hint={t("Of a year's mean speed.")}
          {...percent}
          {...bind("year_to_year_percent")}
        />
        <NumberInput
          label={t("Power curve")}
          hint={t("Of the energy.")}
          {...percent}
          {...bind("power_curve_percent")}
        />
        <NumberInput
          label={t("Wakes")}
          hint={t("Of the wake loss.")}
          {...percent}
          max={200}
          {...bind("wake_percent")}
        />
        <NumberInput
          label={t("The other losses")}
          hint={t("Of the energy.")}
          {...percent}
          {...bind("losses_percent")}
        />
      </div>
    </Fold>
  );
}
