import { useState } from "preact/hooks";
import { ImportButton } from "../../imports/ImportButton";
import { t } from "../../language";
import { review } from "../../store/study";
import { BLANK_TURBINE, MAX_TURBINE_TYPES } from "../../study/turbines";
import { Button } from "../../ui/Button";
import { Section } from "../../ui/Panel";
import type { StepProps } from "../props";
import { Catalogue } from "./Catalogue";
import { OwnLayout } from "./OwnLayout";
import { PowerCurves } from "./PowerCurves";
import { TurbineCard } from "./TurbineCard";
import { type Subject, TurbineForm } from "./TurbineForm";

const NEW: Subject = { name: t("My turbine"), turbine: { ...BLANK_TURBINE, rated_kw: 5000, rotor_diameter_m: 150 } };

export function TurbinesStep({ project, study }: StepProps) {
  const [subject, setSubject] = useState<Subject | null>(null);
  const types = Object.entries(study.turbines);
  const curves = review.value?.turbines.filter(({ name }) => name in study.turbines) ?? [];
  const full = types.length >= MAX_TURBINE_TYPES;
  return (
    <>
      {types.map(([name, turbine]) => (
        <TurbineCard
          key={name}
          name={name}
          turbine={turbine}
          curves={curves.find((found) => found.name === name)}
          currency={study.finance.currency}
          onEdit={(definition) => setSubject({ name, turbine: definition, inStudy: true })}
        />
      ))}
      {curves.length > 0 && (
        <Section title={t("Power curves")}>
          <PowerCurves turbines={curves} />
        </Section>
      )}
      <Section title={t("Add a type")}>
        <div class="pair">
          <ImportButton use="turbine" disabled={full}>
            {t("Upload a turbine")}
          </ImportButton>
          <Button icon="pencil" onClick={() => setSubject(NEW)}>
            {t("Describe one")}
          </Button>
        </div>
        <p class="help">
          {full
            ? t("A study holds at most {most} types.", { most: MAX_TURBINE_TYPES })
            : t("A .wtg, .trbx or windIO file, a table of power and Ct, or SCADA data to fit a curve to.")}
        </p>
        <Catalogue study={study} full={full} onEdit={setSubject} />
      </Section>
      <OwnLayout study={study} />
      {subject && <TurbineForm project={project} study={study} subject={subject} onClose={() => setSubject(null)} />}
    </>
  );
}
