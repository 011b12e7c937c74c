import { fixed } from "../../format";
import { t } from "../../language";
import { plantFigures } from "../../store/plant";
import { Figure } from "../../ui/Panel";

export function PlantStrip() {
  const own = plantFigures.value;
  const settled = own?.curtailment;
  return (
    <section class="strip" aria-label={t("Key figures")}>
      <dl>
        <Figure label={t("Capacity")} value={fixed(own && own.rated_kw / 1000, 1)} unit="MW" />
        <Figure label={t("Delivered")} value={fixed(settled?.delivered_mwh)} unit="MWh" />
        <Figure label={t("Curtailed energy")} value={fixed(settled?.curtailed_mwh, 1)} unit="MWh" />
        <Figure label={t("Events")} value={fixed(settled?.events.length)} />
        <Figure label={t("Availability")} value={fixed(own?.data.availability_percent, 1)} unit="%" />
        <Figure
          label={t("Error of the model")}
          title={t("The theoretical model's mean absolute error, as a share of the plant's rating")}
          value={fixed(own?.check?.theoretical.mean_absolute, 2)}
          unit={t("% of rating")}
        />
      </dl>
    </section>
  );
}
