import type { Study } from "../../api/types";
import { counted, currencySign } from "../../format";
import { t } from "../../language";
import { binder } from "../../ui/bind";
import { Checkbox } from "../../ui/Choice";
import { NumberInput, OptionalNumberInput } from "../../ui/Input";
import { Fold } from "../../ui/Panel";
import { bound, seconds } from "./runSettings";

const COUNT = { whole: true, min: 1, max: 2000 };

export function Limits({ search }: Pick<Study, "search">) {
  const bind = binder(search, (draft) => draft.search);
  const { min_turbines: fewest, max_turbines: most } = search;
  return (
    <div class="pair">
      <NumberInput
        label={t("Fewest turbines")}
        {...COUNT}
        check={(count) => count > (most ?? Infinity) && t("No more than the most, {most}.", { most: most ?? "" })}
        {...bind("min_turbines")}
      />
      <OptionalNumberInput
        label={t("Most turbines")}
        placeholder={t("As many as fit")}
        {...COUNT}
        check={(count) => count < fewest && t("At least the fewest, {fewest}.", { fewest })}
        {...bind("max_turbines")}
      />
      <NumberInput
        label={t("Least spacing")}
        unit={t("diameters")}
        min={0.5}
        max={50}
        check={(across) =>
          across > (search.min_spacing_along_diameters ?? Infinity) && t("No more than the spacing along the wind.")
        }
        {...bind("min_spacing_diameters")}
      />
      <NumberInput label={t("Search time")} unit="s" min={1} max={86_400} {...bound(seconds)} />
    </div>
  );
}

export function MoreLimits({ study: { search, finance, turbines } }: { study: Study }) {
  const bind = binder(search, (draft) => draft.search);
  const { max_capacity_mw, max_investment, min_spacing_along_diameters: along, one_type, noise_margin_db } = search;
  const count = [max_capacity_mw, max_investment, along, one_type, noise_margin_db].filter(Boolean).length;
  return (
    <Fold
      title={t("More limits")}
      summary={count ? counted(count, "{count} limit", "{count} limits") : t("MW, money, margin, ellipse")}
    >
      <div class="pair">
        <OptionalNumberInput
          label={t("Most capacity")}
          unit="MW"
          placeholder={t("No limit")}
          min={0.001}
          max={100_000}
          {...bind("max_capacity_mw")}
        />
        <OptionalNumberInput
          label={t("Most investment")}
          unit={currencySign(finance.currency)}
          placeholder={t("No limit")}
          min={1}
          max={1e13}
          {...bind("max_investment")}
        />
        <OptionalNumberInput
          label={t("Spacing along the wind")}
          unit={t("diameters")}
          placeholder={t("Same")}
          hint={t("Makes it an ellipse.")}
          min={search.min_spacing_diameters}
          max={50}
          {...bind("min_spacing_along_diameters")}
        />
        <OptionalNumberInput
          label={t("Direction of that wind")}
          unit="°"
          placeholder={t("Prevailing")}
          disabled={!along}
          min={0}
          max={360}
          {...bind("spacing_direction_deg")}
        />
        <NumberInput
          label={t("Noise margin to keep")}
          unit="dB"
          hint={t("Under every limit.")}
          min={0}
          max={40}
          {...bind("noise_margin_db")}
        />
      </div>
      {(Object.keys(turbines).length > 1 || one_type) && (
        <Checkbox
          label={t("One type for the whole farm, chosen by the search")}
          checked={one_type}
          onChange={bind("one_type").onChange}
        />
      )}
    </Fold>
  );
}

export function Turbulence({ study }: { study: Study }) {
  const limit = binder(study.search, (draft) => draft.search)("limit_turbulence");
  const bind = binder(study.danish_estimate, (draft) => draft.danish_estimate);
  return (
    <Fold title={t("Turbulence")} summary={limit.value ? t("limited by class") : t("reported, not limited")}>
      <Checkbox label={t("Keep each turbine within its IEC class")} checked={limit.value} onChange={limit.onChange} />
      <p class="help">
        {t("The Danish estimate is reported beside it. Its two factors come from the recommendation's graphs.")}
      </p>
      <div class="pair">
        <NumberInput label={t("Speed factor βv")} min={0} max={5} {...bind("speed_factor")} />
        <OptionalNumberInput
          label={t("Spacing factor βl")}
          placeholder={t("By the spacing")}
          min={0}
          max={5}
          {...bind("spacing_factor")}
        />
      </div>
    </Fold>
  );
}
