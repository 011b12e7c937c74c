import { useState } from "preact/hooks";
import type { Study } from "../api/types";
import { fixed } from "../format";
import { t } from "../language";
import { Figure, Note } from "../ui/Panel";
import { CrsInput, type Offer, Proposal, useTrial } from "./Proposal";

export function TerrainImport(offer: Offer<"terrain">) {
  const { arrival, summary, study } = offer;
  const { terrain, boundary } = study.site;
  const [crs, setCrs] = useState(terrain?.file === arrival.file ? (terrain.crs ?? null) : null);
  const change = (draft: Study) => {
    draft.site.terrain = { file: arrival.file, crs };
  };
  const { value, error, busy } = useTrial(offer, change, crs);
  const read = value?.site?.terrain;
  const [lowest, highest] = read?.elevation_m ?? [];
  const preview = boundary ? (
    read && (
      <dl class="figures two">
        <Figure label={t("Lowest on the site")} value={fixed(lowest)} unit="m" />
        <Figure label={t("Highest on the site")} value={fixed(highest)} unit="m" />
      </dl>
    )
  ) : (
    <Note>{t("The relief appears on the map once the site has a boundary.")}</Note>
  );
  return (
    <Proposal
      {...{ offer, change, busy, preview }}
      problem={error ?? (Boolean(boundary) && !read && value?.missing.site)}
      warnings={value?.warnings.site?.filter(({ kind }) => /crs|terrain/.test(kind))}
    >
      <CrsInput summary={summary} value={crs} onChange={setCrs} />
    </Proposal>
  );
}
