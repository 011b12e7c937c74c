import { counted, fixed } from "../../format";
import { edit } from "../../store/study";
import { parcelsOf } from "../../study/features";
import { ringAreaKm2 } from "../../study/geometry";
import { IconButton } from "../../ui/Button";
import { FeatureList, ToolButton } from "../FeatureList";
import { FeatureSection } from "../FeatureSection";
import type { StepProps } from "../props";

export function Boundary({ project, study }: StepProps) {
  const parcels = parcelsOf(study);

  function summary({ index }: { index: number }) {
    const [outer = 0, ...holes] = parcels[index]?.map(ringAreaKm2) ?? [];
    const area = `${fixed(
      holes.reduce((left, hole) => left - hole, outer),
      2,
    )} km²`;
    return holes.length ? `${area}, ${counted(holes.length, "hole")}` : area;
  }

  function details({ index }: { index: number }) {
    const holes = parcels[index]?.slice(1) ?? [];
    if (!holes.length) return <p class="help">Drag its corners on the map to reshape it.</p>;
    return holes.map((ring, place) => (
      <div key={place} class="row">
        <span>
          Hole {place + 1}, {fixed(ringAreaKm2(ring), 2)} km²
        </span>
        <IconButton
          icon="trash"
          label={`Delete hole ${place + 1}`}
          onClick={() => edit((draft) => parcelsOf(draft)[index]?.splice(place + 1, 1))}
        />
      </div>
    ));
  }

  const tools = (
    <>
      <ToolButton use="parcel" label="Draw a parcel" primary={!parcels.length}>
        Parcel
      </ToolButton>
      <ToolButton use="hole" label="Cut a hole" disabled={!parcels.length}>
        Hole
      </ToolButton>
    </>
  );
  return (
    <FeatureSection project={project} kind="parcel" title="Boundary" tools={tools}>
      <FeatureList
        study={study}
        kind="parcel"
        empty="Go to your site on the map and draw one or more parcels. Or import GeoJSON, GeoPackage, KML, or a shapefile with all its parts."
        summary={summary}
        details={details}
      />
    </FeatureSection>
  );
}
