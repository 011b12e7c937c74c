import { fixed } from "../../format";
import { t } from "../../language";
import { review } from "../../store/study";
import { Figure } from "../../ui/Panel";
import type { StepProps } from "../props";
import { Boundary } from "./Boundary";
import { Candidates } from "./Candidates";
import { Corridors, Substations } from "./Infrastructure";
import { Soils } from "./Soils";
import { Terrain } from "./Terrain";
import { Zones } from "./Zones";

export function SiteStep(props: StepProps) {
  const site = review.value?.site;
  return (
    <>
      {site && (
        <dl class="figures two">
          <Figure label={t("Site area")} value={fixed(site.area_km2, 2)} unit="km²" />
          <Figure
            label={t("Buildable")}
            title={t("What zones, setbacks and slope leave for the smallest turbine")}
            value={fixed(site.buildable_km2, 2)}
            unit="km²"
          />
        </dl>
      )}
      <Boundary {...props} />
      <Zones {...props} />
      <Corridors {...props} kind="road" />
      <Corridors {...props} kind="powerLine" />
      <Substations {...props} />
      <Terrain {...props} />
      <Soils {...props} />
      <Candidates {...props} />
    </>
  );
}
