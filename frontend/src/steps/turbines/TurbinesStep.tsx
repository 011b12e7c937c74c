import { useEffect, useState } from "preact/hooks";
import { answer, api } from "../../api/client";
import type { TurbineCurves } from "../../api/types";
import { edit, review } from "../../store/study";
import { announceError } from "../../store/toasts";
import { addTurbine, MAX_TURBINE_TYPES } from "../../study/turbines";
import { FileButton, IconButton } from "../../ui/Button";
import { Note, Section } from "../../ui/Panel";
import type { StepProps } from "../props";
import { useUpload } from "../useUpload";
import { PowerCurves } from "./PowerCurves";
import { TurbineCard } from "./TurbineCard";

export function TurbinesStep({ project, study }: StepProps) {
  const [catalogue, setCatalogue] = useState<TurbineCurves[]>([]);
  useEffect(() => void answer(api.GET("/api/v1/catalogue")).then(setCatalogue, announceError), []);
  const upload = useUpload(project, "turbine", (draft, file, { name }) =>
    addTurbine(draft, name || file.replace(/\.\w+$/, ""), { file }),
  );

  const types = Object.entries(study.turbines);
  const curves = review.value?.turbines.filter(({ name }) => name in study.turbines) ?? [];
  const offered = catalogue.filter(({ name }) => !types.some(([, turbine]) => turbine.catalogue === name));
  const full = types.length >= MAX_TURBINE_TYPES;
  const button = (
    <FileButton accept=".wtg" disabled={full} {...upload.button}>
      Upload a .wtg file
    </FileButton>
  );
  return (
    <>
      {types.map(([name, turbine]) => (
        <TurbineCard
          key={name}
          name={name}
          turbine={turbine}
          curves={curves.find((found) => found.name === name)}
          currency={study.finance.currency}
        />
      ))}
      {curves.length > 0 && (
        <Section title="Power curves">
          <PowerCurves turbines={curves} />
        </Section>
      )}
      <Section title="Add a type" actions={button}>
        <Note tone="error">{upload.error}</Note>
        <p class="help">
          {full
            ? `A study holds at most ${MAX_TURBINE_TYPES} types.`
            : "Upload the maker's WAsP file, or pick a generic machine, whose curves and sound are estimates."}
        </p>
        <ul class="features catalogue">
          {offered.map(({ name, hub_heights_m }) => (
            <li key={name} class="row">
              <b>{name}</b>
              <small>hubs {hub_heights_m.join(", ")} m</small>
              <IconButton
                icon="plus"
                label={`Add ${name}`}
                disabled={full}
                onClick={() => edit((draft) => addTurbine(draft, name, { catalogue: name }))}
              />
            </li>
          ))}
        </ul>
      </Section>
    </>
  );
}
