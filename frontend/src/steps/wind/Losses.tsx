import type { Study } from "../../api/types";
import { brief, fixed } from "../../format";
import { binder } from "../../ui/bind";
import { NumberInput, OptionalNumberInput } from "../../ui/Input";
import { Fold } from "../../ui/Panel";

export function Losses({ losses }: Pick<Study, "losses">) {
  const bind = binder(losses, (draft) => draft.losses);
  const kept = Object.values(losses).reduce((share: number, percent) => share * (1 - (percent ?? 0) / 100), 1);
  const percent = { unit: "%", min: 0, max: 90 };
  return (
    <Fold
      title="Other losses"
      summary={`${fixed(100 * (1 - kept), 1)} % ${losses.electrical_percent == null ? "and electrical" : "after wakes"}`}
    >
      <div class="pair">
        <NumberInput label="Downtime" hint="Out of service." {...percent} {...bind("availability_percent")} />
        <OptionalNumberInput
          label="Electrical"
          hint="Empty: from the network."
          placeholder="Calculated"
          {...percent}
          {...bind("electrical_percent")}
        />
        <NumberInput
          label="Curtailment"
          hint="By the grid or the permit."
          {...percent}
          {...bind("curtailment_percent")}
        />
        <NumberInput label="Other" hint="Ice, dirt, the rest." {...percent} {...bind("other_percent")} />
      </div>
    </Fold>
  );
}

export function Uncertainty({ uncertainty }: Pick<Study, "uncertainty">) {
  const bind = binder(uncertainty, (draft) => draft.uncertainty);
  const percent = { unit: "%", min: 0, max: 50 };
  return (
    <Fold title="Uncertainty" summary={`${brief(uncertainty.wind_speed_percent)} % of speed, and more`}>
      <p class="help">Independent standard errors, for the P75 and P90. The defaults are round figures.</p>
      <div class="pair">
        <NumberInput label="Long-term speed" hint="At the hubs." {...percent} {...bind("wind_speed_percent")} />
        <NumberInput
          label="Year to year"
          hint="Of a year's mean speed."
          {...percent}
          {...bind("year_to_year_percent")}
        />
        <NumberInput label="Power curve" hint="Of the energy." {...percent} {...bind("power_curve_percent")} />
        <NumberInput label="Wakes" hint="Of the wake loss." {...percent} max={200} {...bind("wake_percent")} />
        <NumberInput label="The other losses" hint="Of the energy." {...percent} {...bind("losses_percent")} />
      </div>
    </Fold>
  );
}
