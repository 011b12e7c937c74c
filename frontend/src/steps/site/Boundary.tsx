import { counted, fixed } from "../../format";
import { t } from "../../language";
import { edit } from "../../store/study";
import { parcelsOf } from "../../study/features";
import { areaKm2, ringAreaKm2 } from "../../study/geometry";
import { IconButton } from "../../ui/Button";
import { binder } from "../../ui/bind";
import { Fold } from "../../ui/Panel";
import { FeatureList, ToolButton } from "../FeatureList";
import { FeatureSection } from "../FeatureSection";
import type { StepProps } from "../props";
import { Setbacks, setbackText } from "../Setbacks";

export function Boundary({ study }: StepProps) {
  const { site } = study;
  const parcels = parcelsOf(study);

  function summary({ index }: { index: number }) {
    const parcel = parcels[index] ?? [];
    const area = `${fixed(areaKm2(parcel), 2)} km²`;
    return parcel.length > 1 ? `${area}, ${counted(parcel.length - 1, "{count} hole", "{count} holes")}` : area;
  }

  function details({ index }: { index: number }) {
    const holes = parcels[index]?.slice(1) ?? [];
    if (!holes.length) return <p class="help">{t("Drag its corners on the map to reshape it.")}</p>;
    return holes.map((ring, place) => (
      <div key={place} class="row">
        <span>{t("Hole {number}, {area} km²", { number: place + 1, area: fixed(ringAreaKm2(ring), 2) })}</span>
        <IconButton
          icon="trash"
          label={t("Delete hole {number}", { number: place + 1 })}
          onClick={() => edit((draft) => parcelsOf(draft)[index]?.splice(place + 1, 1))}
        />
      </div>
    ));
  }

  const tools = (
    <>
      <ToolButton use="parcel" label={t("Draw a parcel")} primary={!parcels.length}>
        {t("Parcel")}
      </ToolButton>
      <ToolButton use="hole" label={t("Cut a hole")} disabled={!parcels.length}>
        {t("Hole")}
      </ToolButton>
    </>
  );
  return (
    <FeatureSection use="boundary" title={t("Boundary")} tools={tools}>
      <FeatureList
        study={study}
        kind="parcel"
        empty={t(
          "Go to your site on the map and draw one or more parcels. Or drop a file on the page: a shapefile with all its parts, GeoJSON, GeoPackage, KML, DXF or a list of corners.",
        )}
        summary={summary}
        details={details}
      />
      {parcels.length > 0 && (
        <Fold title={t("Distance from the edge")} summary={setbackText(site.boundary_setback) || t("none")}>
          <p class="help">
            {t("With none, towers may stand on the line. Half a diameter keeps the blades inside it.")}
          </p>
          <Setbacks bind={binder(site.boundary_setback, (draft) => draft.site.boundary_setback)} />
        </Fold>
      )}
    </FeatureSection>
  );
}
