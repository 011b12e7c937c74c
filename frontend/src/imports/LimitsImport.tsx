import { useState } from "preact/hooks";
import type { Study } from "../api/types";
import { t } from "../language";
import { Note } from "../ui/Panel";
import { CrsInput, type Offer, Proposal, useTrial } from "./Proposal";

export function LimitsImport(offer: Offer<"noiseLimits">) {
  const [crs, setCrs] = useState<string | null>(null);
  const change = (draft: Study) => {
    draft.noise.limit_grid = { file: offer.arrival.file, crs, height_m: 4 };
  };
  const { value, error, busy } = useTrial(offer, change, crs);
  const preview = (
    <Note>
      {t("Each cell within 4 km of the site is a limit in dB(A), 4 m above its centre. A cell of 0 has none.")}
    </Note>
  );
  return (
    <Proposal {...{ offer, change, busy, preview }} problem={error ?? value?.missing.neighbours}>
      <CrsInput summary={offer.summary} value={crs} onChange={setCrs} />
    </Proposal>
  );
}
